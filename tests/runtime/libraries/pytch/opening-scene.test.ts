import { expect, test } from "vitest";
import { openingScene } from "../../../../runtime/libraries/pytch/opening-scene.ts";
import { headless } from "../../../support/engines.ts";
import { plainPng } from "../../../support/images.ts";

const { play } = headless("skulpt");
const bytes = await plainPng("red");
const files = ["a.png", "b.png", "c.png"].map((name) => ({ name, bytes }));

const cat = (members) =>
  `import pytch\nclass Cat(pytch.Sprite):\n    Costumes = ["a.png", "b.png"]\n${members}\n`;
const script = (name, ...lines) =>
  `    @pytch.when_green_flag_clicked\n    def ${name}(self):\n${lines.map((line) => `        ${line}\n`).join("")}`;

const PROGRAMS = {
  "the stage behind sprites in their order": cat(
    'class Dog(pytch.Sprite):\n    Costumes = [("dog", "b.png", 3, 4)]\nclass Sky(pytch.Stage):\n    Backdrops = [("day", "c.png")]',
  ),
  "a hidden sprite and one with no costume": cat(
    "    start_shown = False\nclass Dog(pytch.Sprite):\n    pass",
  ),
  "a hidden sprite that shows itself": cat(`    start_shown = False\n${script("go", "self.show()")}`),
  inheritance: cat(
    '    start_shown = False\nclass Kitten(Cat):\n    start_shown = True\nclass Other:\n    Costumes = ["c.png"]',
  ),
  "plain statements": cat(
    script(
      "go",
      "self.go_to_xy(-10, 20)  # start",
      "self.change_y(5)",
      "self.set_size(.5)",
      "self.turn_degrees(90)",
      'self.switch_costume("b")',
      "self.next_costume(2)",
    ),
  ),
  "names and arithmetic": `GAP = 7\n${cat(`    edge = pytch.STAGE_WIDTH // 2\n${script("go", "up = -(GAP + 1) * 2", "self.go_to_xy(self.edge - GAP, up)")}`)}`,
  "nothing after a pause": cat(script("go", "self.set_x(1)", "self.say_for_seconds('Hi', 1)", "self.hide()")),
  "scripts in the order of their names": cat(script("z", "self.set_x(1)") + script("a", "self.set_x(2)")),
  "other scripts": cat('    @pytch.when_key_pressed("a")\n    def key(self):\n        self.hide()'),
  "its own methods": cat(
    `    def __init__(self):\n        pytch.Sprite.__init__(self)\n        self.set_y(9)\n    def home(self):\n        self.set_x(8)\n${script("go", "self.home()")}`,
  ),
  "a parameter that hides a global": `x = 5\n${cat(`    def home(self, x):\n        self.set_x(x)\n${script("go", "self.home(8)")}`)}`,
  "a class in a string": cat('"""\nclass Dog(Sprite):\n    Costumes = ["c.png"]\n"""'),
};

test.each(Object.entries(PROGRAMS))("%s: as in the engine's first frame", async (_, code) => {
  const { messages, error } = await play(code, { files, seed: 1, script: { frames: 1, events: [] } });
  expect(error).toBeUndefined();
  const { looks } = messages.find(({ type }) => type === "stage");
  const { sprites } = messages.findLast(({ type }) => type === "frame");
  const drawn = [...sprites].flatMap((number, at) =>
    at % 5 ? number : [looks[number].file, looks[number].originX],
  );
  const told = openingScene(code).flatMap(({ file, origin, x, y, size, degrees }) => [
    file,
    origin[0] ?? 20,
    x,
    y,
    size,
    degrees,
  ]);
  expect(told).toEqual(drawn);
});

test.each([
  "self.go_to_xy(",
  "self.set_x(random.randint(1, 5))",
  "self.set_x(1 / 0)",
  'self.say("',
  "self.go()",
  `self.set_x(${"(".repeat(20_000)}`,
])("what is half typed or cannot be told leaves the sprites where they start: %#", (line) => {
  const code = `${cat(script("go", line))}class Dog(pytch.Sprite)\n    Costumes = ["c.png", "`;
  expect(openingScene(code)).toMatchObject([{ file: "a.png", x: 0 }, { file: "c.png" }]);
});

test("a program can be read at every moment of being typed", () => {
  const code = PROGRAMS["names and arithmetic"];
  const wearsFrom = code.indexOf('"a.png"') + '"a.png"'.length;
  for (let typed = 0; typed <= code.length; typed++)
    expect(openingScene(code.slice(0, typed)).length, code.slice(0, typed)).toBe(typed >= wearsFrom ? 1 : 0);
});
