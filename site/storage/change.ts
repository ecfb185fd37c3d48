import { sameWork, snapshotOf, type Details, type Project, type Snapshot } from "./records.ts";

/** What one tab asks to have saved. It is journalled as it is, so any tab can apply it later. */
export interface Change {
  readonly session: string;
  /** Counts the session's changes. */
  readonly serial: number;
  readonly at: number;
  /** The whole project as the tab has it. */
  readonly project: Project;
  /** Given if the work changed: the revision that the tab was showing before. */
  readonly after?: string;
  readonly details?: Partial<Details>;
  readonly snapshots: readonly Snapshot[];
}

export interface Outcome {
  readonly project: Project;
  readonly snapshots: readonly Snapshot[];
}

const REMEMBERED_SESSIONS = 50;

function withWork(stored: Project, { project, after, session, at }: Change): Outcome {
  const ours = { ...project, session, changedAt: at };
  const taken = { ...ours, name: stored.name, deleted: false, clashed: stored.clashed };
  if (stored.session === session || sameWork(stored, ours)) return { project: taken, snapshots: [] };
  if (stored.revision === after) {
    return { project: taken, snapshots: [snapshotOf(stored, { cause: "earlier-visit" }, at)] };
  }
  const [kept, superseded] = stored.changedAt > at ? [stored, ours] : [taken, stored];
  return {
    project: { ...kept, clashed: true },
    snapshots: [snapshotOf(superseded, { cause: "other-tab" }, at)],
  };
}

/**
 * The project after a change, and the snapshots to store with it. Work that another session wrote is never
 * replaced without a snapshot; if this change was not based on that work, the later of the two is kept.
 */
export function applyChange(stored: Project | undefined, change: Change): Outcome {
  const { session, serial } = change;
  if (stored && (stored.applied[session] ?? 0) >= serial) return { project: stored, snapshots: [] };

  const { project, snapshots } = !stored
    ? { project: { ...change.project, session, changedAt: change.at }, snapshots: [] }
    : change.after === undefined
      ? { project: stored, snapshots: [] }
      : withWork(stored, change);
  const others = Object.entries(stored?.applied ?? {}).filter(([other]) => other !== session);
  const applied = Object.fromEntries([...others.slice(-REMEMBERED_SESSIONS), [session, serial]]);
  return {
    project: { ...project, ...change.details, applied },
    // Only the last snapshot of a revision is stored. The change's own go last, as they give a better reason.
    snapshots: [...snapshots, ...change.snapshots],
  };
}

/** Two changes as one, if the second simply carries on from the first. */
export function combine(first: Change, second: Change): Change | undefined {
  const carriesOn = first.session === second.session && first.project.revision === second.after;
  if (!carriesOn || first.after === undefined || first.details) return undefined;
  return { ...second, after: first.after, snapshots: [...first.snapshots, ...second.snapshots] };
}
