import type { Command, CommandName } from "../../contracts/robot-messages.ts";

export const MAX_INT32 = 2 ** 31 - 1;
/** In millimetres a second. */
export const TOP_SPEED = 100;
/** In millimetres. */
export const WHEEL_BASE = 103;

export type Field = "uint8" | "uint16" | "uint32" | "int32" | "speed" | "marker" | "lights";

export interface PacketType {
  readonly device: number;
  readonly command: number;
  readonly payload: readonly Field[];
  /** For a command that is answered: about how long the robot takes over it, in milliseconds. */
  readonly takes?: (value: number, second: number) => number;
}

/** The time that a move spends speeding up and slowing down, in milliseconds. */
const SETTLING = 150;

/** The commands that we send. Real robots are reported not to answer "get position" and "drive arc". */
export const COMMANDS = {
  stop: { device: 0, command: 3, payload: [] },
  wheels: { device: 1, command: 4, payload: ["speed", "speed"] },
  drive: {
    device: 1,
    command: 8,
    payload: ["int32"],
    takes: (mm) => SETTLING + (Math.abs(mm) / TOP_SPEED) * 1000,
  },
  rotate: { device: 1, command: 12, payload: ["int32"], takes: (tenths) => SETTLING + Math.abs(tenths) },
  resetPosition: { device: 1, command: 15, payload: [] },
  marker: { device: 2, command: 0, payload: ["marker"], takes: () => 500 },
  lights: { device: 3, command: 2, payload: ["lights", "uint8", "uint8", "uint8"] },
  note: { device: 5, command: 0, payload: ["uint32", "uint16"], takes: (_hertz, ms) => ms },
  battery: { device: 14, command: 1, payload: [], takes: () => 0 },
} as const satisfies Record<CommandName, PacketType>;

/** The events that the robot sends by itself. Each payload starts with the robot's time. */
export const EVENTS = {
  nose: { device: 0, command: 4, payload: ["uint32"] },
  stall: { device: 1, command: 29, payload: ["uint32", "uint8", "uint8"] },
  bumpers: { device: 12, command: 0, payload: ["uint32", "uint8"] },
  batteryLevel: { device: 14, command: 0, payload: ["uint32", "uint16", "uint8"] },
  touch: { device: 17, command: 0, payload: ["uint32", "uint8"] },
  cliff: { device: 20, command: 0, payload: ["uint32", "uint8"] },
} as const satisfies Record<string, PacketType>;

/** A stall event gives the motor, then the cause: this, or one of five ways of being stuck. */
export const NO_STALL = 0;
export const MARKER = { up: 0, pen: 1, eraser: 2 } as const;
export const LIGHT_MODES = ["off", "on", "blink", "spin"] as const;
/** From the top bit of their event's byte. */
export const BUMPERS = ["left", "right"] as const;
export const TOUCH_PADS = ["front left", "front right", "rear right", "rear left"] as const;

/** How long the robot should take to answer, or `undefined` if it will not. */
export function durationOf({ name, values: [value = 0, second = 0] }: Command): number | undefined {
  const packetType: PacketType = COMMANDS[name];
  return packetType.takes?.(value, second);
}

/** The name of the entry that a packet's first two bytes stand for. */
export function nameIn<Name extends string>(
  table: Record<Name, PacketType>,
  packet: Uint8Array,
): Name | undefined {
  return (Object.keys(table) as Name[]).find(
    (name) => table[name].device === packet[0] && table[name].command === packet[1],
  );
}
