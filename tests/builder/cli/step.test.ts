import { expect, test } from "vitest";
import { stepbook } from "../../support/cli.ts";
import { scratchRepository } from "../../support/repository.ts";
import { writeFiles } from "../../support/scratch.ts";

const { path, git, tutorial } = scratchRepository();
const tip = tutorial("bird", { steps: { speed: "speed = 3\n" } });
tutorial("other", { steps: { one: "one = 1\n" } });
const step = (...args) => stepbook(["step", ...args, "-r", path]);

test("the undo command that a change prints takes back that change, from wherever it was made", async () => {
  const { stdout } = await step("replace", "speed", "pace", "-b", "bird");
  expect((await step("undo")).stderr).toContain("the last change was to bird");
  await stepbook(/`stepbook (.+)`/.exec(stdout)[1].split(" "));
  expect(git("rev-parse", "bird")).toBe(tip);
});

test("a change that was refused is not remembered", async () => {
  writeFiles(path, { "other/code.py": "unsaved = 1\n" });
  expect((await step("replace", "one", "two")).stderr).toContain("not committed");
  expect((await step("undo")).stderr).toContain("there is no change to other to undo");
});

test("--from names a file that is not there", async () => {
  const { stderr } = await step("edit", "one", "--from", "gone.py");
  expect(stderr).toMatch(/^gone\.py error: there is no such file/);
});
