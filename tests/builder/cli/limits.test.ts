import { join } from "node:path";
import { expect, test } from "vitest";
import { stepbook } from "../../support/cli.ts";
import { repositoryOf, soundTutorial, writeBranch } from "../../support/history.ts";
import { scratchFolder } from "../../support/scratch.ts";

const MB = 2 ** 20;
const { path, git } = repositoryOf({});
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const withFiles = (count, make) => soundTutorial("t", Object.fromEntries(times(count, make)));
const withCommits = (count, make) => [...soundTutorial("t"), ...times(count, make)];
const withText = (text) => soundTutorial("t", { "tutorial.md": text });

/** A folder that many commits or paths can share, which keeps the repository small. */
function folderOf(files) {
  writeBranch(path, "folder", [["Files", Object.fromEntries(files)]]);
  return { tree: git("rev-parse", "folder^{tree}") };
}

function heavyAssets() {
  const sound = folderOf([["a.wav", Buffer.alloc(10 * MB)]]);
  return withFiles(100, (index) => [`tutorial-assets/${index}`, sound]);
}

function restlessAssets() {
  const folders = ["a", "b"].map((text) => folderOf(times(1000, (index) => [`${index}.txt`, text])));
  return withCommits(2000, (index) => ["Change", { "t/project-assets": folders[index % 2] }]);
}

test.each([
  ["assets come to more than 250 MB", heavyAssets],
  ["change assets more than 50000 times", restlessAssets],
  ["steps, and the limit is 5000", () => withCommits(5001, (index) => [`{#s${index}}`])],
  ["among the last 20000 commits", () => withCommits(20_000, () => ["More"])],
  ["messages since this one come to more than 4 MB", () => withCommits(9, () => ["x".repeat(MB / 2)])],
  ["the file is 2 MB, and the limit is 1 MB", () => withText("x".repeat(2 * MB))],
  ["and the limit is 50 MB", () => withFiles(1, () => ["project-assets/a.wav", Buffer.alloc(51 * MB)])],
  ["and the limit is 5 MB", () => withFiles(1, () => ["project-assets/a.svg", Buffer.alloc(6 * MB)])],
  ["checks come to more than 4 MB", () => withFiles(5, (index) => [`checks/${index}.py`, "#".repeat(MB)])],
  [
    "more than 10000 files",
    () => withFiles(10_001, (index) => [`project-assets/${index % 99}/${index}.txt`, ""]),
  ],
  [
    "at most 100 side branches",
    () => withText(times(101, (index) => `{{< alternative b${index} >}}`).join("\n")),
  ],
  ["nested more than 100 deep", () => withText(">".repeat(MB))],
  ["more than 200000 elements", () => withText("- a\n".repeat(MB / 4))],
])("on a small heap, a tutorial is refused: %s", async (words, commits) => {
  const branch = words.replace(/\W+/g, "-");
  writeBranch(path, branch, commits());
  const output = join(scratchFolder(), "out.zip");
  const { status, stderr } = await stepbook(["bundle", "-r", path, "-b", branch, "-o", output], {
    env: { NODE_OPTIONS: "--max-old-space-size=256" },
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(`^t\\b.* error: .*${words}.*\n  hint: .*\n$`)]);
});
