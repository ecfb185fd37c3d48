import { realpath, stat, writeFile } from "node:fs/promises";
import { fault, hasErrors, type Diagnostic } from "../diagnostic.ts";
import { writeFileAtomically } from "../output/write.ts";
import { report } from "./report.ts";

/** Prints the diagnostics, and gives whether the output may be written. */
export function passes(diagnostics: readonly Diagnostic[]): boolean {
  report(diagnostics);
  return !hasErrors(diagnostics);
}

/** Writes to the file that `-o` names, where "-" is standard output. */
export async function writeOutput(path: string, pieces: readonly Uint8Array[]): Promise<void> {
  if (path === "-") return pieces.forEach((piece) => process.stdout.write(piece));
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) {
    throw fault({
      code: "output-is-folder",
      file: path,
      message: "this is a folder",
      hint: "name a file to write",
    });
  }
  // A pipe, a device or a link, such as /dev/stdout, is to be written through and not replaced.
  if (existing && !existing.isFile()) return writeFile(path, pieces);
  return writeFileAtomically(existing ? await realpath(path) : path, pieces);
}
