import { effect, signal } from "@preact/signals";
import { RealClock } from "../../../runtime/libraries/drawing/time/clock.ts";
import type { Fault, Command } from "../../../runtime/contracts/robot-messages.ts";
import { isCommand } from "../../../runtime/libraries/root-robot/packets.ts";
import { Synthesiser } from "../drawing/synthesiser.ts";
import type { Runner, RunnerEvent } from "../../runner/runner.ts";
import { BluetoothRefused, connectRobot } from "./bluetooth.ts";
import { Connection } from "./connection.ts";

/** How long a program has to report a fault at its own line before it is stopped. */
const TIME_TO_REPORT = 1000;

/**
 * Drives the page's robot for the running program. It outlives panels and
 * workers, takes only well-formed commands, one at a time, and stops the robot whenever a run ends badly.
 */
export class RobotController {
  readonly #clock = new RealClock();
  readonly connection = new Connection(this.#clock, {
    sensorsChanged: () => this.#sendState(),
    fault: (fault) => this.#fault(fault),
  });
  readonly connecting = signal(false);
  readonly pace = signal(1);
  readonly notice = signal<Fault | "notConnected" | "noneChosen" | BluetoothRefused["reason"] | undefined>(
    undefined,
  );
  readonly #buzzer = new Synthesiser();
  #runner: Runner | undefined;
  /** "halted" lasts until the run ends, so that a program cannot start a stopped robot again. */
  #phase: "free" | "ready" | "busy" | "halted" = "free";
  #wheelsTurning = false;
  /** Whether an earlier program may have left the pen down or the lights on. */
  #used = false;
  #cancelStop = (): void => {};

  /** Takes a runner's commands, and returns the function that detaches from it. */
  attach(runner: Runner): () => void {
    this.#runner = runner;
    const leaving = new AbortController();
    // Both events are needed: a write made at `pagehide` may be lost, and tablets do not fire `beforeunload`.
    for (const event of ["beforeunload", "pagehide"])
      addEventListener(event, () => this.#stopIfDriving(), { signal: leaving.signal });
    const unsubscribe = runner.subscribe((event) => this.#receive(event));
    // Watch the runner's state too, because a console entry ends without an `exit` event.
    const unwatch = effect(() => {
      if (runner.state.value !== "idle") return;
      queueMicrotask(() => runner.state.peek() === "idle" && this.#release(true));
    });
    return () => {
      this.#stopIfDriving();
      this.#release(false);
      leaving.abort();
      unsubscribe();
      unwatch();
    };
  }

  /** The emergency Stop button: stops the robot first, then the program. */
  stop(): void {
    this.#halt();
    this.#runner?.stop();
  }

  async connect(): Promise<void> {
    this.#stopIfDriving();
    this.notice.value = undefined;
    this.connecting.value = true;
    try {
      const transport = await connectRobot();
      this.#stopIfDriving();
      if (transport) this.connection.use(transport);
      else this.notice.value = "noneChosen";
      // A robot that was lost in mid-move may be moving still.
      if (this.#used) this.#halt();
    } catch (error) {
      this.notice.value = error instanceof BluetoothRefused ? error.reason : "notConnected";
    }
    this.connecting.value = false;
  }

  disconnect(): void {
    this.connection.disconnect();
    if (this.#phase !== "free") this.#fault("disconnected");
  }

  setPace(pace: number): void {
    this.pace.value = this.connection.simulator.pace = pace;
    this.#sendState();
  }

  #receive(event: RunnerEvent): void {
    if (event.type === "started") this.#release(false);
    if (event.type === "exit") this.#release(event.status === "finished");
    if (event.type === "robot-wanted") this.#begin();
    if (event.type === "robot-command" && isCommand(event.command)) this.#perform(event.command);
  }

  #begin(): void {
    if (this.#phase !== "free") return;
    this.#phase = "ready";
    this.notice.value = undefined;
    if (this.#used) this.connection.link.stop();
    this.#used = false;
    this.#sendState();
  }

  #perform(command: Command): void {
    this.#begin();
    if (this.#phase !== "ready") return;
    const [first = 0, second = 0] = command.values;
    this.#phase = "busy";
    this.#used = true;
    if (command.name === "wheels") this.#wheelsTurning = first !== 0 || second !== 0;
    if (command.name === "note" && this.connection.simulated && first > 0) {
      const milliseconds = second / this.pace.peek();
      const hertz = Math.min(first, 20_000);
      this.#buzzer.play({ hertz, milliseconds, after: 0, instrument: "organ", volume: 0.2 });
    }
    this.connection.link.perform(command, () => {
      this.#phase = "ready";
      this.#runner?.send({ type: "robot-done" });
    });
  }

  #sendState(): void {
    if (this.#phase === "free") return;
    this.#runner?.send({
      type: "robot-state",
      sensors: this.connection.sensors.peek(),
      pace: this.connection.simulated ? this.pace.peek() : 1,
    });
  }

  /** The link has already stopped the robot, if it could. */
  #fault(fault: Fault): void {
    const driving = this.#phase === "ready" || this.#phase === "busy";
    if (driving || fault === "disconnected" || fault === "silent") this.notice.value = fault;
    if (!driving) return;
    this.#phase = "halted";
    this.#buzzer.silence();
    if (fault === "nose") return this.#runner?.stop();
    this.#runner?.send({ type: "robot-fault", fault });
    this.#cancelStop = this.#clock.after(TIME_TO_REPORT, () => this.#runner?.stop());
  }

  #halt(): void {
    if (this.#phase !== "free") this.#phase = "halted";
    this.#used = false;
    this.#buzzer.silence();
    this.connection.link.stop();
  }

  #stopIfDriving(): void {
    if (this.#phase === "ready" || this.#phase === "busy") this.stop();
  }

  #release(finished: boolean): void {
    this.#cancelStop();
    if (this.#phase === "busy" || (this.#phase === "ready" && (this.#wheelsTurning || !finished)))
      this.#halt();
    this.#phase = "free";
    this.#wheelsTurning = false;
  }
}
