import { readdirSync, existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gitFile, type Location } from "../locate.ts";
import { git } from "../program.ts";
import { ObjectWriter } from "./objects.ts";

/** A repository that we write history into. */
export interface Destination {
  /** Where git runs: the top of the working directory or, without one, the git folder. */
  readonly folder: string;
  /** Holds the objects and branches of all the worktrees. */
  readonly commonDir: string;
  /** Stepbook's own state files, shared by all of the repository's worktrees. */
  readonly stateFolder: string;
  readonly objects: ObjectWriter;
}

export function destinationAt({ gitDir, commonDir, workTree }: Location): Destination {
  const isSha256 = /^\s*objectformat\s*=\s*sha256/im.test(gitFile(commonDir, "config"));
  return {
    folder: workTree ?? gitDir,
    commonDir,
    stateFolder: join(commonDir, "stepbook"),
    objects: new ObjectWriter(join(commonDir, "objects"), isSha256 ? "sha256" : "sha1"),
  };
}

/** Whether a repository is at this very path, and not merely around it. */
export function isRepository(path: string): boolean {
  return existsSync(join(path, ".git")) || existsSync(join(path, "HEAD"));
}

export function isEmptyFolder(path: string): boolean {
  return !existsSync(path) || readdirSync(path).length === 0;
}

/** Names the branch of a repository that has no commits yet. `git init --initial-branch` would need git 2.28. */
export async function setFirstBranch(folder: string, branch: string): Promise<void> {
  await git(folder, ["symbolic-ref", "HEAD", `refs/heads/${branch}`]);
}

export async function createRepository(path: string, branch: string): Promise<void> {
  mkdirSync(path, { recursive: true });
  const gitDir = join(path, ".git");
  const isOurs = !existsSync(gitDir);
  try {
    await git(path, ["init", "--quiet"]);
    await setFirstBranch(path, branch);
  } catch (error) {
    // Half a repository, as a full disk leaves, would stop every later try.
    if (isOurs) rmSync(gitDir, { recursive: true, force: true });
    throw error;
  }
}
