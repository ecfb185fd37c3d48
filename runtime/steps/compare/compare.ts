import { Inspection, type Fault } from "./inspection.ts";
import { hasComments, hasLayout } from "./comments-and-layout.ts";
import type { Statement } from "./statement.ts";
import type { Change, Requirement, Timeline } from "./timeline.ts";

export interface StepProgress {
  /** `own`: the learner once had the step done, or said so, and now has other names or values in its lines. */
  readonly state: "to-do" | "started" | "own" | "done";
  /** In the order of the learner's code. */
  readonly faults: readonly Fault[];
  /** The fault to mend first. */
  readonly fault?: Fault;
}

export interface Comparison {
  readonly inspection: Inspection;
  readonly stepProgress: ReadonlyMap<Change, StepProgress>;
  readonly remembered: ReadonlySet<string>;
}

export const isDone = (progress: StepProgress | undefined): boolean =>
  progress?.state === "done" || progress?.state === "own";

export const isTry = ({ kind }: Fault): boolean => !["missing", "unchanged", "leftover"].includes(kind);

/** Whether a difference may be deliberate: the learner's line differs from the tutorial's, but is valid code. */
export const isChoice = ({ kind, mine, requirement, isSlip }: Fault): boolean =>
  kind === "different" && !isSlip && (!mine?.broken || requirement.wanted?.broken === true);

function unfinished(faults: readonly Fault[], isBegun: boolean): StepProgress {
  // A slip matters more than a value of their own, but another heading explains the lines below it.
  const matters = (fault: Fault): boolean => !isChoice(fault) || fault.mine?.words.at(-1) === ":";
  const tried = faults.filter(isTry).find(matters) ?? faults.find(isTry);
  const isDoubled = ({ kind, requirement }: Fault): boolean =>
    kind === "leftover" && requirement.wanted !== undefined;
  return {
    state: isBegun || tried || faults.some(isDoubled) ? "started" : "to-do",
    faults,
    fault: tried ?? faults[0],
  };
}

/** Counts each of the learner's lines as a try at one step only: the first that it could be meant for. */
function assignTries(
  changes: readonly Change[],
  stepProgress: Map<Change, StepProgress>,
  begun: readonly boolean[],
): void {
  const claimed = new Set<Statement | undefined>();
  changes.forEach((change, index) => {
    const { state, faults } = stepProgress.get(change)!;
    const isClaimed = (fault: Fault): boolean =>
      isTry(fault) && !fault.requirement.old && claimed.has(fault.mine);
    if (state === "started" && faults.some(isClaimed)) {
      const own = faults.map((fault): Fault =>
        isClaimed(fault) ? { ...fault, kind: "missing", mine: undefined } : fault,
      );
      stepProgress.set(change, unfinished(own, begun[index] ?? false));
    }
    for (const { mine } of faults.filter(isTry)) claimed.add(mine);
  });
}

/**
 * How far `code` has come with each of a tutorial's changes. `remembered` are the slugs of steps that were once
 * done: code alone cannot tell a learner who has added a line and removed it again from one who has done neither.
 * `slips` are the lines that are known to be wrong.
 */
export function compare(
  timeline: Timeline,
  code: string,
  remembered: ReadonlySet<string>,
  slips?: ReadonlySet<number>,
): Comparison {
  const inspection = new Inspection(timeline, code, slips);
  const { changes } = timeline;
  const isRemembered = ({ step }: Change): boolean => step !== undefined && remembered.has(step.slug);
  const isMet = (requirement: Requirement, change: Change): boolean =>
    !inspection.faultIn(requirement, change);
  // A missing line does not prove that a step removed it: the learner may have deleted everything.
  const proves = (requirement: Requirement, change: Change): boolean =>
    !requirement.undoes &&
    isMet(requirement, change) &&
    inspection.statementFor(requirement, change) !== undefined;
  const proven = changes.map((change) =>
    change.requirements.some((requirement) => proves(requirement, change)),
  );
  const furthest = changes.findLastIndex(
    (change, index) =>
      proven[index] && change.requirements.every((requirement) => isMet(requirement, change)),
  );

  // Whether there is any sign that the learner has come as far as each change.
  const reached: boolean[] = [];
  let hasArrived = true;
  changes.forEach((change, index) => {
    const hasProof = change.requirements.some(({ undoes, wanted }) => wanted && !undoes);
    const follows =
      hasArrived && !hasProof && change.requirements.every((requirement) => isMet(requirement, change));
    reached.push(proven[index] || index < furthest || isRemembered(change) || follows);
    if (change.step) hasArrived = reached[index] ?? false;
  });

  const stepProgress = new Map<Change, StepProgress>();
  /** Whether the learner has gone on to a later step that rewords, moves or removes the statement. */
  function isOvertaken(requirement: Requirement, index: number): boolean {
    for (const later of changes.slice(index + 1)) {
      const onPart = later.requirements.filter(({ part }) => part === requirement.part);
      const next = onPart.find(({ tracked }) => tracked === requirement.tracked);
      const isBehind = isDone(stepProgress.get(later));
      if (next && !next.wanted) return isBehind;
      // The learner is editing the line towards a later step, or has customised that later version.
      const fault = next && inspection.faultIn(next, later);
      if (fault && isTry(fault) && isRemembered(changes[index]!) && next.old?.key !== next.wanted?.key)
        return true;
      const isTaken = (isBehind && onPart.length > 0) || (next && proves(next, later));
      if (isTaken && isMet(requirement, later)) return true;
      if (isBehind && next?.undoes && next.wanted?.key === requirement.old?.key) return true;
    }
    return false;
  }

  function progressOf(change: Change, index: number): StepProgress {
    // A change that requires nothing alters only comments or layout.
    if (change.requirements.length === 0) {
      const isMade =
        hasComments(change, code, timeline.grammar) ?? (reached[index] && hasLayout(change, code));
      return { state: isMade || index < furthest || isRemembered(change) ? "done" : "to-do", faults: [] };
    }
    const own = change.requirements.flatMap((requirement) => inspection.faultIn(requirement, change) ?? []);
    const faults = own
      .filter(({ requirement }) => !isOvertaken(requirement, index))
      .sort((a, b) => a.line - b.line);
    // An exercise can be solved in any way, so only its check can say that it is done.
    if (change.step?.check !== undefined && isRemembered(change) && faults.length > 0)
      return { state: "own", faults, fault: faults[0] };
    if (faults.length === 0) return { state: reached[index] || own.length > 0 ? "done" : "to-do", faults };
    if (isRemembered(change) && faults.every(isChoice)) return { state: "own", faults, fault: faults[0] };
    return unfinished(faults, proven[index] ?? false);
  }

  for (let index = changes.length - 1; index >= 0; index--)
    stepProgress.set(changes[index]!, progressOf(changes[index]!, index));
  assignTries(changes, stepProgress, proven);
  // Values of the learner's own, in a line that a step further on will change, are no try at that step.
  let isAhead = false;
  changes.forEach((change, index) => {
    const { state, faults } = stepProgress.get(change)!;
    const isCustomised = (fault: Fault): boolean => isChoice(fault) && fault.requirement.old !== undefined;
    const isUntouched = !proven[index] && faults.some(isTry) && faults.filter(isTry).every(isCustomised);
    if (isAhead && state === "started" && isUntouched)
      stepProgress.set(change, { state: "to-do", faults, fault: faults[0] });
    if (change.step) isAhead = stepProgress.get(change)?.state === "to-do";
  });
  return { inspection, stepProgress, remembered };
}
