import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fault } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { nameProblem } from "../../common/file-names.ts";
import { isClutter } from "../../working-tree/ignored.ts";
import { isPlainName } from "../../git/names.ts";

/** Files and folders that file managers, Python and npm create by themselves. */
export function isJunkFile(name: string): boolean {
  return /^(\.DS_Store|Thumbs\.db|desktop\.ini|__pycache__|node_modules)$/i.test(name);
}

/** Every file below `folder`, by its path with "/", in an order that is the same on every system. One whose name is not safe is left out, with a warning. */
export function readContents(
  folder: string,
  warnings: Diagnostic[] = [],
  skip: (topName: string) => boolean = () => false,
): Map<string, Uint8Array> {
  const contents = new Map<string, Uint8Array>();
  const walk = (parts: readonly string[]): void => {
    const entries = readdirSync(join(folder, ...parts), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (isJunkFile(entry.name)) continue;
      if (parts.length === 0 && skip(entry.name)) continue;
      const inner = [...parts, entry.name];
      const file = [basename(folder), ...inner].join("/");
      if (!isPlainName(entry.name)) {
        if (isClutter(entry.name)) continue;
        const message = `this was left out, because its name ${nameProblem(entry.name) ?? "is git's own"}`;
        warnings.push({ severity: "warning", code: "unportable-name", file, message, hint: "rename it" });
      } else if (entry.isDirectory()) walk(inner);
      else if (entry.isFile()) contents.set(inner.join("/"), readFileSync(join(folder, ...inner)));
      else {
        throw fault({
          code: "not-a-file",
          file,
          message: "this is a link or a special file, which could bring in something from outside the folder",
          hint: "put a copy of the file here",
        });
      }
    }
  };
  walk([]);
  return contents;
}
