import { MOST_MISTAKES, type Finding } from "../../python-source/parser/finding.ts";
import type { Source } from "../repairs/context.ts";
import { repairStatement } from "../repairs/repair.ts";
import type { Cursor } from "../../python-source/parser/cursor.ts";
import { readStatement } from "../../python-source/parser/statements.ts";
import { endsValue, type Token } from "../../python-source/parser/token.ts";
import { BLOCK_KEYWORDS, CLOSER_OF, CLOSERS, STATEMENT_KEYWORDS } from "../../python-source/keywords.ts";

/** One statement, or the heading of a block, however many lines of the file its brackets span. */
export interface Line {
  readonly first: Token;
  readonly last: Token;
  readonly indent: string;
  /** The parse of the tokens after any repairs. It is still `stuck` if no repair worked. */
  readonly reading: Cursor;
  /** False if it had to be repaired. */
  readonly sound: boolean;
}

/** Where the statement at `start` ends if its brackets are right, and whether they do all close. */
function extent(tokens: readonly Token[], start: number): { end: number; closes: boolean } {
  let depth = 0;
  let end = start;
  for (let token = tokens[end]; token; token = tokens[++end]) {
    if (end > start && token.indent !== undefined && (depth === 0 || STATEMENT_KEYWORDS.has(token.text)))
      break;
    if (token.kind !== "sign") continue;
    if (CLOSER_OF.has(token.text)) depth++;
    else if (CLOSERS.has(token.text) && depth > 0) depth--;
  }
  return { end, closes: depth === 0 };
}

/** How many of the tokens belong to a statement that does not parse: an open bracket must not swallow the next ones. */
function likelyLength(tokens: readonly Token[], closes: boolean): number {
  const [first] = tokens;
  const width = first?.indent?.length ?? 0;
  const heads = BLOCK_KEYWORDS.has(first?.text ?? "") || first?.text === "}";
  let listed = false;
  const cut = tokens.findIndex((token, index) => {
    const before = tokens[index - 1];
    if (!before || token.indent === undefined) return false;
    if (before.text === ":" && (heads || !closes)) return true;
    if (before.text === "{" && (heads || tokens[index - 2]?.text === ")")) return true;
    listed ||= CLOSER_OF.has(before.text);
    if (token.indent.length > width || CLOSERS.has(token.text)) return false;
    return !closes || (!listed && endsValue(before));
  });
  return cut < 0 ? tokens.length : cut;
}

export function readLines(source: Source, findings: Finding[]): Line[] {
  const { tokens, allowsRepeat } = source;
  const lines: Line[] = [];
  let unsound = 0;
  for (let start = 0, first = tokens[0]; first && unsound < MOST_MISTAKES; first = tokens[start]) {
    const { end, closes } = extent(tokens, start);
    const indent = first.indent ?? "";
    let own = tokens.slice(start, end);
    let reading = readStatement(own, allowsRepeat);
    const sound = !reading.stuck;
    if (!sound) {
      unsound++;
      own = own.slice(0, likelyLength(own, closes));
      const hasBlock = (tokens[start + own.length]?.indent?.length ?? 0) > indent.length;
      reading = repairStatement(own, { source, hasBlock }, findings);
    }
    if (!reading.stuck) for (const finding of reading.findings) findings.push(finding);
    // A lone `}` is repaired to nothing.
    if (reading.tokens.length > 0) lines.push({ first, last: own.at(-1) ?? first, indent, reading, sound });
    start += own.length;
  }
  return lines;
}
