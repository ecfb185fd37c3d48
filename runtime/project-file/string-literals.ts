import type { Range } from "../per-method/structure.ts";
import { isLongString, scan } from "../python-source/scanner.ts";

/** A Python string on one line. Its range includes the prefix and the quotes. */
export interface Literal extends Range {
  /** As written between the quotes, with escaped quotes read. */
  readonly text: string;
  /** Where the innermost bracket around it opens. */
  readonly bracket?: number;
}

export function literalsIn(code: string): Literal[] {
  const literals: Literal[] = [];
  const brackets: number[] = [];
  for (const piece of scan(code, { skipOpenQuotes: true })) {
    const { kind, from, to, content } = piece;
    if (content !== undefined && !isLongString(piece))
      literals.push({ from, to, text: content.replace(/\\(["'])/g, "$1"), bracket: brackets.at(-1) });
    else if (kind === "open") brackets.push(from);
    else if (kind === "close") brackets.pop();
  }
  return literals;
}

/** The fixed parts of a string that a program may build a name from, such as `cat` and `.png` in `cat{n}.png`. */
export function fixedPartsOf({ text }: Literal): string[] {
  return text.split(/\{[^{}]*\}|%[-+ 0-9.]*[dis]/).filter(Boolean);
}

/** The code just before a place: enough to tell what a string there is for. */
export function leadUpTo(code: string, at: number): string {
  return code.slice(Math.max(0, at - 300), at);
}
