import { computed, signal } from "@preact/signals";
import { applyChange, type Change } from "./change.ts";
import { Database } from "./database.ts";
import { Journal } from "./journal.ts";
import { NewerVersionError, randomId, STORAGE_VERSION, type Project, type Snapshot } from "./records.ts";
import { StoredFiles } from "./stored-files.ts";

type Stored = { project: Project | undefined; snapshots: Snapshot[] };
export type StorageFailure = "blocked" | "full" | "newer";

/** A browser that is killed loses its latest writes to the journal too, so this is how much work is at risk. */
const SAVE_DELAY_MS = 200;
const RETRY_DELAY_MS = 5000;
const STALLED_AFTER_MS = 5000;

function failureOf(error: unknown): StorageFailure {
  const name = (error as Partial<Error> | null)?.name;
  return name === "QuotaExceededError" ? "full" : name === "VersionError" ? "newer" : "blocked";
}

/**
 * The learner's projects on this site. Reads see the database with the journal's changes on top, so
 * everything still works for the life of the page when the browser will store nothing.
 */
export class ProjectStore {
  readonly failure = signal<StorageFailure | undefined>(undefined);
  readonly saving = signal(false);
  /** Counts the times that saved work may have changed, here or in another tab. */
  readonly updates = signal(0);
  /** Whether a read has waited for long, as it does while a frozen tab holds the database. */
  readonly stalled = computed(() => this.overdueReads.value > 0);
  readonly files: StoredFiles;

  private readonly overdueReads = signal(0);
  private readonly session = randomId();
  private readonly database: Database;
  private readonly journal: Journal;
  private readonly otherTabs: BroadcastChannel;
  private serial = 0;
  private nextFlush: { readonly at: number; readonly timer: ReturnType<typeof setTimeout> } | undefined;
  private flushed = Promise.resolve();

  constructor(base: string) {
    this.database = new Database(base);
    this.journal = new Journal(base);
    this.files = new StoredFiles(this.database, () => this.flushIn(0));
    this.otherTabs = new BroadcastChannel(`stepbook:${base}`);
    this.otherTabs.onmessage = () => this.updates.value++;
    document.addEventListener("visibilitychange", () => this.catchUp());
    addEventListener("focus", () => this.catchUp());
    addEventListener("beforeunload", (event) => {
      if (!this.journal.durable || this.files.unsaved.some(({ source }) => !source)) event.preventDefault();
    });
    this.catchUp();
  }

  /** A tab that was frozen has missed messages, and one that has closed may have left a journal. */
  private catchUp(): void {
    this.journal.collect();
    void this.flush().then(() => this.updates.value++);
  }

  /** Once this returns, the change will outlive the tab, unless the browser stores nothing. */
  save(change: Omit<Change, "session" | "serial" | "at">): void {
    this.journal.add({ ...change, session: this.session, serial: ++this.serial, at: Date.now() });
    this.files.want([change.project, ...change.snapshots].flatMap(({ assets }) => assets));
    this.saving.value = true;
    this.flushIn(this.journal.durable ? SAVE_DELAY_MS : 0);
  }

  /** Schedules a flush. An earlier one is kept, or steady typing would delay saving for ever. */
  private flushIn(delay: number): void {
    const at = performance.now() + delay;
    if (this.nextFlush && this.nextFlush.at <= at) return;
    clearTimeout(this.nextFlush?.timer);
    const timer = setTimeout(() => {
      this.nextFlush = undefined;
      void this.flush();
    }, delay);
    this.nextFlush = { at, timer };
  }

  /** Moves the journal into the database. Never rejects: an error shows in `failure`. */
  flush(): Promise<void> {
    return (this.flushed = this.flushed.then(() => this.commitAll()));
  }

  private async commitAll(): Promise<void> {
    if (this.journal.changes.length + this.files.unsaved.length === 0) return;
    const failures = new Map<string, unknown>();
    for (const change of this.journal.changes) {
      // A project's changes must go in order, but one project's failure need not hold up another.
      if (failures.has(change.project.id)) continue;
      try {
        const { created } = await this.database.commit(change);
        this.journal.remove(change);
        if (!created) continue;
        this.files.markAllUnsaved();
        // Otherwise a browser that is short of room may discard the database.
        void navigator.storage?.persist().catch(() => {});
      } catch (error) {
        failures.set(change.project.id, error);
      }
    }
    await this.files.save().catch((error: unknown) => failures.set("", error));

    this.failure.value = [...failures.values()].map(failureOf)[0];
    this.saving.value = this.journal.changes.length > 0;
    if (failures.size > 0) this.flushIn(RETRY_DELAY_MS);
    this.changed();
  }

  private changed(): void {
    this.otherTabs.postMessage("changed");
    this.updates.value++;
  }

  private async readOr<T>(fallback: T, reading: Promise<T>): Promise<T> {
    let overdue = false;
    const timer = setTimeout(() => {
      overdue = true;
      this.overdueReads.value++;
    }, STALLED_AFTER_MS);
    try {
      return await reading;
    } catch (error) {
      if (failureOf(error) === "newer") throw new NewerVersionError();
      this.failure.value ??= "blocked";
      return fallback;
    } finally {
      clearTimeout(timer);
      if (overdue) this.overdueReads.value--;
    }
  }

  /** `waiting` is the journal from before the read began, since a commit may have overtaken the read. */
  private withJournal(id: string, stored: Project | undefined, waiting: readonly Change[]): Stored {
    let project = stored;
    const snapshots: Snapshot[] = [];
    for (const change of new Set([...waiting, ...this.journal.changes])) {
      if (change.project.id !== id) continue;
      const outcome = applyChange(project, change);
      project = outcome.project;
      snapshots.push(...outcome.snapshots);
    }
    return { project, snapshots };
  }

  private async read(id: string): Promise<Stored> {
    const waiting = this.journal.changes;
    return this.withJournal(id, await this.readOr(undefined, this.database.project(id)), waiting);
  }

  /** Like `list` and `history`, it rejects only with `NewerVersionError`. */
  async load(id: string): Promise<Project | undefined> {
    const { project } = await this.read(id);
    this.files.want(project?.assets ?? []);
    return project;
  }

  /** Most recently changed first. */
  async list(): Promise<Project[]> {
    const waiting = this.journal.changes;
    const all = await this.readOr([], this.database.projects());
    if (all.some(({ version }) => version > STORAGE_VERSION)) throw new NewerVersionError();
    const stored = new Map(all.map((project) => [project.id, project]));
    return [...new Set([...stored.keys(), ...waiting.map(({ project }) => project.id)])]
      .flatMap((id) => this.withJournal(id, stored.get(id), waiting).project ?? [])
      .sort((a, b) => b.changedAt - a.changedAt);
  }

  /** Newest first. */
  async history(id: string): Promise<Snapshot[]> {
    const { snapshots } = await this.read(id);
    const all = [...(await this.readOr([], this.database.snapshots(id))), ...snapshots];
    const byRevision = new Map(all.map((snapshot) => [snapshot.revision, snapshot]));
    return [...byRevision.values()].reverse().sort((a, b) => b.takenAt - a.takenAt);
  }

  /** As `Database.move`. Rejects, with nothing moved, if the browser refuses. */
  async move(...what: Parameters<Database["move"]>): Promise<string[]> {
    await this.flush();
    if (this.journal.changes.length > 0 && this.failure.peek())
      throw new Error("work is left in the journal");
    const merged = await this.database.move(...what);
    this.changed();
    return merged;
  }

  async erase(id: string): Promise<void> {
    for (const change of this.journal.changes) if (change.project.id === id) this.journal.remove(change);
    await this.database.erase(id).catch((error: unknown) => (this.failure.value = failureOf(error)));
    await this.flush();
    this.changed();
  }
}
