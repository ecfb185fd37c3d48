import { formatDiagnostic, hasErrors } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";

/** Escapes control characters, so that an author's text cannot send commands to the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

export function print(text: string): void {
  console.log(printable(text));
}

/** Prints diagnostics to standard error; any error among them makes the exit status 1. */
export function report(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) process.stderr.write(`${printable(formatDiagnostic(diagnostic))}\n`);
  if (hasErrors(diagnostics)) process.exitCode = 1;
}
