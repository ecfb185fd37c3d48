import { watch } from "chokidar";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { basename, join, relative, sep } from "node:path";
import { OWN_FOLDER } from "../site-build/ledger.ts";
import type { Repository } from "../git/repository.ts";

/** Long enough for an editor to finish one save. */
const SETTLE_MS = 25;

const BRANCH_FILES = /^(|HEAD|packed-refs|(refs|reftable)([\\/].*)?)$/;

function isIgnored({ gitDir, commonDir, workTree }: Repository, path: string): boolean {
  const gitFolder = [gitDir, commonDir].find((folder) => (path + sep).startsWith(folder + sep));
  if (gitFolder) return !BRANCH_FILES.test(relative(gitFolder, path));
  if (path === workTree) return false;
  return /^(\.|node_modules$|asset-src$)/.test(basename(path)) || existsSync(join(path, OWN_FOLDER));
}

/**
 * Calls `refresh` after files are saved or a branch moves: never twice at once, and always once more if
 * something changed meanwhile. Gives the function that stops it.
 */
export async function watchRepository(
  repository: Repository,
  refresh: () => Promise<void>,
): Promise<() => Promise<void>> {
  const { gitDir, commonDir, workTree } = repository;
  const roots = new Set([gitDir, commonDir, workTree ?? gitDir]);
  const ignored = (path: string): boolean => isIgnored(repository, join(path));
  const watcher = watch([...roots], { ignored, ignoreInitial: true, followSymlinks: false });
  let settling: NodeJS.Timeout | undefined;
  let running = Promise.resolve();
  let queued = false;

  function run(): void {
    if (queued) return;
    queued = true;
    running = running.then(() => {
      queued = false;
      return refresh();
    });
  }

  function changed(): void {
    clearTimeout(settling);
    settling = setTimeout(run, SETTLE_MS);
  }

  // Chokidar drops a change that comes within 50 ms of another, so its raw events are watched too.
  watcher.on("all", changed).on("raw", (_event, path) => {
    if (!/^(\..*|index|.*\.lock|COMMIT_EDITMSG|stepbook)$/.test(basename(path ?? ""))) changed();
  });
  await once(watcher, "ready");
  // A file may vanish while it is being read, so an error counts as a change.
  watcher.on("error", changed);
  return async () => {
    await watcher.close();
    clearTimeout(settling);
    await running;
  };
}
