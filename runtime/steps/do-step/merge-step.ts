import { compare, isChoice, isDone, isTry, type Comparison } from "../compare/compare.ts";
import type { Fault } from "../compare/inspection.ts";
import type { Scope } from "../compare/outline.ts";
import type { Statement } from "../compare/statement.ts";
import type { Change, Requirement, Timeline } from "../compare/timeline.ts";
import { mergeByInsertion } from "./by-insertion.ts";
import { merged, overwritten, withTriesMended, type Draft } from "./draft.ts";

/** The learner's program with a step made in it. */
export interface Offer {
  readonly code: string;
  /**
   * Why the learner must agree first, if they must: it makes earlier steps too, it replaces some of their lines, it
   * is the tutorial's whole program, it may have mistaken one of their names, or a call of theirs no longer fits.
   */
  readonly price?: "earlier-steps" | "own-lines" | "whole-program" | "unsure-names" | "own-calls";
  /** Where `code` replaces lines of theirs: the step made beside those lines, if it can be. */
  readonly beside?: string;
}

/** Whether making a change in `code` gave a `result` that can no longer run. */
export type Breaks = (code: string, result: string, change: Change) => boolean;

function countMisindented({ statements, scopes }: Scope): number {
  return scopes.reduce(
    (sum, scope) => sum + countMisindented(scope),
    statements.filter(({ misindented }) => misindented).length,
  );
}

/** Counts the classes and functions that are defined a second time. */
function countRedefined({ scopes }: Scope): number {
  const repeats = scopes.length - new Set(scopes.map(({ name }) => name)).size;
  return scopes.reduce((sum, scope) => sum + countRedefined(scope), repeats);
}

/** Whether `code` has the change done, has undone no other, and has no flaw that neither side had. */
function isSound(timeline: Timeline, change: Change, start: Comparison, code: string): boolean {
  const isTidy = [countMisindented, countRedefined].every((flawsIn) => {
    const count = (each: string): number => flawsIn(timeline.outline(each));
    return count(code) <= count(start.inspection.code) + count(change.after.code);
  });
  const slug = change.step?.slug ?? "";
  const others = [...start.remembered].filter((each) => each !== slug);
  if (!isTidy || compare(timeline, code, new Set(others)).stepProgress.get(change)?.faults.length)
    return false;
  const { stepProgress } = compare(timeline, code, new Set([...others, slug]));
  const isLost = (other: Change): boolean =>
    start.stepProgress.get(other)?.state === "done" && !isDone(stepProgress.get(other));
  return !timeline.changes.some(
    (other) => other.step && other.requirements.some(({ undoes }) => !undoes) && isLost(other),
  );
}

/** The ways of making a change once some of the learner's tries at it have been put right. */
function draftsAfter(
  timeline: Timeline,
  change: Change,
  start: Comparison,
  tries: readonly Fault[],
): Draft[] {
  const mended = withTriesMended(start.inspection.code, change, tries);
  const { inspection, stepProgress } =
    tries.length > 0 ? compare(timeline, mended.code, start.remembered) : start;
  const faults = stepProgress.get(change)?.faults ?? [];
  if (faults.length === 0 && change.requirements.length > 0) return [mended];
  const inserted = mergeByInsertion(change, mended.code, faults);
  const { code, losesWork } = merged(change, inspection, timeline.grammar);
  const drafts = [{ code, losesWork: losesWork || mended.losesWork }];
  return inserted === undefined ? drafts : [...drafts, { ...mended, code: inserted }];
}

/** The sound draft that loses the least of the learner's work. */
function make(
  timeline: Timeline,
  change: Change,
  start: Comparison,
  breaks: Breaks,
  isLastResort = false,
): Draft | undefined {
  const { inspection, stepProgress } = start;
  if (inspection.code === change.before.code) return { code: change.after.code, losesWork: false };
  const ownComments = timeline.grammar
    .commentsIn(inspection.code)
    .filter((each) => !change.before.code.includes(each));
  const tries = stepProgress.get(change)?.faults.filter(isTry) ?? [];
  // What looks like a try at changing a line may be the learner's own change to it, which can be kept.
  const atNewLines = tries.filter(({ requirement }) => !requirement.old);
  const drafts = (tries.length > atNewLines.length ? [tries, atNewLines] : [tries])
    .flatMap((mended) => draftsAfter(timeline, change, start, mended))
    .map(({ code, losesWork }) => ({
      code,
      losesWork: losesWork || ownComments.some((each) => !code.includes(each)),
    }))
    .sort((a, b) => Number(a.losesWork) - Number(b.losesWork));
  if (isLastResort && change.requirements.every(({ part }) => part.kind !== "program"))
    drafts.push(overwritten(change, inspection));
  return drafts.find(
    ({ code }) => isSound(timeline, change, start, code) && !breaks(inspection.code, code, change),
  );
}

/**
 * Whether `earlier` has yet to write a line that `change` alters or puts lines under. A step that was skipped in the
 * same function counts too, since nothing would say which of their lines come first.
 */
function buildsOn(timeline: Timeline, change: Change, earlier: Change, start: Comparison): boolean {
  const around = (statement?: Statement): Statement[] =>
    statement ? [statement, ...around(statement.parent)] : [];
  const wasDone = start.remembered.has(earlier.step?.slug ?? "");
  const needed = change.requirements
    .flatMap(({ wanted }) => around(wasDone ? wanted?.parent : wanted))
    .map((each) => timeline.trackedFor(each));
  const wasSkipped =
    !wasDone && earlier.step?.check === undefined && (earlier.shownAt ?? 0) < (change.shownAt ?? 0);
  const isNeeded = ({ part, tracked }: Requirement): boolean =>
    needed.includes(tracked) ||
    (wasSkipped && change.requirements.some((requirement) => requirement.part === part));
  return (start.stepProgress.get(earlier)?.faults ?? []).some(
    (fault) => !isTry(fault) && isNeeded(fault.requirement),
  );
}

/** The learner's program with a step made in it, keeping as much of their own work as can be kept. */
export function mergeStep(
  timeline: Timeline,
  change: Change,
  code: string,
  remembered: ReadonlySet<string>,
  breaks: Breaks,
): Offer {
  const earlier = timeline.changes.slice(0, timeline.changes.indexOf(change));
  let start = compare(timeline, code, remembered);
  const after = (from: Comparison, { step }: Change, draft: Draft): Comparison =>
    compare(timeline, draft.code, new Set([...from.remembered, step?.slug ?? ""]));

  // No patch shows the commits between two steps, so their changes are made along with the next step.
  for (const gap of earlier.filter(({ step }) => !step)) {
    const isDue = gap === earlier.at(-1) || start.stepProgress.get(gap)?.faults.length;
    const draft = isDue ? make(timeline, gap, start, breaks) : undefined;
    if (draft && !draft.losesWork) start = after(start, gap, draft);
  }

  const skipped = earlier.filter((each) => {
    const progress = start.stepProgress.get(each);
    return !isDone(progress) && !progress?.faults.every(isChoice);
  });
  const needsEarlier = skipped.some((each) => each.step && buildsOn(timeline, change, each, start));
  const alone = needsEarlier ? undefined : make(timeline, change, start, breaks);
  if (alone && !alone.losesWork) return { code: alone.code };
  if (alone) {
    const beside = draftsAfter(timeline, change, start, []).find(
      ({ code, losesWork }) =>
        !losesWork && isSound(timeline, change, start, code) && !breaks(start.inspection.code, code, change),
    );
    return { code: alone.code, price: "own-lines", ...(beside && { beside: beside.code }) };
  }

  // An exercise is solved for the learner only if nothing else will do.
  const unsolved = skipped.filter(({ step }) => step?.check === undefined);
  for (const steps of skipped.some(({ step }) => step) ? [unsolved, skipped] : []) {
    const caughtUp = steps.reduce((from, each) => {
      const draft = make(timeline, each, from, breaks);
      return draft ? after(from, each, draft) : from;
    }, start);
    const draft = caughtUp !== start && make(timeline, change, caughtUp, breaks);
    if (draft) return { code: draft.code, price: "earlier-steps" };
  }
  const firm = make(timeline, change, start, breaks, true);
  return firm ? { code: firm.code, price: "own-lines" } : { code: change.after.code, price: "whole-program" };
}
