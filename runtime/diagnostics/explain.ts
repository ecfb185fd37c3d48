import type { ProgramError } from "../contracts/engine-protocol.ts";
import { BUILT_IN_ENGINES, DEFAULT_ENGINE } from "../contracts/engines.ts";
import type { Edit } from "../python-source/parser/finding.ts";
import { LONGEST_PROGRAM, blockingErrors, problemOf, type LintOptions } from "./lint.ts";
import { readProgram } from "./reading/program.ts";
import { callCause, classCalledAt } from "./run-errors/calls.ts";
import { libraryCause } from "./run-errors/libraries.ts";
import { nameCause } from "./run-errors/names.ts";
import { silentCause } from "./run-errors/silent.ts";
import { valueCause, type Cause } from "./run-errors/values.ts";
import { likelyName } from "./vocabulary/spelling.ts";
import { messageFor, type MessageCode } from "./vocabulary/wording.ts";

export interface Explanation {
  readonly code: MessageCode;
  readonly message: string;
  /** Where the cause lies, which may be above the line at which the engine noticed. */
  readonly line?: number;
  readonly column?: number;
  /** The stretch of code that is to blame, where that is known. */
  readonly from?: number;
  readonly to?: number;
  readonly fix?: readonly Edit[];
}

function javaScriptCause({ type, message }: ProgramError, code: string): Cause | undefined {
  const name = type === "ReferenceError" ? /^(\S+) is not defined$/.exec(message)?.[1] : undefined;
  const wanted =
    name && likelyName(name, [...(code.match(/[\p{L}_$][\p{L}\d_$]*/gu) ?? []), "console", "Math"]);
  return wanted ? { code: "misspelt-name", values: { found: name, wanted } } : undefined;
}

function pythonCause(error: ProgramError, code: string, engine: string): Cause | undefined {
  const program = readProgram(code);
  const blocking = blockingErrors(program, engine).filter((finding) => finding.code !== "unsupported-module");
  if (/^(Syntax|Indentation|Tab)Error$/.test(error.type)) {
    const unread =
      engine === "skulpt" &&
      /^bad (input|token)|^Unexpected token|^Not implemented|is not supported/.test(error.message);
    return blocking[0] ?? (unread ? { code: "unreadable-line" } : undefined);
  }
  // Skulpt's compiler trips over some of what it lacks, with an error of any type and no line.
  const gap = error.line === undefined && blocking.find((finding) => finding.code === "unsupported-syntax");
  if (gap) return gap;
  const cause =
    silentCause(error, program) ??
    libraryCause(error) ??
    callCause(error, program) ??
    nameCause(error, program, engine) ??
    valueCause(error, program, engine);
  const made = cause?.values?.name === "__init__" && classCalledAt(error, program);
  return made ? { ...cause, values: { ...cause.values, name: made } } : cause;
}

/** An engine's error in plain words. Where none are known, the engine's own are kept. */
export function explainError(error: ProgramError, code: string, options: LintOptions = {}): Explanation {
  const { engine = DEFAULT_ENGINE } = options;
  const { type, message, line, column, inCheck } = error;
  const syntax = BUILT_IN_ENGINES.find(({ name }) => name === engine)?.syntax;
  const isOurs = !inCheck && type !== "Timeout" && type !== "EngineError" && code.length <= LONGEST_PROGRAM;
  const explained =
    isOurs &&
    (syntax === "python"
      ? pythonCause(error, code, engine)
      : syntax === "javascript" && javaScriptCause(error, code));
  const cause: Cause = explained || { code: "program-error", values: { type, message } };
  const { from, to } = cause;
  if (from !== undefined && to !== undefined) return problemOf({ ...cause, from, to }, code, options);
  const worded = messageFor(cause.code, cause.values, options).replace(/\s*:\s*$/, "");
  const hint = cause.suggestion ? ` ${messageFor("suggestion", { wanted: cause.suggestion }, options)}` : "";
  return { code: cause.code, message: worded + hint, ...(!inCheck && { line, column }) };
}
