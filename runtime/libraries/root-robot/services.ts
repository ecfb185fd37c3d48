import { number } from "../drawing/services/arguments.ts";
import type { Colour } from "../../contracts/drawing-shapes.ts";
import type { DrawingSession } from "../drawing/session.ts";
import { hertzOf } from "../drawing/services/pitch.ts";
import type { Service } from "../../contracts/python-library.ts";
import { valueError } from "../common/python-error.ts";
import { wrapped } from "../turtle/pose.ts";
import { LIGHT_MODES, MAX_INT32, TOP_SPEED } from "./commands.ts";
import { Driver, type Steps } from "./driver.ts";

/** Centimetres or degrees whose tenths fit a packet, with room for a remainder. */
const MOST = Math.floor(MAX_INT32 / 10);
const MAX_ARC_DEGREES = 3600;
const LONGEST_NOTE = 0xffff;

const millimetres = (value: unknown, what: string, most = MOST): number =>
  10 * number(value, what, -most, most);
const tidy = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;

/** Returns a promise only if there is something to wait for, since on some engines a promise is slow. */
function takeSteps(steps: Steps): void | Promise<void> {
  for (let step = steps.next(); !step.done; step = steps.next())
    if (step.value) return finish(step.value, steps);
}

async function finish(waiting: Promise<void>, steps: Steps): Promise<void> {
  await waiting;
  for (const step of steps) await step;
}

/** The functions behind `rootRobot`, which measures in centimetres. Every argument is checked before anything is sent. */
export function robotServices(session: DrawingSession): Record<string, Service> {
  let driver: Driver;
  const command =
    <Arguments extends unknown[]>(plan: (...args: Arguments) => Steps) =>
    (...args: Arguments): void | Promise<void> => {
      session.checkPending(false);
      return takeSteps(plan(...args));
    };

  return {
    robot_open: () => void ((driver ??= new Driver(session)), session.afterCommand()),
    robot_finish: () => void (session.checkPending(false), (driver.reachedEnd = true)),
    robot_drive: command((distance: unknown, sign: number) =>
      driver.drive(sign * millimetres(distance, "the distance")),
    ),
    robot_turn: command((angle: unknown, sign: number) =>
      driver.turn(sign * number(angle, "the angle", -MOST, MOST)),
    ),
    robot_go: command((pointX: unknown, pointY: unknown) => {
      const [x, y] = [millimetres(pointX, "x"), millimetres(pointY, "y")];
      const { meant } = driver.navigator;
      millimetres(Math.hypot(x - meant.x, y - meant.y) / 10, "the distance");
      return driver.goTo(x, y);
    }),
    robot_arc: command((radius: unknown, angle: unknown, side: number) =>
      driver.arc(
        side * millimetres(radius, "the radius"),
        side * number(angle, "the angle", -MAX_ARC_DEGREES, MAX_ARC_DEGREES),
      ),
    ),
    robot_roll: command((left: unknown, right: unknown, seconds: unknown) => {
      const speed = (value: unknown): number =>
        Math.round(millimetres(value, "a wheel's speed", TOP_SPEED / 10));
      return driver.roll(speed(left), speed(right), 1000 * number(seconds, "the time", 0, 3600));
    }),
    robot_reset: command(() => driver.resetPosition()),
    robot_marker: command(function* (marker: number) {
      yield* driver.send({ name: "marker", values: [marker] });
      driver.paper.showMarker(marker);
    }),
    robot_lights: command(function* (colour: Colour, name: unknown) {
      const mode = LIGHT_MODES.findIndex((known) => known === name);
      if (mode < 0) throw valueError('the lights can be "on", "blink", "spin" or "off"');
      driver.paper.showLights(mode > 0 ? colour : undefined);
      const channels = [24, 16, 8].map((shift) => (colour >>> shift) & 0xff);
      yield* driver.send({ name: "lights", values: [mode, ...channels] });
    }),
    robot_note: command((pitch: unknown, seconds: unknown) => {
      const duration = 1000 * number(seconds, "the time", 0, LONGEST_NOTE / 1000);
      return driver.send({ name: "note", values: [hertzOf(pitch), duration].map(Math.round) });
    }),
    robot_ask_battery: command(() => driver.send({ name: "battery", values: [] })),
    robot_battery: () => driver.sensors.battery ?? null,
    robot_held: (sensor: "bumpers" | "touch") => driver.sensors[sensor],
    /** The bits of what has been pressed since this was last asked. */
    robot_presses: (sensor: "bumpers" | "touch") =>
      [driver.pressed[sensor], (driver.pressed[sensor] = 0)][0]!,
    robot_pose() {
      const { x, y, heading } = driver.navigator.pose;
      return [tidy(x / 10), tidy(y / 10), tidy(wrapped(tidy(90 - heading), 360))];
    },
  };
}
