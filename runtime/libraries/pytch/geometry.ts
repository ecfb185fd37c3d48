import {
  SPRITE_STRIDE,
  type Appearance,
  type StageFrame,
  type Watcher,
} from "../../contracts/stage-messages.ts";

export const STAGE_WIDTH = 480;
export const STAGE_HEIGHT = 360;

/** A shown instance, in pixels from the stage's top left. */
export interface Placement {
  /** An index into the `looks` of the `stage` message. */
  readonly look: number;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  /** Anticlockwise. */
  readonly degrees: number;
}

export function placementCount({ sprites }: StageFrame): number {
  return Math.floor(sprites.length / SPRITE_STRIDE);
}

export function placementAt({ sprites }: StageFrame, index: number): Placement {
  const at = index * SPRITE_STRIDE;
  return {
    look: sprites[at] ?? -1,
    x: STAGE_WIDTH / 2 + (sprites[at + 1] ?? 0),
    y: STAGE_HEIGHT / 2 - (sprites[at + 2] ?? 0),
    size: sprites[at + 3] ?? 1,
    degrees: sprites[at + 4] ?? 0,
  };
}

export type Box = Pick<Appearance, "width" | "height">;

export interface Corner {
  readonly left: number;
  readonly top: number;
}

export const BUBBLE_TAIL = 8;
const MARGIN = 4;

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Where a speech bubble goes: above the middle of its sprite, and always wholly on the stage. */
export function bubbleCorner(sprite: Placement, appearance: Appearance, bubble: Box): Corner {
  const middle = sprite.x + (appearance.width / 2 - appearance.originX) * sprite.size;
  const head = sprite.y - appearance.originY * sprite.size;
  return {
    left: clamp(middle - bubble.width / 2, MARGIN, STAGE_WIDTH - MARGIN - bubble.width),
    top: clamp(head - BUBBLE_TAIL - bubble.height, MARGIN, STAGE_HEIGHT - BUBBLE_TAIL - bubble.height),
  };
}

/** A watcher keeps to the edges that it was given, and otherwise to the top left. */
export function watcherCorner({ top, right, bottom, left }: Watcher, box: Box): Corner {
  const x = left ?? (right === undefined ? MARGIN - STAGE_WIDTH / 2 : right - box.width);
  const y = top ?? (bottom === undefined ? STAGE_HEIGHT / 2 - MARGIN : bottom + box.height);
  return { left: STAGE_WIDTH / 2 + x, top: STAGE_HEIGHT / 2 - y };
}
