import type { Outcome } from "./change.ts";
import {
  sameWork,
  snapshotOf,
  tutorialProjectId,
  type Asset,
  type Project,
  type Snapshot,
} from "./records.ts";

/** A tutorial's former name and its present one. */
export interface Move {
  readonly from: string;
  readonly to: string;
}

function movedAssets(assets: readonly Asset[], { from, to }: Move): Asset[] {
  return assets.map((asset) =>
    asset.source && "tutorial" in asset.source && asset.source.tutorial === from
      ? { ...asset, source: { tutorial: to } }
      : asset,
  );
}

export function movedProject(project: Project, move: Move): Project {
  const { assets, tutorial } = project;
  return {
    ...project,
    id: tutorialProjectId(move.to),
    assets: movedAssets(assets, move),
    tutorial: tutorial && { ...tutorial, name: move.to, assets: movedAssets(tutorial.assets, move) },
  };
}

export function movedSnapshot(snapshot: Snapshot, move: Move): Snapshot {
  return { ...snapshot, project: tutorialProjectId(move.to), assets: movedAssets(snapshot.assets, move) };
}

const isUntouched = (project: Project): boolean => !!project.tutorial && sameWork(project, project.tutorial);

/** Sorts the better project first: kept before deleted, edited before untouched, then newer before older. */
function byPreference(a: Project, b: Project): number {
  return (
    Number(a.deleted) - Number(b.deleted) ||
    Number(isUntouched(a)) - Number(isUntouched(b)) ||
    b.changedAt - a.changedAt
  );
}

/** Merges a `moved` project with the one `stored` at its new id. The one not chosen becomes a snapshot. */
export function mergeMoved(stored: Project | undefined, moved: Project, reason: string, at: number): Outcome {
  if (!stored) return { project: moved, snapshots: [] };
  const { session } = moved;
  // A journal that outlived a killed browser can bring back a state that was moved already.
  if ((stored.applied[session] ?? -1) >= (moved.applied[session] ?? 0))
    return { project: stored, snapshots: [] };
  const applied = { ...stored.applied };
  for (const [other, serial] of Object.entries(moved.applied))
    applied[other] = Math.max(serial, applied[other] ?? 0);
  // A tab of the old deployment has made further edits to the work that was last moved.
  if (stored.session === session) return { project: { ...moved, applied }, snapshots: [] };

  const [kept, other] = byPreference(stored, moved) <= 0 ? [stored, moved] : [moved, stored];
  const differs = !sameWork(kept, other) && !isUntouched(other);
  return {
    project: { ...kept, applied },
    snapshots: differs ? [snapshotOf(other, { cause: "replaced", reason }, at)] : [],
  };
}
