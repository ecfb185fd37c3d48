import { hasErrors, type Diagnostic } from "../diagnostic.ts";
import { writeFileAtomically } from "../output/write.ts";
import { report } from "./report.ts";

/** Prints the diagnostics, and gives whether the output may be written. */
export function passes(diagnostics: readonly Diagnostic[]): boolean {
  report(diagnostics);
  return !hasErrors(diagnostics);
}

/** Writes to the file that `-o` names, where "-" is standard output. */
export async function writeOutput(path: string, pieces: readonly Uint8Array[]): Promise<void> {
  if (path !== "-") return writeFileAtomically(path, pieces);
  for (const piece of pieces) process.stdout.write(piece);
}
