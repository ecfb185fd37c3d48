import { coordinates, number } from "../../drawing/services/arguments.ts";
import { bitmapIn } from "../../drawing/services/bitmaps.ts";
import type { Colour } from "../../../contracts/drawing-shapes.ts";
import type { Studio } from "../../drawing/session.ts";
import { boundsOf } from "../../drawing/surface/outlines.ts";
import type { Plain, Service } from "../../../contracts/python-library.ts";
import { COSTUMES, type Costume } from "../costumes.ts";
import { Herd } from "./turtle-list.ts";
import { History } from "../undo-history.ts";
import { markServices } from "./marks.ts";
import { moveServices } from "./moves.ts";

/** A turtle is a small thing to hit with a finger. */
const GRAB_MARGIN = 6;

type Setting = "down" | "erasing" | "visible" | "wraps" | "penColour" | "bodyColour" | "outlineColour";
type Parts = readonly (readonly [points: unknown[], colour: Colour | null, edge: Colour | null])[];

const costumeOf = (parts: Parts): Costume =>
  parts.map(([points, colour, edge]) => ({
    points: coordinates(points),
    colour: colour ?? undefined,
    edge: edge ?? undefined,
  }));

/** What is behind `gturtle` and `turtle`: the turtles themselves, their moves and their marks. */
export function turtleServices(studio: Studio): Record<string, Service> {
  const herd = new Herd(studio);
  return {
    ...moveServices(herd),
    ...markServices(herd),
    turtle_new: (parent: number | null) => herd.add(parent === null ? undefined : herd.get(parent)),
    turtle_set: herd.command((turtle, name: Setting, value: boolean & Colour) => (turtle[name] = value)),
    turtle_width: herd.command(
      (turtle, width: unknown) => (turtle.width = Math.max(number(width, "the pen's width", 0, 10_000), 0.5)),
    ),
    turtle_stretch: herd.command((turtle, along: unknown, across: unknown, edge: unknown, tilt: unknown) => {
      const size = (value: unknown): number => number(value, "a size", -10_000, 10_000);
      turtle.stretch = [size(along), size(across), size(edge)];
      turtle.tilt = number(tilt, "the angle");
    }),
    /** A built-in costume's name, a bitmap's number, or outlines. */
    turtle_costume: herd.command((turtle, costume: string | number | Parts) => {
      if (typeof costume === "string") turtle.costume = COSTUMES[costume]!();
      else turtle.costume = typeof costume === "number" ? bitmapIn(studio, costume) : costumeOf(costume);
    }),
    turtle_covers(id: number, ...point: unknown[]) {
      const [turtle, [x = 0, y = 0]] = [herd.get(id), studio.surface.view.pixels(coordinates(point))];
      const corners = turtle.body().flatMap((shape) => {
        if (shape.kind !== "image") return shape.kind === "path" ? shape.points : [];
        return [shape.x, shape.y, shape.x + shape.bitmap.width, shape.y + shape.bitmap.height];
      });
      const { left, top, right, bottom } = boundsOf(corners);
      return turtle.visible && Math.max(left - x, x - right, top - y, y - bottom) <= GRAB_MARGIN;
    },
    turtle_new_history(id: number, depth: unknown) {
      herd.get(id).history = new History(herd.get(id), number(depth, "the size", 0));
    },
    turtle_history_length: (id: number) => herd.get(id).history!.length,
    turtle_note: (id: number, note: Plain) => herd.remember(herd.get(id), note),
    turtle_undo: (id: number) => herd.get(id).history!.undo(),
  };
}
