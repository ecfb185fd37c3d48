import { leavesOf, type Syntax } from "./syntax.ts";

/** What a statement says, apart from its place in the program. */
export interface StatementContent {
  readonly syntax: Syntax;
  readonly key: string;
  /** Its names, values and signs, in order. */
  readonly words: readonly string[];
  /** The same with values left out: equal for statements that differ only in their numbers and strings. */
  readonly shape: string;
  /** The grammar rejects it, which is usually but not always because it is wrong. */
  readonly broken?: boolean;
  readonly role?: "class" | "function" | "decorator";
  /** Of a class or function. */
  readonly name?: string;
}

/** A statement, or the heading of a block. */
export interface Statement extends StatementContent {
  /** Counted from 1. */
  readonly line: number;
  readonly lastLine: number;
  /** The heading of the block that it is in. */
  readonly parent?: Statement;
  /** It does not line up with the rest of its block. */
  misindented?: boolean;
}

/** Gives a program's statements in order. A half-typed statement does not affect the others. */
export type Reader = (code: string) => Statement[];

export function contentOf(syntax: Syntax): StatementContent {
  const leaves = leavesOf(syntax);
  const isValue = (type: string): boolean => /^(String|Number|Boolean)/.test(type);
  const shape = leaves.map(({ type, key }) => (isValue(type) ? "0" : key)).join("");
  return { syntax, key: syntax.key, words: leaves.map(({ key }) => key), shape: shape.replace(/-0/g, "0") };
}

/** Gives the line of an offset, counted from 1. */
export function lineFinder(code: string): (offset: number) => number {
  const starts = [0];
  for (let end = code.indexOf("\n"); end >= 0; end = code.indexOf("\n", end + 1)) starts.push(end + 1);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}
