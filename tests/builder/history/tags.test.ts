import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { slugOf } from "../../../builder/history/commits.ts";
import { tagFaults } from "../../../builder/history/steps.ts";
import { stepbook } from "../../support/cli.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder } from "../../support/scratch.ts";

test.each([
  "\u200b{#one}",
  "\u00a0{#one}",
  "{\u2060#one}",
  "{#one\u200b}",
  "{#\u00a0one\u00a0}",
  "｛＃one｝",
])("%j tags the step one", (tag) => expect(slugOf(`${tag} Words`)).toBe("one"));

test.each(["می\u200cرود", "👩\u200d💻", "❤\ufe0f", "猫"])("the slug %j keeps its spelling", (slug) => {
  expect(slugOf(`{#${slug}} Words`)).toBe(slug);
});

test("a history with pasted tags is exported with clean ones", async () => {
  const { path, commit } = scratchRepository();
  const text = "# Kite\n\n## A\n\n{{< commit one >}}\n";
  commit("\u200b{base} Start", { "kite/code.py": "", "kite/tutorial.md": text });
  commit("{#one\u200b} Fly", { "kite/code.py": "a = 1\n" });
  const folder = scratchFolder();
  expect(await stepbook(["export", folder], { cwd: path })).toMatchObject({ status: 0 });
  expect(readFileSync(join(folder, "steps.yaml"), "utf8")).toMatch(
    /message: Start\n[^]*step: one\n\s*message: Fly\n/,
  );
});

test("a pasted tag that is wrong in another way too is reported", () => {
  const commit = { id: "a".repeat(40), subject: "\u200b{#two words} Fly" };
  expect(tagFaults([commit])).toMatchObject([{ code: "bad-tag" }]);
});

test("a step with a pasted tag and shortcode can be listed and renamed", async () => {
  const { path, git, commit } = scratchRepository();
  commit("{base} Start", { "kite/code.py": "", "kite/tutorial.md": "## A\n\n{{< commit one\u200b >}}\n" });
  commit("\u200b{#one} Fly", { "kite/code.py": "a = 1\n" });
  const { stdout } = await stepbook(["step", "list", "--json"], { cwd: path });
  expect(JSON.parse(stdout)).toMatchObject([{ slug: "one", subject: "Fly", chapter: 1 }]);
  await stepbook(["step", "rename", "one", "two"], { cwd: path });
  expect([git("log", "-1", "--format=%s"), git("show", "HEAD:kite/tutorial.md")]).toEqual([
    "{#two} Fly",
    "## A\n\n{{< commit two >}}",
  ]);
});
