import type { EngineInfo } from "../../contracts/engines.ts";
import { readPython } from "./python.ts";
import { contentOf, type Reader } from "./statement.ts";
import { branch, leaf } from "./syntax.ts";
import { scan, SHORT_STRING } from "../../python-source/scanner.ts";

export interface Grammar {
  readonly read: Reader;
  commentsIn(code: string): string[];
}

const WORD = /"(?:[^"\\]|\\.)*"|[-+]?[\p{L}\p{N}_$.]+|\S/gu;

/** Matches strings, and comments as its first group. */
const commentsLike = (comment: string): RegExp => new RegExp(`${SHORT_STRING}|(${comment})`, "g");

function commentFinder(comments: RegExp): Grammar["commentsIn"] {
  return (code) => [...code.matchAll(comments)].flatMap(([, comment]) => comment?.trim() ?? []);
}

function pythonComments(code: string): string[] {
  return scan(code, { skipOpenQuotes: true }).flatMap(({ kind, text }) =>
    kind === "comment" ? [text.trim()] : [],
  );
}

/** For a language that is not parsed, each line is a statement, and its words are all of its tree. */
function byLines(comments: RegExp): Grammar {
  const read: Reader = (code) =>
    code
      .replace(comments, (whole, comment?: string) => comment?.replace(/.+/g, " ") ?? whole)
      .split("\n")
      .flatMap((text, index) => {
        const words = (text.match(WORD) ?? []).map((word) => leaf(/^-?\d/.test(word) ? "Number" : "", word));
        const place = { line: index + 1, lastLine: index + 1 };
        return words.length > 0 ? [{ ...contentOf(branch("Line", words)), ...place }] : [];
      });
  return { read, commentsIn: commentFinder(comments) };
}

export async function grammarFor(syntax: EngineInfo["syntax"]): Promise<Grammar> {
  if (syntax === "python") return { read: readPython, commentsIn: pythonComments };
  if (syntax === "wat") return byLines(commentsLike(String.raw`;;.*|\(;[^]*?;\)`));
  if (syntax === "plain") return byLines(commentsLike("(?!)"));
  const { readJavaScript } = await import("./javascript.ts");
  return { read: readJavaScript, commentsIn: commentFinder(commentsLike(String.raw`//.*|/\*[^]*?\*/`)) };
}

/** Whether two lines say the same, comments included: a merge must lose neither side's. */
export function isSameLine(a: string, b: string, grammar: Grammar): boolean {
  const meaning = (line: string): string =>
    [...grammar.read(line).map(({ key }) => key), ...grammar.commentsIn(line)].join("\n");
  return meaning(a) !== "" && meaning(a) === meaning(b);
}
