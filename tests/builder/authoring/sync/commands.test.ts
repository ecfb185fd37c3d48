import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { NO_CACHE } from "../../../../builder/cache/cache.ts";
import { sourceReader } from "../../../../builder/dev/sources.ts";
import { withRepository } from "../../../../builder/git/open.ts";
import { stepbook } from "../../../support/cli.ts";
import { scratchFolder } from "../../../support/scratch.ts";
import { twoAuthors } from "./authors.ts";

const BEHIND = "warning: bird is behind origin/bird";

it("syncs, stops at a conflict, continues and undoes from the command line", async () => {
  const { ann, bob } = await twoAuthors();
  const run = (...args) => stepbook(args, { cwd: bob.path });
  await ann.edit("speed", "3", "4");
  await ann.add("jump");
  expect((await stepbook(["sync", "-r", ann.path, "-b", "bird"])).stdout).toContain(
    "Sent to origin/bird: new {#jump}; changed {#speed}, tutorial.md.",
  );
  await bob.edit("speed", "3", "5");
  const before = bob.tip();
  expect(await run("sync")).toMatchObject({ status: 1, stderr: expect.stringContaining("code.py:2 error") });
  writeFileSync(join(bob.path, ".git/stepbook/conflict/code.py"), 'costume = "bird.png"\nspeed = 5\n');
  expect(await run("step", "continue")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Received from origin/bird: new {#jump}"),
  });
  expect(await run("step", "undo")).toMatchObject({
    stdout: "Undone: sync on bird.\n",
    stderr: expect.stringContaining(BEHIND),
  });
  expect(bob.tip()).toBe(before);
});

it("says that a branch is behind in every command that rewrites, builds or checks it", async () => {
  const { ann, bob } = await twoAuthors({ one: "print(1)" });
  await ann.add("two", "print(2)");
  ann.git("push", "-q");
  bob.git("fetch", "-q");
  const out = scratchFolder();
  for (const [args, env] of [
    [["bundle", "-o", join(out, "a.zip")], { PATH: "" }],
    [["gather", "-b", "bird", "-o", join(out, "b.zip")]],
    [["build", "-b", "bird", "-o", join(out, "site")]],
    [["check", "-b", "bird"]],
    [["step", "rename", "one", "first"]],
  ]) {
    const result = await stepbook(args, { cwd: bob.path, env });
    expect(result, args[0]).toMatchObject({ status: 0, stderr: expect.stringContaining(BEHIND) });
  }
  const { diagnostics } = await withRepository(bob.path, (repository) =>
    sourceReader(repository, {}, NO_CACHE)(),
  );
  expect(diagnostics.map(({ code }) => code)).toContain("behind-remote");
});

it("does not call a branch behind that only its author has rewritten", async () => {
  const { ann, bob } = await twoAuthors();
  await bob.edit("speed", "3", "4");
  bob.git("commit", "-q", "--amend", "-m", "{#move} Move");
  expect(await bob.warnings()).toEqual([]);
  await ann.edit("costume", "bird", "cat");
  await ann.sync();
  bob.git("fetch", "-q");
  expect(await bob.warnings()).toEqual(["behind-remote"]);
  await bob.sync();
  await bob.change({ kind: "drop", step: "move" });
  expect(await bob.warnings()).toEqual([]);
});

it("recommends no forced push in the manual", () => {
  const docs = new URL("../../../../docs/", import.meta.url);
  const pages = readdirSync(docs).filter((name) => name.endsWith(".md"));
  const forcing = pages.filter((name) =>
    /git push[^`\n]* (--force|-f\b)/.test(readFileSync(new URL(name, docs), "utf8")),
  );
  expect(forcing).toEqual([]);
});

it("says how to end a pull or a waiting sync, in place of advice that would be refused", async () => {
  const { ann, bob } = await twoAuthors({ one: "print(1)" });
  const said = async (...args) => (await stepbook(args, { cwd: bob.path })).stderr;
  await ann.edit("one", "1", "2");
  await ann.sync();
  await bob.edit("one", "1", "3");
  expect(() => bob.git("pull", "-q", "--no-rebase")).toThrow();
  const duringPull = await said("check", "-b", "bird");
  expect(duringPull).toContain("`git merge --abort`, then run `stepbook sync`");
  expect(duringPull).not.toMatch(/step add|sync -b/);
  bob.git("merge", "--abort");
  await expect(bob.sync()).rejects.toThrow();
  const duringSync = await said("step", "list");
  expect(duringSync).toContain("finish it with `stepbook step continue`");
  expect(duringSync).not.toContain("sync -b");
});

it("names the tutorials when init is run in a colleague's clone", async () => {
  const { ann, clone } = await twoAuthors({ one: "print(1)" });
  ann.git("switch", "-q", "--orphan", "release-recipes");
  writeFileSync(join(ann.path, "index.yaml"), "- name: Bird\n  tip-commit: bird\n");
  ann.git("add", "index.yaml");
  ann.git("commit", "-qm", "List the tutorials");
  ann.git("push", "-q", "origin", "release-recipes");
  const cwd = clone("cat", "-b", "release-recipes").path;
  const { stdout } = await stepbook(["init", "--package", "https://example.org/stepbook.tgz"], { cwd });
  expect(stdout).toContain("Tutorials here: bird.\nNext: `git switch bird`");
});
