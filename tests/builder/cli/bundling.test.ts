import { unzipSync } from "fflate";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stepbook } from "../../support/cli.ts";
import { repositoryOf, soundTutorial } from "../../support/history.ts";
import { plainPng } from "../../support/images.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const repository = repositoryOf({
  chase: soundTutorial("chase", { "project-assets/cat.png": await plainPng("red", 4, 3) }),
  broken: soundTutorial("broken", { "tutorial.md": "{{< commit none >}}" }),
  "release-recipes": [["List", { "index.yaml": "- name: Chase\n  tip-commit: chase\n" }]],
});
repository.git("switch", "-q", "chase");
const run = (args, env = {}) => stepbook(args, { cwd: repository.path, env });

test("bundle writes the same bytes at any time and place, with either reader", async () => {
  const [first, second] = ["a.zip", "b.zip"].map((name) => join(scratchFolder(), name));
  expect(await run(["bundle", "-o", first])).toEqual({
    status: 0,
    stdout: `Wrote the bundle of chase to ${first}\n`,
    stderr: "",
  });
  await run(["bundle", "-o", second], { TZ: "Pacific/Kiritimati", STEPBOOK_GIT: "builtin" });
  expect(readFileSync(second).equals(readFileSync(first))).toBe(true);
  const names = [
    "tutorial.html",
    "summary.html",
    "project-assets.json",
    "course.json",
    "project-assets/cat.png",
  ];
  expect(Object.keys(unzipSync(readFileSync(first)))).toEqual(names.map((name) => `chase/${name}`));
});

test("bundle prints the HTML of the text that is being written", async () => {
  writeFiles(repository.path, { "chase/tutorial.md": "# Draft" });
  const { stdout } = await run(["bundle", "-t", "working_directory", "-f", "HTML-ONLY", "-o", "-"]);
  expect(stdout).toMatch(/^<div class="tutorial-bundle".*>Draft</s);
});

test("a fault exits with 1 and leaves the previous output whole", async () => {
  const folder = scratchFolder({ "out.zip": "previous" });
  const { status, stderr } = await run([
    "gather",
    "--no-cache",
    "-b",
    "chase",
    "-b",
    "broken",
    "-o",
    join(folder, "out.zip"),
  ]);
  expect([status, readdirSync(folder), readFileSync(join(folder, "out.zip"), "utf8")]).toEqual([
    1,
    ["out.zip"],
    "previous",
  ]);
  expect(stderr).toContain(
    "broken/tutorial.md:1 error: no commit is tagged {#none}\n  hint: did you mean {#one}?",
  );
  expect(existsSync(join(repository.path, ".git/stepbook/cache"))).toBe(false);
});

test.each([
  [[]],
  [["--shard", "3/2"]],
  [["--shard", "1/2", "--no-cache"]],
  [["--make-release", "--from-release", "v1"]],
])("gather %j is wrong usage", async (flags) => expect((await run(["gather", ...flags])).status).toBe(2));

test("a release can be rebuilt, byte for byte", async () => {
  const [made, again] = ["a.zip", "b.zip"].map((name) => join(scratchFolder(), name));
  const { stdout } = await run(["gather", "--make-release", "-o", made]);
  expect(stdout).toContain(repository.git("rev-parse", "releases"));
  await run(["gather", "--from-release", "releases", "--no-cache", "-o", again]);
  expect(readFileSync(again).equals(readFileSync(made))).toBe(true);
});

test("media and credits write beside what is already there", async () => {
  const folder = scratchFolder({ "mine.txt": "" });
  await Promise.all([run(["media", "-o", folder]), run(["credits", "-o", join(folder, "credits.md")])]);
  const [{ items }] = JSON.parse(readFileSync(join(folder, "index.json"), "utf8"));
  const expected = [
    items[0].relativeUrl,
    items[0].thumbnailUrl,
    "credits.md",
    "index.json",
    "mine.txt",
    "sounds.json",
  ];
  expect(readdirSync(folder).sort()).toEqual(expected.sort());
  expect(readFileSync(join(folder, "credits.md"), "utf8")).toContain(
    "## Chase\n\n`cat.png`:\n\nMade for this test.",
  );
});
