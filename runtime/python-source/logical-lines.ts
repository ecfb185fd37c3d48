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

const PIECE = /#.*|"""|'''|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|\\\n|[()[\]{}\n]/g;

/** Most lines, which can be told to be whole at a glance: any string is short, and any bracket closes at once. */
const SIMPLE_LINE = /[^\n"'#\\([{]*(?:[([][^\n"'#\\([{]*(?:"[^"\\\n]+"[^\n"'#\\([{]*)?[)\]]:?)?(?=\n)/y;

/** Lines that are taken to start afresh even inside an open bracket or string. */
const HEADING = /[ \t]*(?:@\w|def[ \t]|class[ \t])/y;
const SCRIPT_HEADING = /^[ \t]*@pytch\.when_.*\n[ \t]*def[ \t]|^class[ \t].*pytch\.(?:Sprite|Stage)/m;

function endOfLongString(code: string, from: number, quotes: string): number {
  let close = code.indexOf(quotes, from);
  while (close >= 0 && /(?<!\\)(\\\\)*\\$/.test(code.slice(Math.max(from, close - 9), close))) {
    close = code.indexOf(quotes, close + 1);
  }
  // A string that swallows a script's heading has been left open, as it is while someone types it.
  if (close >= 0 && !SCRIPT_HEADING.test(code.slice(from, close))) return close + quotes.length;
  return from;
}

function endOfStatement(code: string, from: number): number {
  let depth = 0;
  PIECE.lastIndex = from;
  for (let match = PIECE.exec(code); match; match = PIECE.exec(code)) {
    const [piece] = match;
    if (piece === '"""' || piece === "'''") PIECE.lastIndex = endOfLongString(code, PIECE.lastIndex, piece);
    else if ("([{".includes(piece)) depth++;
    else if (")]}".includes(piece)) depth--;
    else if (piece === "\n" || piece === "\\\n") {
      HEADING.lastIndex = PIECE.lastIndex;
      if ((piece === "\n" && depth <= 0) || HEADING.test(code)) return PIECE.lastIndex - 1;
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
    SIMPLE_LINE.lastIndex = start;
    to = SIMPLE_LINE.test(code) ? SIMPLE_LINE.lastIndex : endOfStatement(code, start);
    // An open bracket runs on through the blank lines before the next heading.
    const whole = code.slice(start, to);
    const blanks = whole.indexOf("\n", whole.trimEnd().length);
    const text = blanks < 0 ? whole : whole.slice(0, blanks);
    if (text) lines.push({ from, to: start + text.length, indent: code.slice(from, start), text });
  }
  return lines;
}
