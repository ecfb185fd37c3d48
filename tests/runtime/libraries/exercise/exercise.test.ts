import { describe, expect, it } from "vitest";
import { headless } from "../../../support/engines.ts";
import { ASSETS, redDoes } from "../pytch/recording.ts";

const { play } = headless("skulpt");

/** The check's own first line is line 2. */
const check = (code, asserts) =>
  play(code, { files: ASSETS, seed: 1, check: `from exercise import *\n${asserts}` });

async function passes(code, asserts) {
  const { status, error } = await check(code, asserts);
  expect([status, error]).toEqual(["finished", undefined]);
}

describe("a plain program", () => {
  const GREETER =
    'import random\nluck = random.random()\nname = input("Name? ")\nprint("Hi", name)\ndef shout(text):\n    print(text.upper())';

  it("is run afresh with each input, and its functions can be called", () =>
    passes(
      GREETER,
      `first = run(input=["Ada"])
assert output() == "Name? Hi Ada\\n"
second = run(input=[7])
second.shout("a")
assert output() == "Name? Hi 7\\nA\\n"
assert (first.name, second.name) == ("Ada", "7") and first.luck == second.luck`,
    ));

  it("may exit early", () =>
    passes("import sys\nprint(1)\nsys.exit()\nprint(2)", 'assert output() == "1\\n"'));

  it("gives its drawing, from a blank page each time", () =>
    passes(
      "from turtle import *\nforward(10)\ngoto(5, 5)",
      "count = len(drawing())\nrun()\nassert len(drawing()) == count > 0",
    ));

  it("fails with the author's message", async () => {
    const { error } = await check("print(1)", 'assert output() == "2\\n", "Print a 2."');
    expect(error).toEqual({ type: "AssertionError", message: "Print a 2.", line: 2, inCheck: true });
  });

  it.each([
    ["an error", "x = 1\nassert x == 2", "run()", { type: "AssertionError", line: 2 }],
    ["a syntax error", "x = 1\nif x", "run()", { type: "SyntaxError", line: 2 }],
    ["a function's error", "def f():\n    1 / 0", "run().f()", { type: "ZeroDivisionError", line: 2 }],
    ["too many questions", GREETER, "run()", { type: "EOFError", line: 3 }],
  ])("blames the learner's line for %s", async (_, code, asserts, wanted) => {
    const { error } = await check(code, `\n\n${asserts}`);
    expect(error).toEqual({ ...wanted, message: expect.any(String) });
  });
});

describe("a Pytch program", () => {
  const GAME = redDoes(
    'self.name = pytch.ask_and_wait("Name?")\nwhile True:\n    if pytch.key_pressed("a"): self.change_x(1)',
    `    @pytch.when_this_sprite_clicked
    def split(self): pytch.create_clone_of(self)
class Sky(pytch.Stage):
    Backdrops = ["day.png"]`,
  );

  it("is played with answers, keys and clicks", () =>
    passes(
      GAME,
      `frames(1); answer("Ada"); frames(1)
assert sprite("Red").name == "Ada"
press("a"); frames(5); release("a"); frames(5); tap("a"); frames(5)
assert sprite("Red").x_position == 6
click(6, 0); frames()
assert len(sprites("Red")) == 2 and sprite("Sky").backdrop_name == "day"
run()
assert len(sprites("Red")) == 1 and sprite("Red").x_position == 0`,
    ));

  it.each([
    [GAME, 'sprite("Blue")', "The program needs a sprite called Blue."],
    ["print(1)", "frames(1)", "The program needs the line: import pytch"],
    [GAME, 'press("left")', 'there is no key called "left"; did you mean "ArrowLeft"?'],
  ])("says what is missing (%#)", async (code, asserts, message) => {
    expect((await check(code, asserts)).error).toMatchObject({ message, line: 2, inCheck: true });
  });

  it("reports a script's error as the learner's", async () => {
    const { error } = await check(redDoes("pytch.wait_seconds(0)\nself.nope"), "frames(5)");
    expect(error).toEqual({
      type: "AttributeError",
      message: expect.any(String),
      line: 8,
      frame: 2,
      actor: "Red",
      script: "go",
    });
  });
});
