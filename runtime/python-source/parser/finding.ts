import type { KeyIn, Values } from "../../../locales/translate.ts";

/** Offsets in the program's text. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Edit extends Span {
  readonly insert: string;
}

/** A mistake before it has been put into words. */
export interface Finding extends Span {
  readonly code: KeyIn<"errors">;
  readonly values?: Values;
  /** Only where there is no doubt about what the learner meant. */
  readonly fix?: readonly Edit[];
}

/** Reading stops here: a file with more mistakes than this is hardly Python. */
export const MOST_MISTAKES = 100;

export function found(
  code: KeyIn<"errors">,
  { from, to }: Span,
  values?: Values,
  fix?: readonly Edit[],
): Finding {
  return { code, from, to, values, fix };
}

export function spanning(first: Span, last: Span): Span {
  return { from: first.from, to: last.to };
}

export function replace({ from, to }: Span, insert: string): Edit {
  return { from, to, insert };
}

export function insertAt(at: number, insert: string): Edit {
  return { from: at, to: at, insert };
}

/** A finding whose message says "write {wanted} instead of {found}", and whose fix does that. */
export function swap(
  code: KeyIn<"errors">,
  token: Span & { readonly text: string },
  wanted: string,
): Finding {
  return found(code, token, { found: token.text, wanted }, [replace(token, wanted)]);
}
