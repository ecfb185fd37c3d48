import { exception, isStr, type Natives, type PyObject } from "../../../skulpt/adapter.ts";
import { toPython } from "./host.ts";

const FLAGS = { ignoreCase: 2, multiline: 8, dotAll: 16, verbose: 64, ascii: 256 };
const LETTERS = {
  i: FLAGS.ignoreCase,
  m: FLAGS.multiline,
  s: FLAGS.dotAll,
  x: FLAGS.verbose,
  a: FLAGS.ascii,
};

/** An escape, a set in brackets, the opening of a group, a count in braces, or one character. */
const PIECE = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<\w+>|\(\?P=\w+\)|\(\??|\{\d*,?\d*\}|./gsu;
const WORD = "\\p{L}\\p{N}_";
const END = "(?![^])";
const UNICODE_ESCAPES: Record<string, string> = {
  "\\w": `[${WORD}]`,
  "\\W": `[^${WORD}]`,
  "\\b": `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`,
};

/** JavaScript's Unicode mode refuses needless escapes, such as `\#`. */
const escaped = (piece: string): string =>
  /\w/.test(piece) ? piece : `\\u{${piece.codePointAt(1)!.toString(16)}}`;

function translatePiece(piece: string, flags: number): string {
  if (piece === "\\A") return "(?<![^])";
  if (piece === "\\Z") return END;
  if (piece === "$" && !(flags & FLAGS.multiline)) return `(?=\\n?${END})`;
  if (piece[0] === "\\") return (!(flags & FLAGS.ascii) && UNICODE_ESCAPES[piece]) || escaped(piece);
  if (piece.startsWith("(?P=")) return `\\k<${piece.slice(4, -1)}>`;
  if (piece.startsWith("(?P<")) return piece.replace("P", "");
  if (piece[0] === "[") {
    const inSet = (escape: string): string =>
      escape === "\\w" && !(flags & FLAGS.ascii) ? WORD : escaped(escape);
    return piece.replace(/\\./gsu, inSet).replace(/^(\[\^?)\]/, "$1\\]");
  }
  if (/^\{.*\d/.test(piece)) return piece.replace("{,", "{0,");
  return piece.replace(/[{}\]]/g, "\\$&");
}

interface Translated {
  readonly groups: Record<string, number>;
  /** By where a match must be anchored. */
  readonly matchers: Record<string, RegExp>;
}

function translate(pattern: string, given: number): Translated {
  const [inline = "", letters = ""] = /^\(\?([imsxa]+)\)/.exec(pattern) ?? [];
  const flags = [...letters].reduce((all, letter) => all | LETTERS[letter as "i"], given);
  const groups: Record<string, number> = {};
  let source = "";
  let count = 0;
  let inComment = false;
  for (const [piece] of pattern.slice(inline.length).matchAll(PIECE)) {
    if (flags & FLAGS.verbose) {
      inComment = piece === "#" || (inComment && piece !== "\n");
      if (inComment || /^\s$/.test(piece)) continue;
    }
    if (piece === "(") count++;
    if (piece.startsWith("(?P<")) groups[piece.slice(4, -1)] = ++count;
    source += translatePiece(piece, flags);
  }
  const modes = `du${[..."ims"].filter((letter) => flags & LETTERS[letter as "i"]).join("")}`;
  const none = new RegExp(source, `${modes}g`);
  return {
    groups,
    matchers: {
      none,
      start: new RegExp(source, `${modes}y`),
      both: new RegExp(`(?:${source})${END}`, `${modes}y`),
    },
  };
}

function textFrom(value: PyObject): string {
  if (isStr(value)) return value.v;
  throw exception("TypeError", `expected string, got '${value.tp$name}'`);
}

/** The `@_native` functions of re.py. Python counts positions in code points, and JavaScript in UTF-16 units. */
export function regexNatives(): Natives {
  const known = new Map<string, Translated>();
  function translated(pattern: PyObject, flags: PyObject): Translated {
    const key = `${flags.v} ${textFrom(pattern)}`;
    if (!known.has(key)) known.set(key, translate(textFrom(pattern), Number(flags.v)));
    return known.get(key)!;
  }

  return {
    /** Returns the numbers of the named groups, or what is wrong with the pattern. */
    _prepare(pattern, flags) {
      try {
        return toPython(translated(pattern, flags).groups);
      } catch (thrown) {
        if (thrown instanceof SyntaxError)
          return toPython(thrown.message.replace(/^.*: /s, "").toLowerCase());
        throw thrown;
      }
    },
    _find(pattern, flags, string, start, anchor) {
      const text = textFrom(string);
      const from = Number(start.v);
      const points = /[\ud800-\udfff]/.test(text) ? [...text] : undefined;
      if (from > (points ?? text).length) return;
      const matcher = translated(pattern, flags).matchers[textFrom(anchor)]!;
      matcher.lastIndex = points ? points.slice(0, from).join("").length : from;
      const spans = matcher.exec(text)?.indices;
      const position = (unit: number): number => (points ? [...text.slice(0, unit)].length : unit);
      return toPython(spans && Array.from(spans, (span) => span?.map(position) ?? [-1, -1]));
    },
  };
}
