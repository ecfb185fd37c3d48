import { beforeAll, expect, it } from "vitest";
import { checkAll } from "../programs.ts";

const one = (code, metadata = {}, codeFile = undefined) => ({ steps: { all: code }, metadata, codeFile });
const js = (code) => one(code, { engine: "javascript" }, "code.js");
const sprite = (body) =>
  `import pytch\nclass Cat(pytch.Sprite):\n    Costumes = []\n    start_shown = False\n    @pytch.when_key_pressed("a")\n    def go(self):\n        ${body}\n`;
const MAIN = "def main():\n    greet()\n";

/** `name: [tutorial, findings as "severity code slug line"]` */
const CASES = {
  "in-a-function": [one("def greet():\n    pritn(1)\n"), ["error undefined-name null 2"]],
  "in-a-branch": [one('if 1 > 2:\n    print(f"{zebra}")\n'), ["error undefined-name null 2"]],
  "of-another-function": [
    one("def a():\n    x = 1\ndef b():\n    return x\n"),
    ["error undefined-name null 4"],
  ],
  "of-the-class": [
    one("class A:\n    n = 1\n    def b(self):\n        return n\n"),
    ["error undefined-name null 4"],
  ],
  "after-a-star": [
    one(
      "from math import *\nfrom string import *\ndef a():\n    return sqrt(len(digits))\ndef b():\n    return sqr(2)\n",
    ),
    ["error undefined-name null 6"],
  ],
  "of-a-module": [
    one(
      "import random, math\nimport string\ndef a():\n    print(string.digits, math.pi)\n    random.randit(1, 2)\n",
    ),
    ["error undefined-name null 5"],
  ],
  "of-pytch": [one(sprite("pytch.wait_second(1)")), ["error undefined-name null 7"]],
  "of-a-sprite": [one(sprite("self.chnage_x(1)")), ["error undefined-name null 7"]],
  "in-javascript": [js("function greet() {\n  consle.log(1);\n}\n"), ["error undefined-name null 2"]],
  "missing-module": [one("def a():\n    import socket\n"), ["error lint null 2"]],
  habit: [one('a = "x"\nif a == "y" or "yes":\n    print(a)\n'), ["warning lint null 2"]],
  "met-by-a-run-too": [one("pritn(1)\n"), ["error program-fails null 1"]],
  "defined-later": [
    { steps: { a: MAIN, b: `${MAIN}x = 1\n`, c: `${MAIN}def greet():\n    pass\nmain()\n` } },
    [],
  ],
  "reached-too-early": [
    { steps: { a: `${MAIN}main()\n`, b: `${MAIN}def greet():\n    pass\nmain()\n` } },
    ["warning chapter-fails a 2"],
  ],
  "mended-later": [
    { steps: { a: "def a():\n    pritn()\n", b: "def a():\n    print()\n" } },
    ["warning undefined-name a 2"],
  ],
  "in-mid-chapter": [
    {
      steps: { a: "def a():\n    pritn()\n", b: "def a():\n    print()\n" },
      text: "## A\n\n{{< commit a >}}\n\n{{< commit b >}}\n",
    },
    ["note undefined-name a 2"],
  ],
  "on-purpose": [
    { steps: { a: ["def a():\n    pritn()\n", "Fails: the text asks for the slip"], b: "pass\n" } },
    [],
  ],
  "in-every-step": [
    { steps: { a: MAIN, b: `x = 1\n${MAIN}`, c: `x = 2\n\n${MAIN}` } },
    ["error undefined-name null 4"],
  ],
  "sound-python": [
    one(
      `import os.path, math as m
from random import randint as roll
def setup():
    global score, lives
    score, lives = 0, 3
def outer(a, *rest, b=2, **more):
    count = 0
    def inner(step=b):
        nonlocal count
        count += step
        return [(x, y) for x in rest for y in more if (z := x)], z, score, lives, m.pi, os.sep, roll
    return inner, lambda k, j=a: k + j + a, dict(key=__name__), f"{a!r:{b}}"
def risky():
    try:
        raw_input
    except NameError as problem:
        print(problem)
    with open("a") as one, open("b") as two:
        for n, (p, *q) in enumerate(one):
            print(two, n, p, q)
    match one:
        case [first, *others] | {"k": first, **others}:
            return first, others
        case Pet(size=0) as whole:
            return whole
        case _:
            return _helper()
def _helper(): return Pet
def same[T](value: T) -> T: return value
class Pet:
    size = 1
    double = size * 2
    def __init__(self, n=size):
        self.hat, self.cat = n, n
        self.bat: int = n
    @property
    def rat(self): return self.hat + self.cat + self.bat + self.size + self.mat
    @rat.setter
    def rat(self, value): self.sat()
class Dog(Pet):
    def sat(self): self.mat = 1
`,
      { engine: "pyodide" },
    ),
    [],
  ],
  "sound-javascript": [
    js(
      `async function f({ a, b: [c, d = 1], ...rest }, ...more) {
  loose = 1;
  for (item of more) console.log(item, { a, c, key: d }, rest, loose, arguments, NaN, Math.PI);
  outer: for (const n of []) continue outer;
  try { new Pet(); } catch (problem) { setTimeout((x) => x + problem, 1); }
  if (typeof window !== "undefined") window.close();
  return [await input(), readText("a"), (y => y)(1), function own() { own(); }];
}
class Pet { #n = 1; size = 2; grow(by) { return this.#n + by; } }
`,
    ),
    [],
  ],
};

let found;

beforeAll(async () => {
  const tutorials = Object.entries(CASES).map(([name, [tutorial]]) => [name, tutorial]);
  ({ found } = await checkAll(Object.fromEntries(tutorials)));
}, 600_000);

it.each(Object.keys(CASES))("reads code that never runs: %s", (name) => {
  expect(found[name].map(({ severity, code, slug, line }) => `${severity} ${code} ${slug} ${line}`)).toEqual(
    CASES[name][1],
  );
});

it("says what was meant", () => {
  expect(found["in-a-function"][0].hint).toContain("did you mean `print`?");
});
