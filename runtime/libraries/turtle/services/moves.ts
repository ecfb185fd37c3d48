import { atLeastZero, coordinates, number } from "../../drawing/services/arguments.ts";
import { piecesOfArc, RADIANS } from "../../drawing/surface/outlines.ts";
import type { Service } from "../../../contracts/python-library.ts";
import type { TurtleList } from "./turtle-list.ts";
import { ahead, around, between, shortWay } from "../pose.ts";
import type { Turtle } from "../turtle.ts";

/** Turning by a degree takes as long as moving this many pixels. */
const PIXELS_PER_DEGREE = 0.4;

const pixelsToTurn = ({ visible }: Turtle, degrees: number): number =>
  visible ? Math.min(Math.abs(degrees), 720) * PIXELS_PER_DEGREE : 0;

/** Where turtles go, and how fast. A `unit` is how many degrees anticlockwise one of the program's units is. */
export function moveServices(turtles: TurtleList): Record<string, Service> {
  const { session } = turtles;
  return {
    /** Switches animation on or off for every turtle, and says how it was. */
    turtles_animate: (on: boolean) => [turtles.animated, (turtles.animated = on)][0]!,
    turtles_least_time: (time: number) => void (turtles.leastTime = time),
    turtles_update() {
      session.display.hold(session.display.holding);
      session.pace.updated();
      return session.afterCommand();
    },
    turtle_speed: turtles.command(
      (turtle, speed: unknown) => (turtle.speed = atLeastZero(speed, "the speed")),
    ),
    turtle_pose(id: number) {
      const { x, y, heading } = turtles.get(id).pose;
      return [x, y, heading];
    },
    turtle_forward: turtles.command((turtle, value: unknown, sign: number) => {
      const distance = sign * number(value, "the distance");
      turtles.move(turtle, between(turtle.pose, ahead(turtle.pose, distance)), turtles.inPixels(distance));
    }),
    turtle_turn: turtles.command((turtle, angle: unknown, unit: number) => {
      const { x, y, heading } = turtle.pose;
      const degrees = unit * number(angle, "the angle");
      const route = between(turtle.pose, { x, y, heading: heading + degrees });
      turtles.move(turtle, route, pixelsToTurn(turtle, degrees));
    }),
    turtle_face: turtles.command((turtle, angle: unknown, unit: number, zero: number) => {
      const { pose } = turtle;
      const heading = zero + unit * number(angle, "the angle");
      const degrees = shortWay(heading - pose.heading);
      const route = between({ ...pose, heading: heading - degrees }, { ...pose, heading });
      turtles.move(turtle, route, pixelsToTurn(turtle, degrees));
    }),
    turtle_go: turtles.command((turtle, ...point: unknown[]) => {
      const [{ pose }, [x = 0, y = 0]] = [turtle, coordinates(point)];
      const pixels = turtles.inPixels(Math.hypot(x - pose.x, y - pose.y));
      turtles.move(turtle, between(pose, { ...pose, x, y }), pixels);
    }),
    turtle_jump: turtles.command((turtle, ...place: unknown[]) => {
      const [x = 0, y = 0, heading = turtle.pose.heading] = coordinates(place);
      turtles.remember(turtle);
      turtle.goTo({ x, y, heading }, false);
    }),
    /** The centre is `side` times the radius to the left. */
    turtle_arc: turtles.command(
      (turtle, size: unknown, side: number, angle: unknown, unit: number, steps: unknown) => {
        const radius = side * number(size, "the radius");
        const degrees = unit * number(angle, "the angle") * (Math.sign(radius) || side);
        const pieces =
          steps === null
            ? piecesOfArc(turtles.inPixels(radius), degrees)
            : Math.floor(number(steps, "the number of steps", 1, 10_000));
        const pixels = turtles.inPixels(radius * degrees * RADIANS);
        turtles.move(turtle, around(turtle.pose, radius, degrees), pixels, pieces);
      },
    ),
    turtle_begin_outline: turtles.command((turtle) => (turtle.outline = turtle.pixel())),
    /** The corners passed since `turtle_begin_outline`. */
    turtle_outline(id: number, ending: boolean) {
      const turtle = turtles.get(id);
      const points = turtle.outline ?? [];
      if (ending) turtle.outline = undefined;
      return session.surface.view.points(points);
    },
  };
}
