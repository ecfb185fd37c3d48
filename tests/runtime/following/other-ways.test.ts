import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isChoice } from "../../../runtime/steps/compare/compare.ts";
import { edited } from "../../support/examples.ts";
import { lessons, program, upTo, versionsOf } from "../../support/lessons.ts";

/** An example course. `at(step, ...edits)` is its code after a step, as a learner changed it. */
function example(name, options = {}) {
  const versions = versionsOf(name);
  const { offer, states, stepProgress } = lessons(versions, options);
  return {
    versions,
    at: (step, ...edits) => edited(versions[step], ...edits),
    make: (step, code) => offer(step, code, upTo(step - 1)),
    state: (step, code, done = step - 1) => states(code, upTo(done))[step - 1],
    progress: (step, code) => stepProgress(code, upTo(step - 1))[step - 1],
  };
}
const [turtle, pearl] = [example("turtle-patterns"), example("pearl-diver")];
const frog = example("firefly-frog", { programKind: "per-method" });
const course = (...texts) => lessons(["", ...texts].map(program));

describe("another form of the same statement", () => {
  const withFor = (code) => code.replace(/repeat (\w+):/g, "for side in range($1):");
  const countOwn = (code) => [...code.matchAll(/for side|(\S+) = \1 /g)].length;
  const longhand = (code) => code.replace(/(\S+) ([-+])= /g, "$1 = $1 $2 ");

  test.each([
    ["for", turtle, withFor],
    ["x = x + 1", pearl, longhand],
    ["x = x + 1, script by script", frog, longhand],
  ])(
    "a learner who always writes %s is followed without running, and keeps it",
    (_, { versions, make, state }, own) => {
      for (let step = 1; step < versions.length; step++) {
        expect(state(step, own(versions[step])), `step ${step}`).toMatch(/^(done|own)$/);
        const { code, price } = make(step, own(versions[step - 1]));
        expect([own(code), price], `step ${step}`).toEqual([own(versions[step]), undefined]);
        expect(countOwn(code), `step ${step}`).toBeGreaterThanOrEqual(countOwn(own(versions[step - 1])));
      }
    },
  );

  test("is done their way, and a step that changes it keeps their form", () => {
    const mine = withFor(turtle.versions[3]);
    expect(turtle.state(3, mine)).toBe("own");
    expect(turtle.make(3, mine)).toEqual({ code: turtle.versions[3], price: "own-lines" });
    expect(turtle.make(4, mine)).toEqual({ code: withFor(turtle.versions[4]) });
  });

  test("is no longer done once a line has left the loop", () => {
    expect(turtle.state(3, edited(withFor(turtle.versions[3]), ["    right", "right"]), 3)).toBe("started");
  });

  test.each([
    ["n -= a + b", "n = n - a + b"],
    ["n *= a + 1", "n = n * a + 1"],
    ["n += 1", "n = m + 1"],
    ["n = n * 2", "n **= 2"],
  ])("%s is not done by %s", (theirs, mine) => {
    const start = "n = 1|m = 2|a = 3|b = 4";
    expect(course(start, `${start}|${theirs}`).states(program(`${start}|${mine}`), [1])[1]).toBe("started");
  });

  test("a counter that the loop uses is kept, and one that would hide a new variable is renamed", () => {
    const T = "from gturtle import *";
    const { offer, states } = course(`${T}|repeat 4:|>>fd(9)`, `${T}|size = 3|repeat 4:|>>fd(9)|>>dot(size)`);
    expect(states(program(`${T}|for i in range(4):|>>fd(9)|>>print(i)`))[0]).toBe("started");
    expect(offer(2, program(`${T}|for size in range(4):|>>fd(9)`), [1]).code).toBe(
      program(`${T}|size = 3|for _ in range(4):|>>fd(9)|>>dot(size)`),
    );
  });

  test("rephrasing and restoring give any program back", () => {
    const { follower } = course("from gturtle import *|repeat 4:|>>n += 1");
    const line = fc.constantFrom(
      "for i in range(4):",
      "n = n + 1  # Up",
      "n += 1",
      "print(i)",
      "",
      '"""',
      "n=n-(",
      ")",
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.constantFrom("", "  ", "\t"), line)), (lines) => {
        const code = lines.map((parts) => parts.join("")).join("\n");
        const { phrasing } = follower.progress(code, new Set());
        expect(phrasing.restore(phrasing.code)).toBe(code);
      }),
    );
  });
});

describe("a line that may do what the step does is not doubled without asking", () => {
  const indent = (depth) => `\n${"    ".repeat(depth)}`;
  test.each([
    [
      pearl,
      12,
      ["self.score += self.cargo * self.cargo", "self.score = self.cargo * self.cargo + self.score"],
    ],
    [
      pearl,
      10,
      ["Sub.the_original().cargo += 1", `cat = Sub.the_original()${indent(4)}cat.cargo = 1 + cat.cargo`],
    ],
    [pearl, 4, ["self.change_x(-3)", "self.set_x(self.x_position - 3)"]],
    [pearl, 4, ["self.change_x(-3)", "self.change_x(3)"]],
    [
      frog,
      29,
      [
        `words = f"I ate {self.score}. Burp!"${indent(2)}self.say_for_seconds(words`,
        'self.say_for_seconds(f"I ate {self.score}. Burp!"',
      ],
    ],
    [example("root-artist"), 2, ["right(90)", "left(90)"]],
  ])("%#", ({ at, make, progress }, step, edit) => {
    expect(progress(step, at(step, edit)).fault.kind).toBe("different");
    expect(make(step, at(step, edit)).price).toBe("own-lines");
  });

  test("and the learner can keep both", () => {
    const { offer } = course("a = 1", "a = 1|go_up(a, 5)");
    const { code, beside } = offer(2, program("a = 1|go_down(a, 5)"), [1]);
    expect(code).toBe(program("a = 1|go_up(a, 5)"));
    expect(beside.split("\n").sort()).toEqual(["", "a = 1", "go_down(a, 5)", "go_up(a, 5)"]);
  });

  test.each(['print("x", self.x_position)', 'self.say("Meow")', "self.set_size(2)", "self.lives = 3"])(
    "but %s is a line of their own",
    (line) => {
      const mine = pearl.at(3, ["SURFACE)\n", `SURFACE)${indent(2)}${line}\n`]);
      expect([pearl.state(4, mine), pearl.make(4, mine).price]).toEqual(["to-do", undefined]);
    },
  );
});

test("Do this step asks if it leaves a call of their own with too few arguments", () => {
  const mine = `${turtle.versions[7]}rosette(3, 50)\n`;
  expect(turtle.make(8, mine).price).toBe("own-calls");
  expect(turtle.make(8, `${turtle.versions[7]}polygon(3, 50)\n`).price).toBeUndefined();
});

test("their own values in a line are no try at a step further on that changes it", () => {
  expect(turtle.state(8, turtle.at(6, ["rosette(6, 100)", "rosette(60, 10)"]), 6)).toBe("to-do");
});

describe("a name that nothing defines is a slip, and never their choice", () => {
  test.each([
    [pearl, 3, ["0, SURFACE", "0, SURFCE"]],
    [pearl, 3, ["go_to_xy", "goto_xy"]],
    [pearl, 10, ["wait_seconds", "wait_second"]],
    [turtle, 2, ['"midnight blue"', '"black"'], ["setPenColor", "setpencolor"]],
  ])("%#", ({ at, progress, state }, step, ...edits) => {
    expect(progress(step, at(step, ...edits)).fault).toSatisfy((fault) => fault.isSlip && !isChoice(fault));
    expect(state(step, at(step, ...edits), step)).toBe("started");
  });

  test.each([
    ["0, SURFACE", "0, SURFCE"],
    ["go_to_xy", "goto_xy"],
  ])("in a method of their own name, %s typed as %s is mended", (...slip) => {
    const mine = pearl.at(3, ["steer", "swim"], slip);
    expect(pearl.state(3, mine)).toBe("started");
    expect(pearl.make(3, mine).code).toBe(pearl.at(3, ["steer", "swim"]));
  });
});

test("a sprite of their own name that is typed inside the last is in the wrong block", () => {
  const added = pearl.at(8, ["Pearl", "Gem"], ["wait_for_sub", "sparkle"]).slice(pearl.versions[7].length);
  const mine = pearl.versions[7] + added.replace(/^(?=.)/gm, "    ");
  expect(pearl.progress(8, mine)).toMatchObject({ state: "started", fault: { kind: "indented" } });
  expect(pearl.make(8, mine).code).toBe(pearl.versions[7] + added);
});

describe("a sprite of their own with a picture of its own", () => {
  const CAT = '\n\nclass Tiddles(pytch.Sprite):\n    Costumes = ["photo.jpg"]\n';
  // Script by script, a learner never sees the names of methods.
  const scripts = (code) => code.replace(/def \w+/g, "def");

  test("is never taken for the tutorial's next sprite", () => {
    for (let step = 4; step < frog.versions.length; step++) {
      const mine = frog.versions[step - 1] + CAT;
      expect(frog.state(step, mine), `step ${step}`).toBe("to-do");
      const { code, price } = frog.make(step, mine);
      expect([scripts(code.replace(CAT, "")), price], `step ${step}`).toEqual([
        scripts(frog.versions[step]),
        undefined,
      ]);
    }
  });

  test("nor preferred to the one that has the tutorial's picture", () => {
    const own = (step) => frog.at(step, ["\n\nclass Wasp", `${CAT}\n\nclass Stinger`]);
    for (const step of [23, 24, 25])
      expect(scripts(frog.make(step, own(step - 1)).code)).toBe(scripts(own(step)));
  });
});

test("an attribute keeps their name when it also has their value", () => {
  const mine = frog.at(28, ["self.time", "self.clock"], ['"time"', '"clock"'], ["= 40", "= 2"]);
  expect(frog.progress(28, mine).faults.map(({ kind }) => kind)).toEqual(["different"]);
  expect(frog.make(28, mine).code).toBe(edited(mine, ["clock = 2", "clock = 40"]));
});

test("a message that is spelt in two ways is a slip", () => {
  const mine = frog.at(21, ['broadcast("gulp")', 'broadcast("yum")']);
  expect(frog.state(19, mine, 21)).toBe("started");
  expect(frog.state(19, edited(mine, ['receive("gulp")', 'receive("yum")']), 21)).toBe("done");
});

test("a stage of their own name with Backdrops mistyped is a try at the step", () => {
  expect(pearl.state(1, pearl.at(1, ["class Sea", "class Ocean"], ["Backdrops", "Backdrop"]))).toBe(
    "started",
  );
});

test("a new script is numbered after those that the editor numbered", () => {
  const { code } = frog.make(
    8,
    `${frog.at(7, ["def steer", "def script_01"])}\n\nclass Cat(pytch.Sprite):\n    Costumes = ["a.png"]\n`,
  );
  expect(code.match(/def \w+/g)).toEqual(["def script_01", "def script_02"]);
});
