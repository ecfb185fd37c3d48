import { once } from "node:events";
import { readFileSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import WebSocket from "ws";
import { parse } from "yaml";
import { watchTutorial } from "../../../builder/dev/pytch-watch.ts";
import { BIN, stepbook } from "../../support/cli.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";
import { faultCodes, STEPS } from "./authoring.ts";

const binOf = (name) => join(dirname(BIN), `${name}.js`);
const INPUT = ["-r, --repository-path", "--index-source"];

test.each([
  [
    "pytchbuild",
    [
      "-o, --output-file",
      "-r, --repository-path",
      "-b, --tip-revision",
      "-t, --tutorial-text-source",
      "-f, --output-format",
    ],
  ],
  ["pytchbuild-gather-tutorials", [...INPUT, "-o, --output-file", "--make-release", "--from-release"]],
  ["pytchbuild-gather-asset-media", [...INPUT, "-o, --output-directory"]],
  ["pytchbuild-gather-asset-credits", [...INPUT, "-o, --output-file"]],
  [
    "pytchbuild-new-tutorial",
    ["--tutorial-name", "--tutorial-branch", "--tutorial-slug", "--repository-path"],
  ],
  ["pytchbuild-watch", ["[folder]", "-r, --repository-path", "-b, --tip-revision", "4111"]],
])("%s takes its old flags", async (name, flags) => {
  const { stdout } = await stepbook(["--help"], { bin: binOf(name) });
  expect(flags.filter((flag) => !stdout.includes(flag))).toEqual([]);
});

test("a release follows the last one, and is rebuilt after its branches are gone", async () => {
  const { path, git, commit, tutorial } = scratchRepository();
  const previous = commit("Earlier release");
  git("update-ref", "refs/remotes/origin/releases", previous);
  const tip = tutorial("bird", { steps: STEPS, text: "# Bird\n\n## A\n\n{{< alternative other >}}\n" });
  git("switch", "-q", "-c", "other", "HEAD~2");
  const side = commit("{#glide}", { "bird/code.py": "glide()\n" });
  git("switch", "-q", "--orphan", "release-recipes");
  const recipes = commit("List", { "index.yaml": "- name: 'No'\n  tip-commit: bird\n" });
  const out = scratchFolder();
  const gather = (...args) =>
    stepbook(args, { bin: binOf("pytchbuild-gather-tutorials"), env: { GIT_DIR: join(path, ".git") } });

  expect((await gather("--make-release", "-o", join(out, "first.zip"))).status).toBe(0);
  expect(git("log", "-1", "--format=%P", "releases").split(" ")).toEqual([previous, recipes, tip, side]);
  expect(git("ls-tree", "--name-only", "releases")).toBe("bird\nbuild-sources.yaml\nindex.yaml");
  expect(parse(git("show", "releases:build-sources.yaml"), { version: "1.1" })).toEqual([
    { name: "No", branch_name: "bird", dir_name: "bird", commit_id: tip, alternatives: { other: side } },
  ]);

  git("branch", "-q", "-D", "bird", "other");
  git("reflog", "expire", "--expire=now", "--all");
  git("gc", "-q", "--prune=now");
  expect(
    (await gather("--no-make-release", "--from-release", "releases", "-o", join(out, "again.zip"))).status,
  ).toBe(0);
  expect(readFileSync(join(out, "again.zip")).includes("bird/tutorial.html")).toBe(true);
});

test("watch sends each save to the web app, and to no other site", async () => {
  const { path, tutorial } = scratchRepository();
  tutorial("bird", { steps: STEPS });
  const diagnostics = [];
  const options = {
    folder: join(path, "bird"),
    tipRevision: "HEAD",
    onDiagnostics: (found) => diagnostics.push(...found),
  };
  const watcher = await watchTutorial({ ...options, port: 0 });
  onTestFinished(() => watcher.close());
  const connect = (origin) => new WebSocket(`ws://127.0.0.1:${watcher.port}/`, { origin });
  await expect(once(connect("https://example.com"), "open")).rejects.toThrow("401");
  expect(await faultCodes(watchTutorial({ ...options, port: watcher.port }))).toEqual(["port-in-use"]);

  const messages = [];
  await once(
    connect("http://localhost:3000").on("message", (data) => messages.push(JSON.parse(data))),
    "open",
  );
  await expect.poll(() => messages).toEqual([{ kind: "info", message: "connected" }]);
  writeFiles(path, { "bird/code.py": "fly()\r\n" });
  await expect.poll(() => messages.at(-1)).toEqual({ tutorial_name: "bird", kind: "code", text: "fly()\n" });

  writeFiles(path, { "bird/tutorial.md": "# Bird\n\n{{< commit nonesuch >}}\n" });
  await expect.poll(() => diagnostics.map(({ code }) => code)).toContain("unknown-slug");
  // Many editors save under another name, then rename.
  writeFiles(path, { "bird/draft": "# Parrot\n\n## A\n\n{{< commit costume >}}\n" });
  renameSync(join(path, "bird/draft"), join(path, "bird/tutorial.md"));
  await expect
    .poll(() => messages.at(-1))
    .toMatchObject({
      kind: "tutorial",
      text: expect.stringMatching(/^<div class="tutorial-bundle".*Parrot/s),
    });
  expect(JSON.stringify(messages)).not.toContain("nonesuch");
});
