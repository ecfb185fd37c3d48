import type { Clock } from "../drawing/time/clock.ts";
import { COMMANDS, durationOf, EVENTS, nameIn } from "./commands.ts";
import { AT_REST, type Fault, type Sensors, type Command } from "../../contracts/robot-messages.ts";
import { encode, faultIn, isIntact, valuesOf } from "./packets.ts";
import type { Transport } from "./transport.ts";

/** A command times out after three times its expected duration plus this: a low battery slows the robot. */
const GRACE = 3000;

interface LinkListener {
  packet(direction: "sent" | "received", packet: Uint8Array): void;
  sensors(sensors: Sensors): void;
  fault(fault: Fault): void;
}

interface Request {
  readonly packet: Uint8Array;
  readonly done: () => void;
  readonly cancelTimeout: () => void;
}

/** Our end of the protocol: numbers the packets, matches responses, and stops the robot at any fault. */
export class RobotLink {
  sensors = AT_REST;
  #nextId = 0;
  #open = true;
  readonly #requests = new Set<Request>();

  constructor(
    private readonly transport: Transport,
    private readonly clock: Clock,
    private readonly listener: LinkListener,
  ) {
    transport.listen({ received: (packet) => this.#receive(packet), closed: () => this.#lose() });
  }

  /** Calls `done` once the robot has carried the command out, and never after a fault or a stop. */
  perform(command: Command, done: () => void): void {
    if (!this.#open) return this.listener.fault("disconnected");
    const duration = durationOf(command);
    const packet = this.#packetOf(command);
    const cancelTimeout = this.clock.after(3 * (duration ?? 0) + GRACE, () => this.#fail("silent"));
    const request = { packet, done, cancelTimeout };
    this.#requests.add(request);
    this.transport.send(packet, () => duration === undefined && this.#finish(request));
  }

  /** Sends stop-and-reset, and gives up on every response that is still to come. */
  stop(written: () => void = () => {}): void {
    this.#abandon();
    if (this.#open) this.transport.send(this.#packetOf({ name: "stop", values: [] }), written);
  }

  #packetOf({ name, values }: Command): Uint8Array {
    const packet = encode(COMMANDS[name], this.#nextId, values);
    this.#nextId = (this.#nextId + 1) % 256;
    this.listener.packet("sent", packet);
    return packet;
  }

  #receive(packet: Uint8Array): void {
    this.listener.packet("received", packet);
    if (!isIntact(packet)) return;
    const event = nameIn(EVENTS, packet);
    const [, state = 0] = valuesOf(packet, EVENTS.bumpers);
    if (event === "bumpers" || event === "touch") this.#sense({ [event]: state });
    if (event === "cliff") this.#sense({ cliff: state !== 0 });
    if (event === "batteryLevel" || nameIn(COMMANDS, packet) === "battery") {
      this.#sense({ battery: Math.min(valuesOf(packet, EVENTS.batteryLevel)[2]!, 100) });
    }
    const fault = faultIn(packet);
    if (fault) return this.#fail(fault);
    for (const request of this.#requests) {
      if ([0, 1, 2].every((at) => packet[at] === request.packet[at])) return this.#finish(request);
    }
  }

  #sense(change: Partial<Sensors>): void {
    this.sensors = { ...this.sensors, ...change };
    this.listener.sensors(this.sensors);
  }

  #finish(request: Request): void {
    if (!this.#requests.delete(request)) return;
    request.cancelTimeout();
    request.done();
  }

  #abandon(): void {
    for (const { cancelTimeout } of this.#requests) cancelTimeout();
    this.#requests.clear();
  }

  #fail(fault: Fault): void {
    this.stop();
    this.listener.fault(fault);
  }

  #lose(): void {
    if (!this.#open) return;
    this.#open = false;
    this.#fail("disconnected");
  }
}
