import { contentStart, depthChange, isLongString, pieceAt, simpleLineEnd, type Piece } from "./scanner.ts";

/** One Python statement, or the heading of a block, however many lines it takes. */
export interface LogicalLine {
  /** The start of its first line, before the indentation. */
  readonly from: number;
  /** The end of its last line, before the newline. */
  readonly to: number;
  readonly indent: string;
  /** From after the indentation to `to`. */
  readonly text: string;
}

/** A line like this starts a new statement, even inside an open bracket. */
const HEADING = /[ \t]*(?:@\w|def[ \t]|class[ \t])/y;
const SCRIPT_HEADING = /^[ \t]*@pytch\.when_.*\n[ \t]*def[ \t]|^class[ \t].*pytch\.(?:Sprite|Stage)/m;

/** A long string that swallows a script's heading has been left open too, as it is while someone types it. */
function isLeftOpen(piece: Piece): boolean {
  return isLongString(piece) && (piece.content === undefined || SCRIPT_HEADING.test(piece.content));
}

function endOfStatement(code: string, from: number): number {
  for (let at = from, depth = 0; at < code.length;) {
    const piece = pieceAt(code, at);
    at = isLeftOpen(piece) ? contentStart(piece) : piece.to;
    depth += depthChange(piece);
    if (piece.kind === "newline" && depth <= 0) return piece.from;
    if (piece.kind === "newline" || piece.kind === "continuation") {
      HEADING.lastIndex = at;
      if (HEADING.test(code)) return at - 1;
    }
  }
  return code.length;
}

/**
 * The statements and comments of a program. A bracket or string that is left open spoils only its own method,
 * where a real parser would lose the rest of the file.
 */
export function logicalLines(code: string): LogicalLine[] {
  const lines: LogicalLine[] = [];
  for (let from = 0, to = 0; from < code.length; from = to + 1) {
    let start = from;
    while (code[start] === " " || code[start] === "\t") start++;
    to = simpleLineEnd(code, start) || endOfStatement(code, start);
    // An open bracket runs on through the blank lines before the next heading.
    const whole = code.slice(start, to);
    const blanks = whole.indexOf("\n", whole.trimEnd().length);
    const text = blanks < 0 ? whole : whole.slice(0, blanks);
    if (text) lines.push({ from, to: start + text.length, indent: code.slice(from, start), text });
  }
  return lines;
}

/** The statements of a program, without its comments. */
export function statementsIn(code: string): LogicalLine[] {
  return logicalLines(code).filter(({ text }) => !text.startsWith("#"));
}

/**
 * The headings of the blocks around a line that follows `lines` and is indented by `depth`, innermost first.
 * Without a depth, the last of `lines` leads them.
 */
export function blocksAtEnd(lines: readonly LogicalLine[], depth = Infinity): LogicalLine[] {
  const blocks: LogicalLine[] = [];
  for (const line of lines.toReversed())
    if (line.indent.length < (blocks.at(-1)?.indent.length ?? depth)) blocks.push(line);
  return blocks;
}
