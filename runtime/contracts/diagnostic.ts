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
