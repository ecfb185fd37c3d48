import { parser } from "@lezer/javascript";
import { readProgram } from "../../../runtime/diagnostics/reading/program.ts";
import type { EngineInfo } from "../../../runtime/contracts/engines.ts";

/** What a marked program writes to standard error when it comes to the marked line. */
export const MARK = "<stepbook: line reached>";

export interface Marked {
  readonly code: string;
  /** The number that the marked line has in `code`. */
  readonly line: number;
}

function markPython(code: string, line: number, lineEnd: number): Marked | undefined {
  let statement = readProgram(code).statements.findLast(({ first }) => first.from <= lineEnd);
  // Nothing may stand between the clauses of one statement, or after a decorator.
  while (
    statement?.previous &&
    (/^(elif|else|except|finally)$/.test(statement.reading.head ?? "") ||
      statement.previous.reading.head === "@")
  )
    statement = statement.previous;
  if (!statement || statement.reading.head === "case") return undefined;
  const { first, indent } = statement;
  const mark = `import sys as _stepbook_sys; _stepbook_sys.stderr.write("${MARK}")\n${indent}`;
  return { code: code.slice(0, first.from) + mark + code.slice(first.from), line: line + 1 };
}

function markJavaScript(code: string, line: number, lineEnd: number): Marked | undefined {
  const text = code.slice(0, lineEnd).split("\n").at(-1) ?? "";
  let node = parser.parse(code).resolveInner(lineEnd - text.trimStart().length, 1);
  while (node.parent && !(node.type.is("Statement") && /^(Script|Block|SwitchBody)$/.test(node.parent.name)))
    node = node.parent;
  if (!node.parent) return undefined;
  return { code: `${code.slice(0, node.from)};console.error("${MARK}");${code.slice(node.from)}`, line };
}

/** The program with a statement before `line` that shows whether a run gets there, if its language is known. */
export function markLine(code: string, line: number, syntax: EngineInfo["syntax"]): Marked | undefined {
  const lineEnd = code.split("\n", line).join("\n").length;
  if (syntax === "python") return markPython(code, line, lineEnd);
  return syntax === "javascript" ? markJavaScript(code, line, lineEnd) : undefined;
}
