import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from "idb";
import { STORAGE_VERSION, type Project, type Snapshot } from "./records.ts";

interface Schema extends DBSchema {
  projects: { key: string; value: Project };
  snapshots: { key: [project: string, revision: string]; value: Snapshot };
  files: { key: string; value: Uint8Array };
}

const STORES = ["projects", "snapshots", "files"] as const;
type Transaction<Mode extends IDBTransactionMode> = IDBPTransaction<Schema, typeof STORES, Mode>;

/** Some browsers neither open a database nor refuse to. */
const OPEN_TIMEOUT_MS = 10_000;

/** Returns false if the transaction was already committing or finished. */
function abort(transaction: { abort(): void }): boolean {
  try {
    transaction.abort();
    return true;
  } catch {
    return false;
  }
}

/**
 * Runs transactions on the site's IndexedDB database, but none after `pagehide`. Safari freezes a hidden
 * page for the Back button, transactions and all, and every later page would wait for those for ever.
 */
export class Connection {
  private opened: Promise<IDBPDatabase<Schema>> | undefined;
  private readonly running = new Set<{ abort(): void }>();
  /** Set from `pagehide` until `pageshow`, when it settles. */
  private away: Promise<void> | undefined;

  constructor(private readonly base: string) {
    addEventListener("pagehide", () => this.leave());
  }

  /** `work` starts afresh if leaving the page cut it short. Rejects if the browser refuses. */
  async run<Mode extends "readonly" | "readwrite", T>(
    mode: Mode,
    work: (transaction: Transaction<Mode>) => Promise<T>,
  ): Promise<T> {
    let transaction: Transaction<Mode> | undefined;
    try {
      const database = await (this.opened ??= this.open());
      while (this.away) await this.away;
      transaction = database.transaction(STORES, mode);
      this.running.add(transaction);
      return (await Promise.all([transaction.done, work(transaction)]))[1];
    } catch (error) {
      // No transaction means no usable connection, so the next write tries for a new one.
      if (!transaction && mode === "readwrite") this.opened = undefined;
      if (transaction && !this.running.has(transaction)) return this.run(mode, work);
      // If `work` itself threw, the transaction would go on to commit what it had done so far.
      if (transaction) abort(transaction);
      throw transaction?.error ?? error;
    } finally {
      if (transaction) this.running.delete(transaction);
    }
  }

  private async open(): Promise<IDBPDatabase<Schema>> {
    const opening = openDB<Schema>(`stepbook:${this.base}`, STORAGE_VERSION, {
      upgrade(database) {
        database.createObjectStore("projects", { keyPath: "id" });
        database.createObjectStore("snapshots", { keyPath: ["project", "revision"] });
        database.createObjectStore("files");
      },
      blocking: () => {
        this.opened = undefined;
        void opening.then((database) => database.close());
      },
      terminated: () => (this.opened = undefined),
    });
    const timeout = new Promise<never>((_, reject) => setTimeout(reject, OPEN_TIMEOUT_MS, new Error()));
    return Promise.race([opening, timeout]);
  }

  private leave(): void {
    this.away ??= new Promise((resolve) =>
      addEventListener("pageshow", () => resolve((this.away = undefined)), { once: true }),
    );
    for (const transaction of this.running) {
      // A transaction that is already committing finishes without this page.
      if (abort(transaction)) this.running.delete(transaction);
    }
  }
}
