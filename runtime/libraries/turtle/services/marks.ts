import { atLeastZero, font, number, shortened, type FontParts } from "../../drawing/services/arguments.ts";
import { bitmapIn } from "../../drawing/services/bitmaps.ts";
import type { Colour, Label, Shape } from "../../../contracts/drawing-shapes.ts";
import { ellipsePoints, textWidth } from "../../drawing/surface/outlines.ts";
import type { Service } from "../../../contracts/python-library.ts";
import type { TurtleList } from "./turtle-list.ts";
import type { Turtle } from "../turtle.ts";

/** The owner of the picture behind the drawing. */
const BACKDROP = -2;

/** What turtles leave besides their trails, and how it is taken away. */
export function markServices(turtles: TurtleList): Record<string, Service> {
  const { session } = turtles;
  const { surface } = session;
  let lastStamp = 0;

  function leave(turtle: Turtle, shapes: readonly Shape[], mark?: number): void {
    turtles.remember(turtle);
    for (const shape of shapes) {
      const owned = { ...shape, owner: turtle.id };
      turtle.history?.addShape(owned);
      if (mark === undefined) surface.add(owned);
      else surface.insert(mark, owned);
    }
  }

  function erase(unwanted: (shape: Shape) => boolean): void {
    const kept = surface.shapes.filter((shape) => !unwanted(shape));
    if (kept.length < surface.shapes.length) surface.replace(kept);
  }

  return {
    turtle_dot: turtles.command((turtle, diameter: unknown, ink: Colour | null, open: boolean) => {
      const radius = atLeastZero(diameter, "the size") / 2;
      const [points, colour] = [ellipsePoints(...turtle.pixel(), radius, radius), ink ?? turtle.ink];
      leave(turtle, [{ kind: "path", points, colour, pen: open ? turtle.width : 0, figure: "circle" }]);
    }),
    /** The last line's baseline is `raised` times the font's size above the turtle. Gives the widest line's width. */
    turtle_write(id: number, words: string, parts: FontParts, align: Label["align"], raised: number) {
      const [turtle, style, lines] = [turtles.get(id), font(parts), shortened(words).split("\n")];
      const [x, y] = turtle.pixel();
      const labels = lines.map((text, at): Label => {
        const above = (raised + 1.2 * (lines.length - 1 - at)) * style.size;
        return { kind: "text", x, y: y - above, text, font: style, align, colour: turtle.ink };
      });
      leave(turtle, labels);
      session.afterCommand();
      return Math.max(...lines.map((line) => textWidth(line, style))) / turtles.inPixels(1);
    },
    turtle_stamp(id: number) {
      const [turtle, stamp] = [turtles.get(id), ++lastStamp];
      const print = turtle.body().map((shape): Shape => ({ ...shape, stamp, ...{ figure: "stamp" } }));
      leave(turtle, print);
      session.afterCommand();
      return stamp;
    },
    turtle_begin_fill: turtles.command(
      (turtle) => (turtle.filling = { mark: surface.mark(), points: turtle.pixel() }),
    ),
    turtle_end_fill: turtles.command((turtle, colour: Colour | null) => {
      const { mark = 0, points = [] } = turtle.filling ?? {};
      if (colour !== null && points.length > 4)
        leave(turtle, [{ kind: "path", points, colour, pen: 0 }], mark);
      turtle.filling = undefined;
    }),
    turtle_anchor: turtles.command((turtle, anchor: readonly [unknown, unknown] | null) => {
      const place = (value: unknown): number | null =>
        value === null ? null : number(value, "a coordinate");
      turtle.anchor = anchor && [place(anchor[0]), place(anchor[1])];
    }),
    turtle_clear: turtles.command((turtle) => erase(({ owner }) => owner === turtle.id)),
    /** The ids of the turtle's stamps that are still on the surface, oldest first. */
    turtle_stamps: (id: number) => [
      ...new Set(surface.shapes.flatMap(({ owner, stamp }) => (owner === id && stamp ? stamp : []))),
    ],
    turtle_clear_stamps: turtles.command((turtle, stamps: readonly unknown[]) => {
      const unwanted = new Set(stamps);
      erase(({ owner, stamp }) => owner === turtle.id && unwanted.has(stamp));
    }),
    turtles_backdrop(id: number | null) {
      erase(({ owner }) => owner === BACKDROP);
      if (id !== null) {
        const bitmap = bitmapIn(session, id);
        const { width, height } = surface.settings;
        const [x, y] = [(width - bitmap.width) >> 1, (height - bitmap.height) >> 1];
        surface.insert(0, { kind: "image", x, y, bitmap, owner: BACKDROP });
      }
      return session.afterCommand();
    },
  };
}
