import { expect, it } from "vitest";
import { commonStart, isUnfinished, newLineAfter } from "../../../../site/panels/console/typing.ts";

it.each([
  "def f():",
  "if x:  # why",
  "def f():\n    return 1",
  "if x:\n    1\nelse: 2",
  "@cache",
  "x = [1,\n",
  "x = '''one\n",
  "x = 1 + \\",
  "match x:\n    case 1: pass",
])("waits for more after %j", (entry) => expect(isUnfinished(entry)).toBe(true));

it.each([
  "1 + 1",
  "def f():\n    return 1\n    ",
  "def f():\n    return 1\nf()",
  "x = [1,\n     2]",
  "x = '''one\n('''",
  "print('(:')  # (",
  "'unclosed",
  "for i in 'ab': print(i)",
  "x)",
])("runs %j", (entry) => expect(isUnfinished(entry)).toBe(false));

it("keeps the indentation, and deepens it after a colon", () => {
  expect(["x", "if x:", "if x:\n    y", "if x:\n    if y:"].map(newLineAfter)).toEqual(
    [0, 4, 4, 8].map((depth) => `\n${" ".repeat(depth)}`),
  );
});

it("completes as far as all names agree", () => {
  expect([["str.isalnum(", "str.isalpha("], ["print("], []].map(commonStart)).toEqual([
    "str.isal",
    "print(",
    "",
  ]);
});
