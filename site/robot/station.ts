import { effect, signal } from "@preact/signals";
import { RealClock } from "../../runtime/drawing/time/clock.ts";
import type { Command } from "../../runtime/root/commands.ts";
import { RobotLink } from "../../runtime/root/link.ts";
import { AT_REST, type Fault } from "../../runtime/root/messages.ts";
import { isCommand } from "../../runtime/root/packets.ts";
import { SimulatedRobot } from "../../runtime/root/simulator.ts";
import type { Transport } from "../../runtime/root/transport.ts";
import { Synthesiser } from "../drawing/synthesiser.ts";
import type { Runner, RunnerEvent } from "../runner/runner.ts";
import { connectRobot } from "./bluetooth.ts";

export interface LogEntry {
  readonly number: number;
  readonly direction: "sent" | "received";
  readonly packet: Uint8Array;
}

const LOG_LENGTH = 200;
/** How long a program has to report a fault at its own line before it is stopped. */
const TIME_TO_REPORT = 1000;
/** How long the last stop has to reach a robot that is being disconnected. */
const TIME_TO_PART = 500;

/**
 * Holds the page's robot, real or simulated, and drives it for the running program. It outlives panels and
 * workers, takes only well-formed commands, one at a time, and stops the robot whenever a run ends badly.
 */
export class Station {
  readonly #clock = new RealClock();
  readonly simulator = new SimulatedRobot(this.#clock);
  readonly transport = signal<Transport>(this.simulator);
  readonly connecting = signal(false);
  readonly sensors = signal(AT_REST);
  readonly pace = signal(1);
  readonly notice = signal<Fault | "notConnected" | "noneChosen" | undefined>(undefined);
  readonly log = signal<readonly LogEntry[]>([]);
  readonly #buzzer = new Synthesiser();
  #link: RobotLink;
  #runner: Runner | undefined;
  /** "halted" lasts until the run ends, so that a program cannot start a stopped robot again. */
  #phase: "free" | "ready" | "busy" | "halted" = "free";
  #wheelsTurning = false;
  /** Whether an earlier program may have left the pen down or the lights on. */
  #used = false;
  #cancelStop = (): void => {};

  constructor() {
    this.#link = this.#linkTo(this.simulator);
  }

  get simulated(): boolean {
    return this.transport.value === this.simulator;
  }

  /** Serves a runner until the function that it returns is called. */
  serve(runner: Runner): () => void {
    this.#runner = runner;
    const leaving = new AbortController();
    // A write may not outlive `pagehide`, and tablets do not fire `beforeunload`.
    for (const event of ["beforeunload", "pagehide"])
      addEventListener(event, () => this.#leave(), { signal: leaving.signal });
    const unsubscribe = runner.subscribe((event) => this.#receive(event));
    // An entry in the console ends without an `exit`.
    const unwatch = effect(
      () =>
        void (
          runner.state.value === "idle" &&
          queueMicrotask(() => runner.state.peek() === "idle" && this.#release(true))
        ),
    );
    return () => {
      this.#leave();
      this.#release(false);
      leaving.abort();
      unsubscribe();
      unwatch();
    };
  }

  /** The large Stop: the robot first, then the program. */
  stop(): void {
    this.#halt();
    this.#runner?.stop();
  }

  async connect(): Promise<void> {
    this.#leave();
    this.notice.value = undefined;
    this.connecting.value = true;
    try {
      const transport = await connectRobot();
      this.#leave();
      if (transport) this.#link = this.#linkTo(transport);
      else this.notice.value = "noneChosen";
    } catch {
      this.notice.value = "notConnected";
    }
    this.connecting.value = false;
  }

  disconnect(): void {
    const transport = this.transport.peek();
    const wasDriving = this.#phase !== "free";
    const close = (): void => transport.close();
    this.#link.stop(close);
    this.#clock.after(TIME_TO_PART, close);
    this.#link = this.#linkTo(this.simulator);
    if (wasDriving) this.#fault("disconnected");
  }

  setPace(pace: number): void {
    this.pace.value = this.simulator.pace = pace;
    this.#tellState();
  }

  #linkTo(transport: Transport): RobotLink {
    const isCurrent = (): boolean => this.transport.peek() === transport;
    this.transport.value = transport;
    this.sensors.value = AT_REST;
    const link = new RobotLink(transport, this.#clock, {
      packet: (direction, packet) => {
        const log = this.log.peek();
        this.log.value = [
          ...log.slice(1 - LOG_LENGTH),
          { number: (log.at(-1)?.number ?? 0) + 1, direction, packet },
        ];
      },
      sensors: (sensors) => isCurrent() && ((this.sensors.value = sensors), this.#tellState()),
      fault: (fault) => isCurrent() && this.#fault(fault),
    });
    this.#used = false;
    link.perform({ name: "battery", values: [] }, () => {});
    return link;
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
    if (this.#used) this.#link.stop();
    this.#used = false;
    this.#tellState();
  }

  #perform(command: Command): void {
    this.#begin();
    if (this.#phase !== "ready") return;
    const [first = 0, second = 0] = command.values;
    this.#phase = "busy";
    this.#used = true;
    if (command.name === "wheels") this.#wheelsTurning = first !== 0 || second !== 0;
    if (command.name === "note" && this.simulated && first > 0) {
      const milliseconds = second / this.pace.peek();
      this.#buzzer.play({
        hertz: Math.min(first, 20_000),
        milliseconds,
        after: 0,
        instrument: "organ",
        volume: 0.2,
      });
    }
    this.#link.perform(command, () => {
      this.#phase = "ready";
      this.#runner?.send({ type: "robot-done" });
    });
  }

  #tellState(): void {
    if (this.#phase === "free") return;
    this.#runner?.send({
      type: "robot-state",
      sensors: this.sensors.peek(),
      pace: this.simulated ? this.pace.peek() : 1,
    });
  }

  /** The link has already stopped the robot, if it could. */
  #fault(fault: Fault): void {
    const driving = this.#phase === "ready" || this.#phase === "busy";
    if (fault === "disconnected" && !this.simulated) this.#link = this.#linkTo(this.simulator);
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
    this.#link.stop();
  }

  #leave(): void {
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
