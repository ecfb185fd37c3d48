import type { Parser } from "@lezer/common";
import { classHighlighter, highlightTree } from "@lezer/highlight";
import type { EngineInfo } from "../contracts/engines.ts";
import { logicalLines, type LogicalLine } from "../python-source/logical-lines.ts";

export interface Token {
  readonly text: string;
  /** Such as `tok-keyword`; "" for plain text. */
  readonly classes: string;
}

export interface HighlightedCode {
  /** Counted from 0. */
  line(index: number): readonly Token[];
}

export type Highlighter = (code: string) => HighlightedCode;

/** The editor's own grammars, so that patches and editor look alike. */
const GRAMMARS: Record<EngineInfo["syntax"], () => Promise<Parser | undefined>> = {
  python: async () => (await import("@lezer/python")).parser,
  javascript: async () => (await import("@lezer/javascript")).parser,
  wat: async () => (await import("@codemirror/lang-wast")).wastLanguage.parser,
  plain: async () => undefined,
};

/** Anything longer is data rather than code, and is left plain. */
const LONGEST_PARSED = 100_000;

/** The tokens of each line of `text`, which is parsed with `lead` before it and `trail` after it. */
function tokenLines(parser: Parser | undefined, text: string, lead = "", trail = ""): Token[][] {
  const lines: Token[][] = [[]];
  let at = 0;
  const addUpTo = (end: number, classes: string): void => {
    if (end <= at) return;
    text
      .slice(at, end)
      .split("\n")
      .forEach((part, index) => {
        if (index > 0) lines.push([]);
        if (part) lines.at(-1)?.push({ text: part, classes });
      });
    at = end;
  };
  const add = (from: number, to: number, classes: string): void => {
    addUpTo(from - lead.length, "");
    addUpTo(to - lead.length, classes);
  };
  if (parser && text.length <= LONGEST_PARSED)
    highlightTree(
      parser.parse(lead + text + trail),
      classHighlighter,
      add,
      lead.length,
      lead.length + text.length,
    );
  addUpTo(text.length, "");
  return lines;
}

/** What makes one Python statement, or the heading of a block, a whole program. */
export function surroundings(statement: string): [lead: string, trail: string] {
  if (statement.startsWith("@")) return ["", "\ndef f():0\n"];
  if (!/^[^#]*:\s*(#.*)?$/.test(statement)) return ["", "\n"];
  if (/^(else|elif)\b/.test(statement)) return ["if 0:0\n", "\n 0\n"];
  if (/^(except|finally)\b/.test(statement)) return ["try:0\n", "\n 0\n"];
  if (/^case\b/.test(statement)) return ["match 0:\n ", "\n  0\n"];
  return ["", /^match\b/.test(statement) ? "\n case 0:0\n" : "\n 0\n"];
}

const REMEMBERED_STATEMENTS = 20_000;
const known = new Map<string, readonly Token[][]>();

function statementTokens(parser: Parser | undefined, { indent, text }: LogicalLine): readonly Token[][] {
  const remembered = known.get(indent + text);
  if (remembered) return remembered;
  const lines = tokenLines(parser, text, ...surroundings(text));
  if (indent) lines[0]?.unshift({ text: indent, classes: "" });
  if (known.size >= REMEMBERED_STATEMENTS) known.clear();
  known.set(indent + text, lines);
  return lines;
}

const NOTHING: readonly Token[] = [];

/**
 * A Python statement's colours do not depend on its neighbours. So only those that are shown are parsed, and each
 * only once, however many steps of a tutorial show it.
 */
function byStatement(parser: Parser | undefined, code: string): HighlightedCode {
  const starts = [0];
  for (let end = code.indexOf("\n"); end >= 0; end = code.indexOf("\n", end + 1)) starts.push(end + 1);
  const statementAt: [statement: LogicalLine, firstLine: number][] = [];
  let line = 0;
  for (const statement of logicalLines(code)) {
    while ((starts[line] ?? Infinity) < statement.from) line++;
    for (const first = line; (starts[line] ?? Infinity) <= statement.to; line++)
      statementAt[line] = [statement, first];
  }
  return {
    line(index) {
      const [statement, first = 0] = statementAt[index] ?? [];
      if (statement) return statementTokens(parser, statement)[index - first] ?? NOTHING;
      const blank = code.slice(starts[index] ?? code.length, starts[index + 1]).replace("\n", "");
      return blank ? [{ text: blank, classes: "" }] : NOTHING;
    },
  };
}

/** Loads the grammar for a syntax. */
export async function highlighterFor(syntax: EngineInfo["syntax"]): Promise<Highlighter> {
  const parser = await GRAMMARS[syntax]();
  if (syntax === "python") return (code) => byStatement(parser, code);
  return (code) => {
    const lines = tokenLines(parser, code);
    return { line: (index) => lines[index] ?? NOTHING };
  };
}
