import { Inspection, type Fault } from "./inspection.ts";
import { hasComments, hasLayout } from "./comments-and-layout.ts";
import type { Statement } from "./statement.ts";
import type { Change, Demand, Timeline } from "./timeline.ts";

export interface Standing {
  /** `own`: the learner once had the step done, or said so, and now has other names or values in its lines. */
  readonly state: "to-do" | "started" | "own" | "done";
  /** In the order of the learner's code. */
  readonly faults: readonly Fault[];
  /** The fault to mend first. */
  readonly fault?: Fault;
}

export interface Comparison {
  readonly inspection: Inspection;
  readonly standings: ReadonlyMap<Change, Standing>;
  readonly remembered: ReadonlySet<string>;
}

export const isDone = (standing: Standing | undefined): boolean =>
  standing?.state === "done" || standing?.state === "own";

export const isTry = ({ kind }: Fault): boolean => !["missing", "unchanged", "leftover"].includes(kind);

/** Whether the learner may well mean it: their line differs, but it is a whole one. */
export const isChoice = ({ kind, mine, demand }: Fault): boolean =>
  kind === "different" && (!mine?.broken || demand.wanted?.broken === true);

function unfinished(faults: readonly Fault[], isBegun: boolean): Standing {
  const tried = faults.find(isTry);
  const isDoubled = ({ kind, demand }: Fault): boolean => kind === "leftover" && demand.wanted !== undefined;
  return {
    state: isBegun || tried || faults.some(isDoubled) ? "started" : "to-do",
    faults,
    fault: tried ?? faults[0],
  };
}

/** A line can be a try at only one step: the first that it could be meant for. */
function shareOutTries(
  changes: readonly Change[],
  standings: Map<Change, Standing>,
  begun: readonly boolean[],
): void {
  const claimed = new Set<Statement | undefined>();
  changes.forEach((change, index) => {
    const { state, faults } = standings.get(change)!;
    const isClaimed = (fault: Fault): boolean => isTry(fault) && !fault.demand.old && claimed.has(fault.mine);
    if (state === "started" && faults.some(isClaimed)) {
      const own = faults.map((fault): Fault =>
        isClaimed(fault) ? { ...fault, kind: "missing", mine: undefined } : fault,
      );
      standings.set(change, unfinished(own, begun[index] ?? false));
    }
    for (const { mine } of faults.filter(isTry)) claimed.add(mine);
  });
}

/**
 * How far `code` has come with each of a tutorial's changes. `remembered` are the slugs of steps that were once
 * done: code alone cannot tell a learner who has added a line and removed it again from one who has done neither.
 */
export function compare(timeline: Timeline, code: string, remembered: ReadonlySet<string>): Comparison {
  const inspection = new Inspection(timeline, code);
  const { changes } = timeline;
  const isRemembered = ({ step }: Change): boolean => step !== undefined && remembered.has(step.slug);
  const isMet = (demand: Demand, change: Change): boolean => !inspection.faultIn(demand, change);
  // That a line is absent proves little: the learner may have deleted everything.
  const proves = (demand: Demand, change: Change): boolean =>
    !demand.undoes && isMet(demand, change) && inspection.holds(demand, change);
  const proven = changes.map((change) => change.demands.some((demand) => proves(demand, change)));
  const furthest = changes.findLastIndex(
    (change, index) => proven[index] && change.demands.every((demand) => isMet(demand, change)),
  );

  // Whether there is any sign that the learner has come as far as each change.
  const reached: boolean[] = [];
  let hasArrived = true;
  changes.forEach((change, index) => {
    const hasProof = change.demands.some(({ undoes, wanted }) => wanted && !undoes);
    const follows = hasArrived && !hasProof && change.demands.every((demand) => isMet(demand, change));
    reached.push(proven[index] || index < furthest || isRemembered(change) || follows);
    if (change.step) hasArrived = reached[index] ?? false;
  });

  const standings = new Map<Change, Standing>();
  /** Whether the learner has gone on to a later step that rewords, moves or removes the statement. */
  function isOvertaken(demand: Demand, index: number): boolean {
    for (const later of changes.slice(index + 1)) {
      const onPart = later.demands.filter(({ part }) => part === demand.part);
      const next = onPart.find(({ thread }) => thread === demand.thread);
      const isBehind = isDone(standings.get(later));
      if (next && !next.wanted) return isBehind;
      // The learner is at work on the line's next form, or has made that their own.
      const fault = next && inspection.faultIn(next, later);
      if (fault && isTry(fault) && isRemembered(changes[index]!) && next.old?.key !== next.wanted?.key)
        return true;
      const isTaken = (isBehind && onPart.length > 0) || (next && proves(next, later));
      if (isTaken && isMet(demand, later)) return true;
      if (isBehind && next?.undoes && next.wanted?.key === demand.old?.key) return true;
    }
    return false;
  }

  function standingOf(change: Change, index: number): Standing {
    // It changes only comments or layout.
    if (change.demands.length === 0) {
      const isMade =
        hasComments(change, code, timeline.grammar) ?? (reached[index] && hasLayout(change, code));
      return { state: isMade || index < furthest || isRemembered(change) ? "done" : "to-do", faults: [] };
    }
    const own = change.demands.flatMap((demand) => inspection.faultIn(demand, change) ?? []);
    const faults = own.filter(({ demand }) => !isOvertaken(demand, index)).sort((a, b) => a.line - b.line);
    // An exercise can be solved in any way, so only its check can say that it is done.
    if (change.step?.check !== undefined && isRemembered(change) && faults.length > 0)
      return { state: "own", faults, fault: faults[0] };
    if (faults.length === 0) return { state: reached[index] || own.length > 0 ? "done" : "to-do", faults };
    if (isRemembered(change) && faults.every(isChoice)) return { state: "own", faults, fault: faults[0] };
    return unfinished(faults, proven[index] ?? false);
  }

  for (let index = changes.length - 1; index >= 0; index--)
    standings.set(changes[index]!, standingOf(changes[index]!, index));
  shareOutTries(changes, standings, proven);
  return { inspection, standings, remembered };
}
