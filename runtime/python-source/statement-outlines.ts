import { isLongString, isOpenString, scan } from "./scanner.ts";

/** One logical line of Python. */
export interface Statement {
  /** Where its first word is in the code. */
  readonly start: number;
  readonly indent: number;
  /** As long as in the code, but with comments and line ends as spaces, and strings and all inside brackets as "_". */
  readonly outline: string;
}

function outlineOf(code: string): string {
  let [outline, depth] = ["", 0];
  for (const piece of scan(code)) {
    const { kind, text } = piece;
    // For Python, a long string that is never closed takes the rest of the code.
    if (isLongString(piece) && isOpenString(piece)) break;
    if (kind === "close" && depth > 0) depth--;
    if (depth > 0 || kind === "string") outline += "_".repeat(text.length);
    else outline += kind === "comment" || kind === "continuation" ? " ".repeat(text.length) : text;
    if (kind === "open") depth++;
  }
  return outline.padEnd(code.length, "_");
}

/** Enough of a parse to find imports and loops, in code that need not be valid Python. */
export function statementsOf(code: string): Statement[] {
  return Array.from(outlineOf(code).matchAll(/^([^\S\r\n]*)(\S.*)/gm), (match) => {
    const [, margin = "", outline = ""] = match;
    return { start: match.index + margin.length, indent: margin.length, outline };
  });
}

/** Replaces the start of each statement for which `change` gives the length to replace and the new text. */
export function changeStatements(
  code: string,
  change: (statement: Statement, index: number, all: Statement[]) => [number, string] | undefined,
): string {
  let changed = "";
  let copied = 0;
  statementsOf(code).forEach((statement, index, all) => {
    const [length, text] = change(statement, index, all) ?? [0, ""];
    changed += code.slice(copied, statement.start) + text;
    copied = statement.start + length;
  });
  return changed + code.slice(copied);
}
