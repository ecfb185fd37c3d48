import type { Diagnostic } from "../diagnostic.ts";
import { isShallowAt } from "../git/locate.ts";
import type { Commit, Repository } from "../git/repository.ts";
import { filesIn, type TreeFile } from "../git/trees.ts";
import { isPrivate } from "./folder.ts";
import { readParent } from "./line.ts";
import { folderAt } from "./steps.ts";
import type { Asset, Credit } from "./tutorial.ts";

/** A commit's body without the lines that are addressed to tools. */
export function proseOf(body: string): string {
  return body.replace(/^(Fails|Signed-off-by|Co-authored-by|Reviewed-by|Change-Id):.*\n?/gim, "").trim();
}

/** The line, with the commits that each merge brought in placed before that merge. */
async function withMergedCommits(repository: Repository, line: readonly Commit[]): Promise<Commit[]> {
  const known = new Set(line.map(({ id }) => id));
  const commits: Commit[] = [];
  for (const commit of line) {
    const merged: Commit[] = [];
    const queue = commit === line[0] ? [] : [commit];
    for (const child of queue) {
      for (const id of child.parents.filter((parent) => !known.has(parent))) {
        known.add(id);
        const parent = await readParent(repository, child, id);
        merged.unshift(parent);
        queue.push(parent);
      }
    }
    commits.push(...merged, commit);
  }
  return commits;
}

/** The assets in which a commit differs from every one of its parents. */
async function assetsChangedBy(
  repository: Repository,
  commit: Commit,
  name: string,
  isBase: boolean,
): Promise<TreeFile[]> {
  const folder = await folderAt(repository, commit, name);
  if (folder === undefined) return [];
  const skip = (path: string): boolean => isPrivate(path) || !/^(project|tutorial)-assets(\/|$)/.test(path);
  const parents = isBase && isShallowAt(repository, commit.id) ? [] : commit.parents;
  let changed: TreeFile[] | undefined;
  for (const parent of parents) {
    const since = await folderAt(repository, await repository.readCommit(parent), name);
    const files = await filesIn(repository, folder, { since, skip });
    changed = changed?.filter(({ path }) => files.some((file) => file.path === path)) ?? files;
  }
  return changed ?? filesIn(repository, folder, { skip });
}

/** What the commits say of the assets that they add or change, oldest first, and a warning for each that nothing credits. */
export async function readCredits(
  repository: Repository,
  line: readonly Commit[],
  name: string,
  assets: readonly Asset[],
): Promise<{ credits: Credit[]; diagnostics: Diagnostic[] }> {
  const commits = await withMergedCommits(repository, line);
  const changes = await Promise.all(
    commits.map((commit) => assetsChangedBy(repository, commit, name, commit === line[0])),
  );
  const published = new Set(assets.map(({ path }) => path));
  const credits: { commit: string; paths: string[]; markdown: string }[] = [];
  const creditOfContent = new Map<string, (typeof credits)[number]>();
  const addedBy = new Map<string, string>();
  commits.forEach((commit, index) => {
    const own: (typeof credits)[number] = { commit: commit.id, paths: [], markdown: proseOf(commit.body) };
    if (own.markdown) credits.push(own);
    for (const file of changes[index] ?? []) {
      const path = file.path.normalize("NFC");
      addedBy.set(path, commit.id);
      // A file that is only moved or copied keeps the credit that it came with.
      const credit = own.markdown ? own : creditOfContent.get(file.id);
      if (!credit) continue;
      creditOfContent.set(file.id, credit);
      if (published.has(path) && !credit.paths.includes(path)) credit.paths.push(path);
    }
  });
  const credited = new Set(credits.flatMap(({ paths }) => paths));
  const diagnostics = [...published]
    .filter((path) => !credited.has(path))
    .map((path): Diagnostic => ({
      severity: "warning",
      code: "uncredited-asset",
      file: `${name}/${path}`,
      commit: addedBy.get(path),
      message: "no commit credits this asset",
      hint: "say who made it, and under what licence, in the body of the message of the commit that adds it",
    }));
  return { credits: credits.filter(({ paths }) => paths.length > 0), diagnostics };
}
