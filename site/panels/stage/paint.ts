import type { Appearance, StageFrame } from "../../../runtime/contracts/stage-messages.ts";
import { placementAt, placementCount, STAGE_WIDTH } from "../../../runtime/libraries/pytch/geometry.ts";
import type { Costume } from "./costumes.ts";

export interface StageState {
  readonly looks: readonly Appearance[];
  /** The image for each of `looks`, by index. One that has not been decoded is not drawn. */
  readonly costumes: readonly (Costume | undefined)[];
  readonly frame: StageFrame | undefined;
}

export function paint(context: CanvasRenderingContext2D, { looks, costumes, frame }: StageState): void {
  const { width, height } = context.canvas;
  context.resetTransform();
  context.fillStyle = "#fff";
  context.fillRect(0, 0, width, height);
  if (!frame) return;
  const zoom = width / STAGE_WIDTH;
  for (let index = 0, count = placementCount(frame); index < count; index++) {
    const { look: which, x, y, size, degrees } = placementAt(frame, index);
    const look = looks[which];
    const costume = costumes[which];
    if (!look || !costume) continue;
    const radians = (degrees * Math.PI) / 180;
    const cos = Math.cos(radians) * size * zoom;
    const sin = Math.sin(radians) * size * zoom;
    context.setTransform(cos, -sin, sin, cos, x * zoom, y * zoom);
    const { image, source } = costume;
    context.drawImage(image, ...source, -look.originX, -look.originY, look.width, look.height);
  }
}
