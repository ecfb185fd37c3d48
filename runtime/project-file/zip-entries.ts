import type { z } from "zod";
import { decodeText } from "../text/decode.ts";
import { openArchive, type ArchiveEntry } from "./archive.ts";
import { isFileName, SYSTEM_FILES } from "./file-names.ts";
import { orFault, ProjectError } from "./project-error.ts";

/** A project zip's files, by their path from the folder that holds `version.json`. */
export class ZipEntries {
  private readonly entries = new Map<string, ArchiveEntry>();

  constructor(zip: Uint8Array) {
    const all = openArchive(zip)
      .map((entry) => ({ ...entry, path: entry.path.replace(/^\.\//, "") }))
      .filter(({ path }) => !SYSTEM_FILES.test(path));
    const odd = all.find(({ path }) => /^[a-z]:/i.test(path) || !path.split("/").every(isFileName));
    if (odd) throw new ProjectError("odd-name", { name: odd.path.slice(0, 80).replace(/\p{Cc}/gu, "?") });

    const roots = all.flatMap(({ path }) => /^(.*\/|)version\.json$/.exec(path)?.[1] ?? []);
    const root = roots.sort((a, b) => a.length - b.length)[0] ?? "";
    for (const entry of all.filter(({ path }) => path.startsWith(root))) {
      const path = entry.path.slice(root.length);
      if (this.entries.has(path)) throw new ProjectError("repeated-name", { name: path });
      this.entries.set(path, entry);
    }
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  /** The entries below a folder, with their paths from there. */
  below(folder: string): ArchiveEntry[] {
    return [...this.entries]
      .filter(([path]) => path.startsWith(folder))
      .map(([path, { read }]) => ({ path: path.slice(folder.length), read }));
  }

  text(path: string): string {
    const entry = this.entries.get(path);
    if (!entry) throw new ProjectError("entry-missing", { name: path });
    return decodeText(entry.read());
  }

  json<T>(path: string, schema: z.ZodType<T, z.ZodTypeDef, unknown>): T {
    const text = this.text(path);
    return orFault("entry-damaged", () => schema.parse(JSON.parse(text)), { name: path });
  }
}
