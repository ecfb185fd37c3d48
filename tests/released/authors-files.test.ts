// What authors stored with release 1 opens whole.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchRepository } from "../support/repository.ts";
import { scratchFolder } from "../support/scratch.ts";
import {
  authorRepository,
  cli,
  copySample,
  expected,
  sample,
  sampleJson,
  sampleText,
  unzip,
} from "./release-1.ts";

const author = authorRepository();

function without(object, ...keys) {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));
}

async function zipFrom(...args) {
  const zip = join(scratchFolder(), "out.zip");
  await cli([...args, "-o", zip]);
  return unzip(zip);
}

const courseOf = async ({ path }) =>
  JSON.parse((await zipFrom("bundle", "-r", path, "-b", "kite")).get("kite/course.json"));

test("course.json keeps its keys", async () => {
  expect(await courseOf(author)).toMatchObject(without(sampleJson("course.json"), "version"));
});

test("the list of steps keeps its keys", async () => {
  const { stdout } = await cli(["step", "list", "-r", author.path, "--json"]);
  expect(JSON.parse(stdout)).toMatchObject(expected.stepList);
});

test("a step folder gives the same course, authors and messages", async () => {
  const imported = scratchRepository();
  await cli(["import", copySample("steps", join(scratchFolder(), "steps")), "-r", imported.path]);
  expect(await courseOf(imported)).toMatchObject(without(sampleJson("course.json"), "version", "tip"));
  const log = ({ git }) => git("log", "--format=%an %ae %at %B", "kite", "--").match(/^.+$/gm).sort();
  expect(log(imported)).toEqual(log(author));
});

test("a release can be built again", async () => {
  const zip = await zipFrom("gather", "-r", author.path, "--from-release", "releases");
  expect(JSON.parse(zip.get("kite/course.json")).tip).toBe(author.git("rev-parse", "refs/before-edit/kite"));
  expect([...zip.keys()]).toEqual(expect.arrayContaining(["pond/tutorial.html", "tutorial-index.html"]));
});

test("a waiting change continues, and undo goes back through the earlier one", async () => {
  const { path, git } = authorRepository();
  const edited = git("rev-parse", "kite", "kite-breeze");
  const before = git("rev-parse", "refs/before-edit/kite", "refs/before-edit/kite-breeze");
  const conflict = join(copySample("author/notes", join(path, ".git/stepbook")), "conflict/code.py");
  writeFileSync(conflict, readFileSync(conflict, "utf8").replace(/^<{7}[^]*^>{7}.*/m, "    wind = 10"));
  await cli(["step", "continue", "-r", path]);
  expect(git("show", "kite~2:kite/code.py")).toMatch(/wind = 4/);
  expect(git("show", "kite:kite/code.py")).toMatch(/wind = 10/);
  for (const tips of [edited, before]) {
    await cli(["step", "undo", "-r", path, "-b", "kite"]);
    expect(git("rev-parse", "kite", "kite-breeze")).toBe(tips);
  }
});

test("a site's earlier deployments are kept, then dropped, as its ledger says", async () => {
  const { deployments, pages } = sampleJson("ledger.json");
  const old = deployments.flatMap(({ folders }) => folders.map((folder) => `${folder}/old`));
  const site = scratchFolder({
    ...Object.fromEntries([...old, ...pages, "notes.txt"].map((file) => [file, "old"])),
    ".stepbook-site/ledger.json": sampleText("ledger.json"),
  });
  const present = (files) => files.filter((file) => existsSync(join(site, file)));
  const build = (...flags) =>
    cli([
      "build",
      "-r",
      author.path,
      "-b",
      "kite",
      "--base",
      "/club/",
      "-o",
      site,
      "--deployment-id",
      "third",
      ...flags,
    ]);
  await build();
  expect(present(old)).toEqual(old);
  await build("--keep", 1);
  const underIds = [
    "tutorials/first/old",
    "medialib/first/old",
    "tutorials/second/old",
    "medialib/second/old",
  ];
  expect(old).toEqual(expect.arrayContaining(underIds));
  expect(present([...underIds, "notes.txt"])).toEqual(["notes.txt"]);
});

test.for(["flat.zip", "scripts.zip"])("%s runs frame for frame", async (zip) => {
  const { stdout } = await cli([
    "run",
    sample(zip),
    "--frames",
    3,
    "--trace",
    "--input",
    sample("input.json"),
  ]);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject(expected.traces[zip]);
});
