import type { TreeFile } from "../git/objects.ts";
import type { Commit, Repository } from "../git/repository.ts";
import { requireCommit } from "../git/revisions.ts";
import { entryAt } from "../git/trees.ts";
import { loadConfigFor } from "../config/load.ts";
import { alternativesNamedIn } from "./alternatives.ts";
import { isBase, lineBackTo, readLine, slugOf } from "./commits.ts";
import { codePathsOf, codeAlong, folderEntryAt } from "./steps.ts";
import { readLayout, type Layout } from "./layout.ts";
import { pathIn } from "./folder.ts";
import { LIMITS } from "../common/limits.ts";
import { decodeText } from "../../runtime/text/decode.ts";

/** The tutorial as of one commit. Its folder and its code may have had other names then. */
export interface Snapshot {
  readonly commit: Commit;
  readonly slug: string | undefined;
  readonly code: string;
  readonly folderName: string;
  readonly folderTree: string | undefined;
  /** Within the folder. */
  readonly codePath: string;
}

export interface History {
  readonly layout: Layout;
  /** From `{base}` to the tip. */
  readonly line: readonly Snapshot[];
  readonly tip: Snapshot;
  readonly text: string;
  /** Within the folder. */
  readonly textPath: string;
}

/** A file by its path within the tutorial's folder. */
export async function fileIn(
  repository: Repository,
  { folderTree }: Pick<Snapshot, "folderTree">,
  path: string,
): Promise<TreeFile | undefined> {
  return folderTree ? entryAt(repository, folderTree, path) : undefined;
}

export async function snapshotsOf(
  repository: Repository,
  commits: readonly Commit[],
  layout: Layout,
): Promise<Snapshot[]> {
  const code = await codeAlong(repository, commits, layout);
  const places = codePathsOf(layout);
  return Promise.all(
    commits.map(async (commit, index) => {
      const folder = await folderEntryAt(repository, commit, layout.name);
      const folderTree = folder?.id;
      const found = await Promise.all(places.map((path) => fileIn(repository, { folderTree }, path)));
      return {
        commit,
        slug: slugOf(commit.subject),
        code: code[index] ?? "",
        folderName: folder?.name ?? layout.name,
        folderTree,
        codePath: places.find((_, at) => found[at]) ?? layout.codePath,
      };
    }),
  );
}

/** The commits of a tutorial, to be rewritten. This checks less than `ProjectHistory`, so that a broken tutorial can be repaired. */
export async function readHistory(repository: Repository, revision: string): Promise<History> {
  const id = await requireCommit(repository, revision);
  const layout = await readLayout(repository, id, (await loadConfigFor(repository)).engines);
  const line = await snapshotsOf(repository, await readLine(repository, id), layout);
  const textPath = pathIn(layout.folder, "tutorial.md") ?? "tutorial.md";
  const text = decodeText((await layout.folder.get(textPath)?.(LIMITS.textBytes)) ?? new Uint8Array());
  return { layout, line, tip: line[line.length - 1] as Snapshot, text, textPath };
}

export interface SideBranch {
  /** As the text writes it. */
  readonly revision: string;
  /** The last commit that it shares with the main line, if it still shares any. */
  readonly fork: Snapshot | undefined;
  readonly steps: readonly Snapshot[];
}

/** The branches that the text offers as another way. */
export async function sideBranchesOf(
  repository: Repository,
  { line, layout, text }: History,
): Promise<SideBranch[]> {
  const mainLine = new Map(line.map((snapshot) => [snapshot.commit.id, snapshot]));
  const isShared = (commit: Commit): boolean => mainLine.has(commit.id) || isBase(commit);
  const found: SideBranch[] = [];
  for (const revision of alternativesNamedIn(text)) {
    const tip = await repository.resolve(revision);
    if (tip === undefined) continue;
    const [first, ...own] = await lineBackTo(repository, tip, isShared);
    const steps = await snapshotsOf(repository, own, layout);
    found.push({ revision, fork: mainLine.get(first?.id ?? ""), steps });
  }
  return found;
}
