import { ARITHMETIC, CLOSER_OF, CLOSERS } from "../../python-source/keywords.ts";
import type { Span } from "../../python-source/parser/finding.ts";
import type { Token } from "../../python-source/parser/token.ts";
import type { Statement } from "./blocks.ts";

/** Neighbouring tokens of one statement, such as one side of a comparison. */
export type Run = readonly Token[];

export function depthChange({ text }: Token): number {
  return CLOSER_OF.has(text) ? 1 : CLOSERS.has(text) ? -1 : 0;
}

export function spanOf(run: Run): Span {
  return { from: run[0]?.from ?? 0, to: run.at(-1)?.to ?? 0 };
}

export function textOf(run: Run): string {
  return run.map(({ text }) => text).join("");
}

/** The tokens outside any brackets, with the outermost brackets themselves. */
export function outermost(run: Run): Token[] {
  let depth = 0;
  return run.filter((token) => Math.min(depth, (depth += depthChange(token))) === 0);
}

/** A value without the round brackets around it. A tuple keeps its own. */
export function unbracketed(run: Run): Run {
  const isBracketed = run[0]?.text === "(" && outermost(run).length === 2 && argumentsAt(run, 0).length === 1;
  return isBracketed ? run.slice(run[2]?.text === ":=" ? 3 : 1, -1) : run;
}

/** The tokens of each statement on a line, such as what follows the colon in `if done: stop = True`. */
export function simpleRuns({ tokens, simples }: Statement["reading"]): Run[] {
  return simples.map(({ first }) => {
    const rest = tokens.slice(tokens.indexOf(first));
    const end = rest.findIndex(({ text }) => text === ";");
    return end < 0 ? rest : rest.slice(0, end);
  });
}

/** What stands between the arithmetic signs. */
export function operandsOf(run: Run): Run[] {
  const signs = new Set(outermost(run).filter(({ text }) => ARITHMETIC.has(text)));
  const operands: Token[][] = [[]];
  for (const token of run) {
    if (signs.has(token)) operands.push([]);
    else operands.at(-1)?.push(token);
  }
  return operands.filter(({ length }) => length > 0);
}

/** Whether a run is a name, or names with dots between them. */
export function isPath(run: Run): boolean {
  return run.length % 2 === 1 && run.every(({ kind, text }, at) => (at % 2 ? text === "." : kind === "name"));
}

/** For a run that ends in a call: the function's name, what stands before its dot, and what it is given. */
export function callIn(run: Run): { name: string; owner: Run; given: Run } | undefined {
  const opening = outermost(run).at(-2);
  const at = opening?.text === "(" ? run.indexOf(opening) : 0;
  const name = run[at - 1];
  if (name?.kind !== "name") return undefined;
  return { name: name.text, owner: run.slice(0, Math.max(0, at - 2)), given: run.slice(at + 1, -1) };
}

/** The values between the brackets of the call whose `(` is at `at`. */
export function argumentsAt(tokens: Run, at: number): Run[] {
  const values: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens.slice(at + 1)) {
    if ((depth += depthChange(token)) < 0) break;
    if (depth === 0 && token.text === ",") values.push([]);
    else values.at(-1)?.push(token);
  }
  return values;
}
