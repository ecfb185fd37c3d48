import { COMMANDS, EVENTS, MAX_INT32, nameIn, NO_STALL, TOP_SPEED, type PacketType } from "./commands.ts";
import type { Command, CommandName } from "../../contracts/robot-messages.ts";

const PACKET_LENGTH = 20;
const PAYLOAD_START = 3;

const FIELDS = {
  uint8: { bytes: 1, least: 0, most: 0xff },
  uint16: { bytes: 2, least: 0, most: 0xffff },
  uint32: { bytes: 4, least: 0, most: 0xffffffff },
  int32: { bytes: 4, least: -MAX_INT32 - 1, most: MAX_INT32 },
  speed: { bytes: 4, least: -TOP_SPEED, most: TOP_SPEED },
  marker: { bytes: 1, least: 0, most: 2 },
  lights: { bytes: 1, least: 0, most: 3 },
};

function checksum(packet: Uint8Array): number {
  let crc = 0;
  for (const byte of packet.subarray(0, PACKET_LENGTH - 1)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x80 ? 0x07 : 0)) & 0xff;
  }
  return crc;
}

export function isIntact(packet: Uint8Array): boolean {
  return packet.length === PACKET_LENGTH && packet[PACKET_LENGTH - 1] === checksum(packet);
}

export function encode(type: PacketType, id: number, values: readonly number[]): Uint8Array {
  const packet = new Uint8Array(PACKET_LENGTH);
  packet.set([type.device, type.command, id]);
  let at = PAYLOAD_START;
  type.payload.forEach((field, index) => {
    for (let byte = FIELDS[field].bytes - 1; byte >= 0; byte--)
      packet[at++] = (values[index] ?? 0) >> (8 * byte);
  });
  packet[PACKET_LENGTH - 1] = checksum(packet);
  return packet;
}

export function valuesOf(packet: Uint8Array, { payload }: PacketType): number[] {
  let at = PAYLOAD_START;
  return payload.map((field) => {
    const { bytes, least } = FIELDS[field];
    const value = packet.subarray(at, (at += bytes)).reduce((sum, byte) => sum * 256 + byte, 0);
    return least < 0 ? value | 0 : value;
  });
}

/** The fault that an intact packet reports. The robot also sends these events to say that all is well again. */
export function faultIn(packet: Uint8Array): "nose" | "stall" | "cliff" | undefined {
  const event = nameIn(EVENTS, packet);
  if (event === "stall") return valuesOf(packet, EVENTS.stall)[2] === NO_STALL ? undefined : event;
  if (event === "cliff") return valuesOf(packet, EVENTS.cliff)[1] === 0 ? undefined : event;
  return event === "nose" ? event : undefined;
}

/** Whether an engine's message is one of our commands, with every value in range. */
export function isCommand(candidate: unknown): candidate is Command {
  const { name, values } = Object(candidate) as Record<string, unknown>;
  if (typeof name !== "string" || !Object.hasOwn(COMMANDS, name) || !Array.isArray(values)) return false;
  const { payload }: PacketType = COMMANDS[name as CommandName];
  if (values.length !== payload.length) return false;
  return payload.every((field, index) => {
    const value: number = values[index];
    return Number.isInteger(value) && value >= FIELDS[field].least && value <= FIELDS[field].most;
  });
}

/** A packet as `stepbook run --robot-log` writes it. */
export function hexOf(packet: Uint8Array): string {
  return Array.from(packet, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
