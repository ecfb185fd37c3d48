import type { Outcome, Trial } from "../trials/trial-runner.ts";
import type { AnswerPlan } from "../../../runtime/simulated-input/answerer.ts";
import type { Clues } from "../../../runtime/simulated-input/clues.ts";
import {
  isNumber,
  questionAfter,
  shapeOf,
  topicOf,
  type Answer,
  type Exchange,
} from "../../../runtime/simulated-input/question.ts";

/** Runs one program with the answers of a plan. */
export type RunWithAnswers = (plan: AnswerPlan, changes?: Partial<Trial>) => Promise<Outcome>;

/** The first run is long enough to try every number from 1 to 100. */
const FIRST_RUN_ANSWERS = 150;
export const LATER_RUN_ANSWERS = 40;
const RANDOM_RUNS = 3;
/** Exploring stops after this many timeouts, since each takes the whole time limit. */
const MOST_TIMEOUTS = 2;

interface Branch {
  readonly given: readonly Answer[];
  readonly topic: string;
  /** An answer that the program did not offer may start a computation that is far too long. */
  readonly shortTimeout: boolean;
}

export const answersOf = (exchanges: readonly Exchange[]): Answer[] => exchanges.map(({ answer }) => answer);

/** The answers that have yet to be tried at each question met so far. */
class UntriedAnswers {
  readonly suitable: Branch[] = [];
  readonly unlikely: Branch[] = [];
  readonly careless: Branch[] = [];
  private readonly situations = new Set<string>();
  private readonly tried = new Map<string, number>();

  constructor(private readonly clues: Clues) {}

  add({ exchanges, lastOutput }: Outcome): void {
    for (const [index, { output, answer }] of exchanges.entries()) {
      const earlier = exchanges.slice(0, index);
      const topic = topicOf(output);
      const pair = JSON.stringify([topic, answer]);
      this.tried.set(pair, (this.tried.get(pair) ?? 0) + 1);
      // "Hello Ada" and "Hello Samira" are the same place in the program.
      const typed = new Set(answersOf(earlier));
      const words = shapeOf(output).replace(/\p{L}+/gu, (word) => (typed.has(word) ? "#" : word));
      // A choice may change what the next answer does, without changing its prompt.
      const choice = earlier
        .slice(-1)
        .find(({ fit, answer }) => fit === "offered" && !/\d\d/.test(answer ?? ""));
      const situation = JSON.stringify([words || Math.min(index, this.clues.sites.length), choice?.answer]);
      if (this.situations.has(situation)) continue;
      this.situations.add(situation);
      const question = questionAfter(this.clues, output, earlier);
      // A guessing game often prints its secret number at the end, and the next run has the same one.
      const told = question.range && isNumber(answer) ? (lastOutput.match(/\d+/g) ?? []).slice(-2) : [];
      const branches = (answers: readonly string[]): Branch[] =>
        answers
          .filter((other) => other !== answer)
          .map((other) => ({
            given: [...answersOf(earlier), other],
            topic,
            shortTimeout: question.fitOf(other) !== "offered",
          }));
      this.suitable.push(...branches([...told, ...question.suitable]));
      this.unlikely.push(...branches(question.unlikely));
      this.careless.push(...branches(question.careless));
    }
  }

  /** Takes the branch whose last answer its question has had least often. */
  take(branches: Branch[]): Branch | undefined {
    const counts = branches.map(
      ({ given, topic }) => this.tried.get(JSON.stringify([topic, given.at(-1)])) ?? 0,
    );
    return branches.splice(counts.indexOf(counts.reduce((a, b) => Math.min(a, b), Infinity)), 1)[0];
  }
}

/**
 * Runs a program with the author's sample, and then with other answers to each question that a run meets, for about
 * `effort` runs. The sample's run comes first. A program that asks nothing is run once.
 */
export async function explore(
  runWithAnswers: RunWithAnswers,
  clues: Clues,
  sample: readonly string[],
  effort: number,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const untriedAnswers = new UntriedAnswers(clues);
  const isWorthMore = (): boolean =>
    outcomes.filter(({ error }) => error?.type === "Timeout").length < MOST_TIMEOUTS;
  async function run(plan: AnswerPlan, changes?: Partial<Trial>): Promise<void> {
    if (!isWorthMore()) return;
    const outcome = await runWithAnswers(plan, changes);
    outcomes.push(outcome);
    untriedAnswers.add(outcome);
  }
  async function runSome(branches: Branch[], share: number): Promise<void> {
    for (let left = effort * share, branch; left > 0 && (branch = untriedAnswers.take(branches)); left--)
      await run({ given: branch.given, more: LATER_RUN_ANSWERS }, { shortTimeout: branch.shortTimeout });
  }

  const given = clues.readsToEnd && sample.length > 0 ? [...sample, null] : sample;
  await run({ given, more: FIRST_RUN_ANSWERS });
  if (outcomes[0]?.exchanges.length === 0) return outcomes;
  if (sample.length > 0) await run({ given: [], more: FIRST_RUN_ANSWERS });
  await runSome(untriedAnswers.suitable, 1 / 2);
  if (outcomes.some(({ exchanges }) => exchanges.length > 1)) {
    for (let seed = 1; seed <= RANDOM_RUNS; seed++) await run({ given: [], seed, more: LATER_RUN_ANSWERS });
  }
  await runSome(untriedAnswers.unlikely, 1 / 4);
  // An unlikely answer may have led to new questions.
  await runSome(untriedAnswers.suitable, 1 / 8);
  await runSome(untriedAnswers.careless, 1 / 4);
  return outcomes;
}
