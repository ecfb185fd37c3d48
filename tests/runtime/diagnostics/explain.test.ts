import { describe, expect, test } from "vitest";
import { translationsFor } from "../../../builder/config/languages.ts";
import { explainError } from "../../../runtime/diagnostics/explain.ts";
import { FAULT_TEXTS } from "../../../runtime/libraries/root-robot/fault-texts.ts";
import { headless } from "../../support/engines.ts";

/** `[code, program, part of the message, line]`. The line is the last unless given. */
const FAILURES = [
  ["misspelt-name", "score = 1\nprint(scroe)", "did you mean `score`"],
  ["misspelt-name", "def f(speed):\n    return sped\nf(1)", "did you mean `speed`", 2],
  ["misspelt-name", "from math import *\nsqr(4)", "did you mean `sqrt`"],
  ["misspelt-attribute", "import turtle\nturtle.Turtle().foward(1)", "did you mean `forward`"],
  ["keyword-case", "x = true", "`True`"],
  ["unknown-name", "x = 1\nprint(y)", "`y`"],
  ["name-too-early", "go()\ndef go(): pass", "`go`", 1],
  ["name-out-of-reach", "def f():\n    total = 1\nprint(total)", "`total`"],
  ["missing-import", "random.random()", "`import random`"],
  ["missing-global", "n = 0\ndef f():\n    n += 1\nf()", "`global n`", 3],
  ["missing-owner", "class A:\n    def g(self): pass\n    def f(self):\n        g()\nA().f()", "`self.g`", 4],
  ["missing-self", "class A:\n    def f():\n        pass\nA().f()", "`f`", 2],
  ["misspelt-attribute", "[].apend(1)", "did you mean `append`"],
  ["misspelt-attribute", "import math\nmath.sqr(1)", "did you mean `sqrt`"],
  ["misspelt-attribute", "from random import randInt", "did you mean `randint`"],
  ["misspelt-attribute", "class A:\n    lives = 3\nclass B(A): pass\nB().livse", "did you mean `lives`"],
  ["unknown-attribute", "'a'.push(1)", "`str` has nothing called `push`"],
  ["attribute-too-early", "class A:\n    def f(self):\n        self.n = 1\nA().n", "no `n` yet"],
  ["misspelt-module", "import radnom", "did you mean `random`"],
  ["unknown-module", "import spaceships", "`spaceships`"],
  ["misspelt-key", "d = {'apple': 1}\nd['aple']", "did you mean `apple`"],
  ["unknown-key", "{}[3]", "`3`"],
  ["used-none", "x = [2].sort()\nx.pop()", "`None`"],
  ["text-plus-number", "'a' + 1", "str("],
  ["text-plus-number", "x = 1\nx += 'a'", "str("],
  ["text-for-number", "a = '3'; a > 2", "int("],
  ["text-for-number", "'3' - 2", "int("],
  ["text-for-number", "range('3')", "int("],
  ["function-for-value", "def f(): pass\nf + 1", "`()`"],
  ["mismatched-types", "[1] - 1", "`-` does not work between values of the types `list` and `int`"],
  ["whole-number-needed", "range(1.5)", "`float`"],
  ["whole-number-needed", "[1]['a']", "`str`"],
  ["not-callable", "x = 3\nx(1)", "`int`"],
  ["not-a-collection", "for i in 3: pass", "`int`"],
  ["not-a-collection", "x = 3\nx[0]", "`int`"],
  ["unchangeable", "x = 'a'\nx[0] = 'b'", "`str`"],
  ["missing-argument", "def f(size): pass\nf()", "size"],
  ["extra-argument", "def f(): pass\nf(1)", "`f`"],
  ["unknown-argument", "def f(): pass\nf(a=1)", "`a`"],
  ["not-called", "import turtle\nt = turtle.Turtle\nt.forward(9)", "`turtle.Turtle()`", 2],
  ["not-called", "class Dog:\n    def bark(self): pass\nd = Dog\nd.bark()", "`Dog()`", 3],
  ["not-called", "import turtle\ns = turtle.Screen\ns.bgcolor('red')", "`turtle.Screen()`", 2],
  ["class-for-object", "class Dog:\n    def bark(self): pass\nDog.bark()", "`Dog()`"],
  ["missing-argument", "class Dog:\n    def __init__(self, name): pass\nDog()", "`Dog` needs"],
  ["misspelt-init", "class Dog:\n    def _init_(self, name): pass\nDog('Rex')", "`__init__`", 2],
  ["missing-owner", "import random\nrandint(1, 6)", "`random.randint`"],
  ["missing-owner", "import turtle\ntom = turtle.Turtle()\nforward(9)", "`tom.forward`"],
  ["misspelt-attribute", "[].length", "`len(…)`"],
  ["hidden-function", "len = 3\nlen('a')", "`len`"],
  ["round-for-square", "a = [1]\na(0)", "`[…]`"],
  ["square-for-round", "range[3]", "`(…)`"],
  ["square-for-round", "[].append[3]", "`(…)`"],
  ["text-plus-value", "'a' + [1]", "`list`"],
  ["text-plus-value", "''.join([1])", "`int`"],
  ["text-for-number", "'%.1f' % '3'", "int("],
  ["item-plus-list", "[1] + 2", "`append(…)`"],
  ["too-few-arguments", "[].append()", "`append`"],
  ["extra-argument", "[].append(1, 2)", "`append`"],
  ["empty-range", "import random\nrandom.randint(6, 1)", "smaller"],
  ["not-in-list", "[].remove(1)", "`in`"],
  ["unknown-file", "open('words.txt')", "`words.txt`"],
  ["unknown-colour", "import turtle\nturtle.color('rde')", 'Did you mean `"red"`?'],
  ["division-by-zero", "1 % 0", "zero"],
  ["index-out-of-range", "[1][1]", "number 0"],
  ["not-a-whole-number", "int('1.5')", "'1.5'"],
  ["not-a-number", "float('a')", "'a'"],
  ["unpacking", "a, b = 1, 2, 3", "variables"],
  ["endless-recursion", "def f(): f()\nf()", "itself", 1],
  ["end-of-input", "input()", "input"],
  ["program-error", "raise ValueError('too hot')", "ValueError: too hot"],
  ["missing-colon", "x = 1\nif x\n    pass", "colon", 2],
  ["unclosed-bracket", "print(1\nprint(2)\nprint(3)", "never closed", 1],
  ["missing-indentation", "if 1:\npass", "indented"],
];

const engines = { skulpt: headless("skulpt"), pyodide: headless("pyodide") };

async function explained(engine, program, options = {}) {
  const { error } = await engines[engine].play(program, options);
  return explainError(error, program, { engine });
}

describe.each(Object.keys(engines))("on %s", (engine) => {
  test.each(FAILURES)("%s: %j", async (...[code, program, words, line = program.split("\n").length]) => {
    const { error } = await engines[engine].play(program);
    const explanation = explainError(error, program, { engine });
    expect(explanation).toMatchObject({ code, line });
    // The editor has only the line that was blamed, and must say the same as the error card.
    expect(explainError({ ...error, line }, program, { engine })).toEqual(explanation);
    expect(explanation.message).toContain(words);
    expect(explanation.message).not.toMatch(/\{\w+\}/);
  });
});

test.each([
  ["unsupported-module", "import json"],
  ["unsupported-syntax", "print(n := 1)"],
  ["unsupported-syntax", "def f():\n    n = 1\n    def g():\n        nonlocal n"],
  ["unsupported-syntax", "x = {**{}}"],
  ["unsupported-feature", "eval('1')"],
  ["unsupported-feature", "bytearray(1)"],
  ["unreadable-line", "def f():\n    return *[1], 2"],
])("what Skulpt lacks is called valid Python: %s in %j", async (code, program) => {
  const explanation = await explained("skulpt", program);
  expect(explanation).toMatchObject({ code, line: program.split("\n").length });
  expect(explanation.message).toContain("valid Python");
});

test.each([
  ["self.go_to_yx(1, 2)", "`Cat` has nothing called `go_to_yx`: did you mean `go_to_xy`?"],
  ["pytch.wait_second(1)", "did you mean `wait_seconds`?"],
  ["self.change_x()", "`change_x` needs more between its brackets"],
  ["self.switch_costume('cat')", "`Cat` has no costume called `cat`."],
  ["pytch.key_pressed('left')", 'There is no key called `left`. Did you mean `"ArrowLeft"`?'],
  ["self.wait_seconds(1)", "did you mean `pytch.wait_seconds`?"],
  ["pytch.change_x(1)", "did you mean `self.change_x`?"],
  ["self.go_to(1, 2)", "did you mean `go_to_xy`?"],
  ["self.x_position = 1", "`set_x(…)`"],
  ["self.touching('Cat')", "`touching` needs the name of a sprite"],
  ["pytch.create_clone_of('Cat')", "without quotes"],
  ["Cat.hide()", "`Cat.the_original()`"],
  ["Cat.x_position + 1", "`Cat.the_original()`"],
])("in a Pytch script: %s", async (line, words) => {
  const program = `import pytch\nclass Cat(pytch.Sprite):\n    Costumes = []\n    @pytch.when_green_flag_clicked\n    def go(self):\n        ${line}\n`;
  const explanation = await explained("skulpt", program, { script: { frames: 2 } });
  expect(explanation.line).toBe(6);
  expect(explanation.message).toContain(words);
});

test("the robot's faults and a missing costume are told in the site's language", async () => {
  const inGerman = (error, code) =>
    explainError(error, code, { translations: translationsFor("de") }).message;
  for (const message of Object.values(FAULT_TEXTS))
    expect(inGerman({ type: "RuntimeError", message }, "")).toContain("Roboter");
  const program = "import pytch\nclass Cat(pytch.Sprite):\n    Costumes = ['cat.png']";
  const { error } = await engines.skulpt.play(program, { script: { frames: 1 } });
  expect(inGerman(error, program)).toContain("keine Datei namens `cat.png`");
});

test("a costume's number is explained with the range that exists", () => {
  const message = "Red has no costume number 2; its costumes are numbered from 0 to 1";
  expect(explainError({ type: "ValueError", message }, "")).toMatchObject({
    message: "`Red` has no picture number 2: its pictures are numbered from 0 to 1.",
  });
});

test("a typo's fix replaces just the name", async () => {
  const { fix, column } = await explained("skulpt", "lives = 1\nprint(1 + livse)");
  expect({ fix, column }).toEqual({ fix: [{ from: 20, to: 25, insert: "lives" }], column: 11 });
});

test("other engines, checks and the host keep their own words", async () => {
  const error = { type: "SyntaxError", message: "unexpected )", line: 1 };
  expect(explainError(error, "if x", { engine: "wat" })).toMatchObject({
    message: "SyntaxError: unexpected )",
    line: 1,
  });
  expect(explainError({ ...error, inCheck: true }, "if x")).toEqual({
    code: "program-error",
    message: "SyntaxError: unexpected )",
  });
  expect(explainError({ type: "AssertionError", message: "" }, "").message).toBe("AssertionError");
  const program = "const total = 1;\nconsole.log(totla);";
  const { error: thrown } = await headless("javascript").play(program);
  expect(explainError(thrown, program, { engine: "javascript" }).message).toContain("did you mean `total`");
});
