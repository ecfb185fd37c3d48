import type { Grammar } from "../../steps/compare/grammar.ts";
import { indentOf } from "../../steps/merge/lines.ts";

/** A line that is neither blank nor a comment. */
export interface CodeLine {
  /** Counted from 0, among all the lines. */
  readonly at: number;
  /** Without its indentation. */
  readonly text: string;
  /** How many times it is indented. */
  readonly depth: number;
  /** Equal for lines that say the same. */
  readonly key: string;
  /** The same with numbers and strings left out. */
  readonly shape: string;
  readonly words: readonly string[];
}

export interface LinedCode {
  readonly all: readonly string[];
  readonly lines: readonly CodeLine[];
  /** One level of its indentation. */
  readonly unit: string;
}

export function linesOf(code: string, grammar: Grammar): LinedCode {
  const all = code.split("\n");
  const inner = grammar.read(code).find(({ parent, line }) => parent && indentOf(all[line - 1]) !== "");
  const unit = inner ? indentOf(all[inner.line - 1]) : "    ";
  const lines = all.flatMap((whole, at): CodeLine[] => {
    const text = whole.trim();
    const statements = grammar.read(text);
    if (text === "" || (statements.length === 0 && grammar.commentsIn(text)[0] === text)) return [];
    const joined = (part: "key" | "shape"): string => statements.map((each) => each[part]).join() || text;
    const words = statements.flatMap((each) => each.words);
    const depth = indentOf(whole).length / unit.length;
    return [{ at, text, depth, key: joined("key"), shape: joined("shape"), words }];
  });
  return { all, lines, unit };
}

/** Equal for programs that differ only in comments and layout. */
export const meaningOf = ({ lines }: LinedCode): string =>
  lines.map(({ depth, key }) => `${depth} ${key}`).join("\n");

/** Stands for a line whatever its values are, since a learner may go on to change those. */
export const markOf = ({ depth, shape }: CodeLine): string => `${depth} ${shape}`;
