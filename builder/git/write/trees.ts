import { fault } from "../../common/diagnostic.ts";
import type { Repository } from "../repository.ts";
import { filesIn, isFolder } from "../trees.ts";
import type { TreeFile } from "../objects.ts";
import { FOLDER_MODE } from "./objects.ts";
import type { RepositoryWriter } from "./writer.ts";

/** By path. A file without an entry is removed. */
export type FileChanges = ReadonlyMap<string, TreeFile | undefined>;

/** Decoding has lost the bytes of such a name, so writing `holder` again would rename the file. */
export function checkNameIsUtf8(file: string, holder: string): void {
  if (!file.includes("\ufffd")) return;
  const message = `this file's name is not UTF-8, so ${holder} cannot be written again`;
  throw fault({ code: "unsafe-name", file, message, hint: "rename it throughout the history" });
}

async function changedEntries(
  writer: RepositoryWriter,
  tree: string | undefined,
  changes: FileChanges,
): Promise<Map<string, TreeFile>> {
  const old = tree ? await writer.repository.readTree(tree) : [];
  for (const { name } of old) checkNameIsUtf8(name, "the folder that holds it");
  const entries = new Map<string, TreeFile>(old.map((entry) => [entry.name, entry]));
  const put = (name: string, file: TreeFile | undefined): unknown =>
    file ? entries.set(name, file) : entries.delete(name);
  const below = new Map<string, Map<string, TreeFile | undefined>>();
  for (const [path, file] of changes) {
    const [name = "", ...rest] = path.split("/");
    if (rest.length === 0) put(name, file);
    else below.set(name, (below.get(name) ?? new Map()).set(rest.join("/"), file));
  }
  for (const [name, inside] of below) {
    const entry = entries.get(name);
    const kept = await changedEntries(writer, isFolder(entry) ? entry?.id : undefined, inside);
    if (kept.size > 0) put(name, { mode: FOLDER_MODE, id: writer.objects.tree(kept) });
    else if (isFolder(entry)) put(name, undefined);
  }
  return entries;
}

/** Writes a tree that is `tree` but for some files. Only the folders on their way are read. */
export async function changeTree(
  writer: RepositoryWriter,
  tree: string | undefined,
  changes: FileChanges,
): Promise<string> {
  if (tree && changes.size === 0) return tree;
  return writer.objects.tree(await changedEntries(writer, tree, changes));
}

/** The changes that turn one tree into another. */
export async function changesBetween(
  repository: Repository,
  from: string | undefined,
  to: string | undefined,
): Promise<FileChanges> {
  const gone = from ? await filesIn(repository, from, { since: to }) : [];
  const come = to ? await filesIn(repository, to, { since: from }) : [];
  return new Map<string, TreeFile | undefined>([
    ...gone.map(({ path }) => [path, undefined] as const),
    ...come.map((file) => [file.path, file] as const),
  ]);
}
