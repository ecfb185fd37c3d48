import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import {
  MISSING_BUILTINS,
  MISSING_MODULES,
  MISSING_SYNTAX,
  STANDARD_MODULES,
} from "../../../../runtime/skulpt/unsupported.ts";
import { headless } from "../../../support/engines.ts";

const engine = headless("skulpt");
const { play } = engine;
const printed = async (code, options) => {
  const { stdout, error } = await play(code, options);
  return error ?? stdout;
};

// Each NAME.out is what `python3 NAME.py` printed, on CPython 3.11.
describe("as CPython does", () => {
  const folder = new URL("fixtures/", import.meta.url);
  const read = (name) => readFileSync(new URL(name, folder), "utf8");
  it.each(readdirSync(folder).filter((name) => name.endsWith(".py")))("runs %s", async (name) => {
    expect(await printed(read(name))).toBe(read(name.replace(/py$/, "out")));
  });

  it("reads a program with a byte-order mark, CRLF and a pasted line separator", async () => {
    expect(await printed('\ufeffif True:\r\n    print("a") # \u2028 b\r\n')).toBe("a\n");
  });
});

describe("input and output", () => {
  it("waits for each line, and raises EOFError after the last", async () => {
    const code =
      'import sys\nprint(input("A? "))\nprint("e", file=sys.stderr)\nprint(sys.stdin.readline())\ninput()';
    expect(await play(code, { input: ["ä", "b"] })).toMatchObject({
      stdout: "A? ä\nb\n\n",
      stderr: "e\n",
      error: { type: "EOFError", line: 5 },
    });
  });

  it("reads the project's files, and forgets what was written", async () => {
    const files = [{ name: "words.txt", bytes: Buffer.from("\ufeffa\r\nb") }];
    const code = 'open("words.txt", "a").write("c")\nprint(list(open("words.txt")))';
    for (let run = 0; run < 2; run++) expect(await printed(code, { files })).toBe("['a\\n', 'bc']\n");
  });

  it("skips sleeps under a script, and the clock with them", async () => {
    const code = "import time\nstart = time.time()\ntime.sleep(3600)\nprint(time.time() - start >= 3600)";
    expect(await printed(code, { script: { frames: 0 } })).toBe("True\n");
  });
});

describe("ending", () => {
  it.each(["while True: pass", "import time; time.sleep(600)", "input()"])(
    "obeys stop in %s",
    async (code) => {
      const onMessage = ({ type }) => type === "stdout" && engine.send({ type: "stop" });
      const exit = await engine.run({ code: `print(1)\n${code}`, files: [] }, {}, { onMessage });
      expect(exit.status).toBe("stopped");
      expect(await printed("print(2)")).toBe("2\n");
    },
  );

  it.each([
    ["def f():\n    f()\nf()", { type: "RecursionError", line: 2 }],
    ["import textwrap\ntextwrap.wrap('a', 0)", { type: "ValueError", line: 2 }],
    ["x = 1\nprint(größe)", { type: "NameError", message: "name 'größe' is not defined", line: 2 }],
    ["x = 1\n'a' * 2**31", { line: 2, type: "MemoryError" }],
    ["x = 1\nlist(range(10**10))", { line: 2, type: "MemoryError" }],
    ["x = 1\n10**10 * [0]", { line: 2, type: "MemoryError" }],
    ["max([])", { type: "ValueError", message: "max() arg is an empty sequence" }],
    ["import sys\nsys.exit('No luck')", { type: "SystemExit", message: "No luck" }],
  ])("reports %j", async (code, error) => expect((await play(code)).error).toMatchObject(error));

  it("lets a program catch endless recursion, and words it as CPython does", async () => {
    const code = "def f():\n    f()\ntry:\n    f()\nexcept RecursionError as error:\n    print(error)";
    expect(await printed(code)).toBe("maximum recursion depth exceeded\n");
  });

  it("finishes at exit()", async () => {
    expect(await play("print(1)\nexit()\nprint(2)")).toMatchObject({ status: "finished", stdout: "1\n" });
  });
});

it("leaves nothing for the next run", async () => {
  const code = `import math, random, sys, pytch
print(math.pi, hasattr(math.sqrt, "mark"), hasattr(pytch.Sprite, "mark"), "left" in globals(), random.random())
math.pi = pytch.Sprite.mark = left = sys.stdout = 3`;
  const options = { seed: 4, script: { frames: 1 } };
  const first = await printed(code, options);
  expect(first).toMatch(/^3.141592653589793 False False False 0\.\d+\n$/);
  expect(await printed(code, options)).toBe(first);
});

it("shows Skulpt's JavaScript, or the syntax error", async () => {
  expect((await engine.compile("größe = 3")).text).toMatch(/\/\/ größe = 3\n[^]*\$loc\.größe=/);
  expect((await engine.compile("x = 1\nif x")).error).toMatchObject({ type: "SyntaxError", line: 2 });
});

describe("no way to the host", () => {
  const HOST_MODULES = [
    "document",
    "urllib",
    "webbrowser",
    "image",
    "processing",
    "webgl",
    "signal",
    "platform",
    "js",
    "os",
  ];
  it.each(HOST_MODULES)("has no module %s", async (name) => {
    expect(await printed(`import ${name}`)).toMatchObject({ type: "ModuleNotFoundError" });
  });

  it.each(["jseval", "jsmillis", "file", "execfile", "postMessage", "globalThis", "process", "Sk"])(
    "has no name %s",
    async (name) => expect(await printed(name)).toMatchObject({ type: "NameError" }),
  );

  it("opens only the project's files, and hides Skulpt's own attributes", async () => {
    expect(await printed('open("package.json")')).toMatchObject({ type: "FileNotFoundError" });
    expect(await printed('getattr(1, "tp$getattr")')).toMatchObject({ type: "AttributeError" });
  });
});

describe("gaps.ts", () => {
  it("lists the modules that can and cannot be imported", async () => {
    const names = JSON.stringify([...STANDARD_MODULES, ...MISSING_MODULES]);
    const code = `for name in ${names}:\n    try: print(__import__(name).__name__)\n    except ModuleNotFoundError: pass`;
    expect(await printed(code)).toBe(`${STANDARD_MODULES.join("\n")}\n`);
  });

  it.each(MISSING_BUILTINS)("is right that %s is missing", async (name) => {
    expect((await printed(`${name}(${name === "eval" ? "'1'" : ""})`)).type).toMatch(
      /^(Name|NotImplemented)Error$/,
    );
  });

  it.each(Object.entries(MISSING_SYNTAX))("is right that %s is refused", async (_, code) => {
    expect(await printed(code)).toMatchObject({ type: "SyntaxError", line: expect.any(Number) });
  });
});
