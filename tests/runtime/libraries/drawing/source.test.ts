import { expect, test } from "vitest";
import { hasOpenLoop, markEndlessLoops } from "../../../../runtime/libraries/drawing/endless-loops.ts";
import { panelFor } from "../../../../runtime/libraries/drawing/choose-panel.ts";
import { rewriteRepeat } from "../../../../runtime/libraries/drawing/repeat.ts";

const IMPORT = "from gturtle import *\n";

test.each([
  ["from gturtle import *", "drawing"],
  ["\ufeffimport math, turtle as t\r\n", "drawing"],
  ["def f():\n    import gpanel", "drawing"],
  ["import os; import \\\n turtle", "drawing"],
  ["import turtle\nfrom rootRobot import forward", "robot"],
  ["# import turtle\nprint('''\nimport gpanel\n''')", undefined],
  ["import turtledove\nfrom zoo import turtle\nimport x as turtle", undefined],
])("%j needs the panel %s", (code, panel) => expect(panelFor(code)).toBe(panel));

test.each([
  ["repeat 4:\r\n\tx", "for _repeat in range(int(4)):\r\n\tx"],
  ["  repeat:  # for ever", "  while True:  # for ever"],
  ["repeat(n + 1): fd(1)", "for _repeat in range(int((n + 1))): fd(1)"],
  ["repeat len(a[1:]) + d[':']:", "for _repeat in range(int(len(a[1:]) + d[':'])):"],
  ["repeat max(1, # one\n  2):", "for _repeat in range(int(max(1, # one\n  2))):"],
  ["x = 'it\\'s'\nrepeat 2:", "x = 'it\\'s'\nfor _repeat in range(int(2)):"],
])("%j is rewritten line for line", (code, python) =>
  expect(rewriteRepeat(IMPORT + code)).toBe(IMPORT + python),
);

test.each([
  "repeat = 3",
  "repeat(3)",
  "repeat = lambda: 1",
  "repeat: int = 3",
  "repeated: x",
  "repeat[1:] = []",
  "d = {\n  repeat: 1}",
  '"""\nrepeat 3:\n"""',
  "# repeat 3:",
])("%j is left alone", (code) => expect(rewriteRepeat(IMPORT + code)).toBe(IMPORT + code));

test("a program that does not draw has no repeat", () =>
  expect(rewriteRepeat("repeat 4:\n  x")).toBe("repeat 4:\n  x"));

test.each([
  ["while True:\n  x", true],
  ["while(1): x", true],
  ["while True:\n  for i in a:\n    break\n  print('break')\nreturn", true],
  ["while True:\n  for i in a:\n    x\n  if y: break", false],
  ["while True: break", false],
  ["while True:\n  for i in a:\n    return", false],
  ["while True and x:\n  x", false],
])("whether %j can never end: %s", (code, endless) => {
  expect(markEndlessLoops(code) !== code).toBe(endless);
  expect(hasOpenLoop(code)).toBe(!endless);
});

test("long and unclosed strings are no trouble", () => {
  const text = "x".repeat(2_000_000);
  expect([`"${text}`, `'''${text}`, "(".repeat(100_000)].map((rest) => panelFor(IMPORT + rest))).toEqual(
    Array(3).fill("drawing"),
  );
});
