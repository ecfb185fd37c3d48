import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { headless } from "../../support/engines.ts";

const { play, compile } = headless("wat");
const [, example] = /```wat\n([^]*?)```/.exec(readFileSync("docs/engines.md", "utf8"));

it("runs the example in the docs, and shows what it is compiled to", async () => {
  expect(await play(example)).toMatchObject({ status: "finished", stdout: "42\n" });
  expect((await compile(example)).text).toMatch(/i32\.const 7\s+i32\.mul\s+call \$print/);
});

it("prints text once, however often it waits for input", async () => {
  const { stdout } = await play(
    `(import "env" "print_text" (func $text (param i32 i32)))
    (import "env" "read" (func $read (result i32)))
    (import "env" "read_char" (func $char (result i32)))
    (memory (export "memory") 1) (data (i32.const 0) "Größe? ")
    (func $ask (result i32) (call $text (i32.const 0) (i32.const 9)) (call $read))
    (func (export "main") (result i32 i32 i32 i32)
      (i32.add (call $ask) (call $ask)) (call $char) (call $char) (call $char))`,
    { input: ["40", "2", "A"] },
  );
  expect(stdout).toBe("Größe? Größe? 42 65 10 -1\n");
});

it("has its output checked by an exercise's Python", async () => {
  const check = `
from exercise import *
import random
for number in [random.randint(3, 99), -4]:
    run(input=[number])
    assert output() == f"{number * 2}\\n", "Double the number."`;
  const doubling = (body) =>
    play(`(import "env" "read" (func $read (result i32)))\n(func (export "main") (result i32) ${body})`, {
      check,
    });
  expect((await doubling("(i32.shl (call $read) (i32.const 1))")).status).toBe("finished");
  expect((await doubling("call $read")).error).toMatchObject({
    message: "Double the number.",
    inCheck: true,
    line: 6,
  });
  expect((await doubling("unreachable")).error).toEqual({
    type: "RuntimeError",
    message: "unreachable",
    line: 2,
  });
});

it.each(["", ";; nothing yet\n", "(module)"])("has nothing to do for %j", async (code) => {
  expect(await play(code)).toMatchObject({ status: "finished", stdout: "" });
});

it.each([
  ["(module\n  (func i32.konst 1))", { type: "SyntaxError", line: 2, column: 9 }],
  ["(module\n\n  (func call $missing))", { line: 3, message: expect.stringContaining("$missing") }],
  ["(module\n  (func (result i32)\n f32.const 1))", { type: "ValidationError" }],
  [
    '(import "env" "prnt" (func))',
    { type: "LinkError", message: expect.stringContaining('Did you mean "env" "print"?') },
  ],
  [
    '(type (func)) (import "env" "print" (func))\n;; (func\n(func $f unreachable)\n(func (export "main") call $f)',
    { type: "RuntimeError", message: "unreachable", line: 3 },
  ],
  ['(func $f (export "main") call $f)', { type: "RangeError", line: 1 }],
])("reports the fault in %j", async (code, error) => expect((await play(code)).error).toMatchObject(error));
