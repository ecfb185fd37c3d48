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

test("--from refuses a file that is not there, or is not text", async () => {
  const { stderr } = await step("edit", "one", "--from", "gone.py");
  expect(stderr).toMatch(/^gone\.py error: there is no such file/);
  expect((await step("edit", "one", "--from", `${path}/.git/index`)).stderr).toContain("not a text file");
});

test("a conflict file that was deleted comes back, and the answer can come from standard input", async () => {
  const { path: cwd, git, tutorial } = scratchRepository();
  tutorial("kite", { steps: { low: "height = 1\n", high: "height = 2\n" } });
  await stepbook(["step", "edit", "low", "--from", "-"], { cwd, input: "height = 5\n" });
  writeFiles(cwd, { ".git/stepbook/conflict/code.py": null });
  expect((await stepbook(["step", "continue"], { cwd })).stderr).toContain("conflicts with {#high}");
  await stepbook(["step", "continue", "--from", "-"], { cwd, input: "height = 6\r\n" });
  expect(git("show", "kite:kite/code.py")).toBe("height = 6");
});
