import { seededRandom } from "../engines/common/seeded-random.ts";
import { KEY_NAMES } from "../libraries/pytch/keys.ts";
import type { ScriptedEvent } from "../contracts/stage-messages.ts";
import { STAGE_HEIGHT, STAGE_WIDTH } from "../libraries/pytch/geometry.ts";
import { keysUsedBy } from "../libraries/pytch/keys-used.ts";

/** Frames from one action to the next, for a fast, an average and a slow player. */
const PACES = [4, 12, 40];

/** One random player's keys and clicks, limited to the kinds of input that the program listens for. */
export function randomInput(code: string, seed: number, frames: number): ScriptedEvent[] {
  const random = seededRandom(seed);
  const below = (limit: number): number => Math.floor(random() * limit);
  const pick = (keys: readonly string[]): string => keys[below(keys.length)] ?? "";
  const pace = PACES[seed % PACES.length] ?? 1;

  /** Frames from the first on, about `pace` apart. */
  function moments(): number[] {
    const found: number[] = [];
    for (let frame = 1; frame <= frames; frame += 1 + below(2 * pace)) found.push(frame);
    return found;
  }

  const events: ScriptedEvent[] = [];
  const keys = /\bonKey|keyPressed|\bgetKey|onkey/.test(code) ? KEY_NAMES : keysUsedBy(code);
  if (keys.length > 0) {
    // Each player favours one key, since an even mix of keys would leave a sprite near where it started.
    const weightedKeys = [...keys, ...Array<string>(below(2 * keys.length)).fill(pick(keys))];
    for (const frame of moments()) {
      const key = pick(weightedKeys);
      events.push({ frame, keyDown: key }, { frame: frame + 1 + below(2 * pace), keyUp: key });
    }
  }
  if (/_(sprite|stage)_clicked|mouse|on(screen)?click/i.test(code)) {
    let click: [number, number] = [0, 0];
    for (const frame of moments()) {
      // People click the same thing again and again, so the pointer often stays where it is.
      if (below(4) === 0)
        click = [below(STAGE_WIDTH) - STAGE_WIDTH / 2, below(STAGE_HEIGHT) - STAGE_HEIGHT / 2];
      events.push({ frame, click });
    }
  }
  return events.sort((a, b) => a.frame - b.frame);
}
