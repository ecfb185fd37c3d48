import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { decodeText } from "../../runtime/text/decode.ts";
import { fault } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { tooLarge } from "../git/objects.ts";
import type { Repository } from "../git/repository.ts";
import { filesIn, isRegularFile, tooManyFiles } from "../git/trees.ts";
import { LIMITS } from "../common/limits.ts";
import { encodingNotes } from "./encoding.ts";
import { noting } from "../common/faults.ts";

/** Reads a file, unless it has more than `limit` bytes. */
type Read = (limit: number) => Promise<Uint8Array>;

/** The files of a tutorial's folder, in a commit or on disk, by their paths in Unicode's composed form. */
export type Folder = ReadonlyMap<string, Read>;

/** Private names. One made only of dots is not private, so that it is reported as unsafe. */
const PRIVATE_NAME = /^(\.(?!\.*$)|README|(__pycache__|Thumbs\.db|desktop\.ini)$)/;

/** What is never published, and so never read. */
export function isPrivate(path: string): boolean {
  return path === "asset-src" || path === "node_modules" || PRIVATE_NAME.test(posix.basename(path));
}

// Following a link could publish any file of the machine that builds the site.
async function refuseLink(): Promise<never> {
  const message = "this is a symbolic link or a submodule, which Stepbook does not follow";
  throw fault({ code: "not-a-file", message, hint: "commit a copy of the file in its place" });
}

/** Reads two files whose names differ only in Unicode form, such as `café.png`. Their content must be the same. */
function either(first: Read, second: Read): Read {
  return async (limit) => {
    const bytes = await first(limit);
    if (Buffer.compare(bytes, await second(limit)) === 0) return bytes;
    const message = "two different files have this name, with its accents encoded in two ways";
    throw fault({
      code: "repeated-asset-name",
      message,
      hint: "remove one of them; `git ls-files` shows both",
    });
  };
}

function folderOf(files: [string, Read][]): Folder {
  const folder = new Map<string, Read>();
  const composed = files.map(([path, read]) => [path.normalize("NFC"), read] as const);
  for (const [path, read] of composed.sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0))) {
    const twin = folder.get(path);
    folder.set(path, twin ? either(twin, read) : read);
  }
  return folder;
}

export async function folderInTree(repository: Repository, tree: string): Promise<Folder> {
  const files = await filesIn(repository, tree, { skip: isPrivate });
  return folderOf(
    files.map((file) => [
      file.path,
      isRegularFile(file) ? (limit) => repository.readBlob(file.id, limit) : refuseLink,
    ]),
  );
}

export async function readFromDisk(path: string, limit: number = LIMITS.fileBytes): Promise<Uint8Array> {
  const stats = lstatSync(path);
  if (!stats.isFile()) return refuseLink();
  if (stats.size > limit) throw tooLarge(stats.size, limit);
  return readFileSync(path);
}

export function folderOnDisk(root: string): Folder {
  const files: [string, Read][] = [];
  function list(folder: string, prefix: string): void {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const [path, onDisk] = [prefix + entry.name, join(folder, entry.name)];
      if (isPrivate(path) || path.endsWith("~")) continue;
      if (entry.isDirectory()) list(onDisk, `${path}/`);
      else if (files.push([path, (limit) => readFromDisk(onDisk, limit)]) > LIMITS.files)
        throw tooManyFiles();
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

/** Reads a text file of the tutorial `name`. Its faults, and a note if its encoding is a guess, go into `diagnostics`. */
export function readText(
  { name, folder }: { readonly name: string; readonly folder: Folder },
  wanted: string,
  diagnostics: Diagnostic[],
  ifMissing?: (path: string) => never,
): Promise<string | undefined> {
  return noting(diagnostics, { file: `${name}/${wanted}` }, async () => {
    const path = pathIn(folder, wanted) ?? wanted;
    const bytes = await folder.get(path)?.(LIMITS.textBytes);
    if (!bytes) return ifMissing?.(wanted);
    diagnostics.push(...encodingNotes(`${name}/${path}`, bytes));
    return decodeText(bytes);
  });
}
