import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, renameSync, watch } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { withWriter } from "../../../builder/git/write/writer.ts";
import { addStep } from "../../../builder/authoring/steps/add.ts";
import { openBranch } from "../../../builder/authoring/rewrite/branch.ts";
import { editorCommand } from "../../../builder/authoring/steps/editor.ts";
import { BIN, stepbook } from "../../support/cli.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";
import { CAT, change, faultCodes, STEPS, stepsOf, stepsWith, undo } from "./authoring.ts";

const origin = scratchRepository();
const TIP = origin.tutorial("bird", { steps: STEPS });
origin.git("switch", "-q", "--orphan", "main");
origin.commit("Welcome", { "README.md": "Tutorials" });

const CATS = stepsWith("bird", "cat");
const gitIn =
  (path) =>
  (...args) =>
    execFileSync("git", ["-C", path, ...args], { encoding: "utf8", stdio: "pipe" }).trimEnd();

function clone(...flags) {
  const path = join(scratchFolder(), "my café");
  origin.git("clone", "-q", ...flags, origin.path, path);
  return { path, git: gitIn(path) };
}

const add = (path, slug) =>
  withWriter(path, async (writer) => addStep(writer, await openBranch(writer), slug, {}));

describe("a step is changed in", () => {
  test.each([[[]], [["--bare"]], [["--shared"]]])("a fresh clone made with %j", async (flags) => {
    const { path, git } = clone(...flags);
    await change(path, CAT, "bird");
    expect(await stepsOf(path, "refs/heads/bird")).toEqual(CATS);
    expect(git("fsck", "--strict", "--no-dangling")).toBe("");
    await undo(path, "bird");
    expect(git("rev-parse", "refs/heads/bird")).toBe(TIP);
  });

  test("a linked worktree, whichever one the command runs in", async () => {
    const { path, git } = clone();
    const linked = join(scratchFolder(), "linked é");
    git("worktree", "add", "-q", linked, "bird");
    await change(linked, CAT);
    expect(readFileSync(join(linked, "bird/code.py"), "utf8")).toBe(CATS.loop);
    await undo(path, "bird");
    expect(readFileSync(join(linked, "bird/code.py"), "utf8")).toBe(STEPS.loop);
    writeFiles(linked, { "bird/code.py": "mine" });
    expect(await faultCodes(change(path, CAT, "bird"))).toEqual(["uncommitted-work"]);
    await add(linked, "mine");
    expect(gitIn(linked)("status", "--short")).toBe("");
  });

  test("a SHA-256 repository", async () => {
    const { path, git, tutorial } = scratchRepository(undefined, ["--object-format=sha256"]);
    tutorial("bird", { steps: STEPS });
    await change(path, CAT);
    expect([await stepsOf(path), git("fsck", "--strict")]).toEqual([CATS, ""]);
  });

  test("a clone with core.autocrlf, where no CR reaches the history", async () => {
    const { path, git } = clone("-c", "core.autocrlf=true", "-b", "bird");
    await change(path, CAT);
    const code = readFileSync(join(path, "bird/code.py"), "utf8");
    expect(code).toBe(CATS.loop.replaceAll("\n", "\r\n"));
    writeFiles(path, { "bird/code.py": `${code}stop()\r\n` });
    await add(path, "stop");
    expect(git("log", "-p")).not.toContain("\r");
    expect(readFileSync(join(path, "bird/tutorial.md"), "utf8")).toMatch(
      /\r\n\r\n\{\{< commit stop >\}\}\r\n$/,
    );
    expect(git("status", "--short")).toBe("");
  });

  test.each([
    ["CRLF and a BOM", (code) => Buffer.from(`\ufeff${code.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", (code) => Buffer.from(`\ufeff${code}`, "utf16le")],
  ])("a history saved with %s, which it stays in", async (_, save) => {
    const { path, tutorial } = scratchRepository();
    tutorial("bird", { steps: { costume: save(STEPS.costume), speed: save(STEPS.speed) } });
    await change(path, CAT);
    expect(readFileSync(join(path, "bird/code.py"))).toEqual(save(CATS.speed));
  });

  test("a history with a merge, a renamed folder and a signed Latin-1 commit", async () => {
    const { path, git, commit, tutorial } = scratchRepository();
    tutorial("bird", { steps: STEPS });
    git("switch", "-q", "-c", "art");
    const art = commit("Art", { "bird/project-assets/a.png": "a" });
    git("switch", "-q", "bird");
    git("merge", "-q", "--no-ff", "--no-gpg-sign", "art");
    renameSync(join(path, "bird"), join(path, "-parrot"));
    commit("Rename");
    const people =
      "author René <r@example.com> 1 +0530\ncommitter René <r@example.com> 2 -0100\nencoding ISO-8859-1\n";
    const signature = "gpgsig -----BEGIN PGP SIGNATURE-----\n \n parent x\n -----END PGP SIGNATURE-----\n";
    const signed = `tree ${git("rev-parse", "HEAD^{tree}")}\nparent ${git("rev-parse", "HEAD")}\n${people}${signature}\nCafé\n`;
    writeFiles(path, { ".git/signed": Buffer.from(signed, "latin1") });
    git("reset", "-q", git("hash-object", "-w", "-t", "commit", ".git/signed"));

    const { diagnostics } = await change(path, CAT);
    expect(diagnostics).toMatchObject([{ code: "signatures-dropped" }]);
    const raw = execFileSync("git", ["cat-file", "commit", "HEAD"], { cwd: path, encoding: "latin1" });
    expect(raw.slice(raw.indexOf("author"))).toBe(`${people}\nCafé\n`);
    expect([git("rev-parse", "HEAD~2^2"), git("fsck", "--strict", "--no-dangling")]).toEqual([art, ""]);
    expect(readFileSync(join(path, "-parrot/code.py"), "utf8")).toBe(CATS.loop);
    writeFiles(path, { "-parrot/code.py": "new\n" });
    expect((await add(path, "new")).files).toEqual(["code.py", "tutorial.md"]);
  });
});

test("what is no branch is refused with its cure, and is never an option to git", async () => {
  const { path, git } = clone();
  git("tag", "v1", TIP);
  git("switch", "-q", "--detach", "v1");
  const codes = [];
  for (const branch of [undefined, "v1", "--output=x", "brid"])
    codes.push(...(await faultCodes(change(path, CAT, branch))));
  expect(codes).toEqual(["detached-head", "not-a-branch", "unknown-revision", "unknown-revision"]);
  expect(git("status", "--short")).toBe("");
});

test("$EDITOR may have arguments and a path with spaces", async () => {
  const { path } = clone("-b", "bird");
  const script =
    "const [word, file] = process.argv.slice(2); const fs = require('fs'); fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('bird', word));";
  const editor = join(scratchFolder({ "my editor.cjs": script }), "my editor.cjs");
  const result = await stepbook(["step", "edit", "costume"], {
    cwd: path,
    env: { EDITOR: `"${process.execPath}" "${editor}" cat` },
  });
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(await stepsOf(path)).toEqual(CATS);
  expect(editorCommand("code --wait", "win32")).toBe('code --wait "%STEPBOOK_FILE%"');
  expect(editorCommand(editor, "win32")).toBe('"%STEPBOOK_EDITOR%" "%STEPBOOK_FILE%"');
});

test("without the git program, changing a step says that it needs it", async () => {
  const { path } = clone("-b", "bird");
  const result = await stepbook(["step", "drop", "loop"], { cwd: path, env: { PATH: scratchFolder() } });
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("needs the git program") });
});

test.each([
  ["writes its objects", "objects", /^\w\w$/],
  ["is about to move the branch", "stepbook", /^underway\.json$/],
  ["moves the branch", "refs/heads", /^bird/],
])(
  "killed as it %s, the command leaves the old branch or the new, and can be run again",
  async (_, folder, name) => {
    const { path, git } = clone("-b", "bird");
    const file = join(scratchFolder({ "cat.py": CAT.code }), "cat.py");
    writeFiles(path, { ".git/stepbook/.keep": "" });
    const child = spawn(process.execPath, [BIN, "step", "edit", "costume", "--from", file], {
      cwd: path,
      stdio: "ignore",
    });
    const watcher = watch(
      join(path, ".git", folder),
      (_, changed) => name.test(changed) && child.kill("SIGKILL"),
    );
    await once(child, "close");
    watcher.close();
    await expect
      .poll(() => ["index.lock", "refs/heads/bird.lock"].some((lock) => existsSync(join(path, ".git", lock))))
      .toBe(false);
    expect([STEPS, CATS]).toContainEqual(await stepsOf(path));

    await change(path, CAT);
    expect([await stepsOf(path), git("status", "--short"), git("fsck", "--strict", "--no-dangling")]).toEqual(
      [CATS, "", ""],
    );
    await undo(path, "bird");
    expect(git("rev-parse", "HEAD")).toBe(TIP);
  },
);
