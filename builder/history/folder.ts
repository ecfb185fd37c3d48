import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../runtime/text/decode.ts";
import { fault } from "../diagnostic.ts";
import { tooLarge } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { filesIn, isRegularFile, tooManyFiles } from "../git/trees.ts";
import { LIMITS } from "../limits.ts";

/** The files of a tutorial's folder, in a commit or on disk, by their paths in Unicode's composed form. */
export type Folder = ReadonlyMap<string, () => Promise<Uint8Array>>;

/** What is never published, and so never read. */
export function isPrivate(path: string): boolean {
  return /^(asset-src|node_modules)$|(^|\/)(\.(?![./]*$)|README|__pycache__$|Thumbs\.db$|desktop\.ini$)[^/]*$/.test(
    path,
  );
}

// Following a link could publish any file of the machine that builds the site.
async function refuseLink(): Promise<never> {
  const message = "this is a symbolic link or a submodule, which Stepbook does not follow";
  throw fault({ code: "not-a-file", message, hint: "commit a copy of the file in its place" });
}

function folderOf(files: [string, () => Promise<Uint8Array>][]): Folder {
  const composed = files.map(([path, read]) => [path.normalize("NFC"), read] as const);
  return new Map(composed.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0)));
}

export async function folderInTree(repository: Repository, tree: string): Promise<Folder> {
  const files = await filesIn(repository, tree, { skip: isPrivate });
  return folderOf(
    files.map((file) => [file.path, isRegularFile(file) ? () => repository.readBlob(file.id) : refuseLink]),
  );
}

export async function readFromDisk(path: string): Promise<Uint8Array> {
  const stats = lstatSync(path);
  if (!stats.isFile()) return refuseLink();
  if (stats.size > LIMITS.fileBytes) throw tooLarge(stats.size);
  return readFileSync(path);
}

export function folderOnDisk(root: string): Folder {
  const files: [string, () => Promise<Uint8Array>][] = [];
  function list(folder: string, prefix: string): void {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const [path, onDisk] = [prefix + entry.name, join(folder, entry.name)];
      if (isPrivate(path) || path.endsWith("~")) continue;
      if (entry.isDirectory()) list(onDisk, `${path}/`);
      else if (files.push([path, () => readFromDisk(onDisk)]) > LIMITS.files) throw tooManyFiles();
    }
  }
  list(root, "");
  return folderOf(files);
}

/** A text file, however it was saved. */
export function textOf(bytes: Uint8Array): string {
  if (bytes.length > LIMITS.textBytes) throw tooLarge(bytes.length, LIMITS.textBytes);
  return decodeText(bytes);
}

/** The path of a file that Stepbook knows by name, whatever its letter case: Windows and macOS hide the difference. */
export function pathIn(folder: Folder, wanted: string): string | undefined {
  return folder.has(wanted)
    ? wanted
    : [...folder.keys()].find((path) => path.toLowerCase() === wanted.toLowerCase());
}

export async function readText(folder: Folder, wanted: string): Promise<string | undefined> {
  const read = folder.get(pathIn(folder, wanted) ?? wanted);
  return read && textOf(await read());
}
