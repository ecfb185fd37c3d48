import { execSync } from "node:child_process";
import { expect, test } from "vitest";
import { withRepository } from "../../../builder/git/open.ts";
import { ProjectHistory } from "../../../builder/history/project-history.ts";
import { GIT_IDENTITY, stepbook } from "../../support/cli.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const CAT = "project-assets/cat.txt";

/** A tutorial whose assets came with no credit. */
function uncredited(...paths) {
  const repository = scratchRepository();
  repository.tutorial("kite", { steps: { one: "a = 1\n" } });
  repository.commit("Add files", Object.fromEntries(paths.map((path) => [`kite/${path}`, path])));
  return repository;
}

async function read({ path }, revision = "HEAD") {
  const { tutorial, diagnostics } = await withRepository(path, (opened) =>
    ProjectHistory.read(opened, revision),
  );
  return { credits: tutorial.credits.map(({ paths, markdown }) => [paths, markdown]), diagnostics, tutorial };
}

const follow = (hint, { path }) =>
  execSync(/run: (.*)/.exec(hint)[1], { cwd: path, env: { ...process.env, ...GIT_IDENTITY } });

test.each([
  ["Credit cat.txt\n\nBy me.", "By me.", {}],
  ["Say who drew kite/project-assets/Cat.TXT.\n\nBy me.", "By me.", {}],
  ["Add a credit\n\n`cat.txt` is by me.", "`cat.txt` is by me.", { "kite/summary.md": "# Kite\n" }],
])("the later commit %j is a credit", async (message, markdown, files) => {
  const repository = uncredited(CAT, "project-assets/bobcat.txt");
  repository.commit(message, files);
  const { credits, diagnostics } = await read(repository);
  expect([credits, diagnostics.map(({ file }) => file)]).toEqual([
    [[[CAT], markdown]],
    ["kite/project-assets/bobcat.txt"],
  ]);
});

test.each([
  ["Add credits\n\nBy me.", {}, /commit \w{10} does not name the file$/],
  ["Credit\n\nFrom https://example.com/cat.txt", {}, /does not name the file$/],
  ["Credit cat.txt: by me", {}, /has no text below its subject/],
  ["{#two} Use it\n\ncat.txt is CC0", { "kite/code.py": "a = 2\n" }, /is a step/],
  ["Mend the text\n\nIt misspelt cat.txt", { "kite/summary.md": "# Kite\n" }, /has no credit$/],
])("the later commit %j is none, and the warning says why", async (message, files, why) => {
  const repository = uncredited(CAT);
  repository.commit(message, files);
  expect(await read(repository)).toMatchObject({
    credits: [],
    diagnostics: [{ message: expect.stringMatching(why) }],
  });
});

test("the hint's command credits that one file, whatever its name, and commits nothing else", async () => {
  const paths = [CAT, "project-assets/my art/it's $5 (é).txt", "tutorial-assets/cat.txt"];
  const repository = uncredited(...paths);
  writeFiles(repository.path, { "staged.txt": "" });
  repository.git("add", "staged.txt");
  for (const { hint } of (await read(repository)).diagnostics) follow(hint, repository);
  const { credits, diagnostics } = await read(repository);
  expect([credits.map(([credited]) => credited).sort(), diagnostics]).toEqual([
    paths.map((path) => [path]),
    [],
  ]);
  expect(repository.git("status", "--short")).toBe("A  staged.txt");
});

test("a later credit outlasts a move of the file, a rewrite of the steps, and a step folder", async () => {
  const repository = uncredited(CAT);
  repository.commit("Credit cat.txt\n\nBy me.");
  repository.git("mv", `kite/${CAT}`, "kite/project-assets/pet.txt");
  repository.commit("Rename it");
  const [folder, copy] = [scratchFolder(), scratchRepository()];
  for (const args of [
    ["step", "replace", "a = 1", "a = 2"],
    ["export", folder],
    ["import", folder, "-r", copy.path],
  ])
    expect((await stepbook(args, { cwd: repository.path })).status).toBe(0);
  expect((await read(copy, "kite")).credits).toEqual([[["project-assets/pet.txt"], "By me."]]);
});

test("--credit on a later step is not dropped in silence", async () => {
  const repository = uncredited(CAT, "project-assets/dog.txt");
  writeFiles(repository.path, { "kite/code.py": "a = 2\n" });
  const { stderr } = await stepbook(["step", "add", "two", "--credit", "By me."], { cwd: repository.path });
  expect(stderr).toContain("its --credit was not used");
  follow(stderr, repository);
  expect((await read(repository)).credits).toEqual([[[CAT, "project-assets/dog.txt"], "By me."]]);
});
