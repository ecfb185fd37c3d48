import { fstatSync, statSync } from "node:fs";
import { realpath, stat, writeFile } from "node:fs/promises";
import type { Shard } from "../bundle/collection.ts";
import { fault, hasErrors } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { writeFileAtomically } from "../output/write.ts";
import { print, report } from "./report.ts";

/** Prints the diagnostics, and says whether there is output to write: an error or a shard leaves none. */
export function reportAndPass(diagnostics: readonly Diagnostic[], shard?: Shard): boolean {
  report(diagnostics);
  if (hasErrors(diagnostics)) return false;
  if (!shard) return true;
  const { index, count } = shard;
  print(`Filled the cache for part ${index} of ${count}. Run this without --shard to write the output.`);
  return false;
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
  // A pipe, a device or a link, such as /dev/stdout, must be written to, not replaced.
  if (existing && !existing.isFile()) return writeFile(path, pieces);
  return writeFileAtomically(existing ? await realpath(path) : path, pieces);
}

/** Prints what was written to the path that `-o` names, unless the data went to standard output too. */
export function printWritten(what: string, path: string): void {
  const written = path === "-" ? undefined : statSync(path, { throwIfNoEntry: false });
  if (!written?.isFile() && !written?.isDirectory()) return;
  // `-o /dev/stdout` leads to an ordinary file when the shell has redirected it.
  const stdout = fstatSync(process.stdout.fd);
  if (stdout.isFile() && stdout.dev === written.dev && stdout.ino === written.ino) return;
  print(`Wrote ${what} to ${path}`);
}
