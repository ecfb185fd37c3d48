import type { Parser } from "@lezer/common";
import { classHighlighter, highlightTree } from "@lezer/highlight";
import type { EngineInfo } from "../engines/registry.ts";
import { logicalLines } from "./logical-lines.ts";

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
  if (parser)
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
function surroundings(statement: string): [lead: string, trail: string] {
  if (statement.startsWith("@")) return ["", "\ndef f():0\n"];
  if (!/^[^#]*:\s*(#.*)?$/.test(statement)) return ["", "\n"];
  if (/^(else|elif)\b/.test(statement)) return ["if 0:0\n", "\n 0\n"];
  if (/^(except|finally)\b/.test(statement)) return ["try:0\n", "\n 0\n"];
  if (/^case\b/.test(statement)) return ["match 0:\n ", "\n  0\n"];
  return ["", /^match\b/.test(statement) ? "\n case 0:0\n" : "\n 0\n"];
}

/**
 * A Python statement's colours do not depend on its neighbours. So only those that are shown are parsed, and each
 * only once, however many steps of a tutorial show it.
 */
function byStatement(parser: Parser | undefined): Highlighter {
  const known = new Map<string, Token[][]>();
  return (code) => {
    const lines = code.split("\n");
    const statements = logicalLines(code);
    const starts = [0];
    for (const { length } of lines) starts.push((starts.at(-1) ?? 0) + length + 1);
    return {
      line(index) {
        const start = starts[index] ?? Infinity;
        const statement = statements.findLast(({ from }) => from <= start);
        if (!statement || statement.to < start)
          return lines[index] ? [{ text: lines[index], classes: "" }] : [];
        const { from, indent, text } = statement;
        const tokens = known.get(text) ?? tokenLines(parser, text, ...surroundings(text));
        known.set(text, tokens);
        const own = tokens[index - starts.lastIndexOf(from, index)] ?? [];
        return indent && from === start ? [{ text: indent, classes: "" }, ...own] : own;
      },
    };
  };
}

/** Loads a grammar. Keep the highlighter for programs that are much alike, such as a tutorial's steps. */
export async function highlighterFor(syntax: EngineInfo["syntax"]): Promise<Highlighter> {
  const parser = await GRAMMARS[syntax]();
  if (syntax === "python") return byStatement(parser);
  return (code) => {
    const lines = tokenLines(parser, code);
    return { line: (index) => lines[index] ?? [] };
  };
}
