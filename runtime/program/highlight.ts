import { TreeFragment, type Parser, type Tree } from "@lezer/common";
import { classHighlighter, highlightTree } from "@lezer/highlight";
import type { EngineInfo } from "../engines/registry.ts";

export interface Token {
  readonly text: string;
  /** Such as `tok-keyword`; "" for plain text. */
  readonly classes: string;
}

export interface HighlightedCode {
  /** Counted from 0. */
  line(index: number): Token[];
}

export type Highlighter = (code: string) => HighlightedCode;

/** The editor's own grammars, so that patches and editor look alike. */
const GRAMMARS: Record<EngineInfo["syntax"], () => Promise<Parser | undefined>> = {
  python: async () => (await import("@lezer/python")).parser,
  javascript: async () => (await import("@lezer/javascript")).parser,
  wat: async () => (await import("@codemirror/lang-wast")).wastLanguage.parser,
  plain: async () => undefined,
};

/** The parts of an earlier program's tree that still hold. */
function reusable(tree: Tree, earlier: string, code: string): readonly TreeFragment[] {
  const shorter = Math.min(earlier.length, code.length);
  let [start, end] = [0, 0];
  while (start < shorter && earlier.charCodeAt(start) === code.charCodeAt(start)) start++;
  while (
    end < shorter - start &&
    earlier.charCodeAt(earlier.length - end - 1) === code.charCodeAt(code.length - end - 1)
  )
    end++;
  const change = { fromA: start, toA: earlier.length - end, fromB: start, toB: code.length - end };
  return TreeFragment.applyChanges(TreeFragment.addTree(tree), [change]);
}

function tokensOf(code: string, tree: Tree | undefined, from: number, to: number): Token[] {
  const tokens: Token[] = [];
  let at = from;
  const addUpTo = (end: number, classes: string): void => {
    if (end > at) tokens.push({ text: code.slice(at, end), classes });
    at = Math.max(at, end);
  };
  const add = (start: number, end: number, classes: string): void => {
    addUpTo(start, "");
    addUpTo(Math.min(end, to), classes);
  };
  if (tree && from < to) highlightTree(tree, classHighlighter, add, from, to);
  addUpTo(to, "");
  return tokens;
}

/** A highlighter is quickest when each program that it is given is much like the one before. */
export async function highlighterFor(syntax: EngineInfo["syntax"]): Promise<Highlighter> {
  const parser = await GRAMMARS[syntax]();
  let last: { code: string; tree?: Tree } = { code: "" };
  return (code) => {
    const tree =
      code === last.code ? last.tree : parser?.parse(code, last.tree && reusable(last.tree, last.code, code));
    last = { code, tree };
    const starts = [0];
    for (let end = code.indexOf("\n"); end >= 0; end = code.indexOf("\n", end + 1)) starts.push(end + 1);
    return {
      line: (index) =>
        tokensOf(code, tree, starts[index] ?? code.length, (starts[index + 1] ?? code.length + 1) - 1),
    };
  };
}
