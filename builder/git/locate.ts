import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fault } from "../common/diagnostic.ts";

export interface Location {
  /** Holds `HEAD`. */
  readonly gitDir: string;
  /** Holds the objects and branches. It differs from `gitDir` in a linked worktree. */
  readonly commonDir: string;
  /** A bare repository has none. */
  readonly workTree?: string;
  /** Whether it was cloned with `--filter`, so that objects may be absent. */
  readonly partial: boolean;
}

/** One of git's own small files, or "" if it is not there. */
export function gitFile(...path: string[]): string {
  const file = join(...path);
  return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file, "utf8").trim() : "";
}

function asGitDir(gitDir: string, workTree?: string): Location | undefined {
  if (!existsSync(join(gitDir, "HEAD"))) return undefined;
  const commonDir = resolve(gitDir, gitFile(gitDir, "commondir"));
  if (!existsSync(join(commonDir, "objects"))) return undefined;
  const config = gitFile(commonDir, "config");
  const linkFile = gitFile(gitDir, "gitdir");
  const beside = basename(gitDir) === ".git" && !/^\s*bare\s*=\s*true/im.test(config);
  return {
    gitDir,
    commonDir,
    workTree:
      workTree ?? (linkFile ? dirname(resolve(gitDir, linkFile)) : beside ? dirname(gitDir) : undefined),
    partial: /^\s*(promisor\s*=\s*true|partialclone\s*=)/im.test(config),
  };
}

function at(path: string): Location | undefined {
  const dotGit = basename(path) === ".git" ? path : join(path, ".git");
  const folder = dirname(dotGit);
  const link = /^gitdir: (.+)/.exec(gitFile(dotGit))?.[1];
  if (link === undefined) return asGitDir(dotGit) ?? asGitDir(path);
  const location = asGitDir(resolve(folder, link), folder);
  if (location) return location;
  throw fault({
    code: "no-repository",
    message: `${folder} is a worktree of ${link}, which is gone`,
    hint: "if the main repository has moved, run `git worktree repair` there (git 2.29 or later)",
  });
}

function around(folder: string): Location | undefined {
  return at(folder) ?? (dirname(folder) === folder ? undefined : around(dirname(folder)));
}

/** The repository at or around `path`, which defaults to `GIT_DIR` and then to the current directory. */
export function locateRepository(path?: string): Location {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const start = resolve(path ?? GIT_DIR ?? ".");
  const stats = existsSync(start) ? statSync(start) : undefined;
  const location = stats && (stats.isDirectory() || basename(start) === ".git") ? around(start) : undefined;
  if (location) {
    return path === undefined && GIT_WORK_TREE ? { ...location, workTree: resolve(GIT_WORK_TREE) } : location;
  }
  throw fault({
    code: "no-repository",
    message: stats ? `${start} is not in a git repository` : `there is no folder ${start}`,
    hint: "name your tutorials repository with -r, or make one with `stepbook init`",
  });
}

/** Whether a shallow clone's history is cut off behind this commit. */
export function isShallowAt({ commonDir }: Location, commit: string): boolean {
  return gitFile(commonDir, "shallow").includes(commit);
}
