import { isDone } from "../../steps/compare/compare.ts";
import type { Change } from "../../steps/compare/timeline.ts";
import { mergeCode, resolveConflicts } from "../../steps/merge/merge-code.ts";
import type { Follower, Progress } from "../follower.ts";
import { linesOf, markOf, meaningOf, type LinedCode } from "./code-lines.ts";
import { differOnlyInHelpers } from "./helper-variables.ts";
import { countOf, keptWays, type OwnWay, type OwnWays } from "./own-way.ts";
import { StepPlace, type Reference } from "./reference.ts";

/** A step is done in the learner's own way if their program behaves as `reference` does, and `before` does not. */
export interface Claim {
  readonly slug: string;
  readonly reference: Reference;
  /** Absent if the learner plainly has the step, but for the wording of its loops and conditions. */
  readonly before?: string;
  /** The two programs say the same but for helper variables, so no slip could hide in a line that never runs. */
  readonly isPlain: boolean;
  readonly way: OwnWay;
}

/** How many unfinished steps are tried against one version, counting back from it. */
const MOST_OPEN = 3;

const undo = ({ before, after }: Change, code: string): string =>
  resolveConflicts(mergeCode(after.code, code, before.code), ({ theirs }) => theirs);

function wayOf({ own, stepLines }: Reference, later: readonly Change[], mine: LinedCode): OwnWay {
  // A line that a later step changes will not stay as it is.
  const changing = new Set(later.flatMap(({ requirements }) => requirements.map(({ old }) => old?.key)));
  const used = [...own, ...stepLines.flatMap((line) => line.mine ?? [])];
  const lasting = used.filter(({ key }) => !changing.has(key));
  const marks = new Set((lasting.some((line) => own.includes(line)) ? lasting : used).map(markOf));
  return { own: own.map(markOf), needs: [...marks].map((mark) => [mark, countOf(mark, mine)]) };
}

/**
 * What is worth running the learner's code for: the unfinished steps near to where they are. A step that shows
 * nothing until the next is done, such as defining a function, is also tried against the next step's version.
 */
export function claimsFor(follower: Follower, progress: Progress, ways: OwnWays): Claim[] {
  const { timeline, language } = follower;
  const { changes, grammar } = timeline;
  const { names, stepProgress, remembered } = progress;
  if (changes.some(({ before, after }) => [before.code, after.code].includes(names.code))) return [];
  if (!language.parses(names.code)) return [];
  const mine = linesOf(names.code, grammar);
  const meaning = meaningOf(mine);
  const steps = changes.filter(({ step }) => step);
  const kept = keptWays(follower, progress, ways);
  const isFinished = (change: Change): boolean => kept.has(change) || isDone(stepProgress.get(change));
  // An exercise's check does not say which lines solve it, and Do this step needs to know.
  const isChecked = (change: Change): boolean =>
    change.step?.check !== undefined && stepProgress.get(change)?.state === "own" && !kept.has(change);
  const isRewritten = (change: Change): boolean =>
    steps
      .slice(steps.indexOf(change) + 1)
      .filter((later) => stepProgress.get(later)?.state !== "to-do")
      .flatMap(({ requirements }) => requirements)
      .some(({ tracked }) => change.requirements.some((own) => own.tracked === tracked));
  const isOpen = (change: Change): boolean =>
    !isFinished(change) || (isChecked(change) && !isRewritten(change));
  const lastDone = steps.findLastIndex(isFinished);
  const lastRemembered = steps.findLastIndex(({ step }) => remembered.has(step!.slug));
  const lastStarted = steps.findLastIndex((change) => stepProgress.get(change)?.state === "started");
  const places = [lastDone, lastDone + 1, lastDone + 2, lastRemembered, lastStarted];
  // The step after the last that was done is the likeliest, so it is tried first.
  const targets = [...new Set([lastRemembered + 1, ...places])].flatMap((index) => steps[index] ?? []);
  const versions = targets.flatMap(({ before, after }) => [before, after]);
  if (versions.some(({ code }) => meaningOf(linesOf(code, grammar)) === meaning)) return [];

  return targets.flatMap((target) => {
    const open = steps.slice(0, steps.indexOf(target) + 1).filter(isOpen);
    return open
      .slice(-MOST_OPEN)
      .reverse()
      .flatMap((change) => {
        const place = new StepPlace(timeline, change, target.after, mine);
        const references = [
          place.reference((_, isAtStep, isForStep) => !isAtStep || !isForStep, { stepOnly: true }),
          place.reference((_, isAtStep) => !isAtStep),
          place.reference((line, isAtStep) => !isAtStep || place.isAside(line)),
          place.reference(),
        ];
        // Of two references that say the same, the tutorial's own is kept, since its runs are remembered.
        const distinct = new Map(references.map((each) => [meaningOf(linesOf(each.code, grammar)), each]));
        distinct.delete(meaning);
        return [...distinct.values()]
          .filter(({ own }) => own.length > 0)
          .map((reference) => ({
            slug: change.step!.slug,
            reference,
            before: place.differsOnlyInHeadings(reference) ? undefined : undo(change, reference.code),
            isPlain: differOnlyInHelpers(names.code, reference.code, grammar),
            way: wayOf(reference, changes.slice(changes.indexOf(target) + 1), mine),
          }));
      });
  });
}
