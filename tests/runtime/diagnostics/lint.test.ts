import fc from "fast-check";
import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { lintPython, LONGEST_PROGRAM } from "../../../runtime/diagnostics/lint.ts";
import { MISSING_SYNTAX } from "../../../runtime/skulpt/unsupported.ts";
import { MISTAKES } from "./mistakes.ts";
import { SILENT } from "./silent-mistakes.ts";

const applied = (code, fix) =>
  fix
    .toSorted((a, b) => b.from - a.from)
    .reduce((text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to), code);
const places = (code, options) => lintPython(code, options).map(({ code, line }) => `${line} ${code}`);

describe.each(Object.entries(MISTAKES))("%s", (code, spellings) => {
  test.each(spellings.map((spelling) => [spelling].flat()))("%j", (...[marked, fixed]) => {
    const program = marked.replace("▸", "");
    const above = marked.slice(0, marked.indexOf("▸")).split("\n");
    const problems = lintPython(program);
    expect(problems).toMatchObject([{ code, line: above.length, column: above.at(-1).length + 1 }]);
    expect(problems[0].fix && applied(program, problems[0].fix)).toBe(fixed);
    if (fixed) expect(lintPython(fixed)).toEqual([]);
    expect(problems[0].message).not.toMatch(/\{\w+\}|undefined|``/);
    expect(places(`\ufeff${program.replaceAll("\n", "\r\n")}`)).toEqual(places(program));
  });
});

test("every mistake is reported, on one line or many", () => {
  const program = `import pytch
class Cat(pytch.Sprite)
    costumes = ["cat.png"]
    def play(self):
        if self.size = 1 && self.direction => 2
            print "big"
        self.say("hi"
        self.hide
        self.say("bye)
        whlie True:
            self.go_to_xy(1 2)
`;
  expect(places(program)).toEqual([
    "2 missing-colon",
    "3 misspelt-asset-list",
    "5 assignment-in-condition",
    "5 foreign-operator",
    "5 reversed-operator",
    "5 missing-colon",
    "6 print-without-brackets",
    "7 unclosed-bracket",
    "8 not-called",
    "9 missing-quote",
    "10 misspelt-keyword",
    "11 missing-comma",
  ]);
});

test("a program written with braces is told so, and nothing else", () => {
  const codes = lintPython("if (x) {\n    print(1)\n} else {\n    print(2)\n}\n").map(({ code }) => code);
  expect(new Set(codes)).toEqual(new Set(["braces-for-block"]));
});

test.each([
  "def f():\n    yield",
  "x = 24.\ny = 1if x else 0x_f",
  "x = 'a'if y else'b'",
  "x = (7\n     // 2)",
  "x =-1\nx = --x",
  "x = [\n1,\n2\n]",
  "match = case = type = repeat = 1\nmatch(case)\nrepeat: int = 3",
  "match x:\n    case [1, *rest] | {'a': A(b=c), **d} as e if rest:\n        pass\n    case _: pass",
  `x = f"{a["b"]!r:>{c}} {{}} {d:%H:%M} {e = }" rf"\\{x}"`,
  "with (a as b, c as d,):\n    pass\nwith (a, b) as c: pass",
  "true = 1\nprint(true)",
  "größe = 1\nprint(größe, 'it’s “so”')  # “so”",
  "if x:\n\tif y:\n\t\tpass\n\n  # odd comment\nif z:\n  pass",
  "class A:\n    @staticmethod\n    def f():\n        pass\n    def g(me):\n        return me",
  "class Shop:\n    costumes = []",
  "for a in b:\n    pass\nelse:\n    pass",
  "",
])("valid Python gets no message: %j", (program) => {
  expect(lintPython(program, { engine: "pyodide" })).toEqual([]);
});

test.each(["from gturtle import *", "import turtle", "from gpanel import *"])(
  "`repeat` is valid after %s",
  (line) => {
    expect(lintPython(`${line}\nrepeat 4:\n    repeat (2): pass\nrepeat:\n    break\n`)).toEqual([]);
    expect(places(`${line}\nrepeat 4\n    pass\n`)).toEqual(["2 missing-colon"]);
  },
);

test.each(Object.entries(MISSING_SYNTAX))("%s is Skulpt's lack, and no mistake", (_, program) => {
  const problems = lintPython(program);
  expect(problems).toMatchObject([{ code: "unsupported-syntax" }]);
  expect(problems[0].message).toContain("is valid Python");
  expect(lintPython(program, { engine: "pyodide" })).toEqual([]);
});

test("a module that the program can do without is not held against it", () => {
  expect(lintPython("try:\n    import json\nexcept ImportError:\n    pass\n")).toEqual([]);
});

test("no module of CPython's standard library gets an error, or a warning of a silent mistake", () => {
  const zip = readFileSync(createRequire(import.meta.url).resolve("pyodide/python_stdlib.zip"));
  const modules = Object.entries(unzipSync(zip, { filter: ({ name }) => name.endsWith(".py") }));
  expect(modules.length).toBeGreaterThan(500);
  const blamed = modules.flatMap(([name, bytes]) =>
    lintPython(new TextDecoder().decode(bytes), { engine: "pyodide" })
      .filter(({ severity, code }) => severity === "error" || code in SILENT)
      .map(({ code, line }) => `${name}:${line} ${code}`),
  );
  // These lines do name an attribute and leave it at that, to find out whether it exists.
  expect(blamed.filter((place) => !/^(typing|urllib\/parse)\.py:\d+ not-called/.test(place))).toEqual([]);
});

test("any text gives problems and fixes that lie within it", () => {
  const piece = fc.constantFrom(
    ...`if else def class for in print import from lambda not repeat x self 1 f" " ' """ “ \\ # ( ) [ ] { } : , . = == + * @ ; // 😀`.split(
      " ",
    ),
    ...[" ", " ", "\n", "\n    ", "\n\t", "\r\n"],
  );
  const check = (pieces) => {
    const program = pieces.join("");
    for (const { from, to, fix = [], message } of lintPython(program)) {
      for (const span of [{ from, to }, ...fix]) {
        expect(0 <= span.from && span.from <= span.to && span.to <= program.length).toBe(true);
      }
      expect(message).not.toContain("undefined");
    }
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 25, size: "max" }), check), { numRuns: 3000, seed: 1 });
});

test.each([
  ["too-deep", `x = ${"(".repeat(5000)}1${")".repeat(5000)}`],
  ["too-deep", `x = ${"lambda: ".repeat(5000)}1`],
  ["too-long", "#".repeat(LONGEST_PROGRAM + 1)],
])("%s is said, and nothing breaks", (code, program) => {
  expect(lintPython(program)).toMatchObject([{ code }]);
});

test("at most 100 problems are reported", () => {
  expect(lintPython("x = (\n".repeat(5000))).toHaveLength(100);
});
