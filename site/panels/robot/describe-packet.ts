import {
  BUMPERS,
  COMMANDS,
  EVENTS,
  LIGHT_MODES,
  nameIn,
  TOUCH_PADS,
} from "../../../runtime/libraries/root-robot/commands.ts";
import { faultIn, isIntact, valuesOf } from "../../../runtime/libraries/root-robot/packets.ts";
import { t } from "../../../locales/translate.ts";
import type { LogEntry } from "./connection.ts";

const MARKERS = ["marker.up", "marker.pen", "marker.eraser"] as const;

function pressed(names: typeof BUMPERS | typeof TOUCH_PADS, bits: number): string {
  return (
    names.flatMap((name, at) => (bits & (0x80 >> at) ? [t(`robot.${name}`)] : [])).join(", ") ||
    t("robot.nothing")
  );
}

function sent(packet: Uint8Array): string {
  const name = nameIn(COMMANDS, packet)!;
  const [value = 0, second = 0, ...rest] = valuesOf(packet, COMMANDS[name]);
  const tenths = (Math.abs(value) / 10).toLocaleString(document.documentElement.lang || undefined);
  switch (name) {
    case "drive":
      return t(value < 0 ? "robot.sent.backward" : "robot.sent.forward", { cm: tenths });
    case "rotate":
      return t(value < 0 ? "robot.sent.left" : "robot.sent.right", { degrees: tenths });
    case "marker":
      return t(`robot.${MARKERS[value]!}`);
    case "lights":
      return t(`robot.lights.${LIGHT_MODES[value]!}`, { colour: [second, ...rest].join(", ") });
    default:
      return t(`robot.sent.${name}`, { value, second });
  }
}

function received(packet: Uint8Array): string {
  if (!isIntact(packet)) return t("robot.damaged");
  const [event, answered] = [nameIn(EVENTS, packet), nameIn(COMMANDS, packet)];
  const [, state = 0] = valuesOf(packet, EVENTS.bumpers);
  if (event === "batteryLevel" || answered === "battery")
    return t("robot.battery", { percent: valuesOf(packet, EVENTS.batteryLevel)[2]! });
  if (event === "bumpers") return `${t("robot.bumpers")}: ${pressed(BUMPERS, state)}`;
  if (event === "touch") return `${t("robot.touch")}: ${pressed(TOUCH_PADS, state)}`;
  if (event === "cliff" && state === 0) return t("robot.event.ground");
  if (event === "stall" && !faultIn(packet)) return t("robot.event.free");
  return t(event ? `robot.event.${event}` : answered ? "robot.done" : "robot.unknown");
}

/** What a packet means, in the learner's words. */
export function describePacket({ direction, packet }: LogEntry): string {
  return direction === "sent" ? sent(packet) : received(packet);
}
