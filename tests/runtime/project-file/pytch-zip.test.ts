// Zips as Pytch meets them: read with JSZip, and played in the form that Pytch would run.
import fc from "fast-check";
import JSZip from "jszip";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { describeRepairs } from "../../../runtime/project-file/project-note.ts";
import { translatorFor } from "../../support/languages.ts";
import { noteOnZip, writeProjectZip } from "../../../runtime/project-file/write-zip.ts";
import { readProjectZip } from "../../../runtime/project-file/read-zip.ts";
import { stepbook } from "../../support/cli.ts";
import { headless } from "../../support/engines.ts";
import { scratchFolder } from "../../support/scratch.ts";
import { ASSETS } from "../libraries/pytch/recording.ts";

const [RED, BLUE, POP] = ["red.png", "blue.png", "pop.wav"].map(
  (wanted) => new Uint8Array(ASSETS.find(({ name }) => name === wanted).bytes),
);
const JPEG = new Uint8Array(await sharp(RED).jpeg().toBuffer());
const SVG = new TextEncoder().encode('<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>');
const WORDS = new TextEncoder().encode("one two");
const CROP = { originX: 0.25, originY: 0, width: 0.5, height: 1, scale: 2 };

const projectOf = (code, files, programKind = "flat") => ({
  ...{ name: "Pets", engine: "skulpt", programKind, code },
  files: Object.entries(files).map(([name, bytes]) => ({ name, bytes })),
});

const sprite = (lists, script = "pass", name = "Cat") =>
  `class ${name}(pytch.Sprite):\n${lists.replace(/^/gm, "    ")}\n\n    @pytch.when_green_flag_clicked\n    def go(self):\n${script.replace(/^/gm, "        ")}\n`;
const program = (...parts) => ["import pytch\n", ...parts].join("\n");

const DECORATORS = {
  "green-flag": () => "when_green_flag_clicked",
  clicked: () => "when_this_sprite_clicked",
  "message-received": ({ message }) => `when_I_receive("${message}")`,
};

/** What Pytch runs for a script-by-script project: each file is labelled with its whole name. */
function flattened({ actors }, files) {
  const classes = actors.map(({ id, kind, name, handlers }) => {
    const list = (type) =>
      files
        .filter((file) => file.name.startsWith(`${id}/`) && file.type === type)
        .map((file) => `("${file.name.slice(id.length + 1)}", "${file.name}")`);
    const [base, looks] = kind === "stage" ? ["Stage", "Backdrops"] : ["Sprite", "Costumes"];
    const scripts = handlers.map(
      ({ event, pythonCode }, at) =>
        `    @pytch.${DECORATORS[event.kind](event)}\n    def f${at}(self):\n${`pass\n${pythonCode}`.replace(/^/gm, "        ")}\n`,
    );
    return `class ${name}(pytch.${base}):\n    ${looks} = [${list("image")}]\n    Sounds = [${list("audio")}]\n${scripts.join("")}`;
  });
  return ["import pytch, random, math", ...classes].join("\n");
}

/** Opens a zip by Pytch's rules, and fails where Pytch would refuse it. */
async function inPytch(bytes) {
  const zip = await JSZip.loadAsync(bytes, { checkCRC32: true });
  const json = async (path) => JSON.parse(await zip.file(path).async("text"));
  expect(await json("version.json")).toEqual({ pytchZipfileVersion: 3 });
  expect(typeof (await json("meta.json")).projectName).toBe("string");
  const [stored, metadata] = [await json("code/code.json"), await json("assets/metadata.json")];
  const files = [];
  for (const entry of zip.file(/^assets\/files\//)) {
    const [name, bytes] = [entry.name.slice("assets/files/".length), await entry.async("uint8array")];
    expect(name).toMatch(stored.kind === "flat" ? /^[^/]+$/ : /^[0-9a-f-]{36}\/[^/"]+$/);
    expect(name).toMatch(/\.(png|jpe?g|gif|webp|svg|bmp|wav|mp3|ogg|opus)$/);
    const type = /\.(wav|mp3|ogg|opus)$/.test(name) ? "audio" : "image";
    expect(metadata.find((record) => record.name === name).transform.targetType).toBe(type);
    if (type === "image" && !name.endsWith(".bmp"))
      expect((await sharp(bytes).metadata()).format === "svg").toBe(name.endsWith(".svg"));
    files.push({ name, bytes, type });
  }
  const code = stored.kind === "flat" ? stored.text : flattened(stored.program, files);
  return { stored, metadata, code, files, names: files.map(({ name }) => name.replace(/.*\//, "")) };
}

const skulpt = headless("skulpt");

async function outputOf({ code, files }) {
  const { stdout, error } = await skulpt.play(code, { files, script: { frames: 8 } });
  expect(error).toBeUndefined();
  return stdout;
}

/** The project works the same in Pytch, and comes back as it left. */
async function travel(project) {
  const zip = writeProjectZip(project);
  const there = await inPytch(zip);
  expect(await outputOf(there)).toBe(await outputOf(project));
  expect(readProjectZip(zip)).toEqual(project);
  return there;
}

async function changed(bytes, entries) {
  const zip = await JSZip.loadAsync(bytes);
  for (const [path, content] of Object.entries(entries)) {
    if (content === null) zip.remove(path);
    else zip.file(path, content instanceof Uint8Array ? content : JSON.stringify(content));
  }
  return zip.generateAsync({ type: "uint8array" });
}

describe("a flat project", () => {
  test.each([
    ["IMG_0001.JPG", JPEG, "IMG_0001.jpg"],
    ["my.cat.Png", RED, "my.cat.png"],
    ["photo.jfif", JPEG, "photo.jpg"],
    ["photo.png_large", RED, "photo.png"],
    ["photo", RED, "photo.png"],
    ["drawn.png", SVG, "drawn.svg"],
    ["painted.svg", RED, "painted.png"],
    ["cafe\u0301.PNG", RED, "café.png"],
  ])("works in Pytch with a picture called %s", async (name, bytes, there) => {
    const label = name.replace(/\.[^.]*$/, "");
    const code = program(sprite(`Costumes = ["${name}"]`, `self.switch_costume("${label}")\nprint("ok")`));
    expect((await travel(projectOf(code, { [name]: bytes }))).names).toEqual([there]);
  });

  test.each([
    '"cat.PNG"',
    "('cat.PNG',)",
    '("cat.PNG", 1, 2)',
    '("tom", "cat.PNG")',
    '("tom", "cat.PNG", 1, 2)',
  ])("keeps the label of %s when its new name is taken", async (item) => {
    const code = program(sprite(`Costumes = [${item}, "cat.png", "cat-2.png"]`, "print(self.costume_name)"));
    const there = await travel(projectOf(code, { "cat.PNG": RED, "cat.png": BLUE, "cat-2.png": BLUE }));
    expect(there.names).toEqual(["cat-3.png", "cat.png", "cat-2.png"]);
    expect(there.code).toContain('"cat-3.png"');
  });

  test.each(['f"IMG_{n}.JPG"', '"IMG_%d.JPG" % n', '"IMG_" + str(n) + ".JPG"'])(
    "works in Pytch with names made by %s",
    async (name) => {
      const code = program(sprite(`Costumes = [${name} for n in (1, 2)]`, 'print("Save it as me.JPG")'));
      await travel(projectOf(code, { "IMG_1.JPG": JPEG, "IMG_2.JPG": JPEG }));
    },
  );

  test("keeps an ending that files with unchanged names need", async () => {
    const code = program(sprite('Costumes = [name + ".png" for name in ["red"]]'));
    await travel(projectOf(code, { "red.png": RED, "drawn.png": SVG }));
  });

  test("gives Pytch each type that it knows, and nothing that it would refuse", async () => {
    const files = {
      "POP.WAV": POP,
      "a.opus": POP,
      "a.bmp": WORDS,
      "words.txt": WORDS,
      "cut.png": RED.slice(0, 20),
    };
    const there = await travel(
      projectOf(program(sprite('Sounds = ["POP.WAV"]', 'self.start_sound("POP")')), files),
    );
    expect(there.names).toEqual(["POP.wav", "a.opus", "a.bmp"]);
  });

  test("opens in Pytch and comes back whole, whatever its files are called", async () => {
    const name = fc
      .tuple(
        fc.constantFrom("a", "A", "a-2", "é", "it's"),
        fc.constantFrom("", ".png", ".PNG", ".Svg", ".jfif", ".txt"),
      )
      .map((parts) => parts.join(""));
    const files = fc.dictionary(name, fc.constantFrom(RED, JPEG, SVG, WORDS));
    const byName = ({ files, ...rest }) => ({
      ...rest,
      files: new Map(files.map((file) => [file.name, file])),
    });
    await fc.assert(
      fc.asyncProperty(files, fc.constantFrom("flat", "per-method"), async (files, kind) => {
        const project = projectOf(
          program(sprite(`Costumes = ${JSON.stringify(Object.keys(files))}`)),
          files,
          kind,
        );
        const there = await inPytch(writeProjectZip(project));
        expect(there.files.length).toBeGreaterThanOrEqual(
          Object.values(files).filter((bytes) => bytes === RED).length,
        );
        expect(byName(readProjectZip(writeProjectZip(project)))).toEqual(byName(project));
      }),
    );
  });

  test("whose zip was edited by hand opens with the edit", async () => {
    const zip = writeProjectZip(projectOf('print("A.PNG")', { "A.PNG": RED }));
    const edited = await changed(zip, { "code/code.json": { kind: "flat", text: 'print("A.png", 2)' } });
    expect(readProjectZip(edited)).toEqual(projectOf('print("A.png", 2)', { "A.png": RED }));
  });
});

describe("a script-by-script project", () => {
  const FILES = { "red.PNG": RED, "blue.png": BLUE, "pop.wav": POP, "unused.png": RED };
  const LISTS = 'Costumes = ["red.PNG", ("sky", "blue.png")]\nSounds = ["pop.wav"]';
  const scripts = (...parts) => projectOf(program(...parts), FILES, "per-method");
  const SCRIPT = `self.switch_costume("sky")\nself.start_sound(sound_name='pop')\nif self.costume_name == "sky":\n    print("pop", self.costume_number)`;
  const PETS = scripts("# Two pets", sprite(LISTS, SCRIPT), sprite('Costumes = ["blue.png"]', "pass", "Dog"));

  test("leaves as scripts, with a stage first and a folder for each actor", async () => {
    const project = { ...PETS, files: PETS.files.with(1, { ...PETS.files[1], crop: CROP }) };
    const { stored, names, metadata } = await travel(project);
    expect(stored).toMatchObject({
      kind: "per-method",
      program: {
        actors: [
          { kind: "stage", name: "Stage", handlers: [] },
          { kind: "sprite", name: "Cat", handlers: [{ event: { kind: "green-flag" } }] },
          { kind: "sprite", name: "Dog", handlers: [{ pythonCode: "" }] },
        ],
      },
    });
    const ids = stored.program.actors.flatMap((actor) => [actor, ...actor.handlers].map(({ id }) => id));
    expect(new Set(ids).size).toBe(5);
    expect(names).toEqual(["solid-white.png", "red.png", "blue.png", "pop.wav", "blue.png"]);
    expect(metadata.at(-1).transform).toEqual({ targetType: "image", ...CROP });
    expect(noteOnZip(project)).toBeUndefined();
  });

  test("still works after Pytch has saved it, and can go there again", async () => {
    const saved = await changed(writeProjectZip(PETS), { stepbook: null });
    const back = readProjectZip(saved);
    expect([back.programKind, back.repairs, await outputOf(back)]).toEqual([
      "per-method",
      undefined,
      "pop 1\n",
    ]);
    expect(back.files.map(({ name }) => name)).toEqual(["solid-white.png", "red.png", "blue.png", "pop.wav"]);
    expect((await travel(back)).stored).toEqual((await inPytch(saved)).stored);
  });

  test("starts its scripts in the same order in Pytch", async () => {
    const earlier = '    @pytch.when_green_flag_clicked\n    def ahead(self):\n        print("first")\n';
    expect((await travel(scripts(sprite(LISTS, 'print("second")'), earlier))).stored.kind).toBe("per-method");
  });

  test("may choose a costume by a number that it works out", async () => {
    const project = scripts(sprite(LISTS, 'n = 1\nself.switch_costume(n)\nprint("Hello")'));
    expect((await travel(project)).stored.kind).toBe("per-method");
  });

  test.each([
    ["a global variable", ["score = 3", sprite(LISTS, "print(score)")]],
    ["another import", ["import time", sprite(LISTS, "time.time()")]],
    ["a class variable", [sprite(`${LISTS}\nspeed = 3`, "print(self.speed)")]],
    ["a plain method", [sprite(`${LISTS}\ndef hop(self):\n    print(1)`, "self.hop()")]],
    ["a script that is called", [sprite(LISTS), sprite(LISTS, "Cat.the_original().go()", "Dog")]],
    ["a second decorator", [sprite(LISTS).replace("    def", "    @pytch.non_yielding_loops\n    def")]],
    ["a costume's origin", [sprite('Costumes = [("blue.png", 0, 0)]')]],
    ["a list that is worked out", [sprite('Costumes = ["blue.png"] * 2')]],
    [
      "a label that is worked out",
      [sprite(LISTS, 'for look in ["red", "sky"]:\n    self.switch_costume(look)')],
    ],
    ["a quote in a message", [sprite(LISTS).replace("green_flag_clicked", `I_receive('a "b"')`)]],
  ])("with %s leaves as one program, says so, and returns as scripts", async (_, parts) => {
    const project = scripts(...parts);
    expect((await travel(project)).stored.kind).toBe("flat");
    expect(noteOnZip(project).inLanguage(translatorFor("en"))).toContain("one program");
  });
});

describe("opening", () => {
  const VERSION_3 = readFileSync(new URL("fixtures/version-3.zip", import.meta.url));
  const actors = [{ id: "a", kind: "sprite", name: "Cat", handlers: [] }];
  const AS_SCRIPTS = {
    "code/code.json": { kind: "per-method", program: { actors } },
    "assets/metadata.json": [],
    "assets/files/dot.png": null,
  };

  test("version 4, without its link to a lesson", async () => {
    const zip = await changed(VERSION_3, {
      "version.json": { pytchZipfileVersion: 4 },
      "meta.json": { projectName: "Dot", linkedContentRef: { kind: "jr-tutorial", name: "chase" } },
    });
    expect(readProjectZip(zip)).toEqual(readProjectZip(VERSION_3));
  });

  test.each([
    [{ "meta.json": null }, "no name"],
    [{ "meta.json": { title: "Dot" } }, "no name"],
    [{ "assets/metadata.json": null }, "none of them is cropped"],
    [{ "assets/files/dot.png": null }, "lists “dot.png”"],
    [{ "assets/files/odd.xyz": WORDS }, "“odd.xyz” is not a picture or a sound"],
    [{ "assets/files/bad.png": WORDS }, "“bad.png” is damaged"],
    [{ "assets/files/deep/red.png": RED }, "“red.png” was in the wrong folder"],
    [{ "assets/files/deep/dot.png": BLUE }, "One is now “dot-2.png”"],
    [{ ...AS_SCRIPTS, "assets/files/red.png": RED }, "“red.png” was in the wrong folder"],
    [{ ...AS_SCRIPTS, "assets/files/a/deep/red.png": RED }, "“red.png” was in the wrong folder"],
    [{ ...AS_SCRIPTS, "assets/files/nobody/red.png": RED }, "“red.png” was in the wrong folder"],
  ])("a faulty zip says what was repaired (%#)", async (entries, words) => {
    const { repairs, files } = readProjectZip(await changed(VERSION_3, entries));
    expect(describeRepairs(repairs, translatorFor("en"))).toContain(words);
    for (const bytes of Object.values(entries).filter((content) => content instanceof Uint8Array))
      expect(files.map((file) => file.bytes)).toContainEqual(bytes);
  });

  test("many repairs make a short note, in the learner's language", async () => {
    const many = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`assets/files/${at}.xyz`, WORDS]));
    const note = describeRepairs(readProjectZip(await changed(VERSION_3, many)).repairs, translatorFor("de"));
    expect([note.match(/\.xyz/g).length, note.endsWith("Art: 25.")]).toEqual([5, true]);
  });

  test("stepbook run warns of a repair, and runs", async () => {
    const file = join(scratchFolder(), "odd.zip");
    const code = { kind: "flat", text: "print(7)" };
    writeFileSync(file, await changed(VERSION_3, { "assets/files/bad.png": WORDS, "code/code.json": code }));
    const { status, stdout, stderr } = await stepbook(["run", file]);
    expect([status, stdout]).toEqual([0, "7\n"]);
    expect(stderr).toContain("warning: The picture “bad.png” is damaged");
  });
});
