import { execFileSync } from "node:child_process";
import { chmodSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { stepbook } from "../../support/cli.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";
import { STEPS } from "../authoring/authoring.ts";

const REAL_GIT = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();

/** The environment in which `git` is a shell script that runs `script` and then the real one. */
function standIn(script) {
  const folder = scratchFolder({ git: `#!/bin/sh\n${script}\nexec "${REAL_GIT}" "$@"\n` });
  chmodSync(join(folder, "git"), 0o755);
  return { PATH: folder + delimiter + process.env.PATH };
}

/** Refuses, in its words, what git 2.23 lacks and a tool like ours might reach for. */
const oldGit = (version) =>
  standIn(`
case " $* " in
  *" --version "*) echo "git version ${version}"; exit ;;
  *" --initial-branch"*|*" init "*"-b "*|*" --path-format"*|*" --end-of-options "*|*" --show-object-format"*|\\
  *" --no-write-fetch-head "*|*" --force-if-includes "*|*" --batch-command"*|*" --pathspec-from-file"*|\\
  *" --write-tree "*|*" --deduplicate "*|*" worktree list "*"-z "*|*" fetch "*"--atomic "*|*" fetch "*"--porcelain "*)
    echo "error: unknown option in: $*" >&2; exit 129 ;;
  *" update-ref "*"--stdin "*)
    input=$(cat)
    if printf '%s\\n' "$input" | grep -Eq '^(start|prepare|commit|abort)$'; then
      echo "fatal: unknown command: start" >&2; exit 128
    fi
    printf '%s\\n' "$input" | "${REAL_GIT}" "$@"; exit ;;
esac`);

function chase() {
  const repository = scratchRepository();
  repository.tutorial("chase", { steps: STEPS });
  return repository;
}

test("with git 2.25, an author can start, change, undo, release, export and import", async () => {
  const [env, top] = [oldGit("2.25.1"), scratchFolder()];
  const cwd = join(top, "tutorials");
  async function run(...args) {
    const { status, stderr } = await stepbook(args, { cwd: args[0] === "init" ? top : cwd, env });
    expect(status, `${args.join(" ")}: ${stderr}`).toBe(0);
  }
  const git = (...args) => execFileSync("git", args, { cwd, encoding: "utf8" }).trim();
  await run("init", "tutorials");
  expect(git("branch", "--show-current")).toBe("release-recipes");
  await run("new", "Kite");
  writeFiles(cwd, { "kite/code.py": "print(1)\n" });
  await run("step", "add", "one");
  await run("step", "rename", "one", "first");
  expect(git("log", "-1", "--format=%s")).toBe("{#first}");
  await run("step", "undo");
  await run("gather", "--make-release", "-o", join(top, "all.zip"));
  await run("export", join(top, "kite"));
  await run("import", join(top, "kite"), "-r", join(top, "copy"));
  expect(git("-C", join(top, "copy"), "log", "-1", "--format=%s")).toBe("{#one}");
  expect(git("status", "--porcelain")).toBe("");
});

test("with an older git, a change names the version needed, and reading still works", async () => {
  const [env, { path: cwd, git }] = [oldGit("2.20.1 (Apple Git-117)"), chase()];
  const [tip, fresh] = [git("rev-parse", "chase"), join(scratchFolder(), "new")];
  for (const args of [
    ["init", fresh],
    ["new", "Kite"],
    ["step", "drop", "loop"],
  ]) {
    const { status, stderr } = await stepbook(args, { cwd, env });
    expect(stderr).toMatch(/needs git 2\.23 or later, and the git on the PATH is 2\.20\.1\n +hint: install/);
    expect(status).toBe(1);
  }
  expect([git("for-each-ref", "--format=%(objectname)"), existsSync(join(fresh, ".git"))]).toEqual([
    tip,
    false,
  ]);
  expect(await stepbook(["step", "list"], { cwd, env })).toMatchObject({ status: 0, stderr: "" });
});

test("a repository that only a newer git can read is not called damaged", async () => {
  const { path, git } = chase();
  git("config", "core.repositoryFormatVersion", "1");
  git("config", "extensions.fromTheFuture", "true");
  const { stderr } = await stepbook(["step", "list", "-r", path]);
  expect(stderr).toMatch(/made by a newer git.*"fromthefuture"\n +hint: install a newer git/);
});

describe("a repository that belongs to another user", () => {
  const { path, git } = scratchRepository(scratchFolder());
  const owned = join(path, "Ada's tutorials");
  git("clone", "-q", chase().path, owned);
  const bare = join(scratchFolder(), "bare.git");
  git("clone", "-q", "--bare", owned, bare);
  const out = join(scratchFolder(), "out");
  const folder = scratchFolder({ "kite/steps.yaml": "version: 1\nsteps:\n  - base: true\n" });
  const home = () => ({
    // Git's own switch for testing this, since only root could make such a folder.
    GIT_TEST_ASSUME_DIFFERENT_OWNER: "1",
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_CONFIG_GLOBAL: join(scratchFolder(), "config"),
  });

  test.concurrent.each([
    ...[["init", "."], ["new", "Kite"], ["step", "list"], ["step", "undo"], ["check"], ["dev"]],
    ...["build", "bundle", "gather", "media", "credits"].map((command) => [command, "-o", out]),
    ["export", out],
    ["import", join(folder, "kite")],
  ])("is named with git's own cure by %s", async (...args) => {
    const { status, stderr } = await stepbook(args, { cwd: owned, env: home() });
    expect(stderr).toContain(`run \`git config --global --add safe.directory "${owned}"\``);
    expect([status, stderr.includes("fsck")]).toEqual([1, false]);
  });

  test.each([owned, bare])("opens once the hint has been followed", async (repository) => {
    const [env, args] = [home(), ["step", "drop", "loop", "-b", "chase", "-r", repository]];
    const [, command] = /hint: .*`(.+)`/.exec((await stepbook(args, { env })).stderr);
    execFileSync("sh", ["-c", command], { env: { ...process.env, ...env } });
    expect(await stepbook(args, { env })).toMatchObject({ status: 0 });
  });
});
