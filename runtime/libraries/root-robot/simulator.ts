import { RADIANS } from "../drawing/surface/outlines.ts";
import type { Clock } from "../drawing/time/clock.ts";
import { ahead, around, type Pose } from "../turtle/pose.ts";
import { COMMANDS, durationOf, EVENTS, nameIn, WHEEL_BASE, type PacketType } from "./commands.ts";
import type { CommandName } from "../../contracts/robot-messages.ts";
import { encode, isIntact, valuesOf } from "./packets.ts";
import type { Transport, TransportListener } from "./transport.ts";

export const START: Pose = { x: 0, y: 0, heading: 90 };
/** One Bluetooth connection interval. */
export const LATENCY = 15;
const LEFT_MOTOR = 0;
const BATTERY = { millivolts: 3900, percent: 87 };

/** Where wheels turning at these millimetres a second take the robot. */
export function rolled(from: Pose, left: number, right: number, seconds: number): Pose {
  if (left === right) return ahead(from, left * seconds);
  const radius = ((left + right) * WHEEL_BASE) / (2 * (right - left));
  return around(from, radius, ((right - left) * seconds) / WHEEL_BASE / RADIANS)(1);
}

/** What one part of the robot is busy with. `end` is told how many of the robot's milliseconds it went on for. */
interface Job {
  readonly started: number;
  readonly pace: number;
  readonly cancel: () => void;
  readonly end: (elapsed: number) => void;
}

/** Simulates a Root robot at the level of packets. */
export class SimulatedRobot implements Transport {
  readonly name = "Simulated Root";
  /** In millimetres, as of the last move that ended. */
  pose = START;
  marker = 0;
  /** How many times faster than a real robot it works. */
  pace = 1;
  #listener: TransportListener | undefined;
  #nextEventId = 0;
  readonly #pressed = { bumpers: 0, touch: 0 };
  /** By device, since a command interrupts only the job on the same device. */
  readonly #jobs = new Map<number, Job>();

  constructor(private readonly clock: Clock) {}

  get moving(): boolean {
    return this.#jobs.has(COMMANDS.drive.device);
  }

  listen(listener: TransportListener): void {
    this.#listener = listener;
  }

  send(packet: Uint8Array, written: () => void): void {
    this.clock.after(LATENCY, () => {
      const name = isIntact(packet) ? nameIn(COMMANDS, packet) : undefined;
      written();
      if (name) this.#execute(name, packet);
    });
  }

  close(): void {
    const listener = this.#listener;
    this.#listener = undefined;
    this.#reset();
    listener?.closed();
  }

  /** Simulates a sensor event. `state` is the byte that says which bumpers or pads are pressed, or a stall's cause. */
  feel(event: keyof typeof EVENTS, state = 1): void {
    const values = event === "stall" ? [LEFT_MOTOR, state] : [state];
    this.#emit(EVENTS[event], this.#nextEventId++, [this.clock.now(), ...values]);
    if (event === "nose") this.#reset();
  }

  /** Presses or releases one bumper or touch pad, counted from the top bit. */
  press(sensor: "bumpers" | "touch", index: number, down: boolean): void {
    const bit = 0x80 >> index;
    this.#pressed[sensor] = down ? this.#pressed[sensor] | bit : this.#pressed[sensor] & ~bit;
    this.feel(sensor, this.#pressed[sensor]);
  }

  #execute(name: CommandName, packet: Uint8Array): void {
    const packetType = COMMANDS[name];
    const values = valuesOf(packet, packetType);
    const [value = 0, second = 0] = values;
    const duration = durationOf({ name, values });
    const answer = (payload: PacketType["payload"], ...reply: number[]): void =>
      this.#emit({ ...packetType, payload }, packet[2]!, reply);
    const work = (end: Job["end"]): void => this.#begin(packetType.device, duration, end);
    const share = (elapsed: number): number => Math.min(elapsed / duration!, 1);
    const arrive = (pose: Pose): void => {
      this.pose = pose;
      answer(["uint32"], this.clock.now());
    };
    switch (name) {
      case "stop":
        return this.#reset();
      case "resetPosition":
        return void (this.pose = START);
      case "drive":
        return work((elapsed) => arrive(ahead(this.pose, value * share(elapsed))));
      case "rotate":
        return work((elapsed) =>
          arrive({ ...this.pose, heading: this.pose.heading - (value / 10) * share(elapsed) }),
        );
      case "wheels":
        if (value === 0 && second === 0) return this.#end(packetType.device);
        return work((elapsed) => (this.pose = rolled(this.pose, value, second, elapsed / 1000)));
      case "marker":
        return work(() => answer(["uint8"], (this.marker = value)));
      case "note":
        return work(() => answer([]));
      case "battery":
        return answer(EVENTS.batteryLevel.payload, this.clock.now(), BATTERY.millivolts, BATTERY.percent);
    }
  }

  #begin(device: number, duration: number | undefined, end: Job["end"]): void {
    this.#end(device);
    const cancel =
      duration === undefined
        ? () => {}
        : this.clock.after(duration / this.pace, () => this.#end(device, duration));
    this.#jobs.set(device, { started: this.clock.now(), pace: this.pace, cancel, end });
  }

  #end(device: number, elapsed?: number): void {
    const job = this.#jobs.get(device);
    this.#jobs.delete(device);
    job?.cancel();
    job?.end(elapsed ?? (this.clock.now() - job.started) * job.pace);
  }

  #reset(): void {
    for (const device of [...this.#jobs.keys()]) this.#end(device);
    this.pose = START;
    this.marker = 0;
  }

  #emit(packetType: PacketType, id: number, values: readonly number[]): void {
    const packet = encode(packetType, id, values);
    this.clock.after(LATENCY, () => this.#listener?.received(packet));
  }
}
