import { beforeAll, describe, expect, it } from "vitest";
import { stepbook } from "../../../support/cli.ts";
import { checkAll } from "../programs.ts";

const one = (code, metadata = {}, codeFile = undefined) => ({ steps: { all: code }, metadata, codeFile });
const js = (code) => one(code, { engine: "javascript" }, "code.js");
const stage = (script, hat = "when_green_flag_clicked") =>
  `import pytch\nclass Host(pytch.Sprite):\n    Costumes = []\n    start_shown = False\n    @pytch.${hat}\n    def go(self):\n${script.replace(/^(?=.)/gm, "        ")}`;
const error = (line, text, code = "program-fails") => ({
  severity: "error",
  code,
  line,
  message: expect.stringContaining(text),
});
const note = (line, text, code = "odd-answer") => ({
  severity: "note",
  code,
  line,
  message: expect.stringContaining(text),
});

const AGE = 'age = int(input("Age? "))\n';

/** `name: [tutorial, findings]` */
const CASES = {
  "sample-runs-out": [
    one(
      'code = input("Code? ")\nif code[::-1] == "x9":\n    if input("Open? (y/n) ") == "y":\n        gold = 1\n    print(gold)\n',
      { sampleInput: ["9x"] },
    ),
    [error(5, 'after the answers "9x", "n"')],
  ],
  "sample-is-trusted": [
    one("print(1 / len(input()))\n", { sampleInput: [""] }),
    [error(1, "ZeroDivisionError")],
  ],
  "sample-is-for-the-end": [
    { steps: { age: AGE, name: `name = input("Name? ")\n${AGE}` }, metadata: { sampleInput: ["Ada", "12"] } },
    [note(2, "(first in step {#age})")],
  ],
  "unknown-form": [
    one('print(open(input("File? ")).read())\n'),
    [note(1, "refused every answer", "needs-sample")],
  ],
  "never-ends": [
    one('guess = ""\nwhile guess is not None:\n    guess = input("Guess: ")\n'),
    [note(null, "still asking", "needs-sample")],
  ],
  persists: [
    {
      steps: {
        a: "print(1)\n",
        b: "input()\n1 + ''\n",
        c: "x = 1\ninput()\n1 + ''\n",
        d: "y = x = 1\n\ninput()\n1 + ''\n",
      },
    },
    [error(4, "(first in step {#b})")],
  ],
  "mended-later": [
    { steps: { a: "input()\n1 + ''\n", b: "x = 1\ninput()\n1 + ''\n", c: "input()\n" } },
    [
      {
        severity: "warning",
        code: "chapter-fails",
        slug: "a",
        line: 2,
        message: expect.stringContaining("also in 1 later step"),
      },
    ],
  ],
  "meant-to-fail": [{ steps: { a: [AGE, "Fails: the text asks for a word"], b: "input()\n" } }, []],
  exercise: [
    {
      steps: { a: "input()\n1 + ''\n", b: "input()\n" },
      text: "## A\n\n{{< exercise a >}}\n\n## B\n\n{{< commit b >}}\n",
      files: { "checks/a.py": "assert False\n" },
    },
    expect.arrayContaining([expect.objectContaining({ code: "chapter-fails", slug: "a" })]),
  ],
  "pytch-quiz": [
    one(
      stage(
        'pytch.wait_seconds(8)\nage = int(self.ask_and_wait("Age?"))\npytch.wait_seconds(8)\nif input("Again?") == "yes":\n    print(age + "!")\n',
      ),
    ),
    [error(11, '"yes"'), note(8, '"pear" to "Age?"')],
  ],
  turtle: [
    one(
      'import turtle\nturtle.color(turtle.textinput("Pen", "Which one?"))\nsides = turtle.numinput("Shape", "Sides", 40, 30, 50)\nfor _ in range(sides):\n    turtle.forward(9)\n',
    ),
    expect.arrayContaining([
      expect.objectContaining(error(4, "TypeError")),
      expect.objectContaining(note(2, "Which one?")),
    ]),
  ],
  gturtle: [
    one(
      'from gturtle import *\nmakeTurtle()\nn = inputInt("Wie viele Ecken?")\nright(360 / n)\nif not askYesNo("Fertig?"):\n    forward([][n])\n',
    ),
    [error(6, '"no"'), note(4, '"0"')],
  ],
  gpanel: [
    one('from gpanel import *\nmakeGPanel()\nr = inputFloat("Rayon ?")\nprint("r = " + r)\n'),
    [error(4, "TypeError")],
  ],
  pyodide: [
    one(`${AGE}match input("Next? "):\n    case "more":\n        print(age + "1")\n`, { engine: "pyodide" }),
    [error(4, '"more"'), note(1, '"pear"')],
  ],
  javascript: [
    js(
      'const name = await input("Name? ");\nconsole.log(name[0].toUpperCase());\nif ((await prompt("More? ")) === "yes") {\n  name.push("!");\n}\n',
    ),
    [error(4, '"yes"'), note(2, 'the answer ""')],
  ],
  wat: [
    one(
      '(module\n  (import "env" "read" (func $read (result i32)))\n  (func (export "main") (result i32)\n    (i32.div_s (i32.const 6) (call $read))))\n',
      { engine: "wat" },
      "code.wat",
    ),
    expect.arrayContaining([expect.objectContaining(note(3, "fails on the answer"))]),
  ],
  custom: [one("Name?\n", { engine: "asker" }, "code.ask"), [error(1, "after the answer")]],
};

const ASKER = `onmessage = ({ data }) => {
  if (data.type === "init") postMessage({ type: "ready" });
  if (data.type === "run" && !data.program.code) postMessage({ type: "exit", status: "finished" });
  else if (data.type === "run") postMessage({ type: "read" });
  if (data.type === "stdin") postMessage({ type: "exit", status: "error", error: { type: "Oops", message: "no", line: 1 } });
};`;

describe("a tutorial that asks questions", () => {
  let found, path;
  beforeAll(async () => {
    const tutorials = Object.entries(CASES).map(([name, [tutorial]]) => [name, tutorial]);
    ({ found, path } = await checkAll(Object.fromEntries(tutorials), [], {
      "asker.js": ASKER,
      "stepbook.config.json":
        '{"engines": [{"name": "asker", "script": "asker.js", "codeFile": "code.ask"}]}',
    }));
  }, 600_000);

  it.each(Object.keys(CASES))("is judged rightly: %s", (name) => {
    expect(found[name]).toMatchObject(CASES[name][1]);
  });

  it("gets the same findings from the cache and without it", async () => {
    for (const flags of [[], ["--no-cache"]]) {
      const { stdout } = await stepbook(["check", "-b", "gturtle", "-b", "pytch-quiz", "--json", ...flags], {
        cwd: path,
      });
      expect(JSON.parse(stdout)).toEqual([...found.gturtle, ...found["pytch-quiz"]]);
    }
  });

  it("passes --strict with an odd answer's note, and says so", async () => {
    expect(await stepbook(["check", "-b", "sample-is-for-the-end", "--strict"], { cwd: path })).toMatchObject(
      {
        status: 0,
        stdout: "0 errors, 0 warnings, 1 note\n",
      },
    );
  });
});

it("plays with suitable answers, and saves them in the replay", { timeout: 300_000 }, async () => {
  const asking = (script) =>
    one(stage(`age = int(self.ask_and_wait("Age?"))\n${script}`, 'when_key_pressed("a")'));
  const { found, path } = await checkAll(
    { sound: asking("print(age)\n"), faulty: asking('print(age + "!")\n'), plain: one(AGE) },
    ["--play", "--games", 3],
  );
  expect(found).toMatchObject({
    sound: [],
    faulty: [error(8, "TypeError", "play-fails")],
    plain: [note(1, "pear")],
  });
  const args = found.faulty[0].hint.split(": stepbook ")[1].split(" ");
  expect((await stepbook(args, { cwd: path })).stderr).toContain("code.py:8 error: TypeError");
});
