import type { EngineInfo } from "../../contracts/engines.ts";
import { readPython } from "./python.ts";
import { wordingOf, type Reader } from "./statement.ts";
import { branch, leaf } from "./syntax.ts";

export interface Grammar {
  readonly read: Reader;
  /** Matches strings, and comments as its first group. */
  readonly comments: RegExp;
}

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const WORD = /"(?:[^"\\]|\\.)*"|[-+]?[\p{L}\p{N}_$.]+|\S/gu;

const commentsLike = (comment: string): RegExp => new RegExp(`${STRING}|(${comment})`, "g");

/** For a language that is not parsed, each line is a statement, and its words are all of its tree. */
function byLines(comments: RegExp): Grammar {
  const read: Reader = (code) =>
    code
      .replace(comments, (whole, comment?: string) => comment?.replace(/.+/g, " ") ?? whole)
      .split("\n")
      .flatMap((text, index) => {
        const words = (text.match(WORD) ?? []).map((word) => leaf(/^-?\d/.test(word) ? "Number" : "", word));
        const place = { line: index + 1, lastLine: index + 1 };
        return words.length > 0 ? [{ ...wordingOf(branch("Line", words)), ...place }] : [];
      });
  return { read, comments };
}

export async function grammarFor(syntax: EngineInfo["syntax"]): Promise<Grammar> {
  if (syntax === "python") return { read: readPython, comments: commentsLike("#.*") };
  if (syntax === "wat") return byLines(commentsLike(String.raw`;;.*|\(;[^]*?;\)`));
  if (syntax === "plain") return byLines(commentsLike("(?!)"));
  const { readJavaScript } = await import("./javascript.ts");
  return { read: readJavaScript, comments: commentsLike(String.raw`//.*|/\*[^]*?\*/`) };
}

export function commentsIn(code: string, { comments }: Grammar): string[] {
  return [...code.matchAll(comments)].flatMap(([, comment]) => comment?.trim() ?? []);
}

/** Whether two lines say the same, comments included: a merge must lose neither side's. */
export function isSameLine(a: string, b: string, grammar: Grammar): boolean {
  const meaning = (line: string): string =>
    [...grammar.read(line).map(({ key }) => key), ...commentsIn(line, grammar)].join("\n");
  return meaning(a) !== "" && meaning(a) === meaning(b);
}
