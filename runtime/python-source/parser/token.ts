import type { Span } from "./finding.ts";
import { CLOSERS, CONSTANTS } from "../keywords.ts";

export interface Token extends Span {
  readonly kind: "name" | "keyword" | "number" | "string" | "sign" | "end";
  readonly text: string;
  /** Set on the first token of a line of the file, unless a backslash joins it to the line above. */
  readonly indent?: string;
  /** The expressions between the braces of an f-string. */
  readonly fields?: readonly (readonly Token[])[];
  /** A mistake has been reported in this token, after which the rest of the statement cannot be parsed reliably. */
  readonly spoiled?: boolean;
}

export function endAt(at: number): Token {
  return { kind: "end", text: "", from: at, to: at };
}

function isValue({ kind, text }: Token): boolean {
  return kind === "name" || kind === "number" || kind === "string" || CONSTANTS.has(text);
}

export function endsValue(token: Token): boolean {
  return isValue(token) || CLOSERS.has(token.text);
}

export function startsValue(token: Token): boolean {
  return isValue(token) || token.text === "{";
}

export function isWord({ kind }: Token): boolean {
  return kind === "name" || kind === "keyword";
}

export function lineStart(code: string, at: number): number {
  return at === 0 ? 0 : code.lastIndexOf("\n", at - 1) + 1;
}

/** Where the text of the line around `at` ends. */
export function lineEnd(code: string, at: number): number {
  const end = code.indexOf("\n", at);
  return end < 0 ? code.length : end > at && code[end - 1] === "\r" ? end - 1 : end;
}
