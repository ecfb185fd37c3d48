import type { Range } from "./structure.ts";

export interface Splice extends Range {
  readonly insert: string;
}

export function insertion(at: number, insert: string): Splice {
  return { from: at, to: at, insert };
}

/** The splices must not overlap. */
export function spliced(code: string, ...splices: readonly Splice[]): string {
  return splices
    .toSorted((a, b) => b.from - a.from)
    .reduce((text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to), code);
}

export function swapped(code: string, a: Range, b: Range): string {
  return spliced(
    code,
    { ...a, insert: code.slice(b.from, b.to) },
    { ...b, insert: code.slice(a.from, a.to) },
  );
}

/** Takes out whole lines, with the blank ones before them. */
export function withoutLines(code: string, { from, to }: Range): string {
  let start = from;
  while (code[start - 1] === "\n") start--;
  return code.slice(0, start) + code.slice(to);
}

/** A Python string on one line. */
export function quoted(text: string): string {
  const escaped = text.replace(/["\\]/g, "\\$&");
  const byCode = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `"${escaped.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, byCode)}"`;
}
