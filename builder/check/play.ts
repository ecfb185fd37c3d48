import type { ProgramError } from "../../runtime/engines/protocol.ts";
import type { ScriptedEvent } from "../../runtime/pytch/messages.ts";
import { randomPlay } from "./player.ts";
import { shrink } from "./shrink.ts";
import type { Attempt } from "./trials.ts";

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
const MOST_SHRINKS = 150;

/** A limit on clones or threads is met at whichever line happens to make the last one. */
function faultOf({ type, line, message }: ProgramError): string {
  return type === "Timeout" || /clones|threads|scripts/.test(message) ? type : `${type} ${line}`;
}

/** Plays a program `count` times, and gives the shortest game found for each different fault. */
export async function play(code: string, count: number, attempt: Attempt): Promise<LostGame[]> {
  const playOut = ({ seed, frames, events, input }: Game): ReturnType<Attempt> =>
    attempt({ code, seed, input, script: { frames, events } });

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
    .map((seed) => ({ seed, frames: FRAMES, ...randomPlay(code, seed, FRAMES) }))
    .filter(({ seed, events, input }) => seed <= 3 || events.length + input.length > 0);
  const errors = await Promise.all(games.map(playOut));
  const byFault = new Map<string, LostGame>();
  for (const [index, game] of games.entries()) {
    const error = errors[index];
    const rival = error && byFault.get(faultOf(error));
    if (error && (!rival || (error.frame ?? Infinity) < rival.frames))
      byFault.set(faultOf(error), cutShort(game, error));
  }
  return Promise.all([...byFault.values()].map(simplest));
}
