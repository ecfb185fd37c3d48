import type { DrawingSession } from "../drawing/session.ts";
import { VirtualClock } from "../drawing/time/clock.ts";
import type { Command, Fault, Sensors } from "../../contracts/robot-messages.ts";
import { PythonError } from "../common/python-error.ts";
import { FAULT_TEXTS } from "./fault-texts.ts";
import { RobotLink } from "./link.ts";
import { hexOf } from "./packets.ts";
import { LATENCY, SimulatedRobot } from "./simulator.ts";

/** How an engine reaches the robot. A fault interrupts the drawing session. */
export interface Port {
  /** How many times faster than a real one the robot works. */
  readonly pace: number;
  /** Finishes when the robot has carried out the command, or at a fault. */
  perform(command: Command): void | Promise<void>;
  rest(duration: number): void | Promise<void>;
  /** Stops the robot when the program ends early. */
  abort(): void;
}

/** In a script, keys stand for the bumpers and the touch pads, each from its top bit. */
const SCRIPTED_KEYS = { bumpers: ["ArrowLeft", "ArrowRight"], touch: ["1", "2", "3", "4"] };
const PAGE_TIMEOUT = 10_000;

const errorOf = (fault: Fault): PythonError => new PythonError("RuntimeError", FAULT_TEXTS[fault]);

/**
 * A simulated robot inside the engine. Its moves count against the script's frames only once the program has
 * looked at a sensor, so that scripted presses are not all over by the time that it is ready for them.
 */
export function scriptedPort(
  session: DrawingSession,
  script: VirtualClock,
  sense: (sensors: Sensors) => void,
): Port {
  const clock = new VirtualClock();
  const robot = new SimulatedRobot(clock);
  const link = new RobotLink(robot, clock, {
    packet: (direction, packet) =>
      direction === "sent" && session.host.send({ type: "robot-packet", hex: hexOf(packet) }),
    sensors: sense,
    fault: (fault) => session.interrupt(errorOf(fault)),
  });
  session.listeners.add((message) => {
    if (message.type !== "drawing-input" || !("key" in message.input)) return;
    for (const sensor of ["bumpers", "touch"] as const) {
      const index = SCRIPTED_KEYS[sensor].indexOf(message.input.key);
      if (index >= 0) robot.press(sensor, index, message.input.kind === "keyDown");
    }
    clock.advance(LATENCY);
  });
  return {
    pace: 1,
    perform(command) {
      const start = clock.now();
      let done = false;
      link.perform(command, () => (done = true));
      while (!done && !session.interruption && clock.step());
      if (session.pace.interactive) script.advance(clock.now() - start);
    },
    rest: (duration) => clock.advance(duration),
    abort: () => link.stop(),
  };
}

/** The robot that the page holds. The page stops it when the run ends, however that happens. */
export function pagePort(session: DrawingSession, sense: (sensors: Sensors) => void): Port {
  const { host } = session;
  const { clock } = session.pace;
  let [pace, wake] = [1, (): void => {}];
  const interrupt = (error: Error): void => (session.interrupt(error), wake());
  const cancelTimeout = clock.after(PAGE_TIMEOUT, () => interrupt(errorOf("silent")));
  session.listeners.add((message) => {
    if (message.type === "robot-done") wake();
    if (message.type === "robot-fault") interrupt(errorOf(message.fault));
    if (message.type !== "robot-state") return;
    cancelTimeout();
    pace = message.pace;
    sense(message.sensors);
  });
  host.send({ type: "robot-wanted" });
  return {
    get pace() {
      return pace;
    },
    perform: (command) =>
      new Promise((resolve) => ((wake = resolve), host.send({ type: "robot-command", command }))),
    rest: (duration) => new Promise((resolve) => clock.after(duration / pace, (wake = resolve))),
    abort() {},
  };
}
