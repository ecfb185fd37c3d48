import type { Colour } from "../../contracts/drawing-shapes.ts";
import { ellipsePoints } from "../drawing/surface/outlines.ts";

/** An outline in pixels, x pointing forwards and y to the right, filled in the turtle's colour or its own. */
export interface Part {
  readonly points: readonly number[];
  readonly colour?: Colour;
  /** The outline's colour, for a part that has a colour of its own. */
  readonly edge?: Colour;
}

export type Costume = readonly Part[];

export function regularPolygon(sides: number, radius: number): number[] {
  return Array.from({ length: sides }, (_, side) => (2 * Math.PI * side) / sides).flatMap((angle) => [
    radius * Math.cos(angle),
    radius * Math.sin(angle),
  ]);
}

function turtleCostume(): Costume {
  const legs = [6.5, -6.5].flatMap((x) => [8, -8].map((y) => ellipsePoints(x, y, 3, 3)));
  const outlines = [
    ...legs,
    [-9, 2, -15, 0, -9, -2],
    ellipsePoints(13, 0, 5, 3.8),
    ellipsePoints(0, 0, 10.5, 8.5),
  ];
  return [...outlines.map((points) => ({ points })), { points: regularPolygon(6, 5.5), colour: 0xffffff66 }];
}

export const COSTUMES: Readonly<Record<string, () => Costume>> = {
  arrow: () => [{ points: [10, 0, 0, 10, 0, -10] }],
  blank: () => [],
  circle: () => [{ points: ellipsePoints(0, 0, 10, 10) }],
  classic: () => [{ points: [0, 0, -9, 5, -7, 0, -9, -5] }],
  square: () => [{ points: [10, 10, -10, 10, -10, -10, 10, -10] }],
  triangle: () => [{ points: regularPolygon(3, 11.55) }],
  turtle: turtleCostume,
};
