import { signal } from "@preact/signals";
import type { Clock } from "../../../runtime/libraries/drawing/time/clock.ts";
import { RobotLink } from "../../../runtime/libraries/root-robot/link.ts";
import { AT_REST, type Fault } from "../../../runtime/contracts/robot-messages.ts";
import { SimulatedRobot } from "../../../runtime/libraries/root-robot/simulator.ts";
import type { Transport } from "../../../runtime/libraries/root-robot/transport.ts";

export interface LogEntry {
  readonly number: number;
  readonly direction: "sent" | "received";
  readonly packet: Uint8Array;
}

interface ConnectionListener {
  sensorsChanged(): void;
  fault(fault: Fault): void;
}

const LOG_LENGTH = 200;
/** How long the last stop has to reach a robot that is being disconnected. */
const TIME_TO_DISCONNECT = 500;

/** The page's link to one robot: a real one while it is connected, and otherwise the simulated one. */
export class Connection {
  readonly simulator: SimulatedRobot;
  readonly transport;
  readonly sensors = signal(AT_REST);
  readonly log = signal<readonly LogEntry[]>([]);
  link!: RobotLink;

  constructor(
    private readonly clock: Clock,
    private readonly listener: ConnectionListener,
  ) {
    this.simulator = new SimulatedRobot(clock);
    this.transport = signal<Transport>(this.simulator);
    this.use(this.simulator);
  }

  get simulated(): boolean {
    return this.transport.value === this.simulator;
  }

  use(transport: Transport): void {
    const isCurrent = (): boolean => this.transport.peek() === transport;
    this.transport.value = transport;
    this.sensors.value = AT_REST;
    this.link = new RobotLink(transport, this.clock, {
      packet: (direction, packet) => {
        const log = this.log.peek();
        const number = (log.at(-1)?.number ?? 0) + 1;
        this.log.value = [...log.slice(1 - LOG_LENGTH), { number, direction, packet }];
      },
      sensors: (sensors) => {
        if (!isCurrent()) return;
        this.sensors.value = sensors;
        this.listener.sensorsChanged();
      },
      fault: (fault) => {
        if (!isCurrent()) return;
        if (fault === "disconnected") this.use(this.simulator);
        this.listener.fault(fault);
      },
    });
    this.link.perform({ name: "battery", values: [] }, () => {});
  }

  /** Stops the real robot and returns to the simulated one. */
  disconnect(): void {
    const transport = this.transport.peek();
    const close = (): void => transport.close();
    this.link.stop(close);
    this.clock.after(TIME_TO_DISCONNECT, close);
    this.use(this.simulator);
  }
}
