import type { Text } from "mdast";
import { InputError } from "../common/diagnostic.ts";
import type { Diagnostic, Severity } from "../../runtime/contracts/diagnostic.ts";
import { LIMITS } from "../common/limits.ts";

/** Reports a diagnostic at a line of the text that is being read. */
export type Note = (
  severity: Severity,
  code: string,
  line: number | undefined,
  message: string,
  hint: string,
  slug?: string,
) => void;

/** The note throws an `InputError`, with all the diagnostics so far, once there are too many errors. */
export function noteInto(
  diagnostics: Diagnostic[],
  place: Pick<Diagnostic, "tutorial" | "file" | "commit">,
): Note {
  let errors = 0;
  return (severity, code, line, message, hint, slug) => {
    if (severity === "error" && ++errors > LIMITS.errors) {
      const message = `there are more than ${LIMITS.errors} errors`;
      const last = { code: "too-many-errors", message, hint: "mend these, then run it again" };
      throw new InputError([...diagnostics, { severity, ...place, line, ...last }]);
    }
    diagnostics.push({ severity, code, ...place, line, message, hint, ...(slug !== undefined && { slug }) });
  };
}

export function lineOf(node: { readonly position?: { readonly start: { readonly line: number } } }): number {
  return node.position?.start.line ?? 1;
}

export function lineAtOffset(node: Text, offset: number): number {
  return lineOf(node) + node.value.slice(0, offset).split("\n").length - 1;
}
