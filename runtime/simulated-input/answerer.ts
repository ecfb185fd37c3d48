import { seededRandom } from "../engines/common/seeded-random.ts";
import type { Clues } from "./clues.ts";
import {
  questionAfter,
  shapeOf,
  SMALL_RANGE,
  topicOf,
  type Answer,
  type Exchange,
  type Question,
} from "./question.ts";

/** Decides every answer of one run, so that the run can be cached. */
export interface AnswerPlan {
  /** The first answers. Later ones are worked out from the questions. */
  readonly given: readonly Answer[];
  /** Gives only suitable answers, picked at random. */
  readonly seed?: number;
  /** How many more answers to give before the program is stopped. */
  readonly more: number;
}

const LINES_BEFORE_END = 3;
/** A question that repeats up to this often may be collecting a list, rather than refusing the answers. */
const LONGEST_LIST = 12;
const ALPHABET = [..."etaoinshrdlucmfwypvbgkqjxz"];

/**
 * Finds a secret number by halving. The first guess is the lowest number, so the reply to it shows how the program
 * says "too low", in whatever language.
 */
class NumberSearch {
  private last: number | undefined;
  private tooLow: string | undefined;

  constructor(
    private low: number,
    private high: number,
  ) {}

  next(reply: string): string | undefined {
    if (this.low > this.high) return undefined;
    if (this.last === undefined) return `${(this.last = this.low)}`;
    if (shapeOf(reply) === (this.tooLow ??= shapeOf(reply))) this.low = this.last + 1;
    else this.high = this.last - 1;
    return this.low > this.high ? undefined : `${(this.last = Math.floor((this.low + this.high) / 2))}`;
  }
}

/** Answers the questions of one run. A question that comes again gets another answer, so that loops end. */
export class Answerer {
  readonly exchanges: Exchange[] = [];
  private readonly random: (() => number) | undefined;
  private search: NumberSearch | undefined;
  /** Where the answers to the present number question began. A new round of a game has a new secret. */
  private roundStart = 0;

  constructor(
    private readonly clues: Clues,
    private readonly plan: AnswerPlan,
  ) {
    this.random = plan.seed === undefined ? undefined : seededRandom(plan.seed);
  }

  /** Gives `undefined` when there is nothing left to try. */
  answer(output: string, frame?: number): Answer | undefined {
    const { exchanges, plan } = this;
    if (exchanges.length >= plan.given.length + plan.more || exchanges.at(-1)?.answer === null)
      return undefined;
    const question = questionAfter(this.clues, output, exchanges);
    if (!question.range) [this.search, this.roundStart] = [undefined, exchanges.length + 1];
    const answer =
      exchanges.length < plan.given.length ? plan.given[exchanges.length] : this.choose(question, output);
    if (answer !== undefined) exchanges.push({ output, answer, fit: question.fitOf(answer), frame });
    return answer;
  }

  private choose(question: Question, output: string): Answer | undefined {
    const { suitable, unlikely, range } = question;
    const answersTo = (exchanges: readonly Exchange[]): Answer[] =>
      exchanges.filter((each) => topicOf(each.output) === topicOf(output)).map(({ answer }) => answer);
    const tried = answersTo(this.exchanges);
    const inRound = range ? answersTo(this.exchanges.slice(this.roundStart)) : tried;
    if (this.clues.readsToEnd && tried.length >= LINES_BEFORE_END) return null;

    const isLarge = range !== undefined && range.high - range.low >= SMALL_RANGE;
    if (isLarge && (this.search || inRound.length > 0)) {
      const guess = (this.search ??= new NumberSearch(range.low, range.high)).next(output);
      if (guess !== undefined) return guess;
    }
    if (this.random) return suitable[Math.floor(this.random() * suitable.length)];
    const untried = (answers: readonly string[]): string | undefined =>
      answers.find((each) => !tried.includes(each));
    // If another question came in between, this one accepted its last answer, so ordinary answers will do.
    const previous = this.exchanges.at(-1);
    const isRepeated = previous !== undefined && topicOf(previous.output) === topicOf(output);
    const inTurn = suitable[tried.length % suitable.length];
    if (!isRepeated)
      return (
        untried(suitable) ?? (tried.length > 2 * suitable.length ? untried(unlikely) : undefined) ?? inTurn
      );

    const length = range ? Math.min(range.high - range.low + 1, this.plan.more) : 0;
    const everyNumber = range ? Array.from({ length }, (_, at) => `${range.low + at}`) : [];
    return (
      [...suitable, ...everyNumber].find((each) => !inRound.includes(each)) ??
      untried(question.wantsLetter ? ALPHABET : []) ??
      (tried.length < LONGEST_LIST ? inTurn : untried(unlikely)) ??
      this.lastResort(question, tried)
    );
  }

  /** A loop that counts its turns needs only more answers; another may wait for an empty line or the end of input. */
  private lastResort({ suitable, range }: Question, tried: readonly Answer[]): Answer | undefined {
    if (tried.length < this.plan.more / 2) return suitable[tried.length % suitable.length];
    if (!range && !tried.includes("")) return "";
    return this.clues.handlesEnd ? null : undefined;
  }
}
