import { Facet } from "@codemirror/state";
import { DEFAULT_ENGINE } from "../../runtime/engines/registry.ts";
import type { Fragment } from "./fragment.ts";

/** What the editor's extensions need to know about the program that it holds. */
export interface Setting {
  readonly engine: string;
  readonly messages?: Readonly<Record<string, string>>;
  readonly fragment?: Fragment;
}

const PLAIN: Setting = { engine: DEFAULT_ENGINE };

export const setting = Facet.define<Setting, Setting>({ combine: (values) => values[0] ?? PLAIN });
