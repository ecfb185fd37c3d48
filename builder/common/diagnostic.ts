import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";

/** Faults in the input. The command line prints them, with no stack trace, and exits with 1. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
  }
}

/** An `InputError` for a single fault that stops the command. */
export function fault(diagnostic: Omit<Diagnostic, "severity">): InputError {
  return new InputError([{ severity: "error", ...diagnostic }]);
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

export function formatDiagnostic({ severity, message, hint, file, line, commit }: Diagnostic): string {
  const place = [file && (line ? `${file}:${line}` : file), commit && `commit ${commit.slice(0, 10)}`];
  const heading = [...place, `${severity}: ${message}`].filter(Boolean).join(" ");
  return hint ? `${heading}\n  hint: ${hint}` : heading;
}
