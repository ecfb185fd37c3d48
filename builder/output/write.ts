import { randomBytes } from "node:crypto";
import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { fault } from "../common/diagnostic.ts";
import { nameProblem } from "../common/file-names.ts";
import { batchesOf } from "../common/collections.ts";

export type Content = string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

const WRITE_BYTES = 1 << 20;

/** Joins pieces into large writes: a zip comes in thousands of small ones, and each write waits for a thread. */
function* joined(pieces: readonly Uint8Array[]): Iterable<Uint8Array> {
  let [batch, size]: [Uint8Array[], number] = [[], 0];
  for (const piece of pieces) {
    batch.push(piece);
    if ((size += piece.length) < WRITE_BYTES) continue;
    yield Buffer.concat(batch);
    [batch, size] = [[], 0];
  }
  yield Buffer.concat(batch);
}

/** Readers see the old file or the new one, never a part, whatever happens to this process. */
export async function writeFileAtomically(path: string, content: Content): Promise<void> {
  const folder = dirname(resolve(path));
  const draft = join(folder, `.stepbook-${randomBytes(8).toString("hex")}.tmp`);
  await mkdir(folder, { recursive: true });
  try {
    await writeFile(draft, Array.isArray(content) ? joined(content) : content, { flag: "wx" });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

/** The full path of a file such as `chase/tutorial.html` in a folder. One that could lead elsewhere is refused. */
export function pathInside(folder: string, path: string): string {
  const names = path.split("/");
  const problem = names.map(nameProblem).find(Boolean);
  if (!problem) return join(folder, ...names);
  throw fault({ code: "unsafe-name", file: path, message: `this name ${problem}`, hint: "rename it" });
}

const AT_ONCE = 16;

/** Writes each file atomically, and leaves alone whatever else the folder holds. */
export async function writeFiles(folder: string, files: Iterable<readonly [string, Content]>): Promise<void> {
  const placed = Array.from(files, ([path, content]) => ({ path: pathInside(folder, path), content }));
  for (const batch of batchesOf(placed, AT_ONCE)) {
    const writes = batch.map(({ path, content }) => writeFileAtomically(path, content));
    await Promise.allSettled(writes);
    await Promise.all(writes);
  }
}
