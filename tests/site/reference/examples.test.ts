import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import blocks from "../../../locales/en/blocks.json";
import { lintPython } from "../../../runtime/diagnostics/lint.ts";
import { headless } from "../../support/engines.ts";
import { plainPng } from "../../support/images.ts";
import { examplesOf, HELP, inserted } from "./programs.ts";

const engines = { skulpt: headless("skulpt"), pyodide: headless("pyodide") };
const usesSelf = ({ code }) => /\bself\b/.test(code);

/** What is wrong with a program, if it has a marked problem, fails, or does not print "reached". */
async function faultsOf(code, engine, options) {
  const { error, stdout } = await engines[engine].play(code, options);
  const problems = lintPython(code, { engine }).map(({ message }) => message);
  return error || problems.length > 0 || !stdout.includes("reached") ? [{ code, error, problems }] : [];
}

const STARTS = {
  turtle: ["import turtle", "import turtle as t\nsam = t.Turtle()"],
  gturtle: ["from gturtle import *\nmakeTurtle()", "from gturtle import *\nsam = Turtle()"],
  gpanel: ["from gpanel import *\nmakeGPanel()"],
  rootRobot: ["from rootRobot import *"],
  builtins: [""],
  math: ["import math"],
  random: ["import random", "from random import seed"],
  time: ["import time"],
};
const ANSWERS = (code) => [/Stop\?|askYesNo/.test(code) ? "yes" : "4"];
/** These press the robot's bumper and touch its pad, and set off each of a game's hats. */
const EVENTS = [
  ...["ArrowLeft", "1", " "].map((keyDown) => ({ frame: 20, keyDown })),
  { frame: 21, click: [0, 0] },
  { frame: 22, click: [200, 150] },
];

test.each(
  Object.entries(STARTS).flatMap(([module, starts]) => [
    ...starts.map((start) => [module, "skulpt", start]),
    [module, "pyodide", starts[0]],
  ]),
)("every example of %s runs on %s when inserted below %j", async (module, engine, start) => {
  const faults = [];
  const examples = examplesOf(module).filter((example) => !usesSelf(example));
  for (const example of examples) {
    const code = inserted(example, `${start}\n|\nprint("reached")\n`);
    const options = { input: ANSWERS(code), script: { frames: 600, events: EVENTS } };
    faults.push(...(await faultsOf(code, engine, options)));
  }
  expect([faults, examples.length > 0]).toEqual([[], true]);
});

const game = ({ inSprite = "pass", inStage = "pass" }) => `import pytch


class Sky(pytch.Stage):
    Backdrops = ["park.png"]
    Sounds = ["woof.wav"]

    @pytch.when_green_flag_clicked
    def go(self):
        self.score = 0
        ${inStage}


class Bone(pytch.Sprite):
    Costumes = ["rex.png"]


class Rex(pytch.Sprite):
    Costumes = ["rex.png"]
    Sounds = [("bark", "woof.wav")]

    @pytch.when_green_flag_clicked
    def go(self):
        self.score = 0
        print("reached")
        ${inSprite}

    @pytch.when_green_flag_clicked
    def start_the_others(self):
        pytch.broadcast("go")
        pytch.create_clone_of(self)
`;

/** The example's own setting is taken out of the game, since a class cannot have it twice. */
function placesFor({ entry: { name } }) {
  const programs = [game({ inSprite: "pass|" }), game({ inStage: "pass|" })];
  return programs.map((code) => code.replaceAll(new RegExp(`^ {4}${name} = .*\\n`, "gm"), "    pass\n"));
}

test("every example for a game runs in a sprite, and in the stage unless it is refused there", async () => {
  const picture = await plainPng("red");
  const sound = new URL("../../../tutorials/firefly-frog/project-assets/gulp.wav", import.meta.url);
  const files = [
    ...["cat.png", "sky.png", "rex.png", "park.png"].map((name) => ({ name, bytes: picture })),
    ...["pop.wav", "woof.wav"].map((name) => ({ name, bytes: readFileSync(sound) })),
  ];
  const faults = [];
  for (const example of [...examplesOf("pytch"), ...examplesOf("builtins").filter(usesSelf)]) {
    const programs = placesFor(example).map((one) => inserted(example, one));
    const placed = programs.filter((code) => !code.startsWith("needs"));
    expect(placed.length, example.code).toBeGreaterThan(0);
    for (const code of placed)
      faults.push(...(await faultsOf(code, "skulpt", { files, script: { frames: 130, events: EVENTS } })));
  }
  expect(faults).toEqual([]);
});

test("every module is tried above, and every name under a topic has an example", () => {
  expect(Object.keys(HELP).sort()).toEqual(["pytch", ...Object.keys(STARTS)].sort());
  const bare = Object.values(HELP).flatMap(({ module, entries }) =>
    entries
      .filter(({ topic, examples }) => topic && examples.length === 0)
      .map(({ name }) => `${module}.${name}`),
  );
  expect(bare).toEqual([]);
});

test("every topic and Scratch block has its words, and all the words are used", () => {
  const keys = Object.values(HELP).flatMap(({ entries }) =>
    entries.flatMap(({ topic, examples }) => [
      ...(topic ? [topic] : []),
      ...examples.flatMap(({ scratch }) => Object.values(scratch ?? {})),
    ]),
  );
  expect([...new Set(keys)].sort()).toEqual(Object.keys(blocks).sort());
});
