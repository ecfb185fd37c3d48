import type { Shape } from "../../../contracts/drawing-shapes.ts";

/** A drawing whose shapes' total weight is greater is flattened into one image. */
export const MAX_WEIGHT = 600_000;

/** What a shape costs to keep and to send, counted in points. */
export function weightOf(shape: Shape): number {
  switch (shape.kind) {
    case "path":
      return 2 + shape.points.length / 2;
    case "region":
      return 2 + shape.runs.length / 3;
    case "text":
      return 20 + shape.text.length / 4;
    case "image":
      return 20 + shape.bitmap.pixels.length / 64;
  }
}
