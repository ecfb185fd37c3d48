import { readdir, rm, rmdir, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";

const DAY_MS = 24 * 60 * 60 * 1000;
const KEPT_MS = 30 * DAY_MS;
const MARKER = ".stepbook-swept";
/** The names of a build's folder, a kind's folder and an entry. The cache's folder may hold other things too. */
const LEVELS = [/^[\da-f]{16}$/, /^[a-z-]+$/, /^[\da-f]{40}$/];

const ageOf = async (path: string): Promise<number> => Date.now() - (await stat(path)).mtimeMs;

async function pruneBelow(folder: string, [level, ...deeper]: readonly RegExp[]): Promise<void> {
  for (const child of await readdir(folder, { withFileTypes: true })) {
    if (!level?.test(child.name)) continue;
    const path = join(folder, child.name);
    if (deeper.length === 0) {
      if (child.isFile() && (await ageOf(path)) > KEPT_MS) await rm(path, { force: true });
    } else if (child.isDirectory()) {
      await pruneBelow(path, deeper);
      await rmdir(path).catch(() => {});
    }
  }
}

/** Removes the entries written more than 30 days ago, at most once a day. Never rejects. */
export async function prune(cacheFolder: string): Promise<void> {
  const marker = join(cacheFolder, MARKER);
  if ((await ageOf(marker).catch(() => Infinity)) < DAY_MS) return;
  await writeFile(marker, "")
    .then(() => pruneBelow(cacheFolder, LEVELS))
    .catch(() => {});
}
