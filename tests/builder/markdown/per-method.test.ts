import { toString } from "hast-util-to-string";
import { expect, test } from "vitest";
import { bundleText, textIn } from "../../support/bundles.ts";

const metadata = { programKind: "per-method" };
const cat = (costumes, ...scripts) =>
  `import pytch\n\n\nclass Cat(pytch.Sprite):\n    Costumes = [${costumes}]\n${scripts.join("")}`;
const script = (hat, body, name = "go") => `\n    @pytch.${hat}\n    def ${name}(self):\n        ${body}\n`;
const [flag, key] = ["when_green_flag_clicked", 'when_key_pressed("a")'];
const actor = { kind: "sprite", name: "Cat" };
const path = { actor, methodName: "go" };
const green = { kind: "green-flag" };
const stepOf = (base, after, rest = "") =>
  bundleText(`{{< jr-commit s ${rest} >}}`, { base, steps: { s: after }, metadata });

test.each([
  ["import pytch\n", cat(""), { kind: "add-sprite", name: "Cat" }],
  [
    cat(""),
    cat('"a.png"'),
    { kind: "add-medialib-appearance", actor, displayIdentifier: "a.png", appearanceFilename: "a.png" },
  ],
  [
    cat('"a.png", "b.png"'),
    cat('"b.png"'),
    { kind: "delete-appearance", actor, appearanceFilename: "a.png" },
  ],
  [cat(""), cat("", script(flag, "pass")), { kind: "add-script", path, event: green, codeText: "" }],
  [
    cat("", script(flag, "pass")),
    cat("", script(flag, "if x:\n            y()")),
    { kind: "edit-script", path, event: green, oldCodeText: "", newCodeText: "if x:\n    y()" },
  ],
  [
    cat("", script(flag, "y()")),
    cat("", script(key, "y()")),
    {
      kind: "change-hat-block",
      path,
      codeText: "y()",
      oldEvent: green,
      newEvent: { kind: "key-pressed", keyName: "a" },
    },
  ],
  [
    "",
    'class Stage(pytch.Stage):\n    Backdrops = ["solid-white.png", "sky.png"]\n',
    {
      kind: "add-medialib-appearance",
      actor: { kind: "stage" },
      displayIdentifier: "sky.png",
      appearanceFilename: "sky.png",
    },
  ],
])("a step is described, with its kind stated or not (case %#)", async (before, after, expected) => {
  for (const rest of ["", expected.kind]) {
    const bundle = await stepOf(before, after, rest);
    expect(JSON.parse(bundle.one("div.jr-commit[data-slug=s]").properties.dataJrCommit)).toEqual(expected);
    expect([bundle.found, bundle.course.steps[0].jrCommit]).toEqual([[], expected]);
  }
});

test.each([
  ['["the cat"]', "the cat"],
  ["cat", "cat"],
])("%s names the appearance", async (args, name) => {
  const { course } = await stepOf(cat(""), cat('"a.png"'), `add-medialib-appearance ${args}`);
  expect(course.steps[0].jrCommit.displayIdentifier).toBe(name);
});

test.each([
  ["add-scrip", cat("", script(flag, "pass")), "unknown-jr-kind"],
  ["edit-script", cat("", script(flag, "pass")), "wrong-jr-kind"],
  ["add-medialib-appearance [“a”]", cat('"a.png"'), "bad-json"],
  ["", cat('"a.png"', script(flag, "pass")), "bad-jr-commit"],
  ["", "import pytch\n", "bad-jr-commit"],
])("%j that does not fit its step is a fault", async (rest, after, code) => {
  expect((await stepOf(cat(""), after, rest)).found).toEqual([`1: ${code}`]);
});

test("the skeleton has the stage first, whether or not the program has one", async () => {
  const skeleton = async (base) =>
    JSON.parse(textIn(await bundleText("", { base, metadata }), "skeleton-structured-program.json"));
  const code = cat('"a.png"', script(flag, "y()"));
  const sprite = {
    ...actor,
    handlers: [{ event: green, pythonCode: "y()" }],
    assets: [{ fileBasename: "a.png" }],
  };
  const stage = (name, fileBasename) => ({ kind: "stage", name, handlers: [], assets: [{ fileBasename }] });
  expect(await skeleton(code)).toEqual({ actors: [stage("Stage", "solid-white.png"), sprite] });
  expect(await skeleton(`${code}\nclass Sky(pytch.Stage):\n    Backdrops = ["sky.png"]\n`)).toEqual({
    actors: [stage("Sky", "sky.png"), sprite],
  });
  expect((await bundleText("", { base: code })).files.has("skeleton-structured-program.json")).toBe(false);
});

test("a step holds its script's own lines, and names a sound that comes with them", async () => {
  const after = cat("", '    Sounds = ["a.wav"]\n', script(flag, "x()\n        y()"));
  const bundle = await stepOf(cat("", script(flag, "x()")), after);
  expect(bundle.one("div.jr-commit").properties.dataAddedSounds).toBe('["a.wav"]');
  expect(bundle.one("div.jr-commit .diff-add").properties.dataAddedText).toBe("y()\n");
  expect(toString(bundle.one("div.jr-commit .patch"))).toBe("11x()2y()");
});
