import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from "idb";
import { applyChange, type Change } from "./change.ts";
import { NewerVersionError, STORAGE_VERSION, type Project, type Snapshot } from "./records.ts";

interface Schema extends DBSchema {
  projects: { key: string; value: Project };
  snapshots: { key: [project: string, revision: string]; value: Snapshot };
  files: { key: string; value: Uint8Array };
}

const STORES = ["projects", "snapshots", "files"] as const;
type Writing = IDBPTransaction<Schema, typeof STORES, "readwrite">;

/** Some browsers neither open a database nor refuse to. */
const OPEN_TIMEOUT_MS = 10_000;

/** Routine snapshots are counted apart, so that they never push out one that was taken for a reason. */
const SNAPSHOTS_KEPT = { routine: 100, other: 500 };

const snapshotsOf = (project: string): IDBKeyRange => IDBKeyRange.bound([project], [project, []]);

function readable(project: Project | undefined): Project | undefined {
  if (project && project.version > STORAGE_VERSION) throw new NewerVersionError();
  return project;
}

function surplus(snapshots: readonly Snapshot[]): Snapshot[] {
  const newestFirst = snapshots.toSorted((a, b) => b.takenAt - a.takenAt);
  const isRoutine = ({ cause }: Snapshot): boolean => cause !== "replaced" && cause !== "other-tab";
  return [
    ...newestFirst.filter(isRoutine).slice(SNAPSHOTS_KEPT.routine),
    ...newestFirst.filter((snapshot) => !isRoutine(snapshot)).slice(SNAPSHOTS_KEPT.other),
  ];
}

/** The site's IndexedDB database. Every method rejects if the browser refuses. */
export class Database {
  private connection: Promise<IDBPDatabase<Schema>> | undefined;

  constructor(private readonly base: string) {}

  private async connect(): Promise<IDBPDatabase<Schema>> {
    const opening = openDB<Schema>(`stepbook:${this.base}`, STORAGE_VERSION, {
      upgrade(database) {
        database.createObjectStore("projects", { keyPath: "id" });
        database.createObjectStore("snapshots", { keyPath: ["project", "revision"] });
        database.createObjectStore("files");
      },
      blocking: () => {
        this.connection = undefined;
        void opening.then((database) => database.close());
      },
      terminated: () => (this.connection = undefined),
    });
    const timeout = new Promise<never>((_, reject) => setTimeout(reject, OPEN_TIMEOUT_MS, new Error()));
    return Promise.race([opening, timeout]);
  }

  private get open(): Promise<IDBPDatabase<Schema>> {
    return (this.connection ??= this.connect());
  }

  private async write<T>(work: (transaction: Writing) => Promise<T>): Promise<T> {
    let transaction: Writing | undefined;
    try {
      transaction = (await this.open).transaction(STORES, "readwrite");
      return (await Promise.all([transaction.done, work(transaction)]))[1];
    } catch (error) {
      // No transaction means no usable connection, so the next write tries for a new one.
      if (!transaction) this.connection = undefined;
      throw transaction?.error ?? error;
    }
  }

  async project(id: string): Promise<Project | undefined> {
    return readable(await (await this.open).get("projects", id));
  }

  async projects(): Promise<Project[]> {
    return (await this.open).getAll("projects");
  }

  async snapshots(project: string): Promise<Snapshot[]> {
    return (await this.open).getAll("snapshots", snapshotsOf(project));
  }

  async file(key: string): Promise<Uint8Array | undefined> {
    return (await this.open).get("files", key);
  }

  /** Reads, decides and writes in one transaction, so that no other tab can come between. */
  commit(change: Change): Promise<{ created: boolean }> {
    return this.write(async (transaction) => {
      const [projects, history] = [transaction.objectStore("projects"), transaction.objectStore("snapshots")];
      const stored = readable(await projects.get(change.project.id));
      const { project, snapshots } = applyChange(stored, change);
      for (const snapshot of snapshots) await history.put(snapshot);
      await projects.put(project);
      const old = snapshots.length > 0 ? surplus(await history.getAll(snapshotsOf(project.id))) : [];
      for (const { revision } of old) await history.delete([project.id, revision]);
      return { created: !stored };
    });
  }

  putFile(key: string, bytes: Uint8Array): Promise<void> {
    return this.write(async (transaction) => {
      const files = transaction.objectStore("files");
      if ((await files.count(key)) === 0) await files.put(bytes, key);
    });
  }

  /** Removes a project for good, with its history and any file that nothing else has. */
  erase(id: string): Promise<void> {
    return this.write(async (transaction) => {
      const [projects, history] = [transaction.objectStore("projects"), transaction.objectStore("snapshots")];
      await projects.delete(id);
      await history.delete(snapshotsOf(id));
      const remaining = [...(await projects.getAll()), ...(await history.getAll())];
      if (remaining.some(({ version }) => version > STORAGE_VERSION)) return;
      const used = new Set(remaining.flatMap(({ assets }) => assets.map(({ key }) => key)));
      const files = transaction.objectStore("files");
      for (const key of await files.getAllKeys()) if (!used.has(key)) await files.delete(key);
    });
  }
}
