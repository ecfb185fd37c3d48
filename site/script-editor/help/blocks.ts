import source from "./blocks.py";
import type { KeyIn } from "../../../locales/translate.ts";

type Key = KeyIn<"blocks">;

export interface BlockGroup {
  readonly group: Key;
  readonly blocks: readonly { readonly block: Key; readonly python: string }[];
}

export const BLOCK_GROUPS: readonly BlockGroup[] = source
  .split(/^## /m)
  .slice(1)
  .map((section) => {
    const [group = "", ...entries] = section.split(/^#: /m).map((part) => part.trim());
    const blocks = entries.map((entry) => {
      const [block, ...lines] = entry.split(/\r?\n/);
      return { block: block as Key, python: lines.join("\n") };
    });
    return { group: group as Key, blocks };
  });
