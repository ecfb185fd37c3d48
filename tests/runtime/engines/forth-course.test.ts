import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { headless } from "../../support/engines.ts";

const { play } = headless("pyodide");
const read = (path) => readFileSync(`tutorials/forth-compiler/${path}`, "utf8");
const steps = readdirSync("tutorials/forth-compiler/steps");
const codeAt = (slug) => read(`steps/${steps.find((name) => name.endsWith(`-${slug}.py`))}`);
const check = (slug, code) => play(code, { check: read(`checks/${slug}.py`) });

describe("the Forth course", () => {
  it("ends with a compiler that does what the text says", async () => {
    const input = [": cube dup dup * * ; 3 cube .", "1 . plus", ".", "if", ""];
    const { stdout, status } = await play(codeAt("prompt"), { input });
    expect(status).toBe("finished");
    expect(stdout.split("forth> ")).toEqual([
      "*\n**\n***\n****\n*****\n144\n832040\n",
      "27\n",
      "I don't know the word plus\n",
      expect.stringContaining("out of bounds"),
      expect.stringContaining("of the WebAssembly"),
      "",
    ]);
  });

  it.each(["arithmetic", "swap-over", "loops", "fold-constants"])(
    "passes %s on the finished program too",
    async (slug) => {
      expect((await check(slug, codeAt("prompt"))).status).toBe("finished");
    },
  );

  it.each([
    ["arithmetic", "div_s", "div_u", "“-20 4 / .” should print -5"],
    ["swap-over", "PUSH_B + PUSH_A,\n    ", "PUSH_A + PUSH_B,\n    ", "should print 1 2, but it printed 2 1"],
    ["loops", "i32.eqz", "", "should print 8 7, but it printed 8"],
    ["fold-constants", "abs(answer) < 2**31", "True", "“100000 100000 * .” should print"],
  ])("catches a likely slip in %s", async (slug, right, wrong, message) => {
    const { error } = await check(slug, codeAt(slug).replace(right, wrong));
    expect(error).toMatchObject({
      type: "AssertionError",
      inCheck: true,
      message: expect.stringContaining(message),
    });
  });
});

describe("an exercise's check on Pyodide", () => {
  it("runs the program afresh with each input, and never waits", async () => {
    const source = `
from exercise import *
assert run(input=["Ada"]).name == "Ada" and output() == "? Hi Ada\\n", output()
run(input=["Bo"])
assert output() == "? Hi Bo\\n", output()`;
    const code = "import time\nname = input('? ')\ntime.sleep(500)\nprint('Hi', name)\nexit()";
    expect((await play(code, { check: source })).error).toBeUndefined();
  });

  it("blames the program for the program's own error", async () => {
    const { error } = await play("\n\n1 / 0", { check: "from exercise import *\nrun()" });
    expect(error).toEqual({ type: "ZeroDivisionError", message: "division by zero", line: 3 });
  });
});
