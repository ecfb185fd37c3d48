import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lintPython } from "../../../runtime/diagnostics/lint.ts";
import { parseStructure } from "../../../runtime/per-method/parser.ts";
import {
  addSprite,
  deleteSprite,
  findActor,
  nameRefusal,
  renameSprite,
} from "../../../runtime/per-method/actors.ts";
import {
  addScript,
  deleteScript,
  duplicateScript,
  holds,
  moveScript,
  setHat,
  setScriptCode,
} from "../../../runtime/per-method/edits.ts";
import { addFiles, isEditable, moveFile, removeFile } from "../../../runtime/per-method/file-lists.ts";
import { obstacleIn } from "../../../runtime/per-method/obstacle.ts";
import { placeOf } from "../../../runtime/per-method/place.ts";

/** What the editor does not picture. Each follows a script directly, where something left open would take it in. */
const UNPICTURED = [
  "import pytch\nimport random  # for later\n",
  '    rhyme = """two\nlines"""\n    speed = (3)',
  '    # Not a script.\n    def helper(self):\n        """Helps."""\n        return [1]',
  "# The dog\nLIMIT = '''9'''",
  'print("loaded")',
];
const PROGRAM = `${UNPICTURED[0]}

class Cat(pytch.Sprite):
    Costumes = ["cat.png"]

    @pytch.when_green_flag_clicked
    def start(self):
        self.show()
${UNPICTURED[1]}

    @pytch.when_key_pressed("a")  # left
    def left(self):
        self.change_x(-1)

${UNPICTURED[2]}

    @pytch.when_I_receive('go')
    def go(self): pass

${UNPICTURED[3]}

class Dog(pytch.Sprite):
\t@pytch.when_this_sprite_clicked
\tdef bark(self):
\t\tself.touching(Cat)

${UNPICTURED[4]}
`;

const [cat, dog, stage] = [
  { kind: "sprite", name: "Cat" },
  { kind: "sprite", name: "Dog" },
  { kind: "stage" },
];
const flag = { kind: "green-flag" };
const obstacle = (code) => obstacleIn(code, parseStructure(code));
const names = (code, actor) =>
  findActor(code, actor).scripts.map(({ methodName, code: body }) => `${methodName}:${body}`);

const typing = fc
  .array(
    fc.constantFrom(
      ...[
        "(",
        ")",
        "[",
        "]",
        "{",
        '"',
        "'",
        '"""',
        "'''",
        "\\",
        "#",
        "\n",
        "\n",
        "\n  ",
        "\t",
        " ",
        "x",
        ":",
        "pass",
        "\u2028",
        "\u00a0",
        "$&",
      ],
      ...[
        "def f(self):",
        "\nclass A(pytch.Sprite):\n",
        "\n@pytch.when_green_flag_clicked\ndef g(self):\n",
        "Costumes = [",
      ],
    ),
    { maxLength: 8 },
  )
  .map((pieces) => pieces.join(""));
const hats = fc.oneof(
  fc.constantFrom(flag, { kind: "clicked" }, { kind: "key-pressed", keyName: " " }),
  fc.oneof(typing, fc.string({ unit: "binary" })).map((message) => ({ kind: "message-received", message })),
);

test("any series of edits gives the scripts that a list would hold, and keeps all other code", () => {
  const edit = fc.record({
    kind: fc.constantFrom("type", "type", "type", "add", "hat", "copy", "move", "delete", "dress", "sprite"),
    who: fc.nat(),
    which: fc.nat(),
    text: typing,
    event: hats,
  });
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 10 }), (edits) => {
      let code = PROGRAM;
      const model = parseStructure(code).actors.map(({ actor, appearances, scripts }) => ({
        actor,
        appearances: [...appearances],
        scripts: scripts.map(({ event, code: text }) => ({ event, text })),
      }));
      edits.forEach(({ kind, who, which, text, event }, turn) => {
        const { actor, scripts, appearances } = model[who % model.length];
        const at = which % scripts.length;
        const path = { actor, methodName: findActor(code, actor).scripts[at]?.methodName };
        if (kind === "sprite") {
          code = addSprite(code, `New${turn}`);
          model.push({ actor: { kind: "sprite", name: `New${turn}` }, appearances: [], scripts: [] });
        } else if (kind === "dress") {
          code = addFiles(code, actor, "appearances", [`${turn}${text}.png`]);
          appearances.push(`${turn}${text}.png`);
        } else if (kind === "add" || scripts.length === 0) {
          code = addScript(code, actor, event, text);
          scripts.push({ event, text });
        } else if (kind === "type") [code, scripts[at].text] = [setScriptCode(code, path, text), text];
        else if (kind === "hat") [code, scripts[at].event] = [setHat(code, path, event), event];
        else if (kind === "copy")
          [code] = [duplicateScript(code, path), scripts.splice(at, 0, { ...scripts[at] })];
        else if (kind === "delete") [code] = [deleteScript(code, path), scripts.splice(at, 1)];
        else [code] = [moveScript(code, path, 1), scripts.splice(at + 1, 0, ...scripts.splice(at, 1))];

        const found = parseStructure(code).actors.map((source, index) => ({
          actor: source.actor,
          appearances: source.appearances,
          scripts: source.scripts.map((script, place) => {
            const typed = model[index]?.scripts[place]?.text ?? "";
            return { event: script.event, text: holds(script, typed) ? typed : `not ${script.code}` };
          }),
        }));
        expect(found).toEqual(model);
        expect(UNPICTURED.filter((part) => !code.includes(part))).toEqual([]);
        expect(obstacle(code)).toBeUndefined();
      });
    }),
    { numRuns: 150 },
  );
});

test.each([
  ["", "        pass"],
  ["\n  \n", "        pass"],
  ["# later", "        # later\n        pass"],
  ["\nif a:\n\n    b()\n\n", "\n        if a:\n\n            b()"],
])("typing %j changes only that body, and leaves Python that runs", (text, stored) => {
  expect(setScriptCode(PROGRAM, { actor: cat, methodName: "start" }, text)).toBe(
    PROGRAM.replace("        self.show()", stored),
  );
});

test("a one-line method gets a body of its own, and a hat keeps its comment", () => {
  expect(setScriptCode(PROGRAM, { actor: cat, methodName: "go" }, "a()")).toBe(
    PROGRAM.replace("go(self): pass", "go(self):\n        a()"),
  );
  expect(setHat(PROGRAM, { actor: cat, methodName: "left" }, flag)).toContain(
    "    @pytch.when_green_flag_clicked  # left\n",
  );
});

test("scripts are named so that they start in the order shown, unless the code uses the name", () => {
  const two = addScript(addScript(addSprite("", "Cat"), cat, flag, "a"), cat, flag, "b");
  const first = { actor: cat, methodName: "script_01" };
  expect(names(moveScript(two, first, 1), cat)).toEqual(["script_01:b", "script_02:a"]);
  expect(names(duplicateScript(two, first), cat)).toEqual(["script_01:a", "script_02:a", "script_03:b"]);
  const calling = setScriptCode(two, first, "self.script_02()");
  expect(names(moveScript(calling, first, 1), cat)).toEqual(["script_02:b", "script_01:self.script_02()"]);
});

test("the stage gets a class when it first needs one", () => {
  expect(addScript("", stage, { kind: "clicked" })).toBe(
    'import pytch\n\n\nclass Stage(pytch.Stage):\n    Backdrops = ["solid-white.png"]\n\n    @pytch.when_stage_clicked\n    def script_01(self):\n        pass\n',
  );
  expect(findActor(addScript(addSprite("", "Stage"), stage, flag), stage).name).toBe("Stage_");
});

test("deleting leaves a program that is whole", () => {
  const bare = deleteScript(PROGRAM, { actor: dog, methodName: "bark" });
  expect(bare).toContain("class Dog(pytch.Sprite):\n\tpass\n");
  expect(lintPython(bare).filter(({ severity }) => severity === "error")).toEqual([]);
  expect(deleteSprite(addSprite(PROGRAM, "Emu"), "Emu")).toBe(PROGRAM);
});

test("renaming a sprite follows it into the code, and not into text", () => {
  const body = (name) => `${name}.x, self.Cat, Cats = "Cat", f"Cat {${name}.x}"  # Cat`;
  const path = { actor: dog, methodName: "bark" };
  const open = setScriptCode(PROGRAM, { actor: cat, methodName: "go" }, '"""');
  const renamed = renameSprite(setScriptCode(open, path, `${body("Cat")}\n"""`), "Cat", "Lion");
  expect(renamed).toBe(setScriptCode(open, path, `${body("Lion")}\n"""`).replace("class Cat", "class Lion"));
});

test("a sprite's name must be free, and one that Python takes", () => {
  const refusals = (...list) => list.map((name) => nameRefusal(PROGRAM, name));
  expect(new Set(refusals("Big fish", "2nd", "Bär", "A(B", ""))).toEqual(new Set(["badName"]));
  expect(new Set(refusals("Cat", "LIMIT", "random", "while", "self", "Stage"))).toEqual(
    new Set(["takenName"]),
  );
  expect(refusals("Fish_2", "later")).toEqual([undefined, undefined]);
});

describe("lists of files", () => {
  const withList = (list) => `import pytch\nclass Cat(pytch.Sprite):\n    Costumes = ${list}\n`;
  const column = (...lines) => withList(`[\n${lines.map((line) => `        ${line}\n`).join("")}    ]`);

  test("labels, origins and comments are kept", () => {
    const [a, b] = ['"a.png",  # awake', "('b', 'b.png', 1, -2.5),"];
    expect(addFiles(column(a, b), cat, "appearances", ["a.png", "c.png"])).toBe(column(a, b, '"c.png",'));
    expect(removeFile(column(a, b), cat, "appearances", 1)).toBe(column(a));
    expect(moveFile(column(a, b), cat, "appearances", 0, 1)).toBe(column(`${b}  # awake`, '"a.png",'));
  });

  test("any item can go, however the list is laid out", () => {
    const gap = fc.constantFrom("", " ", "\n", "  # note, ]\n  ");
    fc.assert(
      fc.property(
        fc.array(fc.tuple(gap, gap), { minLength: 1, maxLength: 4 }),
        fc.boolean(),
        fc.nat(),
        (gaps, comma, pick) => {
          const items = gaps.map(([before, after], index) => `${before}"${index}"${after}`);
          const code = removeFile(
            withList(`[${items.join()}${comma ? "," : ""}]`),
            cat,
            "appearances",
            pick % items.length,
          );
          const left = Object.keys(items).toSpliced(pick % items.length, 1);
          expect(findActor(addFiles(code, cat, "appearances", ["z"]), cat).appearances).toEqual([
            ...left,
            "z",
          ]);
          expect(lintPython(code)).toEqual([]);
        },
      ),
    );
  });

  test("a missing list goes below the docstring, or the costumes", () => {
    const code = 'class Cat(pytch.Sprite):\n  "A cat."\n';
    const dressed = addFiles(addFiles(code, cat, "appearances", ["a.png"]), cat, "sounds", ["b.wav"]);
    expect(dressed).toBe(`${code}  Costumes = ["a.png"]\n  Sounds = ["b.wav"]\n`);
  });

  test.each([
    '[f"{n}.png" for n in "ab"]',
    "PICTURES",
    '["a.png"] * 2',
    '["a" ".png"]',
    '["a.png"',
    '[]\n    Costumes += ["a.png"]',
  ])("%j is left alone", (list) => {
    const code = withList(list);
    expect(isEditable(code, findActor(code, cat), "appearances")).toBe(false);
    expect(addFiles(code, cat, "appearances", ["b.png"])).toBe(code);
  });
});

test.each([
  ["import pytch\n", "import pytch as p\n", "noImport", 1],
  ["class Dog", "class Cat", "twins", 30],
  ["def left", "def start", "twins", 16],
  ["class Dog(pytch.Sprite)", "class Dog(Cat)", "oddHat", 31],
  ["'go'", "MESSAGE", "oddHat", 24],
  ["    def start", "    @pytch.when_this_sprite_clicked\n    def start", "oddHat", 9],
  ["self.change_x(-1)", 'print("""a\nb""")', "oddLayout", 16],
  ["def left(self):", "def left(self)", "oddLayout", 16],
])("%j changed to %j cannot be shown as scripts", (from, to, reason, line) => {
  expect(obstacle(PROGRAM.replace(from, to))).toEqual({ reason, line });
});

test("each line of the program has its place", () => {
  const at = (text) => placeOf(PROGRAM, PROGRAM.slice(0, PROGRAM.indexOf(text)).split("\n").length);
  expect(at("self.change_x")).toMatchObject({
    part: "script",
    actor: cat,
    script: { methodName: "left" },
    line: 1,
  });
  expect(at("def go")).toMatchObject({ part: "script", line: 1 });
  expect(at("def bark")).toMatchObject({ part: "hat", actor: dog });
  expect(["class Dog", "Costumes", "Helps", "LIMIT"].map((text) => at(text).part)).toEqual([
    "actor",
    "appearances",
    "other",
    "other",
  ]);
  expect([999, 0, -1].map((line) => placeOf(PROGRAM, line))).toEqual([
    { part: "end" },
    { part: "actor", actor: stage },
    { part: "appearances", actor: stage },
  ]);
});
