import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stepbook } from "../../support/cli.ts";
import { bundleAt } from "../../support/history.ts";
import { plainPng } from "../../support/images.ts";
import { filesBelow } from "../../support/links.ts";
import { renameFolder, textWith } from "../../support/renaming.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const steps = { one: "a = 1\n", two: "a = 1\n\n\nb = 2\n" };

/** Builds, and gives where each page that redirects leads for a browser without JavaScript. */
async function redirectsOf(repository, flags, env = {}) {
  const folder = scratchFolder();
  const { status, stderr } = await stepbook(["build", "-r", repository.path, "-o", folder, ...flags], {
    env,
  });
  expect(status, stderr).toBe(0);
  const pages = filesBelow(folder).filter((path) => path.startsWith("learn/"));
  const redirects = pages.flatMap((path) => {
    const url = /http-equiv="refresh" content="0; url=([^"]+)"/.exec(
      readFileSync(join(folder, path), "utf8"),
    )?.[1];
    return url ? [[path.slice("learn/".length, -"index.html".length), url]] : [];
  });
  return { redirects: Object.fromEntries(redirects), stderr };
}

test("every former name redirects: from a branch or a release, cached or not, with git or without", async () => {
  const repository = scratchRepository();
  repository.tutorial("kite", { steps });
  renameFolder(repository, "kite", "kite", "café #1");
  renameFolder(repository, "kite", "café #1", "glider");
  repository.commit("Add a chapter", {
    "glider/tutorial.md": textWith("Glider", { First: "one", Rest: "", Second: "two" }),
  });
  const chapters = { "": "", "1/": "1/", "2/": "3/", "3/": "3/" };
  const expected = Object.fromEntries(
    ["kite", "café #1"].flatMap((name) =>
      Object.entries(chapters).map(([was, now]) => [`${name}/${was}`, `/club/learn/glider/${now}`]),
    ),
  );
  const build = async (flags, env) =>
    (await redirectsOf(repository, ["--base", "/club/", ...flags], env)).redirects;
  expect(await build(["-b", "kite"])).toEqual(expected);
  expect(await build(["-b", "kite"])).toEqual(expected);

  repository.git("switch", "-q", "--orphan", "release-recipes");
  repository.commit("List", { "index.yaml": "- name: Glider\n  tip-commit: kite\n" });
  const released = await stepbook([
    "gather",
    "-r",
    repository.path,
    "--make-release",
    "-o",
    join(scratchFolder(), "all.zip"),
  ]);
  expect(released.status, released.stderr).toBe(0);
  renameFolder(repository, "kite", "glider", "later");
  expect(await build(["--from-release", "releases", "--no-cache"], { STEPBOOK_GIT: "builtin" })).toEqual(
    expected,
  );
});

test("a name goes to the tutorial that has it now, and metadata can say which names count", async () => {
  const repository = scratchRepository();
  const branch = (name, from) => repository.git("branch", name, from);
  repository.tutorial("kite", { steps });
  repository.git("branch", "-m", "glider");
  renameFolder(repository, "glider", "kite", "glider");
  repository.tutorial("kite", { base: "# new\n" });
  branch("copy", "kite");
  renameFolder(repository, "copy", "kite", "copy");
  repository.tutorial("Maze", {});
  renameFolder(repository, "Maze", "Maze", "maze");
  repository.tutorial("draft", {});
  renameFolder(repository, "draft", "draft", "pond", { "pond/metadata.json": '{"formerNames": ["lake"]}' });
  repository.tutorial("back", {});
  renameFolder(repository, "back", "back", "forth");
  renameFolder(repository, "back", "forth", "back");

  const flags = ["glider", "kite", "copy", "Maze", "draft", "back"].flatMap((name) => ["-b", name]);
  const { redirects, stderr } = await redirectsOf(repository, flags);
  expect(redirects).toEqual({ "lake/": "/learn/pond/", "forth/": "/learn/back/" });
  expect(stderr.match(/.*was once called kite/g)).toEqual([expect.stringContaining("glider")]);

  repository.commit("Escape", { "back/metadata.json": '{\n"formerNames": ["../play"]}' });
  const refused = await stepbook(["build", "-r", repository.path, "-b", "back", "-o", scratchFolder()]);
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining("back/metadata.json:2")]);
});

test("after `git mv`, steps, credits and the step commands go on as before", async () => {
  const repository = scratchRepository();
  repository.git("switch", "-q", "--orphan", "kite");
  repository.commit("{base} Start", {
    "kite/code.py": "",
    "notes/plan.txt": "A folder beside the tutorial's.",
  });
  repository.commit("Draw it\n\nDrawn by Ada.", { "kite/project-assets/kite.png": await plainPng("red") });
  for (const [slug, code] of Object.entries(steps))
    repository.commit(`{#${slug}} Step`, { "kite/code.py": code });
  repository.commit("Write", {
    "kite/tutorial.md": textWith("Kite", { First: "one", Second: "two" }),
    "kite/summary.md": "# Kite\n",
  });
  const read = async (reader) => {
    const { course, credits, diagnostics } = await bundleAt(repository.path, "kite", { reader });
    return { steps: course.steps, credits: credits.map(({ paths, text }) => [paths, text]), diagnostics };
  };
  const before = await read("program");
  expect(before.credits).toEqual([[["project-assets/kite.png"], "Drawn by Ada."]]);
  renameFolder(repository, "kite", "kite", "glider");
  for (const reader of ["program", "builtin"]) expect(await read(reader)).toEqual(before);

  const step = async (...args) => {
    const { status, stderr } = await stepbook(["step", ...args, "-r", repository.path]);
    expect(status, stderr).toBe(0);
  };
  writeFiles(repository.path, { "glider/code.py": `c = 3\n\n\n${steps.two}` });
  await step("add", "three");
  await step("edit", "one", "--from", join(scratchFolder({ "code.py": "a = 10\n" }), "code.py"));
  await step("move", "three", "--after", "one");
  await step("rename", "two", "last");
  const after = await read("program");
  expect(after.steps.map(({ slug, after }) => [slug, after.replace(/\n+/g, ";")])).toEqual([
    ["one", "a = 10;"],
    ["three", "c = 3;a = 10;"],
    ["last", "c = 3;a = 10;b = 2;"],
  ]);
  expect([after.credits, after.diagnostics]).toEqual([before.credits, []]);
  expect(repository.git("status", "--porcelain")).toBe("");
  expect((await redirectsOf(repository, ["-b", "kite"])).redirects["kite/"]).toBe("/learn/glider/");
});
