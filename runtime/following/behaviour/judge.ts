import type { EngineInfo } from "../../contracts/engines.ts";
import { mayAsk } from "../../simulated-input/clues.ts";
import type { Claim } from "./claims.ts";
import { plansFor } from "./inputs.ts";
import { mutantsOf, type Mutant } from "./mutants.ts";
import { isUnsteady, Observer, type Observation, type TrialEngine } from "./observer.ts";

/** How many of a game's inputs are always tried. The rest are tried only to look for a slip. */
const USUAL_GAME_INPUTS = 5;
/** A step with more ways to go wrong than this would take too long to vouch for. */
const MOST_MUTANTS = 80;

/** A loop that never ends may go over the right drawing again and again. */
const MOST_OVERDRAWN = 20;

/**
 * - `same`: the learner's program does what the reference does, on input that shows up every slip in the step;
 * - `likely`: no input has told the two apart, but some slip would not have shown either;
 * - `broken`: their program never ends or the engine has failed, so no other claim is worth trying.
 */
export type Verdict = "same" | "likely" | "different" | "broken";

/** Decides by running it whether a learner's code does what a step does. */
export class Judge {
  private readonly observer: Observer;
  private lastCode: string | undefined;

  constructor(
    engine: TrialEngine,
    private readonly syntax: EngineInfo["syntax"],
    private readonly sampleInput: readonly string[] = [],
  ) {
    this.observer = new Observer(engine);
  }

  /** Gives `likely` as soon as the usual inputs agree, since a proof can take many seconds more. */
  async *judge(code: string, claim: Claim): AsyncGenerator<Verdict> {
    if (code !== this.lastCode) this.observer.forgetUnsteady();
    this.lastCode = code;
    const { reference, before, isPlain } = claim;
    const { observer, sampleInput } = this;
    const plans = plansFor(reference.code, sampleInput);
    const expected: Observation[] = [];
    const expect = async (index: number): Promise<Observation> =>
      (expected[index] ??= await observer.explore(reference.code, plans[index]!));
    let isBroken = false;
    /** Input on which the reference fails, such as a word for a number, says nothing about the learner's code. */
    async function agrees({ input, seen, error, strokes }: Observation): Promise<boolean> {
      if (error) return !isUnsteady(error);
      const mine = await observer.replay(code, input);
      isBroken = isUnsteady(mine.error);
      return mine.seen === seen && mine.strokes <= strokes * MOST_OVERDRAWN;
    }
    /** An input that tells a slip from the reference. */
    async function inputShowing(mutant: Mutant): Promise<Observation | undefined> {
      for (const index of plans.keys()) {
        const right = await expect(index);
        if (isUnsteady(right.error)) return undefined;
        for (const spelling of right.error ? [] : mutant) {
          const { seen, error } = await observer.replay(spelling, right.input);
          if (seen !== right.seen) return error === "EngineError" ? undefined : right;
        }
      }
      return undefined;
    }
    const failure = (): Verdict => (isBroken ? "broken" : "different");

    const usual =
      mayAsk(reference.code) && !/\bpytch\b/.test(reference.code) ? plans.length : USUAL_GAME_INPUTS;
    for (const index of plans.slice(0, usual).keys())
      if (!(await agrees(await expect(index)))) return yield failure();
    // The learner's code may listen for keys or test for answers that the tutorial's does not.
    for (const plan of plansFor(code, sampleInput).slice(0, usual)) {
      const mine = await observer.explore(code, plan);
      const right = await observer.replay(reference.code, mine.input);
      if (isUnsteady(right.error) || (!right.error && right.seen !== mine.seen)) return yield "different";
    }
    if (isPlain) return yield "same";
    if (before !== undefined) {
      // If the step itself makes no difference to a run, agreeing with it means nothing.
      const input = await inputShowing([before]);
      if (!input) return;
      if (!(await agrees(input))) return yield failure();
    }
    yield "likely";
    const mutants = await mutantsOf(reference, this.syntax);
    if (mutants.length > MOST_MUTANTS) return;
    for (const mutant of mutants) {
      const input = await inputShowing(mutant);
      if (!input) return;
      if (!(await agrees(input))) return yield failure();
    }
    yield "same";
  }
}
