import { openDB, type IDBPDatabase } from "idb";
import type { Progress } from "./records.ts";

const VERSION = 1;
const STORE = "progress";
/** Some browsers neither open a database nor refuse to. */
const OPEN_TIMEOUT_MS = 2000;

/**
 * Browsers write `localStorage` to disk seconds or minutes late, so a killed one forgets the latest progress.
 * A copy in IndexedDB is on disk at once. It has its own database because a new store in the projects' database
 * would raise that one's version, which locks out tabs of an earlier deployment.
 */
async function withBackup<T>(
  base: string,
  work: (database: IDBPDatabase) => Promise<T>,
): Promise<T | undefined> {
  try {
    const database = await openDB(`stepbook:${base}:progress`, VERSION, {
      upgrade: (created) => void created.createObjectStore(STORE),
    });
    return await work(database).finally(() => database.close());
  } catch {
    return undefined;
  }
}

/** Without `progress`, removes the tutorial's copy. */
export function backUp(base: string, tutorial: string, progress?: Progress): void {
  void withBackup<unknown>(base, (database) =>
    progress ? database.put(STORE, { tutorial, progress }, tutorial) : database.delete(STORE, tutorial),
  );
}

export async function readBackup(base: string): Promise<{ tutorial: string; progress: Progress }[]> {
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, OPEN_TIMEOUT_MS));
  return (await Promise.race([withBackup(base, (database) => database.getAll(STORE)), tooLate])) ?? [];
}
