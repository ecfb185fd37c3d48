import { compare, isDone, isTry, type Comparison } from "./compare.ts";
import type { Statement } from "./compare/statement.ts";
import type { Change, Timeline } from "./compare/timeline.ts";
import { draftOf, type Draft } from "./merge/draft.ts";

/** The learner's program with a step made in it. */
export interface Offer {
  readonly code: string;
  /**
   * Why the learner must agree first, if they must: it makes earlier steps too, it replaces some of their lines, or
   * it is the tutorial's whole program.
   */
  readonly price?: "earlier-steps" | "own-lines" | "whole-program";
}

/** The gentlest draft after which the change is done, no other is undone, and no more lines are out of line. */
function make(
  timeline: Timeline,
  change: Change,
  start: Comparison,
  mayOverwrite = false,
): Draft | undefined {
  const { inspection, standings, remembered } = start;
  if (inspection.code === change.before.code) return { code: change.after.code, losesWork: false };
  const astray = (code: string): number => timeline.grammar.read(code).filter((each) => each.astray).length;
  const isSound = ({ code }: Draft): boolean => {
    const now = compare(timeline, code, new Set([...remembered, change.step?.slug ?? ""])).standings;
    const isLost = (other: Change): boolean =>
      standings.get(other)?.state === "done" &&
      !isDone(now.get(other)) &&
      other.demands.some((each) => !each.undoes);
    const isMade = now.get(change)?.faults.length === 0;
    const isTidy = astray(code) <= astray(inspection.code) + astray(change.after.code);
    return isMade && isTidy && !timeline.changes.some((other) => other.step && isLost(other));
  };
  const tries = standings.get(change)?.faults.filter(isTry) ?? [];
  const atNewLines = tries.filter(({ demand }) => !demand.old);
  const drafts = (tries.length > atNewLines.length ? [atNewLines, tries] : [tries])
    .map((takenBack) => draftOf(timeline, change, inspection, takenBack, false))
    .filter(isSound);
  const gentlest = drafts.find(({ losesWork }) => !losesWork) ?? drafts[0];
  return (
    gentlest ?? (mayOverwrite ? [draftOf(timeline, change, inspection, [], true)].find(isSound) : undefined)
  );
}

/** Whether `earlier` has yet to write a line that `change` alters, or the heading of a block that it adds to. */
function buildsOn(timeline: Timeline, change: Change, earlier: Change, { standings }: Comparison): boolean {
  const around = (statement?: Statement): Statement[] =>
    statement ? [statement, ...around(statement.parent)] : [];
  const needed = change.demands
    .flatMap(({ wanted }) => around(wanted))
    .map((each) => timeline.threadOf(each));
  const faults = standings.get(earlier)?.faults ?? [];
  return faults.some((fault) => !isTry(fault) && needed.includes(fault.demand.thread));
}

/** The learner's program with a step made in it, keeping as much of their own work as can be kept. */
export function mergeStep(
  timeline: Timeline,
  change: Change,
  code: string,
  remembered: ReadonlySet<string>,
): Offer {
  const earlier = timeline.changes.slice(0, timeline.changes.indexOf(change));
  let start = compare(timeline, code, remembered);
  const after = (from: Comparison, { step }: Change, draft: Draft): Comparison =>
    compare(timeline, draft.code, new Set([...from.remembered, step?.slug ?? ""]));

  // What commits between two steps change is in no patch, so the step that follows brings it along.
  for (const gap of earlier.filter(({ step }) => !step)) {
    const isDue = gap === earlier.at(-1) || start.standings.get(gap)?.faults.length;
    const draft = isDue ? make(timeline, gap, start) : undefined;
    if (draft && !draft.losesWork) start = after(start, gap, draft);
  }

  const skipped = earlier.filter((each) => {
    const standing = start.standings.get(each);
    return !isDone(standing) && standing?.faults.some(({ kind }) => kind !== "different");
  });
  const needsEarlier = skipped.some((each) => each.step && buildsOn(timeline, change, each, start));
  const alone = needsEarlier ? undefined : make(timeline, change, start);
  if (alone) return { code: alone.code, price: alone.losesWork ? "own-lines" : undefined };

  // An exercise is solved for the learner only if nothing else will do.
  const unsolved = skipped.filter(({ step }) => step?.check === undefined);
  for (const steps of skipped.some(({ step }) => step) ? [unsolved, skipped] : []) {
    const caughtUp = steps.reduce((from, each) => {
      const draft = make(timeline, each, from);
      return draft ? after(from, each, draft) : from;
    }, start);
    const draft = caughtUp !== start && make(timeline, change, caughtUp);
    if (draft) return { code: draft.code, price: "earlier-steps" };
  }
  const firm = make(timeline, change, start, true);
  return firm && firm.code !== change.after.code
    ? { code: firm.code, price: "own-lines" }
    : { code: change.after.code, price: "whole-program" };
}
