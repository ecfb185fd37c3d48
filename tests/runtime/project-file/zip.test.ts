import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { isFileName } from "../../../runtime/project-file/file-names.ts";
import { translatorFor } from "../../support/languages.ts";
import { PROJECT_LIMITS } from "../../../runtime/project-file/limits.ts";
import { ProjectError } from "../../../runtime/project-file/project-error.ts";
import { writeProjectZip } from "../../../runtime/project-file/write-zip.ts";
import { readProjectZip } from "../../../runtime/project-file/read-zip.ts";
import { headless } from "../../support/engines.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}.zip`, import.meta.url));
const CODE = 'import pytch\n\n\nclass Dot(pytch.Sprite):\n    Costumes = ["dot.png"]\n';
const CROP = { originX: 0.25, originY: 0, width: 0.5, height: 1, scale: 2 };
const ENTRIES = unzipSync(fixture("version-3"));
const DOT = ENTRIES["assets/files/dot.png"];
const json = (value) => strToU8(JSON.stringify(value));

/** The version 3 fixture with some entries changed; `null` removes one. */
const zipWith = (changes) =>
  zipSync(Object.fromEntries(Object.entries({ ...ENTRIES, ...changes }).filter(([, bytes]) => bytes)));

function faultOf(zip) {
  try {
    readProjectZip(zip);
  } catch (error) {
    if (error instanceof ProjectError) return error.code;
    throw error;
  }
}

/** Overwrites a 32-bit field of the last entry in the zip's directory. */
function withLastEntryField(zip, offset, value) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(value, bytes.lastIndexOf("PK\x01\x02") + offset);
  return bytes;
}

describe("reading", () => {
  test.each([
    ["version-1", undefined],
    ["version-2", CROP],
    ["version-3", CROP],
    ["zip64", CROP],
  ])("%s", (name, crop) => {
    expect(readProjectZip(fixture(name))).toEqual({
      ...{ name: "Dot", engine: "skulpt", programKind: "flat", code: CODE },
      files: [{ name: "dot.png", bytes: DOT, crop }],
    });
  });

  test("the first version of our own additions", () => {
    const { engine, programKind, files } = readProjectZip(fixture("stepbook-1"));
    expect([engine, programKind, strFromU8(files[1].bytes)]).toEqual(["pyodide", "per-method", "one\ntwo\n"]);
  });

  test.each([
    [
      "macOS",
      (path) => `My game/${path}`,
      { "__MACOSX/My game/._meta.json": DOT, "My game/assets/files/.DS_Store": DOT },
    ],
    ["Windows", (path) => path.replaceAll("/", "\\"), { "assets\\files\\Thumbs.db": DOT }],
    ["tar", (path) => `./${path}`, {}],
  ])("a project that was unzipped and zipped again by %s", (_, rename, litter) => {
    const moved = Object.fromEntries(Object.entries(ENTRIES).map(([path, bytes]) => [rename(path), bytes]));
    expect(readProjectZip(zipSync({ ...litter, ...moved }))).toEqual(readProjectZip(fixture("version-3")));
  });

  test("text saved as UTF-16, with a BOM or with CRLF", () => {
    const zip = zipWith({
      "version.json": strToU8('\ufeff{"pytchZipfileVersion": 2}\r\n'),
      "code/code.py": Buffer.from('\ufeffprint("é")\r\n', "utf16le"),
    });
    expect(readProjectZip(zip).code).toBe('print("é")\n');
  });

  test("names in decomposed Unicode, or in Windows' old code page", () => {
    const zip = Buffer.from(zipWith({ "assets/files/cafe\u0301.png": DOT, "assets/files/k?se.png": DOT }));
    const old = Buffer.from(zip.toString("latin1").replaceAll("k?se", "k\x84se"), "latin1");
    expect(readProjectZip(old).files.map(({ name }) => name)).toEqual(["dot.png", "café.png", "käse.png"]);
  });

  test("Pytch's script-by-script form becomes one program that runs", async () => {
    const actor = (id, kind, name, ...handlers) => ({
      id,
      kind,
      name,
      handlers: handlers.map(([event, pythonCode]) => ({ event, pythonCode })),
    });
    const actors = [
      actor(
        "a",
        "stage",
        "Stage",
        [{ kind: "green-flag" }, "pytch.broadcast('say \"go\"')"],
        [{ kind: "clicked" }, "# later"],
      ),
      actor("b", "sprite", "Dot", [
        { kind: "message-received", message: 'say "go"' },
        "if True:\n    print(self.costume_name)\n",
      ]),
    ];
    const project = readProjectZip(
      zipWith({
        "code/code.json": json({ kind: "per-method", program: { actors } }),
        "assets/files/dot.png": null,
        "assets/files/a/dot.png": DOT,
        "assets/files/b/dot.png": DOT,
      }),
    );
    expect(project.programKind).toBe("per-method");
    const played = await headless("skulpt").play(project.code, {
      files: project.files,
      script: { frames: 3 },
    });
    expect(played.stdout).toBe("dot\n");
  });
});

describe("writing", () => {
  test("gives Pytch version 3, and no file that it could not use", () => {
    const files = [
      { name: "dot.png", bytes: DOT },
      { name: "pop.MP3", bytes: DOT },
      { name: "words.txt", bytes: DOT },
    ];
    const entries = unzipSync(
      writeProjectZip({ name: "Dot", engine: "skulpt", programKind: "flat", code: CODE, files }),
    );
    const read = (path) => JSON.parse(strFromU8(entries[path]));
    expect(read("version.json")).toEqual({ pytchZipfileVersion: 3 });
    expect(read("meta.json")).toEqual({ projectName: "Dot" });
    expect(read("code/code.json")).toEqual({ kind: "flat", text: CODE });
    expect(read("assets/metadata.json")).toEqual([
      {
        name: "dot.png",
        transform: { targetType: "image", originX: 0, originY: 0, width: 1, height: 1, scale: 1 },
      },
      { name: "pop.mp3", transform: { targetType: "audio" } },
    ]);
    expect(Object.keys(entries).filter((path) => path.startsWith("assets/files/"))).toEqual([
      "assets/files/",
      "assets/files/dot.png",
      "assets/files/pop.mp3",
    ]);
  });

  test("any project survives the round trip", () => {
    const text = fc.string({ unit: "grapheme" });
    const stem = fc.oneof(
      text.map((name) => name.normalize("NFC")),
      fc.constantFrom("._x", "Thumbs", "version"),
    );
    const file = fc
      .record({ stem, extension: fc.constantFrom(".png", ".wav", ".db", ".json"), bytes: fc.uint8Array() })
      .map(({ stem, extension, bytes }) => ({
        name: stem + extension,
        bytes,
        ...(extension === ".png" && stem && { crop: CROP }),
      }))
      .filter(({ name }) => isFileName(name));
    const project = fc.record({
      name: text,
      code: text,
      engine: fc.constantFrom("skulpt", "pyodide", "wat"),
      programKind: fc.constantFrom("flat", "per-method"),
      files: fc.uniqueArray(file, { selector: ({ name }) => name }),
    });
    const sorted = ({ files, ...rest }) => ({
      ...rest,
      files: new Map(files.map((each) => [each.name, each])),
    });
    fc.assert(
      fc.property(
        project,
        (given) => void expect(sorted(readProjectZip(writeProjectZip(given)))).toEqual(sorted(given)),
      ),
    );
  });
});

describe("refusing", () => {
  const zeros = (length) => zipWith({ "assets/files/zeros.png": new Uint8Array(length) });

  test.each([
    ["an empty file", new Uint8Array(), "not-a-zip"],
    ["half a download", fixture("version-3").subarray(0, 400), "not-a-zip"],
    ["some other zip", zipSync({ "notes.txt": DOT }), "entry-missing"],
    ["no code", zipWith({ "code/code.json": null }), "entry-missing"],
    ["broken JSON", zipWith({ "code/code.json": strToU8("{") }), "entry-damaged"],
    [
      "an impossible crop",
      zipWith({
        "assets/metadata.json": json([
          { name: "dot.png", transform: { ...CROP, targetType: "image", scale: -1 } },
        ]),
      }),
      "entry-damaged",
    ],
    ["a newer Pytch", zipWith({ "version.json": json({ pytchZipfileVersion: 5 }) }), "zip-newer"],
    ["a newer Stepbook", zipWith({ "stepbook/project.json": json({ version: 2 }) }), "zip-newer"],
    ["a wrong checksum", withLastEntryField(zeros(10), 16, 0), "zip-damaged"],
    ["a password", withLastEntryField(zeros(10), 8, 1), "zip-locked"],
    ["one name twice", zipWith({ "assets\\files\\dot.png": DOT }), "repeated-name"],
    ["a bomb that states its size", withLastEntryField(zeros(10), 24, 4e9), "zip-too-big"],
    ["a bomb that hides its size", withLastEntryField(zeros(5e6), 24, 10), "zip-damaged"],
    ["entries that overlap", withLastEntryField(zeros(10), 20, 1e6), "zip-damaged"],
    ["one huge file", withLastEntryField(zeros(10), 24, PROJECT_LIMITS.fileBytes + 1), "file-too-big"],
    [
      "endless code",
      zipWith({
        "code/code.json": json({ kind: "flat", text: "#".repeat(PROJECT_LIMITS.codeCharacters + 1) }),
      }),
      "code-too-long",
    ],
  ])("%s", (_, zip, fault) => expect(faultOf(zip)).toBe(fault));

  test("too many files", () => {
    const many = Array.from({ length: PROJECT_LIMITS.files }, (_, index) => [
      `assets/files/${index}.png`,
      [DOT, { level: 0 }],
    ]);
    expect(faultOf(zipWith(Object.fromEntries(many)))).toBe("too-many-files");
  });

  test.each([
    "../x.png",
    "assets/files/../../x.png",
    "/etc/x",
    "C:\\x.png",
    "assets/files/a\0.png",
    `assets/files/${"x".repeat(300)}`,
  ])("the name %j", (name) => expect(faultOf(zipWith({ [name]: DOT }))).toBe("odd-name"));

  test("says why in the learner's language", () => {
    const error = new ProjectError("zip-too-big", { limit: 128 });
    expect(error.message).toBe("This zip is too big. The limit is 128 MB, zipped or unzipped.");
    expect(error.inLanguage(translatorFor("de"))).toContain("Die Grenze liegt bei 128 MB");
  });

  test("arbitrary bytes are refused", () => {
    fc.assert(fc.property(fc.uint8Array({ maxLength: 2000 }), (bytes) => faultOf(bytes) === "not-a-zip"));
  });

  test("a damaged zip is refused, or else its code and files are unharmed", () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const harmless = (name, changes) => {
      const zip = fixture(name);
      for (const [at, byte] of changes) zip[at % zip.length] = byte;
      if (faultOf(zip)) return;
      expect(readProjectZip(zip)).toMatchObject({ code: CODE, files: [{ name: "dot.png", bytes: DOT }] });
    };
    fc.assert(fc.property(fc.constantFrom("version-3", "zip64"), damage, harmless), { numRuns: 1000 });
  });
});
