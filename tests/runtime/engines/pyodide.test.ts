import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { headless } from "../../support/engines.ts";

const engine = headless("pyodide");
const { play } = engine;
const output = async (code, options = {}) => {
  const { stdout, error } = await play(code, options);
  expect(error).toBeUndefined();
  return stdout;
};
const wheel = (files) => ({
  name: "greet-1.0-py3-none-any.whl",
  bytes: zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))),
});

describe("a program", () => {
  it("blocks for input anywhere, a callback from C included", async () => {
    const code = `import sys\nprint(sorted("ab", key=lambda letter: input(letter)), sys.stdin.read().split())\ninput()`;
    const result = await play(code, { input: ["2", "1", "größe", "😀"] });
    expect(result).toMatchObject({
      stdout: "ab['b', 'a'] ['größe', '😀']\n",
      error: { type: "EOFError", line: 3 },
    });
  });

  it("can sleep, and use asyncio", async () => {
    const code = `
import asyncio, time
async def say(text, pauses):
    for delay in pauses: await asyncio.sleep(delay)
    print(text)
async def main():
    await asyncio.gather(say("b", [0, 0.02]), say("a", [0]))
start = time.monotonic()
time.sleep(0.03)
print(time.monotonic() - start > 0.025)
asyncio.run(main())`;
    expect(await output(code)).toBe("True\na\nb\n");
  });

  it("finds the project's files and wheels, and nothing of the run before", async () => {
    const files = [
      { name: "words.txt", bytes: strToU8("one") },
      { name: "mine.py", bytes: strToU8("WORD = 'two'") },
      wheel({ "greet/__init__.py": "WORD = 'three'", "../outside.py": "" }),
    ];
    const first = `import math, mine, greet\nprint(open("words.txt").read(), mine.WORD, greet.WORD)\nmath.pi = 3\nopen("new.txt", "w")`;
    expect(await output(first, { files })).toBe("one two three\n");
    const second = await play(`import math, os\nprint(math.pi > 3, os.listdir())\nimport greet`);
    expect(second).toMatchObject({ stdout: "True []\n", error: { type: "ModuleNotFoundError" } });
  });

  it.each([
    [wheel({ "fast.so": "" }), "fast.so is compiled code"],
    [{ name: "cut.whl", bytes: strToU8("PK") }, "cut.whl cannot be installed. It is damaged"],
  ])("is told of a wheel that cannot be used", async (file, reason) => {
    expect((await play("", { files: [file] })).error.message).toContain(reason);
  });

  it("goes on drawing after its memory has grown", async () => {
    const code = "from turtle import *\nspeed(0)\nfd(1.5)\nbig = bytes(200 * 2**20)\nfd(2)\nprint(xcor())";
    expect(await output(code)).toBe("3.5\n");
  });

  it("is seeded as by random.seed, and otherwise differs from run to run", async () => {
    const code = "import random\nprint(random.random())";
    expect(await output(code, { seed: 1 })).toBe("0.13436424411240122\n");
    expect(await output(code)).not.toBe(await output(code));
  });

  it.each([
    ["x = 1\nif x = 1: pass", { type: "SyntaxError", line: 2, column: 4 }],
    ["import json\ndef f():\n    json.loads('{')\nf()", { type: "JSONDecodeError", line: 3 }],
    ["def f(): f()\nf()", { type: "RecursionError", line: 1 }],
    ["class A:\n    def __repr__(self): return repr(self)\nrepr(A())", { type: "RecursionError" }],
    ["bytearray(1500 * 2**20)", { type: "MemoryError", line: 1 }],
    ["import os\nos.close(1)\nprint()", { type: "OSError", line: 3 }],
    ["import turtle\nturtle.fd(True)", { type: "TypeError", message: expect.stringContaining("not True") }],
    ["import turtle\nturtle.fd(10**400)", { type: "ValueError", message: expect.stringContaining("finite") }],
    [
      "import turtle\nturtle.fd(float('nan'))",
      { type: "ValueError", message: expect.stringContaining("finite") },
    ],
    ["exit('bad')", { type: "SystemExit", message: "bad" }],
    ["import pytch", { message: expect.stringContaining("needs the skulpt engine") }],
  ])("fails at its own line in %j, and leaves Python usable", async (code, error) => {
    expect((await play(code)).error).toMatchObject(error);
    expect(await output("print(1); exit()")).toBe("1\n");
  });

  it("obeys Stop while it waits, and prints nothing after it", async () => {
    const code = "try: input()\nfinally: print('late')";
    const heard = [];
    const onMessage = ({ type }) => heard.push(type) && engine.send({ type: "stop" });
    const exit = await engine.run({ code, files: [] }, {}, { onMessage });
    expect([exit.status, heard]).toEqual(["stopped", ["read"]]);
  });

  it("is compiled to bytecode", async () => {
    expect((await engine.compile("x = 60 * 60")).text).toContain("3600");
    expect((await engine.compile("\nx = (")).error).toMatchObject({ type: "SyntaxError", line: 2 });
  });
});

describe("the wasm module", () => {
  it("assembles, runs and disassembles", async () => {
    const code = `
import wasm
binary = wasm.assemble('''(import "env" "print" (func $print (param f64)))
  (func (export "next") (param i64) (result i64) (call $print (f64.const 1.5)) (i64.add (local.get 0) (i64.const 1)))''')
print(binary[:4], wasm.run(binary, "next", 2**62), "i64.add" in wasm.disassemble(binary))`;
    expect(await output(code)).toBe("1.5\nb'\\x00asm' 4611686018427387905 True\n");
  });

  it("quotes the line that is wrong", async () => {
    const { error } = await play(`import wasm\nwasm.run("(func\\n  i32.nope\\n)")`);
    expect(error).toMatchObject({ type: "WasmError", line: 2 });
    expect(error.message).toMatch(/\(line 2 of the WebAssembly: i32\.nope\)$/);
  });
});

describe("a console entry", () => {
  it("carries on from the last run and from earlier entries", async () => {
    await play("def double(n): return 2 * n\n1 / 0");
    expect(await output("", { entry: "x = double(4)\nx + 1" })).toBe("9\n");
    expect(await output("", { entry: "_, x" })).toBe("(9, 8)\n");
  });

  it("has a long result shortened, and an error shown without the engine's frames", async () => {
    expect(await output("", { entry: "'x' * 5000" })).toMatch(
      /^'x{499} …\[4,002 more characters\]… x{499}'\n$/,
    );
    const { stderr } = await play("", { entry: "prnt(1)" });
    expect(stderr).toContain("Did you mean: 'print'?");
    expect(stderr).not.toContain("stepbook");
  });
});
