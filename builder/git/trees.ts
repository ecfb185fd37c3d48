import { fault } from "../common/diagnostic.ts";
import { LIMITS } from "../common/limits.ts";
import type { TreeFile } from "./objects.ts";
import type { Repository, TreeEntry } from "./repository.ts";

/** A file found below a tree, with its path from there. */
export type ListedFile = TreeFile & { readonly path: string };

export function isFolder(entry: Pick<TreeEntry, "mode"> | undefined): boolean {
  return entry?.mode === "40000";
}

/** Neither a folder, a symbolic link nor a submodule. */
export function isRegularFile(entry: Pick<TreeEntry, "mode"> | undefined): boolean {
  return entry?.mode.startsWith("100") ?? false;
}

/** The entry at a path such as `chase/code.py` below a tree. */
export async function entryAt(
  repository: Repository,
  tree: string,
  path: string,
): Promise<TreeEntry | undefined> {
  let entry: TreeEntry | undefined = { name: "", mode: "40000", id: tree };
  for (const name of path.split("/")) {
    if (!entry || !isFolder(entry)) return undefined;
    entry = (await repository.readTree(entry.id)).find((candidate) => candidate.name === name);
  }
  return entry;
}

/** The entry at a path in a commit. */
export async function entryInCommit(
  repository: Repository,
  commit: string,
  path: string,
): Promise<TreeEntry | undefined> {
  return entryAt(repository, (await repository.readCommit(commit)).tree, path);
}

/** The content of a text file in a commit, if a regular file is at that path. */
export async function readCommittedFile(
  repository: Repository,
  commit: string,
  path: string,
): Promise<Uint8Array | undefined> {
  const entry = await entryInCommit(repository, commit, path);
  return entry && isRegularFile(entry) ? repository.readBlob(entry.id, LIMITS.textBytes) : undefined;
}

interface Listing {
  /** Leaves out what is the same in this tree. */
  readonly since?: string;
  /** Leaves out a file, or a folder and all it holds. */
  readonly skip?: (path: string) => boolean;
}

/** Everything but the folders below a tree, in git's order. */
export async function filesIn(
  repository: Repository,
  tree: string,
  { since, skip }: Listing = {},
): Promise<ListedFile[]> {
  const files: ListedFile[] = [];
  let seen = 0;
  async function list(folder: string, earlier: string | undefined, prefix: string): Promise<void> {
    if (folder === earlier) return;
    const old = new Map(
      (earlier ? await repository.readTree(earlier) : []).map((entry) => [entry.name, entry]),
    );
    for (const { name, mode, id } of await repository.readTree(folder)) {
      const [path, before] = [prefix + name, old.get(name)];
      if (before?.id === id || skip?.(path)) continue;
      if (++seen > LIMITS.files) throw tooManyFiles();
      if (isFolder({ mode })) await list(id, isFolder(before) ? before?.id : undefined, `${path}/`);
      else files.push({ path, mode, id });
    }
  }
  await list(tree, since, "");
  return files;
}

export function tooManyFiles(): Error {
  return fault({
    code: "too-many-files",
    message: `the tutorial has more than ${LIMITS.files} files and folders`,
    hint: "sources of assets belong in asset-src/, which is never read",
  });
}
