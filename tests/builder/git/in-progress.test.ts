import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { exportFolder } from "../../../builder/authoring/step-folder/export.ts";
import { importFolder } from "../../../builder/authoring/step-folder/import.ts";
import { withWriter } from "../../../builder/git/write/writer.ts";
import { continueOperation } from "../../../builder/authoring/steps/pending.ts";
import { stepbook } from "../../support/cli.ts";
import { repositoryOf, soundTutorial, writeBranch } from "../../support/history.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";
import { change, faultCodes, faults, stepsOf, undo } from "../authoring/authoring.ts";

const RENAME = { kind: "rename", step: "one", slug: "first" };
const BREAK = ["-c", "sequence.editor=printf 'break\\n' >>"];

afterEach(() => vi.unstubAllEnvs());

/** `rival` conflicts with `chase`, which is checked out in the repository itself or in a linked worktree. */
function setUp({ linked = false, files = {} } = {}) {
  const repository = repositoryOf({ chase: soundTutorial("chase", files) });
  const { path, git } = repository;
  const rival = [
    ["Rival", { "chase/code.py": "x = 9\n" }],
    ["More", { "chase/more": "" }],
  ];
  writeBranch(path, "rival", rival, "chase~2");
  const workTree = linked ? join(scratchFolder(), "linked") : path;
  if (linked) git("worktree", "add", "-q", workTree, "chase");
  else git("switch", "-q", "chase");
  const there = (...args) => git("-C", workTree, ...args);
  const stops = (...args) => expect(() => there(...args)).toThrow();
  return { ...repository, workTree, there, stops, tips: () => git("for-each-ref", "refs/heads") };
}

const STATES = [
  ["a rebase at a conflict", "rebase", ({ stops }) => stops("rebase", "--merge", "rival")],
  ["a rebase at a break", "rebase", ({ there }) => there(...BREAK, "rebase", "-i", "HEAD~1")],
  ["a rebase that applies patches", "rebase", ({ stops }) => stops("rebase", "-C1", "rival")],
  [
    "an am",
    "am",
    ({ there, stops }) => stops("am", there("format-patch", "-1", "-o", scratchFolder(), "rival~1")),
  ],
  ["a merge", "merge", ({ stops }) => stops("merge", "rival")],
  ["a cherry-pick", "cherry-pick", ({ stops }) => stops("cherry-pick", "rival~1")],
  [
    "a series of cherry-picks, between two",
    "cherry-pick",
    ({ there, stops }) => {
      stops("cherry-pick", "rival~1", "rival");
      there("commit", "-qam", "Settled");
    },
  ],
  ["a revert", "revert", ({ stops }) => stops("revert", "--no-edit", "HEAD~2")],
  ["a bisection", "bisect", ({ there }) => there("bisect", "start", "HEAD", "HEAD~3")],
];

describe.each([false, true])("in a linked worktree: %s", (linked) => {
  test.each(STATES)(
    "%s keeps its branch from moving until the hint is followed",
    async (_, command, start) => {
      const repository = setUp({ linked });
      const { path, workTree, there, tips } = repository;
      start(repository);
      const before = [tips(), there("status", "--porcelain")];
      const found = await faults(change(path, RENAME, "chase"));
      expect(found).toMatchObject([{ code: "git-in-progress" }]);
      expect(found[0].message).toContain(`chase is in the middle of a \`git ${command}\` in ${workTree}`);
      expect([tips(), there("status", "--porcelain")]).toEqual(before);
      there(...[...found[0].hint.matchAll(/`git (.+?)`/g)].at(-1)[1].split(" "));
      await change(path, RENAME, "chase");
      expect(Object.keys(await stepsOf(path, "chase"))).toEqual(["first", "two"]);
    },
  );
});

test("a branch that `rebase --update-refs` will move is left alone", async () => {
  const { path, git, there } = setUp();
  writeBranch(path, "stacked", [["On top", { "chase/notes": "" }]], "chase");
  git("switch", "-q", "stacked");
  there(...BREAK, "rebase", "-i", "--update-refs", "HEAD~2");
  expect(await faultCodes(change(path, RENAME, "chase"))).toEqual(["git-in-progress"]);
});

test("a rebase of some other branch is no obstacle", async () => {
  const { path, git, there } = setUp();
  git("switch", "-q", "rival");
  there(...BREAK, "rebase", "-i", "HEAD~1");
  await change(path, RENAME, "chase");
  there("rebase", "--continue");
  expect(Object.keys(await stepsOf(path, "chase"))).toEqual(["first", "two"]);
});

test("a side branch in mid-rebase keeps the tutorial's branch from moving too", async () => {
  const text = "# T\n\n---\n\n## A\n\n{{< commit one >}}\n\n{{< commit two >}}\n\n{{< alternative side >}}\n";
  const { path, git, there, tips } = setUp({ files: { "tutorial.md": text } });
  writeBranch(path, "side", [["{#other} Other", { "chase/code.py": "import pytch\nx = 3\n" }]], "chase~2");
  git("switch", "-q", "side");
  there(...BREAK, "rebase", "-i", "HEAD~1");
  const before = tips();
  expect(await faults(change(path, RENAME, "chase"))).toMatchObject([
    { message: expect.stringContaining("side is in the middle") },
  ]);
  expect(tips()).toBe(before);
});

test("undo waits for the rebase, and then still works", async () => {
  const { path, there } = setUp();
  await change(path, RENAME);
  there(...BREAK, "rebase", "-i", "HEAD~1");
  expect(await faultCodes(undo(path, "chase"))).toEqual(["git-in-progress"]);
  there("rebase", "--abort");
  await undo(path, "chase");
  expect(Object.keys(await stepsOf(path))).toEqual(["one", "two"]);
});

test("continue waits for the rebase, and keeps the change that is waiting", async () => {
  const { path, there } = setUp();
  await faults(change(path, { kind: "edit", step: "one", code: "import pytch\nx = 7\n" }));
  const from = join(scratchFolder({ "code.py": "import pytch\nx = 8\n" }), "code.py");
  const goOn = () => withWriter(path, (writer) => continueOperation(writer, from));
  there(...BREAK, "rebase", "-i", "HEAD~1");
  expect(await faultCodes(goOn())).toContain("git-in-progress");
  there("rebase", "--abort");
  await goOn();
  expect(await stepsOf(path)).toEqual({ one: "import pytch\nx = 7\n", two: "import pytch\nx = 8\n" });
});

test.each(["program", "builtin"])(
  "import with the %s reader leaves a branch in mid-rebase",
  async (reader) => {
    const { path, there, tips } = setUp();
    const folder = scratchFolder();
    await exportFolder(folder, { repository: path, revision: "chase" });
    writeFiles(folder, { "summary.md": "# Changed\n" });
    there(...BREAK, "rebase", "-i", "HEAD~1");
    const before = tips();
    vi.stubEnv("STEPBOOK_GIT", reader);
    expect(await faultCodes(importFolder(folder, { repository: path }))).toEqual(["git-in-progress"]);
    expect(tips()).toBe(before);
  },
);

test.each([
  ["rebase", ["step", "drop", "two"]],
  ["rebase", ["new", "Kite"]],
  ["merge", ["step", "add", "three"]],
])("in the middle of a %s, %j names it and changes nothing", async (command, args) => {
  const { path, stops, tips } = setUp();
  stops(command, "rival");
  const state = () => [tips(), command === "merge" && readFileSync(join(path, "chase/tutorial.md"), "utf8")];
  const before = state();
  const { status, stderr } = await stepbook(args, { cwd: path });
  expect(stderr).toContain(`git ${command} --abort`);
  expect([status, state()]).toEqual([1, before]);
});

test("a worktree that was deleted in mid-rebase gets the hint to prune it", async () => {
  const { path, git, there, workTree } = setUp({ linked: true });
  there(...BREAK, "rebase", "-i", "HEAD~1");
  rmSync(workTree, { recursive: true });
  expect(await faults(change(path, RENAME, "chase"))).toMatchObject([
    { hint: expect.stringContaining("git worktree prune") },
  ]);
  git("worktree", "prune");
  await change(path, RENAME, "chase");
});

test("a conflict that a squashed merge left is named by its file", async () => {
  const { path, stops } = setUp();
  stops("merge", "--squash", "rival");
  expect(await faults(change(path, RENAME))).toMatchObject([
    { code: "uncommitted-work", file: "chase/code.py" },
  ]);
});
