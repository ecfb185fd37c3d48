import type { Change } from "../../steps/compare/timeline.ts";
import { isDone } from "../../steps/compare/compare.ts";
import type { Follower, Progress } from "../follower.ts";
import { linesOf, markOf, type LinedCode } from "./code-lines.ts";
import { StepPlace } from "./reference.ts";

/** A step that was found done by running the code. It stays done for as long as the lines that did it are there. */
export interface OwnWay {
  /** The marks of the learner's lines that stand in for the tutorial's. */
  readonly own: readonly string[];
  /** How many lines of each mark the program needs to have. */
  readonly needs: readonly (readonly [mark: string, count: number])[];
}

/** By the slugs of their steps. */
export type OwnWays = ReadonlyMap<string, OwnWay>;

export const countOf = (mark: string, { lines }: LinedCode): number =>
  lines.filter((line) => markOf(line) === mark).length;

const isKept = ({ needs }: OwnWay, code: LinedCode): boolean =>
  needs.every(([mark, count]) => countOf(mark, code) >= count);

/** The steps that only running the code has shown to be done, and whose lines are still there. */
export function keptWays(follower: Follower, progress: Progress, ways: OwnWays): Map<Change, OwnWay> {
  let code: LinedCode | undefined;
  const kept = new Map<Change, OwnWay>();
  for (const change of follower.timeline.changes) {
    const way = change.step && ways.get(change.step.slug);
    if (!way || progress.stepProgress.get(change)?.state === "done") continue;
    if (isKept(way, (code ??= linesOf(progress.names.code, follower.timeline.grammar))))
      kept.set(change, way);
  }
  return kept;
}

/** The learner's program, in the tutorial's names, with the tutorial's lines in place of each way of their own. */
export function inTutorialsWay(
  { timeline }: Follower,
  progress: Progress,
  kept: ReadonlyMap<Change, OwnWay>,
): string {
  const reached = timeline.changes.findLast(
    (change) => kept.has(change) || (change.step && isDone(progress.stepProgress.get(change))),
  );
  let { code } = progress.names;
  for (const [change, { own }] of kept) {
    const place = new StepPlace(timeline, change, reached!.after, linesOf(code, timeline.grammar));
    code = place.reference((line) => !own.includes(markOf(line)), { stepOnly: true }).code;
  }
  return code;
}

/** `progress`, with the steps that were done in the learner's own way counted as such. */
export function withOwnWays(follower: Follower, progress: Progress, ways: OwnWays): Progress {
  const kept = keptWays(follower, progress, ways);
  if (kept.size === 0) return progress;
  const stepProgress = new Map(progress.stepProgress);
  const usual = follower.progress(inTutorialsWay(follower, progress, kept), progress.remembered).stepProgress;
  for (const [change, step] of stepProgress) {
    const other = usual.get(change)!;
    if (kept.has(change)) stepProgress.set(change, { ...step, state: "own" });
    // The learner's way may have replaced an earlier step's lines, or look like a try at a later step.
    else if (!isDone(step) && other.state !== "started")
      stepProgress.set(change, { ...step, state: other.state });
  }
  return { ...progress, stepProgress };
}
