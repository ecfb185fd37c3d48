import type { Diagnostic, Severity } from "../diagnostic.ts";

/** Tells the author of something at a line of the text in hand. */
export type Note = (
  severity: Severity,
  code: string,
  line: number | undefined,
  message: string,
  hint: string,
  slug?: string,
) => void;

export function noteInto(
  diagnostics: Diagnostic[],
  place: Pick<Diagnostic, "tutorial" | "file" | "commit">,
): Note {
  return (severity, code, line, message, hint, slug) => {
    diagnostics.push({
      severity,
      code,
      ...place,
      line,
      message,
      hint,
      ...(slug === undefined ? {} : { slug }),
    });
  };
}

export function lineOf(node: { readonly position?: { readonly start: { readonly line: number } } }): number {
  return node.position?.start.line ?? 1;
}
