import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { VirtualClock } from "../../../../runtime/libraries/drawing/time/clock.ts";
import { COMMANDS } from "../../../../runtime/libraries/root-robot/commands.ts";
import { valuesOf } from "../../../../runtime/libraries/root-robot/packets.ts";
import { SimulatedRobot } from "../../../../runtime/libraries/root-robot/simulator.ts";
import { artist, PYTHONS } from "../../../support/drawing.ts";

const IMPORT = "from rootRobot import *\n";
const STOP_AND_RESET = "000300000000000000000000000000000000007e";
const artists = Object.fromEntries(PYTHONS.map((name) => [name, artist(name)]));

const valuesSent = (packets, prefix) =>
  packets
    .filter((hex) => hex.startsWith(prefix))
    .map((hex) => valuesOf(Buffer.from(hex, "hex"), COMMANDS.drive)[0]);
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Where a fresh simulated robot ends up, in millimetres, given only these bytes. */
function replayed(packets) {
  const clock = new VirtualClock();
  const robot = new SimulatedRobot(clock);
  for (const hex of packets) {
    robot.send(Buffer.from(hex, "hex"), () => {});
    while (clock.step());
  }
  return robot.pose;
}

describe.each(PYTHONS)("rootRobot on %s", (name) => {
  const { attempt, draw, shapes } = artists[name];

  test("sends the protocol's packets, and its ids wrap", async () => {
    const { packets } = await draw(
      `${IMPORT}forward(15)\nleft(90)\npenDown()\nrepeat 252: lightsOff()\nbackward(2.5)\nrunWheels(10, 10, 1)`,
    );
    expect([...packets.slice(0, 3), ...packets.slice(255, 257)]).toEqual([
      "010800000000960000000000000000000000007e",
      "010c01fffffc7c000000000000000000000000ce",
      "02000201000000000000000000000000000000b5",
      "0108ffffffffe700000000000000000000000028",
      "01040000000064000000640000000000000000d1",
    ]);
    expect(packets.slice(257).map((hex) => hex.slice(0, 22))).toEqual(["0104010000000000000000"]);
  });

  test.each([
    ['forward(float("nan"))', "ValueError"],
    ['backward(float("inf"))', "ValueError"],
    ["forward(1e9)", "ValueError"],
    ["forward(10 ** 400)", "ValueError"],
    ['forward("10")', "TypeError"],
    ["left(None)", "TypeError"],
    ["right(True)", "TypeError"],
    ['setPos(5, float("nan"))', "ValueError"],
    ["setPos(2e8, 2e8)", "ValueError"],
    ['leftArc("5", 90)', "TypeError"],
    ["runWheels(11, 0, 1)", "ValueError"],
    ['playNote("X")', "ValueError"],
    ['setLights("red", "wobble")', "ValueError"],
    ["1 / 0", "ZeroDivisionError"],
  ])("%s is an error, and only stop-and-reset is sent", async (line, type) => {
    const { error, packets } = await attempt(IMPORT + line);
    expect([error, packets]).toMatchObject([{ type, line: 2 }, [STOP_AND_RESET]]);
  });

  test("tools, lights, notes and the battery", async () => {
    const { packets, stdout } = await draw(
      `${IMPORT}penErase()\npenDown()\npenPaint()\npenUp()\nsetLights("orange", "spin")\nplayNote("A4", 0.25)\nprint(getBattery())`,
    );
    expect(packets.map((hex) => hex.slice(0, 18))).toEqual([
      "020000020000000000",
      "020001010000000000",
      "020002000000000000",
      "03020303ffa5000000",
      "050004000001b800fa",
      "0e0105000000000000",
    ]);
    expect(stdout).toBe("87\n");
  });

  test("setPos turns the short way, only a lowered pen draws, and resetPos starts afresh", async () => {
    const code = `${IMPORT}setPos(-10, 0)\npenDown()\nsetPos(-10, -5)\nprint(getPos(), getHeading())\nresetPos()\nprint(getPos(), getHeading())`;
    const { packets, stdout } = await draw(code);
    expect([valuesSent(packets, "010c"), valuesSent(packets, "0108"), packets.at(-1).slice(0, 4)]).toEqual([
      [-900, -900],
      [100, 50],
      "010f",
    ]);
    expect(stdout).toBe("(-10.0, -5.0) 180.0\n(0.0, 0.0) 0.0\n");
    expect(await shapes(code)).toMatchObject([
      { kind: "line", start: [-10, 0], end: [-10, -5], length: 5, heading: 180 },
    ]);
  });

  test("an arc is drives and turns, which real robots answer", async () => {
    const { packets, stdout } = await draw(
      `${IMPORT}rightArc(10, 90)\nprint([round(value) for value in getPos()], getHeading())`,
    );
    expect(new Set(packets.map((hex) => hex.slice(0, 4)))).toEqual(new Set(["0108", "010c"]));
    expect(stdout).toBe("[10, 10] 90.0\n");
    expect(Math.hypot(replayed(packets).x - 100, replayed(packets).y - 100)).toBeLessThan(1);
  });

  test("scripted keys press the bumpers and the pads, and an endless loop ends with the robot stopped", async () => {
    const events = [
      { frame: 90, keyDown: "ArrowRight" },
      { frame: 91, keyUp: "ArrowRight" },
      { frame: 200, keyDown: "ArrowLeft" },
      { frame: 300, keyDown: "3" },
    ];
    const { stdout, packets } = await draw(
      `${IMPORT}forward(500)\nwhile not isBumped(): forward(10)\nprint(getPos(), getBumpers())\nprint(waitForBump(), waitForTouch(), getBumpers(), getTouch())\nrepeat: forward(1)`,
      { events },
    );
    expect(stdout).toBe("(0.0, 520.0) []\nleft rear right ['left'] ['rear right']\n");
    expect(packets.at(-1)).toMatch(/^0003/);
  });
});

test("under a script, a loop that only running shows to be endless ends with the robot stopped", async () => {
  const { packets } = await artists.skulpt.draw(`${IMPORT}going = True\nwhile going: forward(1)`);
  expect(packets).toHaveLength(20_000);
  expect(packets.at(-1)).toMatch(/^0003/);
});

describe("rounding", () => {
  const { draw } = artists.skulpt;

  test("does not add up, in length, in angle or in place", async () => {
    const circle = await draw(`${IMPORT}repeat 1000:\n    forward(0.26)\n    right(1.04)`);
    expect(["0108", "010c"].map((prefix) => sum(valuesSent(circle.packets, prefix)))).toEqual([2600, 10_400]);
    const squares = await draw(`${IMPORT}repeat 1000:\n    forward(1.025)\n    right(90)`);
    expect(Math.hypot(replayed(squares.packets).x, replayed(squares.packets).y)).toBeLessThanOrEqual(1.5);
  });

  test("after any moves, the robot, the turtle and getPos() agree to a millimetre", async () => {
    const amount = (most) => fc.integer({ min: -most * 1000, max: most * 1000 }).map((value) => value / 1000);
    const call = (names, ...values) => fc.tuple(fc.constantFrom(...names), ...values);
    const move = fc.oneof(
      call(["forward", "backward"], fc.oneof(amount(0.3), amount(100))),
      call(["left", "right"], fc.oneof(amount(1), amount(720))),
      call(["setPos"], amount(50), amount(50)),
      call(["leftArc", "rightArc"], amount(20), amount(200)),
    );
    const agree = async (moves) => {
      const lines = moves.map(([name, ...values]) => `${name}(${values})`);
      const { stdout, packets, picture } = await draw(
        `${IMPORT}penDown()\nforward(1)\n${lines.join("\n")}\nprint(getHeading(), *getPos())`,
      );
      const [heading, x, y] = stdout.split(" ").map(Number);
      const robot = replayed(packets);
      const [startX, startY] = picture.shapes[0].points;
      const pixelsPerCentimetre = startY - picture.shapes[0].points[3];
      const [endX, endY] = picture.shapes.at(-1).points.slice(-2);
      expect(Math.hypot(robot.x - 10 * x, robot.y - 10 * y)).toBeLessThan(1.0001);
      expect((endX - startX) / pixelsPerCentimetre).toBeCloseTo(x, 4);
      expect((startY - endY) / pixelsPerCentimetre).toBeCloseTo(y, 4);
      expect(Math.abs(Math.sin(((90 - robot.heading - heading) * Math.PI) / 360))).toBeLessThan(
        Math.sin((0.0501 * Math.PI) / 360),
      );
    };
    await fc.assert(fc.asyncProperty(fc.array(move, { maxLength: 60, size: "max" }), agree));
  });
});
