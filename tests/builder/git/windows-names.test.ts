import { expect, test } from "vitest";
import { exportFolder } from "../../../builder/authoring/step-folder/export.ts";
import { importFolder } from "../../../builder/authoring/step-folder/import.ts";
import { checkSlug } from "../../../builder/git/names.ts";
import { withWriter } from "../../../builder/git/write/writer.ts";
import { addStep } from "../../../builder/authoring/steps/add.ts";
import { openBranch } from "../../../builder/authoring/rewrite/branch.ts";
import { gatherCollection } from "../../../builder/bundle/collection.ts";
import { withRepository } from "../../../builder/git/open.ts";
import { bundleAt, repositoryOf, soundTutorial, writeBranch } from "../../support/history.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const unportable = ({ diagnostics }) => diagnostics.filter(({ code }) => code === "unportable-name");
const filesOf = (result) =>
  unportable(result)
    .map(({ file }) => file)
    .sort();
const filled = (paths) => Object.fromEntries(paths.map((path) => [path, "x"]));

test("each name that Windows refuses gets one warning, with its reason, wherever it is in the branch", async () => {
  const reasons = {
    "project-assets/aux.txt": "AUX for a device",
    "project-assets/NUL": "NUL for a device",
    "project-assets/Com1.tar.txt": "COM1 for a device",
    "project-assets/lpt².txt": "LPT² for a device",
    "project-assets/con .txt": "CON for a device",
    "project-assets/conout$.txt": "CONOUT$ for a device",
    "checks/prn.py": "PRN for a device",
    ...Object.fromEntries([...'<>"|?*'].map((sign) => [`tutorial-assets/a${sign}b.txt`, `no ${sign} in`])),
    "asset-src/12:30.xcf": "no : in",
    "asset-src/a\tb": "control character",
    "tutorial-assets/notes.": "end in a dot",
    "tutorial-assets/notes ": "end in a space",
    "notes.txt": "chase/Notes.txt differs only in letter case",
    "caf\u00e9.txt": "accents are encoded",
    [`tutorial-assets/${"long/".repeat(30)}${"x".repeat(40)}.txt`]: "216 characters",
  };
  const fine = [
    "console.txt",
    "com10.txt",
    "my.aux",
    "a b.txt",
    "straße.txt",
    "strasse.txt",
    "Notes.txt",
    "cafe\u0301.txt",
  ];
  const { path } = repositoryOf({
    chase: soundTutorial("chase", filled([...Object.keys(reasons), ...fine])),
  });
  const found = unportable(await bundleAt(path, "chase"));
  expect(found).toHaveLength(Object.keys(reasons).length);
  expect(
    Object.fromEntries(found.map(({ file, message }) => [file.slice("chase/".length), message])),
  ).toEqual(
    Object.fromEntries(
      Object.entries(reasons).map(([file, reason]) => [file, expect.stringContaining(reason)]),
    ),
  );
  expect(new Set(found.map(({ severity }) => severity))).toEqual(new Set(["warning"]));
});

test("a folder at fault is named once, the tutorial's own too, and so is a file beside that", async () => {
  const { path } = repositoryOf({
    aux: [...soundTutorial("aux"), ["Notes", { "why?.txt": "" }]],
    chase: soundTutorial("chase", filled(["asset-src/Art/a", "asset-src/art/b", "asset-src/art/c"])),
  });
  expect(filesOf(await bundleAt(path, "aux"))).toEqual(["aux", "why?.txt"]);
  expect(filesOf(await bundleAt(path, "chase"))).toEqual(["chase/asset-src/art"]);
});

test("a name that is already an error is not warned of as well", async () => {
  const files = filled(["a:b.txt", "x.txt", "X.txt"].map((name) => `project-assets/${name}`));
  const bundle = await bundleAt(repositoryOf({ chase: soundTutorial("chase", files) }).path, "chase");
  expect(bundle.diagnostics.map(({ code }) => code).sort()).toEqual(["repeated-asset-name", "unsafe-name"]);
});

test("branches are warned of at their line in the index", async () => {
  const branches = ["fine", "con/kite", "a|b", "ada./boat", "twin"];
  const { path, git } = repositoryOf(
    Object.fromEntries(branches.map((name, at) => [name, soundTutorial(`t${at}`)])),
  );
  git("branch", "Twin", "twin");
  writeFiles(path, {
    "index.yaml": branches.map((name, at) => `- {name: T${at}, tip-commit: "${name}"}\n`).join(""),
  });
  const found = unportable(await withRepository(path, (repository) => gatherCollection(repository, {})));
  expect(found).toMatchObject(
    branches.slice(1).map((name, at) => ({
      file: "index.yaml",
      line: at + 2,
      message: expect.stringContaining(`branch ${name} `),
    })),
  );
});

test("so is a side branch", async () => {
  const text = "# T\n\n---\n\n## A\n\n{{< commit one >}}\n\n{{< commit two >}}\n\n{{< alternative aux >}}\n";
  const { path } = repositoryOf({ chase: soundTutorial("chase", { "tutorial.md": text }) });
  writeBranch(path, "aux", [["{#other} Other", { "chase/code.py": "x = 3\n" }]], "chase~2");
  expect(unportable(await bundleAt(path, "chase"))).toMatchObject([
    { message: expect.stringContaining("branch aux") },
  ]);
});

test("the preview warns of a file on disk, and step add of those that it commits", async () => {
  const { path, git } = repositoryOf({ chase: soundTutorial("chase", filled(["tutorial-assets/old?.txt"])) });
  git("switch", "-q", "chase");
  writeFiles(path, filled(["chase/code.py", "chase/project-assets/aux.txt"]));
  expect(filesOf(await bundleAt(path, "chase", { workingDirectory: "all" }))).toHaveLength(2);
  const added = await withWriter(path, async (writer) =>
    addStep(writer, await openBranch(writer), "three", {}),
  );
  expect(filesOf(added)).toEqual(["chase/project-assets/aux.txt"]);
});

test("import warns of files and branches, and of a file that it leaves out for its name", async () => {
  const folder = scratchFolder();
  await exportFolder(folder, {
    repository: repositoryOf({ chase: soundTutorial("chase") }).path,
    revision: "chase",
  });
  writeFiles(folder, filled(["project-assets/nul.txt", "project-assets/12:30.txt"]));
  const result = await importFolder(folder, { repository: scratchFolder(), branch: "prn" });
  expect(unportable(result).map(({ message }) => message)).toEqual(
    ["left out", "NUL", "branch prn"].map((words) => expect.stringContaining(words)),
  );
});

test("export warns of what it writes, where a slug is safe behind its number", async () => {
  const commits = [...soundTutorial("chase", filled(["checks/aux.py"])), ["{#aux}", { "chase/code.py": "" }]];
  const repository = repositoryOf({ chase: commits }).path;
  expect(filesOf(await exportFolder(scratchFolder(), { repository, revision: "chase" }))).toEqual([
    "chase/checks/aux.py",
  ]);
});

test.each(["aux", "COM3", "com¹"])("%s cannot be a new slug, since it names a check's file", (slug) => {
  expect(() => checkSlug(slug)).toThrow("Windows");
});
