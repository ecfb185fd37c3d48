import { formatDiagnostic, hasErrors } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";

/** Authors' text must not drive the terminal, so control characters are shown rather than sent. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** Prints diagnostics to standard error; any error among them makes the exit status 1. */
export function report(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) process.stderr.write(`${printable(formatDiagnostic(diagnostic))}\n`);
  if (hasErrors(diagnostics)) process.exitCode = 1;
}
