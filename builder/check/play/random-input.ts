import { seededRandom } from "../../../runtime/engines/common/seeded-random.ts";
import { KEY_NAMES } from "../../../runtime/libraries/pytch/keys.ts";
import type { ScriptedEvent } from "../../../runtime/contracts/stage-messages.ts";
import { STAGE_HEIGHT, STAGE_WIDTH } from "../../../runtime/libraries/pytch/geometry.ts";
import { keysUsedBy } from "../../../runtime/libraries/pytch/keys-used.ts";

/** Frames from one action to the next, for a fast, an average and a slow player. */
const PACES = [4, 12, 40];

class Random {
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

/** Each player favours one key, since an even mix of keys would leave a sprite near where it started. */
function keyPresses(random: Random, keys: readonly string[], frames: number, pace: number): ScriptedEvent[] {
  const weightedKeys = [...keys, ...Array<string>(random.below(2 * keys.length)).fill(random.pick(keys))];
  return random.moments(frames, pace).flatMap((frame) => {
    const key = random.pick(weightedKeys);
    return [
      { frame, keyDown: key },
      { frame: frame + 1 + random.below(2 * pace), keyUp: key },
    ];
  });
}

/** People click the same thing again and again, so the pointer often stays where it is. */
function clicks(random: Random, frames: number, pace: number): ScriptedEvent[] {
  let click: [number, number] = [0, 0];
  return random.moments(frames, pace).map((frame) => {
    if (random.below(4) === 0)
      click = [random.below(STAGE_WIDTH) - STAGE_WIDTH / 2, random.below(STAGE_HEIGHT) - STAGE_HEIGHT / 2];
    return { frame, click };
  });
}

/** One random player's keys and clicks, limited to the kinds of input that the program listens for. */
export function randomInput(code: string, seed: number, frames: number): ScriptedEvent[] {
  const random = new Random(seed);
  const pace = PACES[seed % PACES.length] ?? 1;
  const keys = /\bonKey|keyPressed|\bgetKey|onkey/.test(code) ? KEY_NAMES : keysUsedBy(code);
  const events = [
    ...(keys.length > 0 ? keyPresses(random, keys, frames, pace) : []),
    ...(/_(sprite|stage)_clicked|mouse|on(screen)?click/i.test(code) ? clicks(random, frames, pace) : []),
  ];
  return events.sort((a, b) => a.frame - b.frame);
}
