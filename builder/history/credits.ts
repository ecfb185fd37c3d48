import { fault } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { isShallowAt } from "../git/locate.ts";
import type { Commit, Repository } from "../git/repository.ts";
import { filesIn, type ListedFile } from "../git/trees.ts";
import { LIMITS } from "../common/limits.ts";
import { isPrivate } from "./folder.ts";
import { LaterCredits } from "./later-credits.ts";
import { isBase, messagesTooLong, readParent } from "./commits.ts";
import { folderEntryAt } from "./steps.ts";
import type { Asset, Credit } from "./tutorial.ts";
import { batchesOf } from "../common/collections.ts";

/** A commit's body without the lines that are addressed to tools. */
export function proseOf(body: string): string {
  return body.replace(/^(Fails|Signed-off-by|Co-authored-by|Reviewed-by|Change-Id):.*\n?/gim, "").trim();
}

/** The assets in which a commit differs from its first parent. */
async function assetsChangedBy(repository: Repository, commit: Commit, name: string): Promise<ListedFile[]> {
  const folder = await folderEntryAt(repository, commit, name);
  if (folder === undefined) return [];
  const [parent] = commit.parents;
  // A shallow clone may stop at the base.
  const isFirst = parent === undefined || (isBase(commit) && isShallowAt(repository, commit.id));
  const since = isFirst
    ? undefined
    : await folderEntryAt(repository, await readParent(repository, commit, parent), name);
  const skip = (path: string): boolean => isPrivate(path) || !/^(project|tutorial)-assets(\/|$)/.test(path);
  return filesIn(repository, folder.id, { since: since?.id, skip });
}

/** The line, and before each merge that brings in assets the commits that it merged. */
async function withMergedCommits(
  repository: Repository,
  line: readonly Commit[],
  name: string,
): Promise<Commit[]> {
  const known = new Set(line.map(({ id }) => id));
  const stretches: Commit[][] = [];
  let messageBytes = 0;
  for (const commit of line) {
    const isMerge = commit.parents.length > 1 && !isBase(commit);
    const stretch = [commit];
    const bringsAssets = isMerge && (await assetsChangedBy(repository, commit, name)).length > 0;
    for (const child of bringsAssets ? stretch : []) {
      for (const id of child.parents.filter((parent) => !known.has(parent) && known.size < LIMITS.commits)) {
        known.add(id);
        const merged = await readParent(repository, child, id);
        messageBytes += merged.message.length;
        if (messageBytes > LIMITS.notesBytes) throw messagesTooLong(id);
        stretch.push(merged);
      }
    }
    stretches.push(stretch.reverse());
  }
  return stretches.flat();
}

const AT_ONCE = 16;

async function assetsChangedAlong(repository: Repository, commits: readonly Commit[], name: string) {
  const changes: ListedFile[][] = [];
  let total = 0;
  for (const some of batchesOf(commits, AT_ONCE)) {
    const batch = await Promise.all(some.map((commit) => assetsChangedBy(repository, commit, name)));
    changes.push(...batch);
    total += batch.flat().length;
    if (total > LIMITS.assetChanges) {
      const message = `the commits add or change assets more than ${LIMITS.assetChanges} times`;
      throw fault({ code: "too-many-changes", message, hint: "squash the commits that only change assets" });
    }
  }
  return changes;
}

interface Draft extends Credit {
  readonly paths: string[];
}

/** What the commits say of the assets that they add, change or credit by name, oldest first, and a warning for each that nothing credits. */
export async function readCredits(
  repository: Repository,
  line: readonly Commit[],
  name: string,
  assets: readonly Asset[],
): Promise<{ credits: Credit[]; diagnostics: Diagnostic[] }> {
  const commits = await withMergedCommits(repository, line, name);
  const changes = await assetsChangedAlong(repository, commits, name);
  const published = new Set(assets.map(({ path }) => path));
  const credits: Draft[] = [];
  const creditOfContent = new Map<string, Draft>();
  const addedBy = new Map<string, string>();
  const treeOf = new Map(commits.map(({ id, tree }) => [id, tree]));
  const contentOf = new Map<string, string>();
  const later = new LaterCredits(published);
  commits.forEach((commit, index) => {
    const own: Draft = { commit: commit.id, paths: [], markdown: proseOf(commit.body) };
    if (own.markdown) credits.push(own);
    for (const file of changes[index] ?? []) {
      const path = file.path.normalize("NFC");
      addedBy.set(path, commit.id);
      contentOf.set(path, file.id);
      later.add(path);
      // A file that is only moved, copied or merged keeps the credit that it came with.
      const earlier = creditOfContent.get(file.id);
      const credit = own.markdown && !(earlier && commit.parents.length > 1) ? own : earlier;
      if (!credit) continue;
      creditOfContent.set(file.id, credit);
      if (published.has(path) && !credit.paths.includes(path)) credit.paths.push(path);
    }
    if (changes[index]?.length) return;
    const changesNothing = commit.parents.length === 1 && commit.tree === treeOf.get(commit.parents[0] ?? "");
    for (const path of later.creditedBy(commit, own.markdown, changesNothing)) {
      const content = contentOf.get(path);
      // An empty commit may name a file for other reasons, so it must say "credit" to add to an earlier credit.
      if (content && creditOfContent.has(content) && !/credit/i.test(commit.subject)) continue;
      if (content) creditOfContent.set(content, own);
      if (published.has(path)) own.paths.push(path);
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
      ...later.adviceFor(path),
    }));
  return { credits: credits.filter(({ paths }) => paths.length > 0), diagnostics };
}
