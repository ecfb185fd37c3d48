import { explainError } from "../../runtime/diagnostics/explain.ts";
import type { ProgramError } from "../../runtime/contracts/engine-protocol.ts";
import type { Config } from "../config/config.ts";

export type Wording = Pick<Config, "translations" | "messages">;

export interface Failure {
  readonly line: number | undefined;
  /** The error as the engine gave it, and the script in which it happened. */
  readonly message: string;
  /** What a learner would be told, where that says more. */
  readonly explanation: string | undefined;
}

export function describeFailure(
  error: ProgramError,
  code: string,
  engine: string,
  wording: Wording,
): Failure {
  const { translations, messages } = wording;
  const explained = explainError(error, code, { translations, messages, engine });
  const script = [error.actor, error.script].filter(Boolean).join(".");
  const place = [script && `in ${script}`, error.frame && `at frame ${error.frame}`]
    .filter(Boolean)
    .join(" ");
  const original = `${error.type}: ${error.message}`;
  return {
    line: explained.line ?? error.line,
    message: place ? `${original} (${place})` : original,
    explanation: [original, error.message].includes(explained.message) ? undefined : explained.message,
  };
}
