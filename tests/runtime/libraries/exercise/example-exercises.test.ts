import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkedCode } from "../../../../runtime/following/behaviour/check-work.ts";
import { headless } from "../../../support/engines.ts";
import { edited } from "../../../support/examples.ts";
import { lessons, program, versionsOf } from "../../../support/lessons.ts";

const engines = { skulpt: headless("skulpt"), pyodide: headless("pyodide") };

/**
 * Tries answers to one exercise as Check my work does. Each is a list of edits to the author's answer.
 * A wrong one comes with a part of the message that it should get.
 */
function exercise(course, slug, { right, wrong, engine = "skulpt" }) {
  const folder = `tutorials/${course}`;
  const number = readdirSync(`${folder}/steps`)
    .sort()
    .findIndex((name) => name.endsWith(`-${slug}.py`));
  const versions = versionsOf(course);
  const { follower } = lessons(versions);
  const assets =
    course === "pearl-diver"
      ? readdirSync(`${folder}/project-assets`, { recursive: true, withFileTypes: true })
      : [];
  const files = assets
    .filter((entry) => entry.isFile())
    .map(({ name, parentPath }) => ({ name, bytes: readFileSync(`${parentPath}/${name}`) }));
  const check = readFileSync(`${folder}/checks/${slug}.py`, "utf8");
  async function errorIn(code) {
    const done = new Set(follower.timeline.changes.slice(0, number - 1).map(({ step }) => step.slug));
    const checked = checkedCode(follower.namesIn(code, done));
    return checked.restate(await engines[engine].play(checked.code, { files, check })).error;
  }
  describe(slug, () => {
    test.each(Object.entries(right))("is passed by %s", async (_, edits) =>
      expect(await errorIn(edited(versions[number], ...edits))).toBeUndefined(),
    );
    test.each(Object.entries(wrong))("is failed by %s", async (_, [message, ...edits]) =>
      expect((await errorIn(edited(versions[number], ...edits)))?.message).toContain(message),
    );
  });
}

const indented = (depth, text) => program(text).replace(/^(?=.)/gm, "    ".repeat(depth));

const [KEY, FACE, MOVE] = [
  'pytch.key_pressed("ArrowRight")',
  'self.switch_costume("sub-right")',
  "self.change_x(3)",
];
const STEER = indented(3, `if ${KEY}:|>>${FACE}|>>if self.x_position < 210:|>>>>${MOVE}`);
const steer = (text, depth = 3) => [STEER, indented(depth, text)];
const AND = steer(`if ${KEY} and self.x_position < 210:|>>${FACE}|>>${MOVE}`);
const NEMO = [
  ["Sub", "Nemo"],
  ["steer", "swim"],
  ["SURFACE", "TOP"],
];

exercise("pearl-diver", "steer-right", {
  right: {
    and: [AND],
    "and, for both keys": [
      AND,
      ['"ArrowLeft"):', '"ArrowLeft") and self.x_position > -210:'],
      ["if self.x_position > -210:\n                    ", ""],
    ],
    "and, in the learner's names": [AND, ...NEMO],
    "and, with the turn apart": [
      steer(`if ${KEY}:|>>${FACE}|if ${KEY} and self.x_position < 210:|>>${MOVE}`),
    ],
    elif: [[`if ${KEY}`, `elif ${KEY}`]],
    min: [steer(`if ${KEY}:|>>${FACE}|>>self.set_x(min(self.x_position + 3, 210))`)],
    "a greeting before it starts": [
      ["        while True", '        self.say_for_seconds("Meow", 2)\n        while True'],
    ],
    "a slow submarine": [["change_x(3)", "change_x(1)"]],
    "a fast one, up to the very edge": [
      ["change_x(3)", "change_x(7)"],
      ["< 210", "< 240"],
    ],
    "the costume's number": [[FACE, "self.switch_costume(0)"]],
    "a script of its own": [
      steer(
        `@pytch.when_green_flag_clicked|def right(self):|>>while True:|>>>>if ${KEY} and self.x_position < 210:|>>>>>>${FACE}|>>>>>>${MOVE}`,
        1,
      ),
    ],
  },
  wrong: {
    or: ["stay where it is", AND, [" and ", " or "]],
    "no edge": ["sails off", steer(`if ${KEY}:|>>${FACE}|>>${MOVE}`)],
    "the left edge": ["sails off", ["< 210", "> -210"]],
    "stopping early": ["stops too soon", ["< 210", "< 21"]],
    "the wrong way": ["to the right", ["change_x(3)", "change_x(-3)"]],
    "a jump": ["a little at a time", [MOVE, "self.set_x(210)"]],
    "never stopping": ["let go", ["if self.x_position < 210", "while self.x_position < 210"]],
    "no turn": ["face right", [FACE, "pass"]],
    "the left costume": ["face right", [FACE, 'self.switch_costume("sub-left")']],
    "flicking between costumes": ["face right", [FACE, "self.next_costume()"]],
    "a slip, told in the learner's names": ["'Nemo' object", ["change_x(3)", "chnage_x(3)"], ...NEMO],
  },
});

const REFILL = indented(3, "else:|>>self.air = 100");
const refill = (text) => [REFILL, indented(3, text)];

exercise("pearl-diver", "refill-air", {
  right: {
    "a second if": [refill("if self.y_position >= SURFACE:|>>self.air = 100")],
    "and, a breath at a time": [refill("if self.y_position >= SURFACE and self.air < 100:|>>self.air += 1")],
    "every script's and": [
      refill("elif self.air < 100 and self.y_position >= SURFACE:|>>self.air = min(self.air + 7, 100)"),
    ],
    "the learner's names": [
      ...NEMO,
      ["self.air", "self.oxygen"],
      ["air = 100\n\n", "oxygen = 100\n\n"],
      ['"air"', '"oxygen"'],
    ],
    "a bigger tank": [["air = 100", "air = 150"]],
  },
  wrong: {
    "filling all the time": ["go down", refill("self.air = 100")],
    "filling without end": ["keeps on filling", refill("else:|>>self.air += 1")],
    "one breath too many": ["keeps on filling", refill("elif self.air <= 100:|>>self.air += 1")],
    "half a tank": ["fill up", refill("else:|>>self.air = 50")],
    "filling on the way up": [
      "still under water",
      refill('if not pytch.key_pressed("ArrowDown"):|>>self.air = 100'),
    ],
    "a variable without self": ["fill up", refill("else:|>>air = 100")],
  },
});

const HEXAGON = program("repeat 6:|>>forward(100)|>>right(60)");
const hexagon = (text) => [HEXAGON, program(text)];

exercise("turtle-patterns", "hexagon", {
  right: {
    "a for loop to the left": [hexagon("for side in range(6):|>>left(360 / 6)|>>forward(70)")],
    "going round twice": [["repeat 6", "repeat 12"]],
    "sides in two halves": [hexagon("repeat 6:|>>forward(50)|>>right(60)|>>forward(50)")],
    "going backwards, with dots": [hexagon("repeat 6:|>>back(80)|>>dot(9)|>>right(300)")],
    "a function": [hexagon("def cell(n):|>>repeat n:|>>>>forward(40)|>>>>right(360 / n)|cell(6)")],
  },
  wrong: {
    "five sides": ["draws 5", ["repeat 6", "repeat 5"]],
    "the square's turns": ["draws 4", ["right(60)", "right(90)"]],
    "the inside angle": ["draws 3", ["right(60)", "right(120)"]],
    "a gap": ["does not close", ["right(60)", "right(55)"]],
    "uneven sides": [
      "same length",
      hexagon("repeat 3:|>>forward(100)|>>right(60)|>>forward(50)|>>right(60)"),
    ],
  },
});

const star = (text) => ["star(70)\n", program(text)];

exercise("turtle-patterns", "star", {
  right: {
    "a loop to the left, in another corner": [
      star("setPos(300, -200)|for i in range(5):|>>forward(50)|>>left(144)"),
    ],
    "the learner's names": [
      ["star", "twinkle"],
      ["rosette", "flower"],
    ],
    "lines in two halves": [star("repeat 5:|>>forward(30)|>>forward(30)|>>right(720 / 5)")],
    "a filled star": [star('setFillColor("gold")|startPath()|star(70)|fillPath()')],
    "a colour for each line": [
      star('for c in ["red", "blue", "white", "green", "pink"]:|>>setPenColor(c)|>>forward(60)|>>right(144)'),
    ],
  },
  wrong: {
    "a pentagon": ["no star yet", ["144", "72"]],
    "four lines": ["no star yet", ["repeat 5", "repeat 4"]],
    "a near miss": ["no star yet", ["144", "140"]],
    "a function that is not called": ["no star yet", star("pass")],
    "a star in the middle": ["corner", ["setPos(-330, 180)", ""]],
    "no rosettes": ["Keep the rosettes", ["repeat 18", "repeat 0"], ["repeat 5", "repeat 25"]],
  },
});

const ROOF = program("forward(16)|right(30)|penDown()|forward(16)|right(120)|forward(16)");
const roof = (text) => [ROOF, program(text)];

exercise("root-artist", "roof", {
  right: {
    "a low roof, measured roughly": [
      roof("forward(16)|right(45)|penDown()|forward(11)|right(90)|forward(11)"),
    ],
    "going from the right": [roof("setPos(16, 16)|penDown()|setPos(8, 25)|setPos(0, 16)")],
    "a whole triangle": [roof("penDown()|forward(16)|right(30)|repeat 3:|>>forward(16)|>>right(120)")],
    "slopes in two halves": [
      roof("forward(16)|right(30)|penDown()|repeat 2:|>>forward(8)|>>forward(8)|>>right(120)"),
    ],
    eaves: [roof("setPos(-2, 14)|penDown()|setPos(8, 24)|setPos(18, 14)")],
    "a bigger house": [["16", "20"]],
    "a house to the left": [["right", "left"]],
  },
  wrong: {
    "the pen up": ["no roof yet", ["right(30)\npenDown()", "right(30)"]],
    "a roof that points down": ["no roof yet", roof("setPos(0, 16)|penDown()|setPos(8, 8)|setPos(16, 16)")],
    "one slope": ["rain", roof("forward(16)|right(30)|penDown()|forward(16)")],
    "slopes that do not meet": ["rain", ["right(120)", "right(90)"]],
    "no walls": ["Keep the walls", ["repeat 4", "repeat 0"]],
  },
});

const FORTH_NAMES = [
  ["compile_forth", "build"],
  ["translate", "one_word"],
  ["OPERATORS", "SUMS"],
];
const forth = (slug, right, wrong) =>
  exercise("forth-compiler", slug, {
    engine: "pyodide",
    right: { ...right, "the learner's names": FORTH_NAMES },
    wrong,
  });

forth(
  "arithmetic",
  {
    "an if": [
      ['    "mod": "i32.rem_s",\n', ""],
      ["    return WORDS", '    if word == "mod":\n        return "i32.rem_s"\n    return WORDS'],
    ],
  },
  {
    "a word left out": ["17 5 mod", ['"mod"', '"%"']],
    "an unsigned remainder": ["-17 5 mod", ["rem_s", "rem_u"]],
  },
);

forth(
  "swap-over",
  { "the variables exchanged": [["POP_B + POP_A + PUSH_B + PUSH_A", "POP_A + POP_B + PUSH_A + PUSH_B"]] },
  { "copying the top": ["1 2 over", ["PUSH_A + PUSH_B + PUSH_A", "PUSH_A + PUSH_B + PUSH_B"]] },
);

forth(
  "loops",
  { "a comparison with 0": [["i32.eqz", "i32.const 0  i32.eq"]] },
  { "going on unless it is 1": ["should print", ["i32.eqz", "i32.const 1  i32.ne"]] },
);

forth(
  "fold-constants",
  {
    "wrapping round": [
      ["if abs(answer) < 2**31:", "answer = (answer + 2**31) % 2**32 - 2**31\n            if True:"],
    ],
  },
  {
    "the numbers exchanged": ["3 10 -", ["a, b = map", "b, a = map"]],
    "no negative numbers": [
      "still does arithmetic",
      ["map(is_number, last_two)", "map(str.isdecimal, last_two)"],
    ],
  },
);
