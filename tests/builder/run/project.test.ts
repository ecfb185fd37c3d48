import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parseEvents } from "../../../builder/run/events.ts";
import { openProject } from "../../../builder/run/project.ts";
import { BUILT_IN_ENGINES } from "../../../runtime/contracts/engines.ts";
import { scratchFolder } from "../../support/scratch.ts";

const open = (files, path = ".", engine = undefined) =>
  openProject(join(scratchFolder(files), path), BUILT_IN_ENGINES, engine);

describe("opening a project", () => {
  it.each([
    ["skulpt", { "code.py": "" }, "."],
    ["skulpt", { "code/Code.py": "" }, "."],
    ["pyodide", { "code.py": "", "metadata.json": '{"engine": "pyodide"}' }, "code.py"],
    ["javascript", { "code.js": "" }, "."],
    ["wat", { "add.wat": "" }, "add.wat"],
  ])("chooses %s for %j", async (name, files, path) => {
    expect((await open(files, path)).engine.name).toBe(name);
  });

  it("gives a lone file only those neighbours that it could mean", async () => {
    const neighbours = {
      "b.png": "",
      "c.wav": "",
      "data.txt": "",
      "diary.txt": "",
      "project-assets/d.mp3": "",
      "photos/e.png": "",
    };
    const { program } = await open({ "a.py": 'open("data.txt"); x = f"{n}.png"', ...neighbours }, "a.py");
    expect(program.files.map(({ name }) => name).sort()).toEqual(["b.png", "d.mp3", "data.txt"]);
  });

  it.each([
    ["there is no such file", {}, "gone.py"],
    ["has no code.py", { "notes.txt": "" }, "."],
    ["has the same name", { "code.py": "", "a/x.png": "1", "b/x.png": "2" }, "."],
    ["p.zip error:", { "p.zip": "PK nothing" }, "p.zip"],
    ["the limit is 2 MB", { "a.py": "#".repeat(3e6) }, "a.py"],
  ])("says: %s", (message, files, path) => expect(open(files, path)).rejects.toThrow(message));
});

describe("an input file", () => {
  it("may name two actions in one entry", () => {
    expect(parseEvents('[{"frame": 2, "keyDown": "a", "answer": 7}]', "in.json")).toEqual([
      { frame: 2, keyDown: "a" },
      { frame: 2, answer: "7" },
    ]);
  });

  it.each([
    [
      '[\n{"frame": 1, "answer": "{"},\n{"frame": 2, "keyDown": "up"}]',
      /in\.json:3 error: .*did you mean "ArrowUp"/,
    ],
    ['[\n{"frame": 1, "keydown": "a"}]', /in\.json:2 error: .*keydown/],
    ['[\n{"frame": 1},\n]', /in\.json:3 error: this is not valid JSON/],
    ['{"frame": 1}', /in\.json:1 error: Expected array/],
  ])("is refused at its line: %j", (json, message) => {
    expect(() => parseEvents(json, "in.json")).toThrow(message);
  });
});
