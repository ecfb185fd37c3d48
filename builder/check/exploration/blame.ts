import type { ProgramError } from "../../../runtime/contracts/engine-protocol.ts";
import type { EngineInfo } from "../../../runtime/contracts/engines.ts";
import type { Outcome } from "../trials/trial-runner.ts";
import type { Clues } from "../../../runtime/simulated-input/clues.ts";
import { answersOf, LATER_RUN_ANSWERS, type RunWithAnswers } from "./explore.ts";
import { markLine } from "../trials/line-marker.ts";
import {
  CARELESS_WORD,
  FITS,
  questionAfter,
  topicOf,
  type Answer,
  type Exchange,
} from "../../../runtime/simulated-input/question.ts";

export interface Fault {
  readonly error: ProgramError;
  /** The questions and answers that led to it. */
  readonly exchanges: readonly Exchange[];
  /** Set if an answer is to blame, and not the program. */
  readonly oddAnswer?: Exchange;
  /** No answer that was tried is in the form that the program reads. */
  readonly needsSample?: boolean;
}

export interface Exploration {
  readonly code: string;
  readonly syntax: EngineInfo["syntax"];
  readonly clues: Clues;
  readonly runWithAnswers: RunWithAnswers;
  readonly outcomes: readonly Outcome[];
}

/** Runs to spend on looking for answers with which a failing line works. */
const MOST_RETRIES = 60;
/** Tried before a line is said to work with no answer, since the prompt may ask for a form that was not understood. */
const OTHER_FORMS = [
  "1",
  "100",
  "1234567890123456",
  "the quick brown fox jumps",
  "red",
  "a",
  "B2",
  "10",
  "2000",
];
const NOT_A_NUMBER = /literal for int\(\) with base 10|to float/;
const MISTAKES_IN_CODE = /^(Name|UnboundLocal|Type|Attribute|Reference)Error$/;

const isSame = (a: ProgramError | undefined, b: ProgramError): boolean =>
  a?.type === b.type && a.line === b.line;
const rankOf = ({ fit }: Exchange): number => FITS.indexOf(fit);
const countOf = (wanted: Exchange["fit"], { exchanges }: Outcome): number =>
  exchanges.filter(({ fit }) => fit === wanted).length;

/** Each answer with its index: the least suitable first, and among equals the latest. */
function suspectsIn(exchanges: readonly Exchange[]): [number, Exchange][] {
  return [...exchanges.entries()].reverse().sort(([, a], [, b]) => rankOf(a) - rankOf(b));
}

/** The answer that a conversion, a file's name or a split could not use, going by the error's message. */
function refusedAnswer(
  { type, message }: ProgramError,
  exchanges: readonly Exchange[],
): Exchange | undefined {
  if (!/^(Value|FileNotFound|IO|OS|Syntax|JSONDecode|TurtleGraphics)Error$/.test(type)) return undefined;
  const quoted = exchanges.findLast(
    ({ answer }) =>
      ["'", '"'].some((mark) => message.includes(mark + answer + mark)) || message.endsWith(`: ${answer}`),
  );
  return quoted ?? (type === "JSONDecodeError" ? exchanges.at(-1) : undefined);
}

/** Whether the program itself ends the run there, as it may to refuse an answer. */
function isDeliberate({ type, line = 0 }: ProgramError, code: string): boolean {
  return type === "SystemExit" || /(^|[:){])\s*(raise|throw|assert)\b/.test(code.split("\n")[line - 1] ?? "");
}

/**
 * Decides whether the program or an answer is at fault. The program is, if the failing line works with no answers
 * that reach it, or if it never works after an answer that the program itself offers.
 */
async function assignBlame(
  error: ProgramError,
  exchanges: readonly Exchange[],
  exploration: Exploration,
): Promise<Fault> {
  const { code, syntax, clues, runWithAnswers, outcomes } = exploration;
  const fault = { error, exchanges };
  const suspects = suspectsIn(exchanges);
  const [worst, last] = [suspects[0]?.[1], exchanges.at(-1)];
  if (!worst || !last) return fault;
  const otherOutcomes = outcomes.filter((outcome) => !outcome.error || !isSame(outcome.error, error));
  const someRunEnds = otherOutcomes.some((outcome) => !outcome.error);
  if (error.type === "Timeout") {
    const isInvited = worst.fit !== "odd" && last.fit === "offered";
    const othersEnd = otherOutcomes.some((outcome) => !outcome.error && countOf("odd", outcome) === 0);
    const isFirst = outcomes[0]?.error?.type === "Timeout";
    return isInvited || (isFirst && !othersEnd) ? fault : { ...fault, oddAnswer: worst };
  }
  if (isDeliberate(error, code) && someRunEnds) return { ...fault, oddAnswer: worst };

  const marked = error.line === undefined ? undefined : markLine(code, error.line, syntax);
  async function worksWith(given: readonly Answer[], more = LATER_RUN_ANSWERS): Promise<boolean> {
    const outcome = await runWithAnswers({ given, more }, { code: marked?.code ?? code, shortTimeout: true });
    if (!marked) return !outcome.error;
    // The run passed the line and reached another question, so the line works whatever happens later.
    if (outcome.marks.has(given.length) && outcome.exchanges.length > given.length) return true;
    // Another error on the same line means that the line still does not work.
    if (outcome.marks.size === 0 || outcome.error?.line === marked.line) return false;
    // A changed answer can shift the later ones onto the wrong questions, which proves nothing.
    return more === 0 || !outcome.error || outcome.exchanges.length >= given.length;
  }
  async function worksInAny(runs: readonly Outcome[]): Promise<boolean> {
    for (const run of runs.slice(0, MOST_RETRIES))
      if (await worksWith(answersOf(run.exchanges), 0)) return true;
    return false;
  }
  async function findCulprit(): Promise<Exchange | undefined> {
    const changes = suspects.slice(0, MOST_RETRIES).flatMap(([index, suspect], order) => {
      const earlier = exchanges.slice(0, index);
      const { suitable, unlikely, careless } = questionAfter(clues, suspect.output, earlier);
      const forms =
        MISTAKES_IN_CODE.test(error.type) || suspect.fit === "offered" ? [] : [...OTHER_FORMS, ...careless];
      return [...new Set([...suitable, ...forms, ...unlikely])]
        .filter((answer) => answer !== suspect.answer)
        .map((answer, place) => ({
          index,
          suspect,
          answer,
          turn: Math.floor(place / 4) * MOST_RETRIES + order,
        }));
    });
    for (const { index, suspect, answer } of changes.sort((a, b) => a.turn - b.turn).slice(0, MOST_RETRIES))
      if (await worksWith(answersOf(exchanges).with(index, answer))) return suspect;
    return undefined;
  }

  const refused = refusedAnswer(error, exchanges);
  const culprit =
    (await findCulprit()) ?? ((await worksInAny(otherOutcomes)) ? (refused ?? worst) : undefined);
  if (!culprit) {
    const isFormUnknown = refused && refused.fit !== "offered" && !NOT_A_NUMBER.test(error.message);
    return isFormUnknown ? { ...fault, oddAnswer: refused, needsSample: true } : fault;
  }
  const isFair = culprit.fit === "offered" || (culprit.fit === "likely" && MISTAKES_IN_CODE.test(error.type));
  if (!isFair) return { ...fault, oddAnswer: refused ?? culprit };
  // An offered answer can still be to blame if it works elsewhere, like "done" before the first number.
  const isCulprit = ({ output, answer }: Exchange): boolean =>
    answer === culprit.answer && topicOf(output) === topicOf(culprit.output);
  const alike = otherOutcomes.filter((outcome) => outcome.exchanges.some(isCulprit));
  return marked && (await worksInAny(alike)) ? { ...fault, oddAnswer: culprit } : fault;
}

/**
 * The different faults that the runs of one program met, each with the most suitable answers that cause it. A fault within the first
 * `trusted` answers of the first run is the program's, since those are the author's own.
 */
export async function faultsIn(exploration: Exploration, trusted: number): Promise<Fault[]> {
  const { outcomes } = exploration;
  const isTrusted = (outcome: Outcome): boolean =>
    outcome === outcomes[0] && outcome.exchanges.filter(({ answer }) => answer !== null).length <= trusted;
  const isPlainlyOdd = ({ exchanges }: Outcome): boolean => answersOf(exchanges).includes(CARELESS_WORD);
  const fairestFirst = outcomes.toSorted(
    (a, b) =>
      Number(isTrusted(b)) - Number(isTrusted(a)) ||
      countOf("odd", a) - countOf("odd", b) ||
      countOf("guess", a) - countOf("guess", b) ||
      a.exchanges.length - b.exchanges.length ||
      Number(isPlainlyOdd(b)) - Number(isPlainlyOdd(a)),
  );
  const faults: Fault[] = [];
  for (const outcome of fairestFirst) {
    const { error, exchanges } = outcome;
    if (!error || faults.some((fault) => isSame(fault.error, error))) continue;
    faults.push(isTrusted(outcome) ? { error, exchanges } : await assignBlame(error, exchanges, exploration));
  }
  return faults;
}
