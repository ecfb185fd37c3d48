import type { EngineInfo } from "../contracts/engines.ts";
import { misplaced } from "../diagnostics/checks/placement.ts";
import { readProgram } from "../diagnostics/reading/program.ts";
import { grammarFor, type Grammar } from "../steps/compare/grammar.ts";
import { NameTable, type NameReader } from "./names/name-table.ts";
import { readPythonNames } from "./names/python.ts";
import * as python from "./python-faults.ts";

/** What following needs to know of a programming language. */
export interface Language {
  readonly grammar: Grammar;
  readonly readNames: NameReader;
  parses(code: string): boolean;
  /** What is known only of Python. */
  readonly python?: Pick<typeof python, "unknownNames" | "mismatchedCalls">;
}

function pythonParses(code: string): boolean {
  const { findings, statements } = readProgram(code);
  return findings.length === 0 && [...misplaced(statements)].length === 0;
}

export async function languageFor(syntax: EngineInfo["syntax"]): Promise<Language> {
  const grammar = await grammarFor(syntax);
  if (syntax === "python") return { grammar, readNames: readPythonNames, parses: pythonParses, python };
  if (syntax === "javascript") {
    const { readJavaScriptNames, javaScriptParses } = await import("./names/javascript.ts");
    return { grammar, readNames: readJavaScriptNames, parses: javaScriptParses };
  }
  // Of any other language, only its brackets are known.
  const count = (code: string, sign: string): number => code.split(sign).length;
  return {
    grammar,
    readNames: (code) => new NameTable().finish(code),
    parses: (code) => count(code, "(") === count(code, ")"),
  };
}
