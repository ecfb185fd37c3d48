import { seededRandom } from "../../runtime/engines/common/seeded-random.ts";
import { KEY_NAMES } from "../../runtime/libraries/pytch/keys.ts";
import type { ScriptedEvent } from "../../runtime/contracts/stage-messages.ts";
import { STAGE_HEIGHT, STAGE_WIDTH } from "../../runtime/libraries/pytch/geometry.ts";
import { keysUsedBy } from "../../runtime/libraries/pytch/keys-used.ts";

/** Frames from one action to the next: someone who hammers, someone who plays, someone who hesitates. */
const PACES = [4, 12, 40];

class Dice {
  private readonly next: () => number;

  constructor(seed: number) {
    this.next = seededRandom(seed);
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }

  /** Frames from the first on, about `pace` apart. */
  moments(frames: number, pace: number): number[] {
    const moments: number[] = [];
    for (let frame = 1; frame <= frames; frame += 1 + this.below(2 * pace)) moments.push(frame);
    return moments;
  }
}

/** Each player has a favourite key, since getting anywhere in a game takes more than an even mix. */
function keyPresses(dice: Dice, keys: readonly string[], frames: number, pace: number): ScriptedEvent[] {
  const habits = [...keys, ...Array<string>(dice.below(2 * keys.length)).fill(dice.pick(keys))];
  return dice.moments(frames, pace).flatMap((frame) => {
    const key = dice.pick(habits);
    return [
      { frame, keyDown: key },
      { frame: frame + 1 + dice.below(2 * pace), keyUp: key },
    ];
  });
}

/** People click the same thing again and again, so the pointer often stays where it is. */
function clicks(dice: Dice, frames: number, pace: number): ScriptedEvent[] {
  let click: [number, number] = [0, 0];
  return dice.moments(frames, pace).map((frame) => {
    if (dice.below(4) === 0)
      click = [dice.below(STAGE_WIDTH) - STAGE_WIDTH / 2, dice.below(STAGE_HEIGHT) - STAGE_HEIGHT / 2];
    return { frame, click };
  });
}

/** One random player's keys and clicks, limited to the kinds of input that the program takes notice of. */
export function randomPlay(code: string, seed: number, frames: number): ScriptedEvent[] {
  const dice = new Dice(seed);
  const pace = PACES[seed % PACES.length] ?? 1;
  const keys = /\bonKey|keyPressed|\bgetKey|onkey/.test(code) ? KEY_NAMES : keysUsedBy(code);
  const events = [
    ...(keys.length > 0 ? keyPresses(dice, keys, frames, pace) : []),
    ...(/_(sprite|stage)_clicked|mouse|on(screen)?click/i.test(code) ? clicks(dice, frames, pace) : []),
  ];
  return events.sort((a, b) => a.frame - b.frame);
}
