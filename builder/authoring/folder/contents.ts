import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fault } from "../../diagnostic.ts";
import { isPlainName } from "../git/names.ts";

/** What file managers and Python leave lying about. */
export function isLitter(name: string): boolean {
  return /^(\.DS_Store|Thumbs\.db|desktop\.ini|__pycache__|node_modules)$/i.test(name);
}

/** Every file below `folder`, by its path with "/", in an order that is the same on every system. */
export function readContents(
  folder: string,
  skip: (topName: string) => boolean = () => false,
): Map<string, Uint8Array> {
  const contents = new Map<string, Uint8Array>();
  const walk = (parts: readonly string[]): void => {
    const entries = readdirSync(join(folder, ...parts), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (isLitter(entry.name) || !isPlainName(entry.name)) continue;
      if (parts.length === 0 && skip(entry.name)) continue;
      const inner = [...parts, entry.name];
      if (entry.isDirectory()) walk(inner);
      else if (entry.isFile()) contents.set(inner.join("/"), readFileSync(join(folder, ...inner)));
      else {
        throw fault({
          code: "not-a-file",
          file: [basename(folder), ...inner].join("/"),
          message: "this is a link or a special file, which could bring in something from outside the folder",
          hint: "put a copy of the file here",
        });
      }
    }
  };
  walk([]);
  return contents;
}
