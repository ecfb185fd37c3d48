// Finds the strings, comments, brackets and line ends in Python text, which need not be valid. The engines' workers
// and the first page load this file, so anything that only error messages need belongs in parser/.

/** A stretch of Python text. A text's pieces cover it without gaps. */
export interface Piece {
  /** `continuation` is a backslash that ends a line. `code` is everything else: names, numbers, operators, spaces. */
  readonly kind: "string" | "comment" | "open" | "close" | "newline" | "continuation" | "code";
  readonly from: number;
  readonly to: number;
  readonly text: string;
  /** A string's letters before the quote, such as `f`. */
  readonly prefix?: string;
  /** A string's opening quote: one character or three. */
  readonly quote?: string;
  /** A string's text between its quotes, as written. It is absent if the string is never closed. */
  readonly content?: string;
}

/** The source of a pattern for a closed string on one line, for use inside larger patterns. */
export const SHORT_STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/.source;

/** The letters that make a string's prefix, at the end of a text. */
export const STRING_PREFIX = /(?<![\p{L}\p{N}_])(?:[rubft]|r[bft]|[bft]r)$/iu;

const REST_OF_LINE = /[^\r\n]*/y;
const CONTINUATION = /\\(?:\r?\n|$)/y;
const PLAIN_CODE = /[^#"'\\()[\]{}\n]*/y;
const SIMPLE_LINE = /[^\n"'#\\([{]*(?:[([][^\n"'#\\([{]*(?:"[^"\\\n]+"[^\n"'#\\([{]*)?[)\]]:?)?(?=\n)/y;

/** Where a sticky pattern's match at `from` ends, or 0. */
function endOf(pattern: RegExp, code: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(code) ? pattern.lastIndex : 0;
}

function piece(kind: Piece["kind"], code: string, from: number, to: number): Piece {
  return { kind, from, to, text: code.slice(from, to) };
}

/**
 * The string that starts at `from` with `prefix` and a quote. One that is never closed ends with its line.
 * An f-string ends at its first closing quote, as before Python 3.12; parser/strings.ts reads its fields.
 */
export function stringAt(code: string, from: number, prefix: string): Piece & { readonly quote: string } {
  const opening = from + prefix.length;
  const mark = code.charAt(opening);
  const quote = code.startsWith(mark.repeat(3), opening) ? mark.repeat(3) : mark;
  const start = opening + quote.length;
  let at = start;
  for (; at < code.length; at++) {
    const char = code[at];
    if (char === "\\") at += code.startsWith("\r\n", at + 1) ? 2 : 1;
    else if (char === mark ? code.startsWith(quote, at) : quote === mark && (char === "\n" || char === "\r"))
      break;
  }
  const content = code[at] === mark ? code.slice(start, at) : undefined;
  const openEnd = quote === mark ? Math.min(at, code.length) : endOf(REST_OF_LINE, code, start);
  const to = content === undefined ? openEnd : at + quote.length;
  return { kind: "string", from, to, text: code.slice(from, to), prefix, quote, content };
}

/** The piece that starts at `from`, which must be outside any string or comment. */
export function pieceAt(code: string, from: number): Piece {
  const char = code.charAt(from);
  if (char === "\n") return piece("newline", code, from, from + 1);
  if (char === "(" || char === "[" || char === "{") return piece("open", code, from, from + 1);
  if (char === ")" || char === "]" || char === "}") return piece("close", code, from, from + 1);
  if (char === "#") return piece("comment", code, from, endOf(REST_OF_LINE, code, from));
  if (char === "\\") {
    const to = endOf(CONTINUATION, code, from);
    return piece(to ? "continuation" : "code", code, from, to || from + 1);
  }
  const to = endOf(PLAIN_CODE, code, from);
  if (code[to] !== '"' && code[to] !== "'") return piece("code", code, from, to);
  const [prefix = ""] = STRING_PREFIX.exec(code.slice(Math.max(from, to - 3), to)) ?? [];
  return to - prefix.length > from
    ? piece("code", code, from, to - prefix.length)
    : stringAt(code, from, prefix);
}

/** A quick way past most lines: the end of the line if it has at most one pair of brackets and one string, or else 0. */
export function simpleLineEnd(code: string, from: number): number {
  return endOf(SIMPLE_LINE, code, from);
}

export function isOpenString({ kind, content }: Piece): boolean {
  return kind === "string" && content === undefined;
}

/** Whether a piece is a string in triple quotes. */
export function isLongString({ quote }: Piece): boolean {
  return quote?.length === 3;
}

/** Where the text of a string begins, after its prefix and opening quote. */
export function contentStart({ from, prefix = "", quote = "" }: Piece): number {
  return from + prefix.length + quote.length;
}

/** All the pieces of a text. With `skipOpenQuotes`, a quote that is never closed is code, and hides nothing after it. */
export function scan(code: string, { skipOpenQuotes = false } = {}): Piece[] {
  const pieces: Piece[] = [];
  for (let from = 0; from < code.length;) {
    let next = pieceAt(code, from);
    if (skipOpenQuotes && isOpenString(next)) next = piece("code", code, from, contentStart(next));
    pieces.push(next);
    from = next.to;
  }
  return pieces;
}

/** How a piece changes the number of open brackets. */
export function depthChange({ kind }: Piece): number {
  return kind === "open" ? 1 : kind === "close" ? -1 : 0;
}

/** How many more brackets a text opens than it closes. */
export function bracketBalance(code: string): number {
  return scan(code).reduce((depth, each) => depth + depthChange(each), 0);
}
