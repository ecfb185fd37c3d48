import type { Plain } from "../../../contracts/python-library.ts";
import { nameOf } from "../colours.ts";
import type { Shape } from "../../../contracts/drawing-shapes.ts";
import { cssColour } from "../css.ts";
import { boundsOf, cornersOf, RADIANS } from "../surface/outlines.ts";
import type { Surface } from "../surface/surface.ts";
import type { View } from "../surface/view.ts";

type Description = Record<string, Plain>;

/** Coarse enough that a check can compare with `==`. */
const tidy = (value: number): number => Number(value.toPrecision(6)) + 0;

function extent(view: View, points: readonly number[]): Description {
  const { left, top, right, bottom } = boundsOf(points);
  return {
    centre: view.point((left + right) / 2, (top + bottom) / 2),
    width: tidy((right - left) / Math.abs(view.scaleX)),
    height: tidy((bottom - top) / Math.abs(view.scaleY)),
  };
}

function lines(view: View, points: readonly number[]): Description[] {
  const corners = view.points(points);
  return corners.slice(1).map((end, at) => {
    const dx = (points[2 * at + 2]! - points[2 * at]!) / view.scaleX;
    const dy = (points[2 * at + 3]! - points[2 * at + 1]!) / view.scaleY;
    const heading = (Math.round((Math.atan2(dx, dy) / RADIANS + 360) * 1000) / 1000) % 360;
    return { kind: "line", start: corners[at]!, end, length: tidy(Math.hypot(dx, dy)), heading };
  });
}

/** A shape as an exercise's `drawing()` sees it, in the program's own coordinates. */
export function describe(shape: Shape, { view }: Surface): Description[] {
  if (shape.kind === "image") return [{ kind: "image", ...extent(view, cornersOf(shape)) }];
  const colour = nameOf(shape.colour) ?? cssColour(shape.colour);
  if (shape.kind === "text")
    return [{ kind: "text", text: shape.text, at: view.point(shape.x, shape.y), colour }];
  if (shape.kind === "region") {
    const { runs } = shape;
    const corners = runs.flatMap((x, at) =>
      at % 3 ? [] : [x, runs[at + 1]!, x + runs[at + 2]!, runs[at + 1]! + 1],
    );
    return [{ kind: "fill", colour, ...extent(view, corners) }];
  }
  const { points, pen, figure } = shape;
  if (figure) return [{ kind: figure, colour, filled: pen === 0, ...extent(view, points) }];
  if (pen > 0) return lines(view, points).map((line) => ({ ...line, colour, pen }));
  return [{ kind: "polygon", colour, filled: true, points: view.points(points), ...extent(view, points) }];
}
