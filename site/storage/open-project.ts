import { signal, type ReadonlySignal, type Signal } from "@preact/signals";
import {
  randomId,
  sameAssets,
  sameWork,
  snapshotOf,
  type Details,
  type SnapshotTrigger,
  type Project,
} from "./records.ts";
import type { ProjectStore } from "./store.ts";

const TYPING_SNAPSHOT_MS = 3 * 60_000;
const LARGE_DELETION = 30;

/** How many characters of `before` an edit took away, spaces aside. */
function charactersLost(before: string, after: string): number {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  return before.slice(start, before.length - end).replace(/\s/g, "").length;
}

/**
 * A project that has finished loading. It saves each change, and follows what other tabs do to it. Nothing
 * is written until something changes, so a page that is left while it loads cannot harm what was saved.
 */
export class OpenProject {
  readonly current: ReadonlySignal<Project>;
  private readonly state: Signal<Project>;
  private lastSnapshotAt = Date.now();
  readonly close: () => void;

  constructor(
    private readonly store: ProjectStore,
    project: Project,
  ) {
    this.current = this.state = signal(project);
    this.close = store.updates.subscribe(() => void this.catchUp());
  }

  private async catchUp(): Promise<void> {
    const shown = this.state.peek();
    const saved = await this.store.load(shown.id).catch(() => undefined);
    // If the learner has typed meanwhile, saving that edit calls this method again.
    if (!saved || this.state.peek() !== shown) return;
    // A read that failed gives only what the journal has, which may be from long ago.
    if (this.store.failure.peek() === "blocked" && saved.changedAt < shown.changedAt) return;
    // Reuse the asset list if it is equal, so that its subscribers do not reload the files.
    this.state.value = sameAssets(saved, shown) ? { ...saved, assets: shown.assets } : saved;
  }

  /** Saves the learner's typing, with occasional snapshots because the editor's undo ends with the page. */
  type(code: string): void {
    const due = Date.now() - this.lastSnapshotAt > TYPING_SNAPSHOT_MS;
    const large = charactersLost(this.state.peek().code, code) >= LARGE_DELETION;
    this.change({ code }, large ? { cause: "deletion" } : due ? { cause: "typing" } : undefined);
  }

  /** With a `trigger`, the work is first put in the history; both are saved or neither is. */
  change(work: Partial<Omit<Project, keyof Details>>, trigger?: SnapshotTrigger): void {
    const before = this.state.peek();
    const now = Date.now();
    const project = { ...before, ...work, revision: randomId(), changedAt: now, deleted: false };
    const same = sameWork(before, project);
    if (same && !work.tutorial) return;
    const snapshots = trigger && !same ? [snapshotOf(before, trigger, now)] : [];
    if (snapshots.length > 0) this.lastSnapshotAt = now;
    this.store.save({ project, after: before.revision, snapshots });
    this.state.value = project;
  }

  setDetails(details: Partial<Details>): void {
    const project = { ...this.state.peek(), ...details };
    this.store.save({ project, details, snapshots: [] });
    this.state.value = project;
  }
}
