import type { ProgramError } from "../../../runtime/contracts/engine-protocol.ts";
import { describeFailure, type Wording } from "../../run/failure.ts";
import type { LintResult } from "../lint/lint.ts";
import { lastLine } from "../../../runtime/simulated-input/prompt.ts";
import type { Exchange } from "../../../runtime/simulated-input/question.ts";
import type { Fault } from "../exploration/blame.ts";

/** Something wrong with one version of a program. */
export interface Finding {
  readonly kind: "fails" | "odd-answer" | "needs-sample" | "undefined-name" | "lint-error" | "lint-warning";
  /** Identifies the fault across steps, even where its line has moved. */
  readonly identity: string;
  readonly line?: number;
  readonly message: string;
  readonly explanation?: string;
  readonly timedOut?: boolean;
}

const MOST_ANSWERS_SHOWN = 8;
const LONGEST_QUESTION_SHOWN = 60;

/** Identifies a line by its text and by how many lines above have the same text, since line numbers change. */
function placeOf(code: string, line = 0): string {
  const lines = code.split("\n", line).map((text) => text.trim());
  return `${lines.filter((text) => text === lines.at(-1)).length} ${lines.at(-1)}`;
}

/** An undefined name gets the same identity from linting as from running, so that it is reported once. */
function identityOf({ type, message }: ProgramError, place: string): string {
  const name = /name '(.+?)' is not defined|^(\S+) is not defined|has no attribute '(.+?)'/.exec(message);
  return `${type} ${name?.slice(1).find(Boolean) ?? ""} ${place}`;
}

const quoted = ({ answer }: Exchange): string =>
  answer === null ? "the end of input" : JSON.stringify(answer);

function listed(exchanges: readonly Exchange[]): string {
  const skipped = exchanges.length > MOST_ANSWERS_SHOWN ? "…, " : "";
  const answers = exchanges.slice(-MOST_ANSWERS_SHOWN).map(quoted).join(", ");
  return `the answer${exchanges.length === 1 ? "" : "s"} ${skipped}${answers}`;
}

function blamed(odd: Exchange, exchanges: readonly Exchange[]): string {
  const question = lastLine(odd.output).slice(-LONGEST_QUESTION_SHOWN);
  const all = exchanges.length > 1 ? ` (in a run with ${listed(exchanges)})` : "";
  return `${listed([odd])}${question && ` to ${JSON.stringify(question)}`}${all}`;
}

/** Describes the faults that running and linting one version found, each once. */
export function findingsOf(
  code: string,
  faults: readonly Fault[],
  { undefinedNames, problems }: Pick<LintResult, "undefinedNames" | "problems">,
  engine: string,
  wording: Wording,
): Finding[] {
  function described(kind: Finding["kind"], error: ProgramError): Finding {
    const failure = describeFailure(error, code, engine, wording);
    const identity = identityOf(error, placeOf(code, failure.line));
    return { kind, identity, ...failure, timedOut: error.type === "Timeout" };
  }
  const ran = faults.map(({ error, exchanges, oddAnswer, needsSample }): Finding => {
    const found = described(needsSample ? "needs-sample" : oddAnswer ? "odd-answer" : "fails", error);
    if (oddAnswer) return { ...found, message: `${blamed(oddAnswer, exchanges)}: ${found.message}` };
    return exchanges.length > 0
      ? { ...found, message: `${found.message}, after ${listed(exchanges)}` }
      : found;
  });
  // After a syntax error, which the engine has reported, lint results are unreliable.
  const unasked = faults.filter(({ exchanges }) => exchanges.length === 0);
  if (unasked.some(({ error }) => /^(Syntax|Indentation|Tab)Error$/.test(error.type))) return ran;

  const failing = ran.filter(({ kind }) => kind === "fails");
  const names = undefinedNames
    .map(({ type, message, line }) => described("undefined-name", { type, message, line }))
    .filter(({ identity }) => !failing.some((other) => other.identity === identity));
  const others = problems
    .filter(({ line }) => ![...failing, ...names].some((other) => other.line === line))
    .map(({ severity, code: problem, line, message }): Finding => ({
      kind: `lint-${severity}`,
      identity: `${problem} ${placeOf(code, line)}`,
      line,
      message: `${message} [${problem}]`,
    }));
  return [...ran, ...names, ...others];
}
