import type { ProgramError } from "../../runtime/contracts/engine-protocol.ts";
import type { ScriptPlace } from "./problem-place.ts";
import type { Workspace } from "./workspace.ts";
import { spliced } from "../../runtime/per-method/splices.ts";

/** Why a run failed, in words for the learner. */
export interface Problem {
  readonly error: ProgramError;
  /** The code that was run, which the learner may have changed since. */
  readonly code: string;
  readonly message: string;
  readonly line?: number;
  /** Where that line is, for a learner who sees scripts. */
  readonly place?: ScriptPlace;
  /** The corrected code, if there is a certain fix. */
  readonly fixedCode?: string;
}

export async function explain(
  error: ProgramError,
  code: string,
  { page, engine, programKind }: Pick<Workspace, "page" | "engine" | "programKind">,
): Promise<Problem> {
  const plain = { error, code, message: error.message, line: error.line };
  if (error.type === "EngineError") return plain;
  const wording = await import("../../runtime/diagnostics/explain.ts").catch(() => undefined);
  if (!wording) return plain;
  const options = { engine: engine.name, messages: page.messages };
  const scripts =
    programKind === "per-method" ? await import("./problem-place.ts").catch(() => undefined) : undefined;
  const { message, line, fix } = wording.explainError(error, scripts?.upToUnfinished(code) ?? code, options);
  const place = line ? scripts?.scriptPlaceOf(code, line) : undefined;
  const fixedCode = fix && spliced(code, ...fix);
  return { error, code, message, line, place, fixedCode };
}
