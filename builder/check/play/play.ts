import type { ProgramError } from "../../../runtime/contracts/engine-protocol.ts";
import type { ScriptedEvent } from "../../../runtime/contracts/stage-messages.ts";
import { randomInput } from "../../../runtime/simulated-input/random-input.ts";
import { cluesIn, mayAsk } from "../../../runtime/simulated-input/clues.ts";
import type { RunWithAnswers } from "../exploration/explore.ts";
import { faultsIn } from "../exploration/blame.ts";
import { shrink } from "./shrink.ts";
import type { CheckedTutorial } from "../trials/checked-tutorial.ts";
import type { RunTrial } from "../trials/trial-runner.ts";

export interface Game {
  readonly seed: number;
  readonly frames: number;
  readonly events: readonly ScriptedEvent[];
  /** Lines of standard input. */
  readonly input: readonly string[];
}

export interface FailedGame extends Game {
  readonly error: ProgramError;
}

const FRAMES = 1800;
const MOST_ANSWERS = 150;
const MOST_SHRINKS = 150;

/** Identifies a fault. The line is left out for a limit on time, clones or threads, which any line may reach. */
function faultKey({ type, line, message }: ProgramError): string {
  return type === "Timeout" || /clones|threads|scripts/.test(message) ? type : `${type} ${line}`;
}

/** Plays a program `count` times, and gives the shortest game found for each different fault. */
export async function play(
  { course, engine: { syntax } }: CheckedTutorial,
  count: number,
  runTrial: RunTrial,
): Promise<FailedGame[]> {
  const code = course.finalCode;
  const playOut = async ({ seed, frames, events, input }: Game): Promise<ProgramError | undefined> =>
    (await runTrial({ code, seed, answers: { given: input, more: 0 }, script: { frames, events } })).error;

  /** Plays with answers that suit the questions, and writes them into the game so that it can be played again. */
  async function playFirst(seed: number, events: readonly ScriptedEvent[]): Promise<FailedGame | undefined> {
    const script = { frames: FRAMES, events, framesAfterAnswer: 0 };
    const runWithAnswers: RunWithAnswers = (answers, changes) =>
      runTrial({ code, seed, script, answers, ...changes });
    const outcome = await runWithAnswers({ given: [], seed, more: MOST_ANSWERS });
    if (!outcome.error) return undefined;
    const exploration = { code, syntax, clues: cluesIn(code), runWithAnswers, outcomes: [outcome] };
    const [fault] = await faultsIn(exploration, 0);
    if (fault?.oddAnswer) return undefined;
    const onStage = outcome.exchanges.flatMap(({ frame, answer }) =>
      frame === undefined ? [] : [{ frame: frame + 1, answer: answer ?? "" }],
    );
    const input = outcome.exchanges.flatMap(({ frame, answer }) =>
      frame === undefined ? (answer ?? []) : [],
    );
    const all = [...onStage, ...events].sort((a, b) => a.frame - b.frame);
    return cutShort({ seed, frames: FRAMES, events: all, input }, outcome.error);
  }

  /** Ends the game at the frame of its error, since later events cannot have caused it. */
  function cutShort(game: Game, error: ProgramError): FailedGame {
    const frames = error.frame || game.frames;
    return { ...game, error, frames, events: game.events.filter(({ frame }) => frame <= frames) };
  }

  async function simplest(failed: FailedGame): Promise<FailedGame> {
    let best = failed;
    async function failsWith(change: Partial<Game>): Promise<boolean> {
      // With fewer events the same fault may come a little later.
      const game = { ...best, frames: failed.frames + 120, ...change };
      const error = await playOut(game);
      if (!error || faultKey(error) !== faultKey(failed.error)) return false;
      best = { ...game, error, frames: error.frame || game.frames };
      return true;
    }
    if (failed.error.type === "Timeout") return failed;
    await shrink(best.events, (events) => failsWith({ events }), MOST_SHRINKS);
    await shrink(best.input, (input) => failsWith({ input }), MOST_SHRINKS);
    return cutShort(best, best.error);
  }

  const games = Array.from({ length: count }, (_, index) => index + 1)
    .map((seed) => ({ seed, events: randomInput(code, seed, FRAMES) }))
    .filter(({ seed, events }) => seed <= 3 || events.length > 0 || mayAsk(code));
  const byFault = new Map<string, FailedGame>();
  for (const failed of await Promise.all(games.map(({ seed, events }) => playFirst(seed, events)))) {
    const rival = failed && byFault.get(faultKey(failed.error));
    if (failed && (!rival || failed.frames < rival.frames)) byFault.set(faultKey(failed.error), failed);
  }
  return Promise.all([...byFault.values()].map(simplest));
}
