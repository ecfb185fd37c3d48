export type Severity = "error" | "warning" | "note";

/** Something to tell an author about their input. */
export interface Diagnostic {
  readonly severity: Severity;
  /** Stable and in kebab case, such as `unknown-slug`. */
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  readonly tutorial?: string;
  /** As the author knows it, such as `chase/tutorial.md`. */
  readonly file?: string;
  readonly line?: number;
  readonly commit?: string;
  readonly slug?: string;
}

/** Faults in the input. The command line prints them, with no stack trace, and exits with 1. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
  }
}

/** An `InputError` for a single fault that nothing can continue past. */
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
