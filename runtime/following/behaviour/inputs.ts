import type { Script } from "../../contracts/engine-protocol.ts";
import type { ScriptedEvent } from "../../contracts/stage-messages.ts";
import { STAGE_HEIGHT, STAGE_WIDTH } from "../../libraries/pytch/geometry.ts";
import { keysUsedBy } from "../../libraries/pytch/keys-used.ts";
import { Answerer } from "../../simulated-input/answerer.ts";
import { cluesIn, mayAsk } from "../../simulated-input/clues.ts";
import { questionAfter, type Answer } from "../../simulated-input/question.ts";
import { randomInput } from "../../simulated-input/random-input.ts";

/** Everything that decides one run of a program. It is stopped at the first question that has no answer. */
export interface Input {
  readonly seed: number;
  readonly script: Script;
  readonly answers: readonly Answer[];
}

/** Answers a question, given what was printed since the last. */
export type Typist = (output: string) => Answer | undefined;

/** An input whose answers are still to be found, by running a program and reading its questions. */
export interface InputPlan extends Omit<Input, "answers"> {
  typist(): Typist;
}

const FRAMES = 600;
const LONG_FRAMES = 2400;
const MOST_ANSWERS = 30;
const VARIED_ANSWERS = 3;
const CLICK_SPACING = 30;
const MOST_PLANS = 24;

/** Holds each key in turn, long enough to take a sprite to the edge of the stage. */
function holdEach(keys: readonly string[], frames: number): ScriptedEvent[] {
  const turn = Math.floor(frames / keys.length);
  return keys.flatMap((key, index) => [
    { frame: index * turn + 5, keyDown: key },
    { frame: (index + 1) * turn - 5, keyUp: key },
  ]);
}

/** Clicks all over the stage, since random clicks seldom hit a small sprite. */
function clickEverywhere(): ScriptedEvent[] {
  const columns = STAGE_WIDTH / CLICK_SPACING;
  return Array.from({ length: (columns * STAGE_HEIGHT) / CLICK_SPACING }, (_, index) => {
    const x = ((index % columns) + 0.5) * CLICK_SPACING - STAGE_WIDTH / 2;
    const y = (Math.floor(index / columns) + 0.5) * CLICK_SPACING - STAGE_HEIGHT / 2;
    return { frame: 2 + 3 * index, click: [x, y] };
  });
}

/** The first typist gives the author's sample. Of the rest, each starts at another of the answers worth trying. */
function typistFor(code: string, turn: number, sample: readonly string[]): Typist {
  if (!mayAsk(code)) return () => undefined;
  const clues = cluesIn(code);
  const given: Answer[] = turn === 0 ? [...sample] : [];
  const answerer = new Answerer(clues, { given, more: MOST_ANSWERS, seed: turn > 1 ? turn : undefined });
  return (output) => {
    const { exchanges } = answerer;
    if (turn > 0 && exchanges.length < VARIED_ANSWERS) {
      const { suitable, unlikely, careless } = questionAfter(clues, output, exchanges);
      // Later questions go through their answers at other rates, so that the pairs of answers vary too.
      const all = [...new Set([...suitable, ...unlikely.slice(0, 8), ...careless])];
      const choices = exchanges.length > 0 && turn % 2 === 0 && suitable.length > 0 ? suitable : all;
      const place = turn - 1 + exchanges.length * Math.floor((turn - 1) / 3);
      given.push(choices[place % choices.length] ?? "");
    }
    return answerer.answer(output);
  };
}

/** The ways to try a program, the most telling first. A program that takes no input needs only one. */
export function plansFor(code: string, sample: readonly string[]): InputPlan[] {
  const keys = keysUsedBy(code);
  const listens = randomInput(code, 1, FRAMES);
  const systematic = [
    ...(keys.length > 0 ? [holdEach(keys, FRAMES), holdEach(keys.toReversed(), FRAMES)] : []),
    ...(listens.some((event) => "click" in event) ? [clickEverywhere()] : []),
  ];
  const varies = listens.length > 0 || mayAsk(code) || /random/i.test(code);
  return Array.from({ length: varies ? MOST_PLANS : 1 }, (_, turn) => {
    // What happens late in a game needs a long run, which is too slow to use every time.
    const frames = turn % 6 === 3 || !varies ? LONG_FRAMES : FRAMES;
    const events = systematic[turn] ?? randomInput(code, turn, frames);
    const script = { frames, events, trace: true, framesAfterAnswer: FRAMES };
    return { seed: turn + 1, script, typist: () => typistFor(code, turn, sample) };
  });
}
