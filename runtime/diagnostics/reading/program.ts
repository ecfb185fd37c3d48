import { panelFor } from "../../libraries/drawing/choose-panel.ts";
import type { Finding } from "../../python-source/parser/finding.ts";
import { readBlocks, type Statement } from "./blocks.ts";
import { readLines } from "./lines.ts";
import { Tokenizer } from "../../python-source/parser/tokenizer.ts";
import type { Token } from "../../python-source/parser/token.ts";

/** A Python program, read as far as it can be. */
export interface ParsedProgram {
  readonly code: string;
  readonly tokens: readonly Token[];
  readonly statements: readonly Statement[];
  /** Where it breaks the grammar. */
  readonly findings: readonly Finding[];
}

export function readProgram(code: string): ParsedProgram {
  const { tokens, findings } = new Tokenizer(code).scanAll();
  const allowsRepeat = panelFor(code) !== undefined;
  const lines = readLines({ code, tokens, allowsRepeat }, findings);
  const statements = readBlocks(lines, code, findings);
  return { code, tokens, statements, findings };
}

/** Remembers what `work` finds out about a program, since many statements ask the same. */
export function perProgram<T>(work: (program: ParsedProgram) => T): (program: ParsedProgram) => T {
  const results = new WeakMap<ParsedProgram, T>();
  return (program) => {
    if (!results.has(program)) results.set(program, work(program));
    return results.get(program) as T;
  };
}
