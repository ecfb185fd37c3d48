import { expect, test } from "vitest";
import { blockingErrors } from "../../../runtime/diagnostics/lint.ts";
import { readProgram } from "../../../runtime/diagnostics/reading/program.ts";
import { examplesOf, inserted } from "./programs.ts";

function example(path) {
  const [module, name] = path.split(".");
  return examplesOf(module).find(({ entry }) => entry.name === name);
}

const CAT = 'import pytch\nclass Tom(pytch.Sprite):\n    Costumes = ["tabby.png"]\n    def go(self):\n';
const SKY = "import pytch\nclass Sky(pytch.Stage):\n    def go(self):\n";

// Each row's program has the cursor at "|".
test.each([
  [
    "below the line",
    "turtle.left",
    "import turtle\nx = |1\ny = 2",
    "import turtle\nx = 1\nturtle.left(90)\ny = 2",
  ],
  ["in a block", "time.sleep", "import time\nif x:|\n  y()", "import time\nif x:\n  time.sleep(1)\n  y()"],
  ["in place of pass", "builtins.print", "if x:\n\tpa|ss\n", 'if x:\n\tprint("Hello!")\n'],
  ["after a long statement", "builtins.print", "x = [1|,\n  2]", 'x = [1,\n  2]\nprint("Hello!")'],
  [
    "without parting an else",
    "builtins.print",
    "if x:\n  y()\n|\nelse:\n  z()",
    'if x:\n  y()\n  print("Hello!")\nelse:\n  z()',
  ],
  [
    "as a value in a gap",
    "random.randint",
    "import random\nforward(|)",
    "import random\nforward(random.randint(1, 10))",
  ],
  ["with no module name", "turtle.left", "from turtle import *\n|", "from turtle import *\nleft(90)"],
  [
    "with their turtle",
    "turtle.left",
    "import turtle as t\nsam = t.Turtle()\n|",
    "import turtle as t\nsam = t.Turtle()\nsam.left(90)",
  ],
  [
    "with a missing import",
    "math.sqrt",
    "from math import pi\n|",
    "from math import pi\nfrom math import sqrt\nprint(sqrt(16))",
  ],
  [
    "above done(), in an untouched editor",
    "turtle.left",
    "|import turtle\nturtle.done()",
    "import turtle\nturtle.left(90)\nturtle.done()",
  ],
  [
    "with their costume",
    "pytch.switch_costume",
    `${CAT}        pass|`,
    `${CAT}        self.switch_costume("tabby")`,
  ],
  [
    "as a method of its own",
    "pytch.when_green_flag_clicked",
    `${CAT}        a()|\n        b()`,
    `${CAT}        a()\n        b()\n\n    @pytch.when_green_flag_clicked\n    def start(self):\n        print("Go!")`,
  ],
  ["nowhere outside a script", "pytch.say", "import pytch\n|", "needsScript"],
  ["nowhere outside a class", "pytch.when_key_pressed", "import pytch\n|", "needsClass"],
  ["not into the stage", "pytch.say", `${SKY}        pass|`, "needsSprite"],
  ["not into a sprite", "pytch.when_stage_clicked", `${CAT}        pass|`, "needsStage"],
  ["not over their costumes", "pytch.Costumes", `${CAT}        pass|`, "alreadySet"],
])("an example goes %s", (_, path, program, expected) => {
  expect(inserted(example(path), program)).toBe(expected);
});

test("an example for one script knows the program around it", () => {
  const below = "class Jerry(pytch.Sprite):\n    pass\n";
  expect(inserted(example("pytch.touching"), "while True:|", { above: CAT, below })).toBe(
    'while True:\n    if self.touching(Jerry):\n        self.say("Got it!")',
  );
});

const AWKWARD = `import pytch
# A note
LEVELS = [
    1,  # easy
    2,
]

class Tom(pytch.Sprite):
    """Two
    lines"""

    @pytch.when_key_pressed("a")
    def go(self):
        if self.x_position > 0 and \\
                LEVELS:
            self.say("a: b")

        else:  # why
            try: print(1,)
            finally: print(f"{LEVELS}")
`;

test.each(["pytch.touching", "pytch.when_I_receive", "pytch.Sprite", "random.randint", "builtins.if_else_"])(
  "%s leaves a program that parses, wherever the cursor is",
  (path) => {
    const errorsIn = (code) => blockingErrors(readProgram(code));
    const results = new Set(
      Array.from({ length: AWKWARD.length + 1 }, (_, at) =>
        inserted(example(path), `${AWKWARD.slice(0, at)}|${AWKWARD.slice(at)}`),
      ).filter((code) => code.includes("\n")),
    );
    expect(results.size).toBeGreaterThan(0);
    expect([...results].filter((code) => errorsIn(code).length > 0)).toEqual([]);
  },
);
