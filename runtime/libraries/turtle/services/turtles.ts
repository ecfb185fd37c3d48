import { coordinates, number } from "../../drawing/services/arguments.ts";
import { bitmapIn } from "../../drawing/services/bitmaps.ts";
import type { Colour } from "../../../contracts/drawing-shapes.ts";
import type { DrawingSession } from "../../drawing/session.ts";
import { boundsOf, cornersOf } from "../../drawing/surface/outlines.ts";
import type { Plain, Service } from "../../../contracts/python-library.ts";
import { COSTUMES, type Costume } from "../costumes.ts";
import { TurtleList } from "./turtle-list.ts";
import { UndoHistory } from "../undo-history.ts";
import { markServices } from "./marks.ts";
import { moveServices } from "./moves.ts";

/** Extra pixels around a turtle that count as a hit, since it is small for a finger. */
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
export function turtleServices(session: DrawingSession): Record<string, Service> {
  const turtles = new TurtleList(session);
  return {
    ...moveServices(turtles),
    ...markServices(turtles),
    turtle_new: (parent: number | null) => turtles.add(parent === null ? undefined : turtles.get(parent)),
    turtle_set: turtles.command((turtle, name: Setting, value: boolean & Colour) => (turtle[name] = value)),
    turtle_width: turtles.command(
      (turtle, width: unknown) => (turtle.width = Math.max(number(width, "the pen's width", 0, 10_000), 0.5)),
    ),
    turtle_stretch: turtles.command(
      (turtle, along: unknown, across: unknown, edge: unknown, tilt: unknown) => {
        const size = (value: unknown): number => number(value, "a size", -10_000, 10_000);
        turtle.stretch = [size(along), size(across), size(edge)];
        turtle.tilt = number(tilt, "the angle");
      },
    ),
    /** A built-in costume's name, a bitmap's number, or outlines. */
    turtle_costume: turtles.command((turtle, costume: string | number | Parts) => {
      if (typeof costume === "string") turtle.costume = COSTUMES[costume]!();
      else turtle.costume = typeof costume === "number" ? bitmapIn(session, costume) : costumeOf(costume);
    }),
    turtle_covers(id: number, ...point: unknown[]) {
      const [turtle, [x = 0, y = 0]] = [turtles.get(id), session.surface.view.pixels(coordinates(point))];
      const corners = turtle
        .body()
        .flatMap((shape) =>
          shape.kind === "image" ? cornersOf(shape) : shape.kind === "path" ? shape.points : [],
        );
      const { left, top, right, bottom } = boundsOf(corners);
      return turtle.visible && Math.max(left - x, x - right, top - y, y - bottom) <= GRAB_MARGIN;
    },
    turtle_new_history(id: number, depth: unknown) {
      turtles.get(id).history = new UndoHistory(turtles.get(id), number(depth, "the size", 0));
    },
    turtle_history_length: (id: number) => turtles.get(id).history!.length,
    turtle_note: (id: number, note: Plain) => turtles.remember(turtles.get(id), note),
    turtle_undo: (id: number) => turtles.get(id).history!.undo(),
  };
}
