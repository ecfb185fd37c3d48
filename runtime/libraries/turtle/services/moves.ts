import { atLeastZero, coordinates, number } from "../../drawing/services/arguments.ts";
import { piecesOfArc, RADIANS } from "../../drawing/surface/outlines.ts";
import type { Service } from "../../../contracts/python-library.ts";
import type { Herd } from "./turtle-list.ts";
import { ahead, around, between, shortWay } from "../pose.ts";
import type { Turtle } from "../turtle.ts";

/** Turning by a degree takes as long as moving this many pixels. */
const PIXELS_PER_DEGREE = 0.4;

const pixelsToTurn = ({ visible }: Turtle, degrees: number): number =>
  visible ? Math.min(Math.abs(degrees), 720) * PIXELS_PER_DEGREE : 0;

/** Where turtles go, and how fast. A `unit` is how many degrees anticlockwise one of the program's units is. */
export function moveServices(herd: Herd): Record<string, Service> {
  const { studio } = herd;
  return {
    /** Switches animation on or off for every turtle, and says how it was. */
    turtles_animate: (on: boolean) => [herd.animated, (herd.animated = on)][0]!,
    turtles_least_time: (time: number) => void (herd.leastTime = time),
    turtles_update() {
      studio.display.hold(studio.display.holding);
      studio.pace.updated();
      return studio.drew();
    },
    turtle_speed: herd.command((turtle, speed: unknown) => (turtle.speed = atLeastZero(speed, "the speed"))),
    turtle_pose(id: number) {
      const { x, y, heading } = herd.get(id).pose;
      return [x, y, heading];
    },
    turtle_forward: herd.command((turtle, value: unknown, sign: number) => {
      const distance = sign * number(value, "the distance");
      herd.move(turtle, between(turtle.pose, ahead(turtle.pose, distance)), herd.inPixels(distance));
    }),
    turtle_turn: herd.command((turtle, angle: unknown, unit: number) => {
      const { x, y, heading } = turtle.pose;
      const degrees = unit * number(angle, "the angle");
      herd.move(
        turtle,
        between(turtle.pose, { x, y, heading: heading + degrees }),
        pixelsToTurn(turtle, degrees),
      );
    }),
    turtle_face: herd.command((turtle, angle: unknown, unit: number, zero: number) => {
      const { pose } = turtle;
      const heading = zero + unit * number(angle, "the angle");
      const degrees = shortWay(heading - pose.heading);
      const route = between({ ...pose, heading: heading - degrees }, { ...pose, heading });
      herd.move(turtle, route, pixelsToTurn(turtle, degrees));
    }),
    turtle_go: herd.command((turtle, ...point: unknown[]) => {
      const [{ pose }, [x = 0, y = 0]] = [turtle, coordinates(point)];
      herd.move(turtle, between(pose, { ...pose, x, y }), herd.inPixels(Math.hypot(x - pose.x, y - pose.y)));
    }),
    turtle_jump: herd.command((turtle, ...place: unknown[]) => {
      const [x = 0, y = 0, heading = turtle.pose.heading] = coordinates(place);
      herd.remember(turtle);
      turtle.goTo({ x, y, heading }, false);
    }),
    /** The centre is `side` times the radius to the left. */
    turtle_arc: herd.command(
      (turtle, size: unknown, side: number, angle: unknown, unit: number, steps: unknown) => {
        const radius = side * number(size, "the radius");
        const degrees = unit * number(angle, "the angle") * (Math.sign(radius) || side);
        const pieces =
          steps === null
            ? piecesOfArc(herd.inPixels(radius), degrees)
            : Math.floor(number(steps, "the number of steps", 1, 10_000));
        herd.move(
          turtle,
          around(turtle.pose, radius, degrees),
          herd.inPixels(radius * degrees * RADIANS),
          pieces,
        );
      },
    ),
    turtle_begin_outline: herd.command((turtle) => (turtle.outline = turtle.pixel())),
    /** The corners since then. */
    turtle_outline(id: number, ending: boolean) {
      const turtle = herd.get(id);
      const points = turtle.outline ?? [];
      if (ending) turtle.outline = undefined;
      return points.flatMap((x, at) => (at % 2 ? [] : [studio.surface.view.point(x, points[at + 1]!)]));
    },
  };
}
