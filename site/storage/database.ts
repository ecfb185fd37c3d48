import { applyChange, type Change } from "./change.ts";
import { Connection } from "./connection.ts";
import { mergeMoved, movedProject, movedSnapshot } from "./move-project.ts";
import {
  NewerVersionError,
  STORAGE_VERSION,
  tutorialProjectId,
  type Project,
  type Snapshot,
} from "./records.ts";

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
  private readonly connection: Connection;

  constructor(base: string) {
    this.connection = new Connection(base);
  }

  async project(id: string): Promise<Project | undefined> {
    return readable(await this.connection.run("readonly", (all) => all.objectStore("projects").get(id)));
  }

  projects(): Promise<Project[]> {
    return this.connection.run("readonly", (all) => all.objectStore("projects").getAll());
  }

  snapshots(project: string): Promise<Snapshot[]> {
    return this.connection.run("readonly", (all) =>
      all.objectStore("snapshots").getAll(snapshotsOf(project)),
    );
  }

  file(key: string): Promise<Uint8Array | undefined> {
    return this.connection.run("readonly", (all) => all.objectStore("files").get(key));
  }

  /** Reads, decides and writes in one transaction, so that no other tab can come between. */
  commit(change: Change): Promise<{ created: boolean }> {
    return this.connection.run("readwrite", async (transaction) => {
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

  /**
   * Moves the work on each tutorial of `names`, with its history, to the name that `destinationOf` gives it, if any.
   * Returns the destinations that already held other work. Each has a new snapshot, labelled `reason`.
   */
  move(
    names: readonly string[],
    destinationOf: (project: Project) => string | undefined,
    reason: string,
  ): Promise<string[]> {
    return this.connection.run("readwrite", async (transaction) => {
      const [projects, history] = [transaction.objectStore("projects"), transaction.objectStore("snapshots")];
      const all = await Promise.all(names.map((name) => projects.get(tutorialProjectId(name))));
      // Remove every project before writing any, since one tutorial may have taken another's name.
      const arrivals = [];
      for (const [index, project] of all.map(readable).entries()) {
        const [from, to] = [names[index]!, project && destinationOf(project)];
        if (!project || to === undefined) continue;
        const snapshots = await history.getAll(snapshotsOf(project.id));
        arrivals.push({ move: { from, to }, project, snapshots });
        await Promise.all([projects.delete(project.id), history.delete(snapshotsOf(project.id))]);
      }
      const merged: string[] = [];
      for (const { move, project, snapshots } of arrivals) {
        const stored = readable(await projects.get(tutorialProjectId(move.to)));
        const outcome = mergeMoved(stored, movedProject(project, move), reason, Date.now());
        for (const snapshot of snapshots) await history.put(movedSnapshot(snapshot, move));
        for (const snapshot of outcome.snapshots) await history.put(snapshot);
        await projects.put(outcome.project);
        if (outcome.snapshots.length > 0) merged.push(move.to);
      }
      return merged;
    });
  }

  putFile(key: string, bytes: Uint8Array): Promise<void> {
    return this.connection.run("readwrite", async (transaction) => {
      const files = transaction.objectStore("files");
      if ((await files.count(key)) === 0) await files.put(bytes, key);
    });
  }

  /** Removes a project for good, with its history and any file that nothing else has. */
  erase(id: string): Promise<void> {
    return this.connection.run("readwrite", async (transaction) => {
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
