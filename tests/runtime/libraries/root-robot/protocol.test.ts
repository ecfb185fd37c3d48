import { describe, expect, test } from "vitest";
import { VirtualClock } from "../../../../runtime/libraries/drawing/time/clock.ts";
import { COMMANDS, EVENTS } from "../../../../runtime/libraries/root-robot/commands.ts";
import { RobotLink } from "../../../../runtime/libraries/root-robot/link.ts";
import {
  encode,
  hexOf,
  isCommand,
  isIntact,
  valuesOf,
} from "../../../../runtime/libraries/root-robot/packets.ts";
import { SimulatedRobot } from "../../../../runtime/libraries/root-robot/simulator.ts";

const drive = (millimetres) => ({ name: "drive", values: [millimetres] });
const damaged = (packet) => packet.with(19, packet[19] ^ 1);

test.each([
  ["wheels", [100, 100], 0, "01040000000064000000640000000000000000d1"],
  ["drive", [150], 0, "010800000000960000000000000000000000007e"],
  ["rotate", [-900], 1, "010c01fffffc7c000000000000000000000000ce"],
  ["marker", [1], 2, "02000201000000000000000000000000000000b5"],
  ["drive", [-25], 255, "0108ffffffffe700000000000000000000000028"],
  ["stop", [], 0, "000300000000000000000000000000000000007e"],
])("%s %j with id %i", (name, values, id, hex) => {
  const packet = encode(COMMANDS[name], id, values);
  expect(hexOf(packet)).toBe(hex);
  expect(valuesOf(packet, COMMANDS[name])).toEqual(values);
  expect([packet, damaged(packet), packet.slice(1)].map(isIntact)).toEqual([true, false, false]);
});

test("only our own commands, in range, are taken from an engine", () => {
  const wrong = [
    null,
    "drive",
    { name: "constructor", values: [] },
    { name: "drive", values: [] },
    { name: "wheels", values: [101, 0] },
    { name: "marker", values: [3] },
  ];
  expect([...wrong, ...[0.5, NaN, 2 ** 31, "1"].map(drive)].filter(isCommand)).toEqual([]);
  expect(isCommand(drive(-(2 ** 31)))).toBe(true);
});

describe("the link", () => {
  /** A link to a robot that says only what the test makes it say. */
  function linked() {
    const seen = { clock: new VirtualClock(), sent: [], faults: [], done: 0 };
    const transport = {
      listen: (listener) => (seen.robot = listener),
      send: (packet, written) => (seen.sent.push(packet), written()),
    };
    seen.link = new RobotLink(transport, seen.clock, {
      packet() {},
      sensors() {},
      fault: (fault) => seen.faults.push(fault),
    });
    seen.perform = (command) => seen.link.perform(command, () => seen.done++);
    return seen;
  }

  test("takes no damaged packet, stale id, other command or event for the response", () => {
    const seen = linked();
    seen.perform({ name: "lights", values: [1, 0, 0, 0] });
    seen.perform(drive(100));
    const response = encode(COMMANDS.drive, 1, []);
    const others = [
      damaged(response),
      response.slice(0, 3),
      encode(COMMANDS.drive, 0, []),
      encode(COMMANDS.rotate, 1, []),
      encode(EVENTS.bumpers, 1, [0, 0x40]),
      damaged(encode(EVENTS.nose, 1, [])),
    ];
    others.forEach(seen.robot.received);
    expect([seen.done, seen.faults, seen.link.sensors.bumpers]).toEqual([1, [], 0x40]);
    [response, response].forEach(seen.robot.received);
    expect(seen.done).toBe(2);
  });

  test.each([
    [100, 6_450],
    [10_000, 303_450],
  ])("allows a drive of %i mm %i ms, then stops the robot", (distance, time) => {
    const seen = linked();
    seen.perform(drive(distance));
    seen.clock.advance(time - 1);
    expect(seen.faults).toEqual([]);
    seen.clock.advance(1);
    expect([seen.faults, hexOf(seen.sent.at(-1)).slice(0, 6)]).toEqual([["silent"], "000301"]);
  });

  test("a stall event is a fault for each motor and each cause but 0, which means no stall", () => {
    for (const motor of [0, 1, 2]) {
      for (const cause of [0, 1, 2, 3, 4, 5]) {
        const seen = linked();
        seen.perform(drive(100));
        [encode(EVENTS.stall, 9, [0, motor, cause]), encode(COMMANDS.drive, 0, [])].forEach(
          seen.robot.received,
        );
        expect([seen.faults, seen.done]).toEqual(cause === 0 ? [[], 1] : [["stall"], 0]);
      }
    }
  });

  test.each(["nose", "stall", "cliff"])(
    "stops the robot at %s, and the interrupted drive does not count as done",
    (event) => {
      const seen = linked();
      seen.perform(drive(100));
      [encode(EVENTS[event], 9, [0, 1, 1]), encode(COMMANDS.drive, 0, [])].forEach(seen.robot.received);
      seen.clock.advance(1e6);
      expect([seen.faults, seen.done, hexOf(seen.sent.at(-1)).slice(0, 4)]).toEqual([[event], 0, "0003"]);
    },
  );

  test("the end of a cliff is no fault, and nothing is sent to a robot that has gone", () => {
    const seen = linked();
    seen.robot.received(encode(EVENTS.cliff, 0, [0, 0]));
    seen.robot.closed();
    seen.perform(drive(1));
    expect([seen.faults, seen.sent]).toEqual([["disconnected", "disconnected"], []]);
  });
});

describe("the simulated robot", () => {
  function simulated() {
    const clock = new VirtualClock();
    const [robot, answers] = [new SimulatedRobot(clock), []];
    robot.listen({ received: (packet) => answers.push(hexOf(packet).slice(0, 6)), closed() {} });
    return { clock, robot, answers, send: (packet) => robot.send(packet, () => {}) };
  }

  test("takes a second over 10 cm, and ignores a damaged packet", () => {
    const { clock, robot, answers, send } = simulated();
    [damaged(encode(COMMANDS.rotate, 6, [900])), encode(COMMANDS.drive, 7, [100])].forEach(send);
    clock.advance(1000);
    expect([answers, robot.moving]).toEqual([[], true]);
    clock.advance(300);
    expect([answers, robot.moving, robot.pose]).toEqual([["010807"], false, { x: 0, y: 100, heading: 90 }]);
  });

  test("answers an interrupted drive from where it had got to", () => {
    const { clock, robot, answers, send } = simulated();
    send(encode(COMMANDS.drive, 0, [1000]));
    clock.advance(5075);
    send(encode(COMMANDS.wheels, 1, [0, 0]));
    clock.advance(60_000);
    expect([answers, robot.pose.y]).toEqual([["010800"], 500]);
  });
});
