import { existsSync, mkdirSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fault } from "../../diagnostic.ts";
import { ObjectWriter } from "./objects.ts";
import { askGit, git } from "./program.ts";

/** A repository that we write history into. */
export interface Destination {
  /** Where git runs: the top of the working directory or, without one, the git folder. */
  readonly folder: string;
  readonly bare: boolean;
  /** Our own notes, shared by all of the repository's worktrees. */
  readonly notesFolder: string;
  readonly objects: ObjectWriter;
}

export function repositoryPathOf(flag: string | undefined): string {
  const path = resolve(flag ?? (process.env.GIT_DIR || "."));
  return basename(path) === ".git" ? dirname(path) : path;
}

/** Opens the repository at or around `path`, which defaults as `-r` does. */
export async function openDestination(path?: string): Promise<Destination> {
  const start = repositoryPathOf(path);
  const questions = ["--is-inside-work-tree", "--show-object-format", "--git-common-dir", "--show-cdup"];
  const { ok, stdout, stderr } = await askGit(start, ["rev-parse", ...questions]);
  if (!ok) {
    const missing = /not a git repository|cannot change to/.test(stderr);
    throw fault({
      code: "no-repository",
      message: missing ? `${start} is not in a git repository` : stderr.trim(),
      hint: missing ? "name one with -r, or make one with `stepbook init`" : undefined,
    });
  }
  const [inWorkTree, format, commonFolder = "", up = ""] = stdout.split(/\r?\n/);
  const here = realpathSync.native(start);
  const common = resolve(here, commonFolder);
  return {
    folder: inWorkTree === "true" ? resolve(here, up) : here,
    bare: inWorkTree !== "true",
    notesFolder: join(common, "stepbook"),
    objects: new ObjectWriter(join(common, "objects"), format === "sha256" ? "sha256" : "sha1"),
  };
}

export function isRepository(path: string): boolean {
  return (
    existsSync(join(path, ".git")) || ["HEAD", "objects", "refs"].every((n) => existsSync(join(path, n)))
  );
}

export function isVacant(path: string): boolean {
  return !existsSync(path) || readdirSync(path).length === 0;
}

export async function createDestination(path: string, branch: string): Promise<Destination> {
  mkdirSync(path, { recursive: true });
  await git(path, ["init", "--quiet", `--initial-branch=${branch}`]);
  return openDestination(path);
}
