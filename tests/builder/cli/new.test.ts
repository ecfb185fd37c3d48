import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stepbook } from "../../support/cli.ts";
import { scratchRepository } from "../../support/repository.ts";
import { writeFiles } from "../../support/scratch.ts";

async function started() {
  const repository = scratchRepository();
  const run = (...args) => stepbook(args, { cwd: repository.path });
  await run("new", "Kite");
  return { ...repository, run };
}

test("a tutorial with no commits of the author's can be given another template", async () => {
  const { path, git, run } = await started();
  const listing = git("rev-parse", "release-recipes");
  writeFiles(path, { "kite/summary.md": "# Mine\n" });
  await run("new", "Kite", "--template", "javascript");
  expect(readdirSync(join(path, "kite")).filter((name) => name.startsWith("code"))).toEqual(["code.js"]);
  expect((await run("new", "Kite", "--template", "sprites")).stdout).toContain("Started kite again");
  const { stdout } = await run("bundle", "-f", "html-only", "-o", "-");
  expect(stdout).toContain('data-initial-code-text="import pytch\n"');
  expect([git("status", "--short"), git("rev-parse", "release-recipes")]).toEqual([
    " M kite/summary.md",
    listing,
  ]);
});

test("another template never takes the place of the author's code", async () => {
  const { path, git, run } = await started();
  writeFiles(path, { "kite/code.py": "mine = 1\n" });
  expect((await run("new", "Kite", "--template", "turtle")).stderr).toContain("not committed");
  git("commit", "-qa", "--amend", "--no-edit");
  expect((await run("new", "Kite", "--template", "turtle")).stderr).toContain("git switch kite");
  expect(readFileSync(join(path, "kite/code.py"), "utf8")).toBe("mine = 1\n");
});

test("new says where the last tutorial went, and warns of a branch that Windows cannot hold", async () => {
  const { stdout, stderr } = await (await started()).run("new", "Second", "--tutorial-branch", "aux/x");
  expect(stdout).toContain("The files of kite are safe on their own branch");
  expect(stderr).toContain("cannot be fetched everywhere");
});

test.each([
  [["Fly", "a", "kite"], 'new "Fly a kite"\n'],
  [["turtle", "Spirals"], "new Spirals --template turtle\n"],
])("new %j is told what to type", async (words, meant) => {
  const { status, stderr } = await stepbook(["new", ...words], { cwd: scratchRepository().path });
  expect([status, stderr]).toEqual([2, expect.stringContaining(meant)]);
});
