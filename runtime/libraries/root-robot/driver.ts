import type { DrawingSession } from "../drawing/session.ts";
import { FRAME } from "../drawing/surface/display.ts";
import { piecesOfArc, RADIANS } from "../drawing/surface/outlines.ts";
import { VirtualClock } from "../drawing/time/clock.ts";
import { between, shortWay, type Pose, type Route } from "../turtle/pose.ts";
import { durationOf } from "./commands.ts";
import { AT_REST, type Command } from "../../contracts/robot-messages.ts";
import { Navigator } from "./navigator.ts";
import { Paper } from "./paper.ts";
import { pagePort, scriptedPort, type Port } from "./ports.ts";
import { rolled, START } from "./simulator.ts";

/** Yields whatever must be waited for, which under a script is nothing. */
export type Steps = Generator<void | Promise<void>, void>;

/** The animation stops at this fraction of a move until the robot reports that it has arrived. */
const NEARLY = 0.97;
/** Under a script, one robot command counts as this many drawing commands towards a loop's limit. */
const EFFORT = 50;
/** How far a straight piece may stray from the arc that it stands for, in millimetres. */
const ARC_TOLERANCE = 0.4;

const inCentimetres = ({ x, y, heading }: Pose): Pose => ({ x: x / 10, y: y / 10, heading });

/** Moves the robot and its picture in step. Lengths are in millimetres, and angles in degrees anticlockwise. */
export class Driver {
  readonly navigator = new Navigator();
  readonly paper: Paper;
  sensors = AT_REST;
  /** The bumpers and pads pressed since the program last asked, so that it misses no short press. */
  readonly pressed = { bumpers: 0, touch: 0 };
  reachedEnd = false;
  readonly #port: Port;

  constructor(private readonly session: DrawingSession) {
    const { clock } = session.pace;
    const sense = (sensors: typeof AT_REST): void => {
      for (const sensor of ["bumpers", "touch"] as const)
        this.pressed[sensor] |= sensors[sensor] & ~this.sensors[sensor];
      this.sensors = sensors;
      session.pace.notify();
    };
    this.#port =
      clock instanceof VirtualClock ? scriptedPort(session, clock, sense) : pagePort(session, sense);
    this.paper = new Paper(session.surface);
    session.display.overlays.add(this.paper);
    session.closers.push(() => {
      this.paper.robot.halt();
      if (!this.reachedEnd) this.#port.abort();
    });
  }

  *send(command: Command): Steps {
    this.session.checkPending(this.session.pace.afterCommand(EFFORT));
    yield this.#port.perform(command);
    this.session.checkPending(false);
  }

  *drive(distance: number): Steps {
    const millimetres = this.navigator.drive(distance);
    yield* this.#move({ name: "drive", values: [millimetres] }, inCentimetres(this.navigator.pose));
  }

  *turn(degrees: number): Steps {
    const { pose } = this.paper.robot;
    const tenths = this.navigator.turn(degrees);
    yield* this.#move({ name: "rotate", values: [tenths] }, { ...pose, heading: pose.heading + degrees });
  }

  *goTo(x: number, y: number): Steps {
    const { meant } = this.navigator;
    const distance = Math.hypot(x - meant.x, y - meant.y);
    // The robot is already there, so do not turn towards the point.
    if (distance < 0.05) return;
    yield* this.turn(shortWay(Math.atan2(y - meant.y, x - meant.x) / RADIANS - meant.heading));
    yield* this.drive(distance);
  }

  /** In short straight pieces, since real robots answer those and not the protocol's own arc. */
  *arc(radius: number, degrees: number): Steps {
    const widest = Math.min(Math.max(Math.sqrt((8 * ARC_TOLERANCE) / Math.abs(radius)) / RADIANS, 1), 45);
    const pieces = Math.ceil(Math.abs(degrees) / widest);
    const step = degrees / pieces;
    for (let piece = 0; piece < pieces; piece++) {
      yield* this.turn(piece === 0 ? step / 2 : step);
      yield* this.drive(2 * radius * Math.sin((step / 2) * RADIANS));
    }
    if (pieces > 0) yield* this.turn(step / 2);
  }

  *roll(left: number, right: number, duration: number): Steps {
    const from = this.navigator.pose;
    const after = (fraction: number): Pose => rolled(from, left, right, (fraction * duration) / 1000);
    const route: Route = (fraction) => inCentimetres(after(fraction));
    yield* this.send({ name: "wheels", values: [left, right] });
    const pieces = piecesOfArc(100, after(1).heading - from.heading);
    yield* this.#show(this.#rest(duration), duration, route, pieces);
    yield* this.send({ name: "wheels", values: [0, 0] });
    this.navigator.place(after(1));
  }

  *resetPosition(): Steps {
    yield* this.send({ name: "resetPosition", values: [] });
    this.navigator.place(START);
    this.paper.robot.goTo(START, false);
  }

  *#rest(duration: number): Steps {
    yield this.#port.rest(duration);
    this.session.checkPending(false);
  }

  *#move(command: Command, to: Pose): Steps {
    const { robot } = this.paper;
    if (command.values[0] === 0) robot.goTo(to);
    else yield* this.#show(this.send(command), durationOf(command)!, between(robot.pose, to), 1);
  }

  *#show(work: Steps, duration: number, route: Route, pieces: number): Steps {
    const { clock } = this.session.pace;
    const animation = this.paper.robot.travel(route, pieces);
    const show = (fraction: number): void => {
      this.paper.makeRoomFor(route(fraction));
      animation.show(fraction);
    };
    let [progress, then, cancel] = [0, clock.now(), (): void => {}];
    const tick = (): void => {
      progress += ((clock.now() - then) * this.#port.pace) / duration;
      then = clock.now();
      show(Math.min(progress, NEARLY));
      this.session.pace.afterCommand();
      cancel = clock.after(FRAME, tick);
    };
    if (!this.session.scripted) tick();
    try {
      yield* work;
    } finally {
      cancel();
    }
    for (let piece = 1; piece < pieces; piece++) this.paper.makeRoomFor(route(piece / pieces));
    show(1);
  }
}
