import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { randomUUID } from "node:crypto";
import { fault } from "../../common/diagnostic.ts";
import { checkWorkTreeIsIdle } from "../in-progress.ts";
import { askGit, git } from "../program.ts";
import { trackedPaths } from "../status.ts";
import type { Destination } from "./destination.ts";

/** The working directory that has each checked-out branch, by branch. */
export async function checkedOutBranches({ folder }: Destination): Promise<Map<string, string>> {
  const listing = await git(folder, ["worktree", "list", "--porcelain"]);
  const found = listing.matchAll(/^worktree (.+)\nHEAD \w+\nbranch refs\/heads\/(.+)$/gm);
  return new Map(
    [...found].flatMap(([, path = "", branch = ""]) => (existsSync(path) ? [[branch, path]] : [])),
  );
}

/** The branch checked out here, unless HEAD is detached. */
export async function currentBranch({ folder }: Destination): Promise<string | undefined> {
  const { stdout } = await askGit(folder, ["symbolic-ref", "--quiet", "HEAD"]);
  return /^refs\/heads\/(.+)/.exec(stdout)?.[1];
}

async function pathsFrom(workTree: string, args: readonly string[]): Promise<string[]> {
  return (await git(workTree, args)).split("\0").filter(Boolean);
}

/** `git stash pop` and `git merge --squash` can leave conflicts with no command in progress. */
async function failureIn(workTree: string, stderr: string): Promise<Error> {
  const [file] = await pathsFrom(workTree, ["diff-files", "-z", "--name-only", "--diff-filter=U"]);
  if (file === undefined) return fault({ code: "git-failed", message: stderr.trim() });
  return fault({
    code: "uncommitted-work",
    file,
    message: "git has left a conflict in this file; nothing was changed",
    hint: "settle it, `git add` and commit it, then run this again",
  });
}

/** Refuses unless the files can go between two trees without losing anything that is not committed. */
export async function checkFilesCanUpdate(workTree: string, from: string, to: string): Promise<void> {
  await checkWorkTreeIsIdle(workTree);
  await askGit(workTree, ["update-index", "-q", "--refresh"]);
  const trial = await askGit(workTree, ["read-tree", "-n", "-m", "-u", from, to]);
  const named = /(?:Entry|file) '(.+?)' (?:not uptodate|would be)/.exec(trial.stderr)?.[1];
  if (!trial.ok && !named) throw await failureIn(workTree, trial.stderr);
  const file = named ?? (await ignoredFileInTheWay(workTree, from, to));
  if (!file) return;
  throw fault({
    code: "uncommitted-work",
    file,
    message: "this has changes that are not committed, and they would be overwritten; nothing was changed",
    hint: "commit them, or put them aside with `git stash --include-untracked`, then run this again",
  });
}

/** An ignored file that the update would replace. Git itself overwrites those without warning. */
async function ignoredFileInTheWay(workTree: string, from: string, to: string): Promise<string | undefined> {
  const args = ["diff-tree", "-r", "-z", "--name-only", "--diff-filter=A", from, to];
  const added = await pathsFrom(workTree, args);
  const present = added.filter((path) => existsSync(join(workTree, path)));
  if (present.length === 0) return undefined;
  const tracked = await trackedPaths(workTree);
  return present.find((path) => !tracked.has(path));
}

export async function switchBranch(workTree: string, branch: string): Promise<void> {
  await git(workTree, ["switch", "--quiet", branch]);
}

/**
 * The tree of `tip` with the folder `name` as it is on disk, less the ignored files that are not `wanted`. Git reads the
 * files, so that its line-end settings apply.
 */
export async function treeOnDisk(
  { stateFolder }: Destination,
  workTree: string,
  tip: string,
  name: string,
  wanted: readonly string[],
): Promise<string> {
  mkdirSync(stateFolder, { recursive: true });
  const env = { GIT_INDEX_FILE: join(stateFolder, `index-${randomUUID()}`) };
  try {
    await git(workTree, ["read-tree", tip], { env });
    // `git add --all` would fail where a rule matches the tutorial's folder itself.
    await git(workTree, ["add", "--update", "--", name], { env });
    const others = await git(workTree, ["ls-files", "-z", "--others", "--exclude-standard", "--", name], {
      env,
    });
    // A repository within the folder is listed with a final slash.
    const input = others.replaceAll("/\0", "\0") + wanted.map((path) => `${path}\0`).join("");
    await git(workTree, ["update-index", "--add", "--replace", "-z", "--stdin"], { env, input });
    return await git(workTree, ["write-tree"], { env });
  } finally {
    rmSync(env.GIT_INDEX_FILE, { force: true });
  }
}
