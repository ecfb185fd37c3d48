import {
  atLeastZero,
  coordinates,
  font,
  number,
  shortened,
  type FontParts,
} from "../drawing/services/arguments.ts";
import { bitmapIn } from "../drawing/services/bitmaps.ts";
import type { Colour, Label, Shape } from "../drawing/shapes.ts";
import type { Studio } from "../drawing/studio.ts";
import { boundsOf, ellipsePoints, piecesOfArc, RADIANS, textWidth } from "../drawing/surface/outlines.ts";
import { PythonError, type Service } from "../python/library.ts";
import { COSTUMES } from "./costumes.ts";
import { ahead, around, between, shortWay, type Route } from "./pose.ts";
import { Turtle } from "./turtle.ts";

const MOST_TURTLES = 5000;
/** The owner of the picture behind the drawing. */
const BACKDROP = -2;
/** A turtle is a small thing to hit with a finger. */
const GRAB_MARGIN = 6;
/** Turning by a degree takes as long as moving this many pixels. */
const PIXELS_PER_DEGREE = 0.4;

type Setting = "down" | "erasing" | "visible" | "wraps" | "penColour" | "bodyColour" | "outlineColour";

/** The moves behind `gturtle` and `turtle`. Python knows a turtle by its number. */
export function turtleServices(studio: Studio): Record<string, Service> {
  const { surface, display, pace } = studio;
  const turtles: Turtle[] = [];
  let lastStamp = MOST_TURTLES;
  let animated = true;
  studio.closers.push(() => turtles.forEach((turtle) => turtle.halt()));

  const command =
    <Arguments extends unknown[]>(act: (turtle: Turtle, ...args: Arguments) => void) =>
    (id: number, ...args: Arguments): boolean => {
      act(turtles[id]!, ...args);
      surface.changed = true;
      return studio.drew();
    };
  const inPixels = (distance: number): number => Math.abs(distance * surface.view.scaleX);

  function move(turtle: Turtle, route: Route, pixels: number, pieces = 1): void {
    const animation = turtle.travel(route, pieces);
    if (turtle.speed > 0 && animated && !display.holding)
      pace.animate(animation, (1000 * pixels) / turtle.speed);
    else animation.show(1);
  }

  function turn(turtle: Turtle, degrees: number): void {
    const { x, y, heading } = turtle.pose;
    const pixels = turtle.visible ? Math.min(Math.abs(degrees), 720) * PIXELS_PER_DEGREE : 0;
    move(turtle, between(turtle.pose, { x, y, heading: heading + degrees }), pixels);
  }

  function add(turtle: Turtle, shapes: readonly Shape[], owner = turtle.id): void {
    for (const shape of shapes) surface.add({ ...shape, owner });
  }

  return {
    turtle_new(parent: number | null) {
      if (turtles.length === MOST_TURTLES)
        throw new PythonError("RuntimeError", `a program can have at most ${MOST_TURTLES} turtles`);
      const turtle = new Turtle(surface, turtles.length);
      if (parent !== null) Object.assign(turtle, turtles[parent], { id: turtle.id, filling: undefined });
      display.floating.add(turtle);
      return turtles.push(turtle) - 1;
    },
    /** Switches animation on or off for every turtle, and says how it was. */
    turtles_animate: (on: boolean) => [animated, (animated = on)][0]!,
    turtle_set: command((turtle, name: Setting, value: boolean & Colour) => (turtle[name] = value)),
    turtle_width: command(
      (turtle, width: unknown) => (turtle.width = Math.max(number(width, "the pen's width", 0, 10_000), 0.5)),
    ),
    turtle_speed: command((turtle, speed: unknown) => (turtle.speed = atLeastZero(speed, "the speed"))),
    turtle_stretch: command((turtle, ...factors: unknown[]) => {
      turtle.stretch = factors.map((factor) => number(factor, "a size", -1000, 1000)) as [
        number,
        number,
        number,
      ];
    }),
    /** A built-in costume's name, a bitmap's number, or an outline. */
    turtle_costume: command((turtle, costume: string | number | unknown[]) => {
      if (typeof costume === "string") turtle.costume = COSTUMES[costume]!();
      else
        turtle.costume =
          typeof costume === "number" ? bitmapIn(studio, costume) : [{ points: coordinates(costume) }];
    }),
    turtle_pose(id: number) {
      const { x, y, heading } = turtles[id]!.pose;
      return [x, y, heading];
    },
    turtle_forward: command((turtle, value: unknown, sign: number) => {
      const distance = sign * number(value, "the distance");
      move(turtle, between(turtle.pose, ahead(turtle.pose, distance)), inPixels(distance));
    }),
    /** `unit` is how many degrees anticlockwise one of the program's units is. */
    turtle_turn: command((turtle, angle: unknown, unit: number) =>
      turn(turtle, unit * number(angle, "the angle")),
    ),
    turtle_face: command((turtle, angle: unknown, unit: number, zero: number) => {
      const { pose } = turtle;
      const heading = zero + unit * number(angle, "the angle");
      const route = between(pose, { ...pose, heading: pose.heading + shortWay(heading - pose.heading) });
      const pixels = turtle.visible ? Math.abs(shortWay(heading - pose.heading)) * PIXELS_PER_DEGREE : 0;
      move(turtle, (fraction) => (fraction === 1 ? { ...pose, heading } : route(fraction)), pixels);
    }),
    turtle_go: command((turtle, ...point: unknown[]) => {
      const [{ pose }, [x = 0, y = 0]] = [turtle, coordinates(point)];
      move(turtle, between(pose, { ...pose, x, y }), inPixels(Math.hypot(x - pose.x, y - pose.y)));
    }),
    turtle_jump: command((turtle, ...place: unknown[]) => {
      const [x = 0, y = 0, heading = turtle.pose.heading] = coordinates(place);
      turtle.goTo({ x, y, heading }, false);
    }),
    /** The centre is `side` times the radius to the left. */
    turtle_arc: command(
      (turtle, size: unknown, side: number, angle: unknown, unit: number, steps: unknown) => {
        const radius = side * number(size, "the radius");
        const degrees = unit * number(angle, "the angle") * (Math.sign(radius) || side);
        const pieces =
          steps === null
            ? piecesOfArc(inPixels(radius), degrees)
            : Math.floor(number(steps, "the number of steps", 1, 10_000));
        move(turtle, around(turtle.pose, radius, degrees), inPixels(radius * degrees * RADIANS), pieces);
      },
    ),
    turtle_dot: command((turtle, diameter: unknown, colour: Colour | null, open: boolean) => {
      const radius = atLeastZero(diameter, "the size") / 2;
      const points = ellipsePoints(...turtle.pixel(), radius, radius);
      add(turtle, [
        {
          kind: "path",
          points,
          colour: colour ?? turtle.ink,
          pen: open ? turtle.width : 0,
          figure: "circle",
        },
      ]);
    }),
    /** The last line's baseline is `raised` times the font's size above the turtle. Gives the widest line's width. */
    turtle_write(id: number, text: string, parts: FontParts, align: Label["align"], raised: number) {
      const [turtle, style, lines] = [turtles[id]!, font(parts), shortened(text).split("\n")];
      const [x, y] = turtle.pixel();
      lines.forEach((line, at) => {
        const above = (raised + 1.2 * (lines.length - 1 - at)) * style.size;
        add(turtle, [{ kind: "text", x, y: y - above, text: line, font: style, align, colour: turtle.ink }]);
      });
      studio.drew();
      return Math.max(...lines.map((line) => textWidth(line, style))) / inPixels(1);
    },
    turtle_stamp(id: number) {
      const turtle = turtles[id]!;
      add(
        turtle,
        turtle.body().map((shape) => ({ ...shape, figure: "stamp" })),
        ++lastStamp,
      );
      studio.drew();
      return lastStamp;
    },
    turtle_begin_fill: command(
      (turtle) => (turtle.filling = { mark: surface.mark(), points: turtle.pixel() }),
    ),
    turtle_end_fill: command((turtle, colour: Colour | null) => {
      const { mark = 0, points = [] } = turtle.filling ?? {};
      if (colour !== null && points.length > 4)
        surface.insert(mark, { kind: "path", points, colour, pen: 0, owner: turtle.id });
      turtle.filling = undefined;
    }),
    turtle_anchor: command((turtle, anchor: readonly [unknown, unknown] | null) => {
      turtle.anchor =
        anchor &&
        (anchor.map((value) => (value === null ? null : number(value, "a coordinate"))) as [number, number]);
    }),
    turtle_covers(id: number, ...point: unknown[]) {
      const [turtle, [x = 0, y = 0]] = [turtles[id]!, surface.view.pixels(coordinates(point))];
      const corners = turtle.body().flatMap((shape) => {
        if (shape.kind !== "image") return shape.kind === "path" ? shape.points : [];
        return [shape.x, shape.y, shape.x + shape.bitmap.width, shape.y + shape.bitmap.height];
      });
      const { left, top, right, bottom } = boundsOf(corners);
      return turtle.visible && Math.max(left - x, x - right, top - y, y - bottom) <= GRAB_MARGIN;
    },
    turtles_backdrop(id: number | null) {
      const drawn = surface.shapes.filter(({ owner }) => owner !== BACKDROP);
      const bitmap = id === null ? undefined : bitmapIn(studio, id);
      const { width, height } = surface.scene;
      const backdrop: Shape[] = bitmap
        ? [
            {
              kind: "image",
              x: (width - bitmap.width) >> 1,
              y: (height - bitmap.height) >> 1,
              bitmap,
              owner: BACKDROP,
            },
          ]
        : [];
      surface.replace([...backdrop, ...drawn]);
      return studio.drew();
    },
    /** Takes away what these turtles and stamps drew. */
    turtles_erase(owners: readonly number[]) {
      const erased = new Set<number | undefined>(owners);
      const kept = surface.shapes.filter(({ owner }) => !erased.has(owner));
      if (kept.length < surface.shapes.length) surface.replace(kept);
      return studio.drew();
    },
  };
}
