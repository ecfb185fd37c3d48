import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fault } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { gitFile, locateRepository, type Location } from "./locate.ts";
import { tryGit } from "./program.ts";

/** A git command that has stopped part way in some worktree. */
interface InProgress {
  readonly command: "rebase" | "am" | "merge" | "cherry-pick" | "revert" | "bisect";
  /** Those that it will move, or go back to, when it ends. */
  readonly branches: readonly string[];
  /** Whether it is joining a branch with the remote's version of it, which is a job for `sync`. */
  readonly isPull: boolean;
}

function branchesIn(text: string): string[] {
  return text.match(/(?<=^(ref: )?refs\/heads\/)[^\r\n]+/gm) ?? [];
}

/** What `HEAD` or `CHERRY_PICK_HEAD` holds. A reftable repository keeps these where only git can read them. */
async function specialRef(gitDir: string, name: string): Promise<string> {
  if (!existsSync(join(gitDir, "reftable"))) return gitFile(gitDir, name);
  const args = name === "HEAD" ? ["symbolic-ref", "--quiet"] : ["rev-parse", "--quiet", "--verify"];
  return (await tryGit(gitDir, ["--git-dir=.", ...args, name]))?.stdout.trim() ?? "";
}

function isPull(gitDir: string, command: InProgress["command"], branches: readonly string[]): boolean {
  if (command === "rebase") {
    const starts = gitFile(gitDir, "logs/HEAD").match(/(?<=\t)(pull|rebase)\b.*: checkout /g);
    return starts?.at(-1)?.startsWith("pull") ?? false;
  }
  if (command !== "merge") return false;
  const subject = /^Merge (?:branch '(.+?)' of |remote-tracking branch '(?:refs\/remotes\/)?[^/]+\/(.+?)')/;
  const [, pulled, tracked] = subject.exec(gitFile(gitDir, "MERGE_MSG")) ?? [];
  return branches.includes(pulled ?? tracked ?? "");
}

/** Git has no command that lists these for scripts, so this reads the files that `git status` goes by. */
async function inProgressAt(gitDir: string): Promise<InProgress[]> {
  const has = (path: string): boolean => existsSync(join(gitDir, path));
  const checkedOut = branchesIn(await specialRef(gitDir, "HEAD"));
  const rebased = ["rebase-merge/head-name", "rebase-merge/update-refs", "rebase-apply/head-name"];
  // Between the commits of a series, only the list of those still to do is there.
  const [series] = gitFile(gitDir, "sequencer/todo").split(/\s/, 1);
  const candidates: [boolean, InProgress["command"], string[]][] = [
    [has("rebase-apply/applying"), "am", checkedOut],
    [
      has("rebase-merge") || (has("rebase-apply") && !has("rebase-apply/applying")),
      "rebase",
      [...rebased.flatMap((path) => branchesIn(gitFile(gitDir, path))), ...checkedOut],
    ],
    [has("MERGE_HEAD"), "merge", checkedOut],
    [series === "pick" || (await specialRef(gitDir, "CHERRY_PICK_HEAD")) !== "", "cherry-pick", checkedOut],
    [series === "revert" || (await specialRef(gitDir, "REVERT_HEAD")) !== "", "revert", checkedOut],
    [has("BISECT_START"), "bisect", [gitFile(gitDir, "BISECT_START")]],
  ];
  return candidates.flatMap(([found, command, branches]) =>
    found ? { command, branches, isPull: isPull(gitDir, command, branches) } : [],
  );
}

function workTreeOf(gitDir: string): string {
  const link = gitFile(gitDir, "gitdir");
  return link ? dirname(resolve(gitDir, link)) : basename(gitDir) === ".git" ? dirname(gitDir) : gitDir;
}

function hintFor({ command, isPull }: InProgress): string {
  if (isPull)
    return `a pull can hide or repeat steps, so give it up there with \`git ${command} --abort\`, then run \`stepbook sync\``;
  return command === "bisect"
    ? "end it there with `git bisect reset`"
    : `finish it there with \`git ${command} --continue\`, or give it up with \`git ${command} --abort\``;
}

function stateOf({ command, isPull }: InProgress): string {
  return `in the middle of a \`git ${command}\`${isPull ? " from a pull" : ""}`;
}

function refusal(found: InProgress, workTree: string, branch?: string): Error {
  const what = stateOf(found);
  return fault({
    code: "git-in-progress",
    message: branch
      ? `${branch} is ${what} in ${workTree}, so it was left as it is`
      : `${workTree} is ${what}`,
    hint: existsSync(workTree)
      ? `${hintFor(found)}${found.isPull ? "" : "; then run this again"}`
      : "that folder is gone: if it is not coming back, run `git worktree prune`, then run this again",
  });
}

/**
 * Refuses if git is part way through changing one of the branches, in any worktree. Moving it would make that
 * command fail at its end, or take our change back when it is aborted.
 */
export async function checkBranchesAreIdle(
  { commonDir }: Pick<Location, "commonDir">,
  branches: readonly string[],
): Promise<void> {
  const linked = join(commonDir, "worktrees");
  const others = existsSync(linked) ? readdirSync(linked, { withFileTypes: true }) : [];
  const gitDirs = others.filter((entry) => entry.isDirectory()).map(({ name }) => join(linked, name));
  for (const gitDir of [commonDir, ...gitDirs]) {
    for (const found of await inProgressAt(gitDir)) {
      const branch = branches.find((name) => found.branches.includes(name));
      if (branch !== undefined) throw refusal(found, workTreeOf(gitDir), branch);
    }
  }
}

/** A warning if git is part way through a command in this working directory; given `branch`, one that changes it. */
export async function unfinishedGitCommand(
  { gitDir }: Location,
  branch?: string,
): Promise<Diagnostic | undefined> {
  const all = await inProgressAt(gitDir);
  const found = all.find(({ branches }) => branch === undefined || branches.includes(branch));
  if (!found) return undefined;
  const message = `${workTreeOf(gitDir)} is ${stateOf(found)}`;
  return { severity: "warning", code: "git-in-progress", message, hint: hintFor(found) };
}

/** Refuses if git is part way through a command in this working directory, whichever branch that is for. */
export async function checkWorkTreeIsIdle(workTree: string): Promise<void> {
  const [found] = await inProgressAt(locateRepository(workTree).gitDir);
  if (found) throw refusal(found, workTree, found.branches[0]);
}
