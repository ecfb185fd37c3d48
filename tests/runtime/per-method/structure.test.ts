import fc from "fast-check";
import { expect, test } from "vitest";
import { parseStructure } from "../../../runtime/per-method/parser.ts";

const program = (body) => `import pytch


class Cat(pytch.Sprite):
    Costumes = [
        "cat.png",  # not "this.png"
        ("asleep", 'it\\'s.png', 10, 20),
    ]
    Sounds = ["meow.wav"]

    @pytch.when_key_pressed("a")
    def left(self):
${body.replace(/^(?=.)/gm, "        ")}

    def helper(self):
        pass

    @pytch.when_I_receive('go')
    def right(self):
        """Moves."""
        pass


class Sky(pytch.Stage):
    @pytch.when_stage_clicked
    def tap(self): pass
`;

test("actors, files and scripts are found, with their places", () => {
  const code = program("# Off we go\nif x:\n\n    y()");
  const [cat, sky] = parseStructure(code).actors;
  const source = ({ from, to }) => code.slice(from, to);
  expect(cat).toMatchObject({
    actor: { kind: "sprite", name: "Cat" },
    appearances: ["cat.png", "it's.png"],
    sounds: ["meow.wav"],
  });
  expect(cat.scripts).toMatchObject([
    {
      methodName: "left",
      event: { kind: "key-pressed", keyName: "a" },
      code: "# Off we go\nif x:\n\n    y()",
      bodyLine: 13,
    },
    { methodName: "right", event: { kind: "message-received", message: "go" }, code: '"""Moves."""\npass' },
  ]);
  expect(
    [
      cat.nameRange,
      cat.headerRange,
      cat.soundsRange,
      cat.scripts[0].decoratorRange,
      cat.scripts[1].bodyRange,
    ].map(source),
  ).toEqual([
    "Cat",
    "class Cat(pytch.Sprite):",
    '["meow.wav"]',
    '@pytch.when_key_pressed("a")',
    '        """Moves."""\n        pass',
  ]);
  expect(source(cat.appearancesRange)).toMatch(/^\[[^]*\]$/);
  expect(source(cat.range)).toMatch(/^class Cat[^]*Moves."""\n {8}pass$/);
  expect(sky).toMatchObject({
    actor: { kind: "stage" },
    name: "Sky",
    scripts: [{ event: { kind: "clicked" }, code: "" }],
  });
});

test("a string that holds code is still a string", () => {
  const body = 'x = """\nclass Dog:\n  def f(self):\n"""';
  const code = program("BODY").replace("BODY", body);
  expect(parseStructure(code).actors.map(({ scripts }) => scripts.length)).toEqual([2, 1]);
});

test("whatever is typed into one script comes back as typed, and spoils no other", () => {
  const piece = fc.constantFrom(
    "(",
    ")",
    "[",
    "{",
    '"',
    "'",
    '"""',
    "'''",
    "\\",
    "#",
    "\n",
    "\n    ",
    "x",
    " ",
    ":",
    "def f():",
    "@",
    "class A(pytch.Sprite):",
  );
  const outline = (code) =>
    parseStructure(code).actors.map(({ name, scripts }) => [name, scripts.map((script) => script.code)]);
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const body = `x${pieces.join("")}`.replace(/\n\s*$/, "");
      expect(outline(program(body))).toEqual([
        ["Cat", [body, '"""Moves."""\npass']],
        ["Sky", [""]],
      ]);
    }),
    { numRuns: 1000 },
  );
});
