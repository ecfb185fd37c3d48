import { diffArrays } from "diff";
import { loadConfigFor } from "../../../config/load.ts";
import type { Commit, Repository } from "../../../git/repository.ts";
import { filesIn } from "../../../git/trees.ts";
import { readLayout } from "../../../history/layout.ts";
import { isBase } from "../../../history/commits.ts";
import type { Files } from "../../../git/write/objects.ts";
import { snapshotsOf } from "../../../history/snapshots.ts";
import { checkNameIsUtf8 } from "../../../git/write/trees.ts";
import { lineOf } from "./ancestry.ts";
import type { TreeFile } from "../../../git/objects.ts";

/** In a `State`, paths start with this in place of the tutorial's folder, so that either side may rename it. */
export const FOLDER = "/folder/";
/** In a `State`, the path of the code. */
export const CODE = "/code";

/** All that a branch holds at one commit. A branch that is no tutorial has no code and no folder. */
export interface State {
  readonly code: string;
  readonly files: Files;
  readonly folderName: string;
  readonly codePath: string;
}

/** A commit, with what it changes. */
export interface Entry {
  readonly commit: Commit;
  readonly before: State;
  readonly after: State;
  /** The lines of code that it adds and removes, each after a + or -. */
  readonly patch: readonly string[];
  /** The other files that it changes. */
  readonly paths: readonly string[];
}

/** Consecutive commits of one version of a branch. */
export interface CommitRange {
  readonly start: State;
  readonly entries: readonly Entry[];
}

export const NOTHING: CommitRange = {
  start: { code: "", files: new Map(), folderName: "", codePath: "" },
  entries: [],
};

export function endOf({ start, entries }: CommitRange): State {
  return entries.at(-1)?.after ?? start;
}

/** What follows the first `count` commits. */
export function after(range: CommitRange, count: number): CommitRange {
  return { start: range.entries[count - 1]?.after ?? range.start, entries: range.entries.slice(count) };
}

/** A path of a `State` as it is in the repository. */
export function realPath({ folderName, codePath }: Omit<State, "code" | "files">, path: string): string {
  if (path === CODE) return `${folderName}/${codePath}`;
  return path.startsWith(FOLDER) ? `${folderName}/${path.slice(FOLDER.length)}` : path;
}

export function sameFile(a: TreeFile | undefined, b: TreeFile | undefined): boolean {
  return a?.id === b?.id && a?.mode === b?.mode;
}

/** The files that differ, other than the code. */
export function changedPaths(from: Files, to: Files): string[] {
  const paths = [...new Set([...from.keys(), ...to.keys()])];
  return paths.filter((path) => path !== CODE && !sameFile(from.get(path), to.get(path)));
}

function patchOf(from: string, to: string): string[] {
  if (from === to) return [];
  return diffArrays(from.split("\n"), to.split("\n")).flatMap(({ added, removed, value }) =>
    added || removed ? value.map((line) => (added ? "+" : "-") + line) : [],
  );
}

/** A whole version of a branch. */
export async function readVersion(repository: Repository, tip: string): Promise<CommitRange> {
  const line = await lineOf(repository, tip);
  const layout = line.some(isBase)
    ? await readLayout(repository, tip, (await loadConfigFor(repository)).engines)
    : undefined;
  const snapshots = layout && (await snapshotsOf(repository, line, layout));
  const entries: Entry[] = [];
  for (const [at, commit] of line.entries()) {
    const { code, folderName, codePath } = snapshots?.[at] ?? NOTHING.start;
    const keyOf = (path: string): string => {
      checkNameIsUtf8(path, "the commits that hold it");
      if (path === `${folderName}/${codePath}`) return CODE;
      return path.startsWith(`${folderName}/`) ? FOLDER + path.slice(folderName.length + 1) : path;
    };
    const listed = await filesIn(repository, commit.tree);
    const files = new Map(listed.map(({ path, mode, id }) => [keyOf(path), { mode, id }]));
    const before = entries.at(-1)?.after ?? NOTHING.start;
    entries.push({
      commit,
      before,
      after: { code, files, folderName, codePath },
      patch: patchOf(before.code, code),
      paths: changedPaths(before.files, files),
    });
  }
  return { start: NOTHING.start, entries };
}
