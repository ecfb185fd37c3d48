import { beforeAll, describe, expect, test } from "vitest";
import { followTutorial, readTutorial } from "../../../builder/index.ts";
import { edited, exampleTutorial } from "../../support/examples.ts";
import { program } from "../../support/lessons.ts";
import { scratchRepository } from "../../support/repository.ts";

/** Follows a learner who has done the steps before the one that is named. */
async function follow(tutorial) {
  const follower = await followTutorial(tutorial);
  const slugs = Object.keys(follower.status(""));
  const before = (slug) => slugs.slice(0, slugs.indexOf(slug));
  return {
    follower,
    before,
    after: (slug) => tutorial.steps.find((step) => step.slug === slug).after,
    state: async (slug, code) => (await follower.statusByRunning(code, before(slug)))[slug],
    make: (slug, code) => follower.doStepByRunning(slug, code, before(slug)),
  };
}

async function oneStep(base, after, options = {}) {
  const repository = scratchRepository();
  repository.tutorial("small", { base: program(base), steps: { step: program(after) }, ...options });
  const { state } = await follow((await readTutorial(repository.path, "small")).tutorial);
  return (code) => state("step", program(code));
}

const NOT_DONE = /^(to-do|started)$/;

describe("a program that asks and prints", () => {
  const ASK = 'age = int(input("How old are you? "))';
  let state;
  beforeAll(async () => {
    state = await oneStep(ASK, `${ASK}|if age >= 13:|>>if age < 20:|>>>>print("Teenager")`);
  });

  test.each([
    'if age >= 13 and age < 20:|>>print("Teenager")',
    'if 12 < age <= 19:|>>print("Teenager")',
    'if age in range(13, 20):|>>print("Teen" + "ager")',
  ])("is done by %s", async (mine) => expect(await state(`${ASK}|${mine}`)).toBe("own"));

  test.each([
    'if age > 13 and age < 20:|>>print("Teenager")',
    'if age >= 13 and age <= 20:|>>print("Teenager")',
    'if age >= 13 or age < 20:|>>print("Teenager")',
    'if age >= 13 and age < 20 and age != 17:|>>print("Teenager")',
    'if age >= 13 and age < 20 or age > 5000:|>>print("Teenager")',
    'if age >= 13 and age < 20:|>>print("teenager")',
    'if age >= 13 and age < 20:|>>print("Teenager")|>>1 / 0',
    'print("Teenager")',
  ])("is not done by %s", async (mine) => expect(await state(`${ASK}|${mine}`)).toMatch(NOT_DONE));
});

test("a step that changes nothing to be seen is never done by running", async () => {
  const state = await oneStep("print(1)", "def double(n):|>>return n * 2|print(1)");
  expect(await state("def double(n):|>>return n + 2|print(1)")).toMatch(NOT_DONE);
});

test("a wrong line that no input reaches is not vouched for", async () => {
  const state = await oneStep("n = 1", 'n = 1|if n > 5:|>>print("big")|else:|>>print("small")');
  expect(await state('n = 1|print("huge" if n > 5 else "small")')).toMatch(NOT_DONE);
});

test("a random number must come from the same range", async () => {
  const state = await oneStep("import random", "import random|print(random.randint(1, 6))");
  expect(await state("import random|dice = random.randint(1, 6)|print(dice)")).toBe("own");
  expect(await state("import random|dice = random.randint(1, 5)|print(dice)")).toMatch(NOT_DONE);
});

test("a program that never ends is stopped, and the next is judged", async () => {
  const state = await oneStep("a = 2", "a = 2|print(a * 2)");
  expect(await state("a = 2|print(a + a)|while True:|>>a = 2")).toMatch(NOT_DONE);
  expect(await state("a = 2|b = a + a|print(b)")).toBe("own");
});

test("JavaScript is run too", async () => {
  const state = await oneStep("let n = 3;", "let n = 3;|for (let i = 0; i < n; i++) {|  console.log(i);|}", {
    codeFile: "code.js",
    files: { "metadata.json": '{"engine": "javascript"}' },
  });
  const loop = (sign) => `let n = 3;|let i = 0;|while (i ${sign} n) {|  console.log(i++);|}`;
  expect(await state(loop("<"))).toBe("own");
  expect(await state(loop("<="))).toMatch(NOT_DONE);
});

describe("a drawing", () => {
  const FOR = ["repeat 4:", "for side in range(4):"];
  let turtle;
  beforeAll(async () => (turtle = await follow(await exampleTutorial("turtle-patterns"))));
  const square = (...edits) => edited(turtle.after("square"), ...edits);
  const LOOP = "repeat 4:\n    forward(100)\n    right(90)\n";

  test.each([
    ["a for loop", FOR],
    ["a while loop", [LOOP, program("n = 0|while n < 4:|>>forward(100)|>>right(90)|>>n += 1")]],
    ["a size of their own", [LOOP, program("for i in range(4):|>>forward(150)|>>right(90)")]],
    ["no loop", [LOOP, "forward(100)\nright(90)\n".repeat(4)]],
  ])("is done with %s", async (_, edit) => expect(await turtle.state("square", square(edit))).toBe("own"));

  test.each([
    ["three sides", ["range(4)", "range(3)"]],
    ["the turn outside the loop", ["    right", "right"]],
    ["a loop that never ends", ["for side in range(4)", "while True"]],
  ])("is not done with %s", async (_, edit) =>
    expect(await turtle.state("square", square(FOR, edit))).toMatch(NOT_DONE),
  );

  test("status answers at once, without running", () => {
    const mine = square([LOOP, "forward(100)\nright(90)\n".repeat(4)]);
    expect(turtle.follower.status(mine, turtle.before("square")).square).toMatch(NOT_DONE);
  });

  test("later steps are still to do", async () => {
    const states = await turtle.follower.statusByRunning(square(FOR), turtle.before("square"));
    expect(Object.values(states)).toEqual(["done", "done", "own", ...Array(10).fill("to-do")]);
  });

  test("Do this step asks before it puts the tutorial's loop in place of theirs", async () => {
    const mine = square(["repeat 4:", "for side in [1, 2, 3, 4]:"]);
    for (const slug of ["square", "hexagon"])
      expect(await turtle.make(slug, mine)).toEqual({ code: turtle.after(slug), asks: true });
  });

  test("a helper variable does a step that only tidies, unless it is worked out wrongly", async () => {
    const mine = edited(
      turtle.after("polygon"),
      ["360 / sides", "angle"],
      ["    repeat", "    angle = 360 / sides\n    repeat"],
    );
    expect(await turtle.state("polygon", mine)).toBe("own");
    expect(await turtle.state("polygon", edited(mine, ["360", "180"]))).toMatch(NOT_DONE);
  });

  test("a way of their own does not disturb the line below it", async () => {
    const mine = edited(
      turtle.after("snowflake"),
      ["right(60)", "left(-60)"],
      ["makeTurtle()", "makeTurtle(mouseHit=None)"],
    );
    const { code } = await turtle.make("click", mine);
    expect(code).toBe(edited(turtle.after("click"), ["right(60)", "left(-60)"]));
  });

  test("a step that only tidies is not done by drawing the same without it", async () => {
    const unused =
      "def polygon(sides, length):\n    for i in range(3):\n        forward(length)\n\n\nmakeTurtle";
    const hexagon = edited(turtle.after("hexagon"), ["repeat 6:", "for i in range(6):"]);
    for (const code of [hexagon, edited(hexagon, ["makeTurtle", unused])])
      expect(await turtle.state("polygon", code)).toMatch(NOT_DONE);
  });

  test("Do this step keeps their loop when it goes elsewhere, or inside it", async () => {
    const mine = (slug) => edited(turtle.after(slug), ["repeat sides:", "for side in range(sides):"]);
    expect(await turtle.make("rosette", mine("polygon"))).toEqual({ code: mine("rosette"), asks: false });
    const turns = (slug) => edited(turtle.after(slug), ["repeat 18:", "for turn in range(18):"]);
    expect(await turtle.make("beads", turns("layers"))).toEqual({ code: turns("beads"), asks: false });
  });
});

test("a robot's tune is done with the notes in a variable", async () => {
  const root = await follow(await exampleTutorial("root-artist"));
  const notes = '["C5", "E5", "G5", "C6"]';
  const mine = edited(root.after("tune"), [`for note in ${notes}`, `tune = ${notes}\nfor note in tune`]);
  expect(await root.state("tune", mine)).toBe("own");
  expect(await root.state("tune", edited(mine, ['"E5", ', ""]))).toMatch(NOT_DONE);
});

describe("a game", () => {
  const NESTED = "if self.x_position > -210:\n                    self.change_x(-3)";
  const withAnd = (condition, move = -3) => [
    `    ${NESTED}`,
    `if pytch.key_pressed("ArrowLeft") ${condition}:\n                self.change_x(${move})`,
  ];
  const AND = withAnd("and self.x_position > -210");
  let pearl;
  beforeAll(async () => (pearl = await follow(await exampleTutorial("pearl-diver"))));
  const state = (slug, ...edits) => pearl.state(slug, edited(pearl.after(slug), ...edits));

  test("is done with and in place of nested ifs, in the learner's names too", async () => {
    expect(await state("steer-left", AND)).toBe("own");
    expect(await state("steer-left", AND, ["Sub", "Nemo"], ["steer", "swim"])).toBe("own");
  });

  test.each([
    ["or", withAnd("or self.x_position > -210")],
    ["another edge", withAnd("and self.x_position > -230")],
    ["no edge", withAnd("and True")],
    ["the wrong way", withAnd("and self.x_position > -210", 3)],
  ])("is not done with %s", async (_, edit) => expect(await state("steer-left", edit)).toMatch(NOT_DONE));

  test("a helper variable does a step", async () => {
    const heavy = [
      "self.change_y(12 / (4 + self.cargo))",
      "heavy = 4 + self.cargo\n                self.change_y(12 / heavy)",
    ];
    expect(await state("heavy-cargo", heavy, AND, ["cargo", "loot"])).toBe("own");
    const fish = ["class Pearl", 'class Fish(pytch.Sprite):\n    Costumes = ["jelly.png"]\n\n\nclass Pearl'];
    expect(await state("heavy-cargo", heavy, fish)).toBe("own");
  });

  test("two steps in a row are each done with and", async () => {
    const joined = (code, inner) =>
      code.replace(new RegExp(`\\):((?:\\n.*costume.*)?)\\n +if (self.${inner}):\\n    `), ") and $2:$1\n");
    const mine = joined(joined(pearl.after("dive"), "x_position < 210"), "y_position > SEABED");
    // The first passes its exercise, but is not quite the author's: at the edge, the submarine does not turn.
    expect(mine.match(/ and /g)).toHaveLength(2);
    expect(await pearl.state("dive", mine)).toBe("own");
    expect(await pearl.make("dive", mine)).toEqual({
      code: joined(pearl.after("dive"), "x_position < 210"),
      asks: true,
    });
  });

  test("a step is done below an exercise whose lines are in another order", async () => {
    const [face, move] = ['self.switch_costume("sub-right")', "self.change_x(3)"];
    const [line, deeper] = [`\n${" ".repeat(16)}`, `\n${" ".repeat(20)}`];
    const right = [
      `:${line}${face}${line}if self.x_position < 210:${deeper}${move}`,
      ` and self.x_position < 210:${line}${move}${line}${face}`,
    ];
    const down = [`:${line}if self.y_position > SEABED:${deeper}`, ` and self.y_position > SEABED:${line}`];
    expect(await state("dive", right, down)).toBe("own");
  });

  test("Do this step asks before it gives an elif to their if with and", async () => {
    const nested = "):\n                if self.y_position > SEABED:\n                    self";
    const mine = edited(pearl.after("dive"), [
      nested,
      ") and self.y_position > SEABED:\n                self",
    ]);
    expect(await pearl.state("dive", mine)).toBe("own");
    expect(await pearl.make("float-up", mine)).toEqual({ code: pearl.after("float-up"), asks: true });
  });

  test("Do this step makes the next steps beside their way", async () => {
    const mine = (slug) => edited(pearl.after(slug), AND, ["Sub", "Nemo"]);
    expect(await pearl.make("steer-right", mine("steer-left"))).toEqual({
      code: mine("steer-right"),
      asks: false,
    });
    expect(await pearl.make("dive", mine("steer-right"))).toEqual({ code: mine("dive"), asks: false });
  });
});
