import { combine, type Change } from "./change.ts";
import { LocalRecords } from "./local-records.ts";
import { STORAGE_VERSION } from "./records.ts";

const isValid = (change: Partial<Change>): boolean =>
  typeof change.project?.code === "string" &&
  Array.isArray(change.project.assets) &&
  Array.isArray(change.snapshots);

/**
 * Changes that IndexedDB does not have yet. A closing tab abandons its transactions, so each change is first
 * written to `localStorage`, which is synchronous. The next page to open finds it there.
 */
export class Journal {
  private readonly records: LocalRecords<Change>;
  private readonly onlyInMemory = new WeakSet<Change>();
  /** Each waiting change, oldest first, with the name of its record. */
  private readonly keys = new Map<Change, string>();

  constructor(base: string) {
    this.records = new LocalRecords(base, "journal", STORAGE_VERSION);
  }

  /** Adopts other tabs' changes. That is safe even if they are open, as no change is applied twice. */
  collect(): void {
    const held = new Set(this.keys.values());
    const found = [...this.records.all()]
      .filter(([key, change]) => !held.has(key) && isValid(change))
      .sort(([, a], [, b]) => (a.session === b.session ? a.serial - b.serial : a.at - b.at));
    for (const [key, change] of found) this.keys.set(change, key);
  }

  get changes(): readonly Change[] {
    return [...this.keys.keys()];
  }

  /** Whether every change would outlive the tab. */
  get durable(): boolean {
    return !this.changes.some((change) => this.onlyInMemory.has(change));
  }

  add(change: Change): void {
    const last = this.changes.findLast(({ project }) => project.id === change.project.id);
    const combined = last && combine(last, change);
    const entry = combined ?? change;
    // Writing over the earlier record is atomic, and leaves it in place if there is no room.
    const key = (combined && this.keys.get(last)) ?? `${change.session}.${change.serial}`;
    if (!this.records.set(key, entry)) this.onlyInMemory.add(entry);
    if (combined) this.keys.delete(last);
    this.keys.set(entry, key);
  }

  remove(change: Change): void {
    const key = this.keys.get(change);
    this.keys.delete(change);
    // The record may belong to a tab that is still open, and that has written a later change over it.
    if (key && (this.records.get(key)?.serial ?? 0) <= change.serial) this.records.remove(key);
  }
}
