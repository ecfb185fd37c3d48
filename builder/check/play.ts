import type { ProgramError } from "../../runtime/contracts/engine-protocol.ts";
import type { ScriptedEvent } from "../../runtime/contracts/stage-messages.ts";
import { randomPlay } from "./player.ts";
import { cluesIn, mayAsk } from "./questions/clues.ts";
import type { Converse } from "./questions/explore.ts";
import { faultsIn } from "./questions/verdict.ts";
import { shrink } from "./shrink.ts";
import type { Subject } from "./trials/subject.ts";
import type { Attempt } from "./trials/trials.ts";

export interface Game {
  readonly seed: number;
  readonly frames: number;
  readonly events: readonly ScriptedEvent[];
  /** Lines of standard input. */
  readonly input: readonly string[];
}

export interface LostGame extends Game {
  readonly error: ProgramError;
}

const FRAMES = 1800;
const MOST_ANSWERS = 150;
const MOST_SHRINKS = 150;

/** A limit on clones or threads is met at whichever line happens to make the last one. */
function faultOf({ type, line, message }: ProgramError): string {
  return type === "Timeout" || /clones|threads|scripts/.test(message) ? type : `${type} ${line}`;
}

/** Plays a program `count` times, and gives the shortest game found for each different fault. */
export async function play(
  { course, engine: { syntax } }: Subject,
  count: number,
  attempt: Attempt,
): Promise<LostGame[]> {
  const code = course.finalCode;
  const playOut = async ({ seed, frames, events, input }: Game): Promise<ProgramError | undefined> =>
    (await attempt({ code, seed, answers: { given: input, more: 0 }, script: { frames, events } })).error;

  /** Plays with answers that suit the questions, and writes them into the game so that it can be played again. */
  async function playFirst(seed: number, events: readonly ScriptedEvent[]): Promise<LostGame | undefined> {
    const script = { frames: FRAMES, events, framesAfterAnswer: 0 };
    const converse: Converse = (answers, changes) => attempt({ code, seed, script, answers, ...changes });
    const outcome = await converse({ given: [], seed, more: MOST_ANSWERS });
    if (!outcome.error) return undefined;
    const explored = { code, syntax, clues: cluesIn(code), converse, outcomes: [outcome] };
    const [fault] = await faultsIn(explored, 0);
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

  /** Nothing after the frame of the error can have caused it. */
  function cutShort(game: Game, error: ProgramError): LostGame {
    const frames = error.frame || game.frames;
    return { ...game, error, frames, events: game.events.filter(({ frame }) => frame <= frames) };
  }

  async function simplest(lost: LostGame): Promise<LostGame> {
    let best = lost;
    async function failsWith(change: Partial<Game>): Promise<boolean> {
      // With fewer events the same fault may come a little later.
      const game = { ...best, frames: lost.frames + 120, ...change };
      const error = await playOut(game);
      if (!error || faultOf(error) !== faultOf(lost.error)) return false;
      best = { ...game, error, frames: error.frame || game.frames };
      return true;
    }
    if (lost.error.type === "Timeout") return lost;
    await shrink(best.events, (events) => failsWith({ events }), MOST_SHRINKS);
    await shrink(best.input, (input) => failsWith({ input }), MOST_SHRINKS);
    return cutShort(best, best.error);
  }

  const games = Array.from({ length: count }, (_, index) => index + 1)
    .map((seed) => ({ seed, events: randomPlay(code, seed, FRAMES) }))
    .filter(({ seed, events }) => seed <= 3 || events.length > 0 || mayAsk(code));
  const byFault = new Map<string, LostGame>();
  for (const lost of await Promise.all(games.map(({ seed, events }) => playFirst(seed, events)))) {
    const rival = lost && byFault.get(faultOf(lost.error));
    if (lost && (!rival || lost.frames < rival.frames)) byFault.set(faultOf(lost.error), lost);
  }
  return Promise.all([...byFault.values()].map(simplest));
}
