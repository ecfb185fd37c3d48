import { compare } from "../../steps/compare/compare.ts";
import type { Change } from "../../steps/compare/timeline.ts";
import type { Offer } from "../../steps/do-step/merge-step.ts";
import { mergeCode } from "../../steps/merge/merge-code.ts";
import { breaks, doStep } from "../do-step.ts";
import type { Follower, Progress } from "../follower.ts";
import { linesOf, markOf, type LinedCode } from "./code-lines.ts";
import { countOf, inTutorialsWay, keptWays, type OwnWay, type OwnWays } from "./own-way.ts";

/** Counts each `elif` and `else` of an `if` that is among `marks`. With `and` in the `if`, they catch other cases. */
function clausesOf(marks: readonly string[], { lines }: LinedCode): number {
  return lines.filter(({ text, depth }, index) => {
    const heading = lines.slice(0, index).findLast((line) => line.depth <= depth);
    return /^(} *)?(elif|else)\b/.test(text) && heading !== undefined && marks.includes(markOf(heading));
  }).length;
}

/**
 * Do this step, in a program that has some steps done in the learner's own way. The step is made in the tutorial's
 * version of those, and then theirs are put back. If the step needs the tutorial's lines, the learner is asked.
 */
export function doStepBeside(follower: Follower, change: Change, progress: Progress, ways: OwnWays): Offer {
  const { timeline, language } = follower;
  const kept = keptWays(follower, progress, ways);
  if (kept.size === 0) return doStep(follower, change, progress);
  const allDone = new Set([...progress.remembered, ...[...kept.keys()].map(({ step }) => step!.slug)]);
  const usual = inTutorialsWay(follower, progress, kept);
  const made = kept.has(change)
    ? { code: usual }
    : doStep(follower, change, follower.progress(usual, allDone));
  const read = (each: string): LinedCode => linesOf(each, timeline.grammar);
  const [mine, before, after] = [read(progress.names.code), read(usual), read(made.code)];
  /** A way may rest on lines of the tutorial's too, and the step is free to replace those. */
  const removedByStep = (mark: string): number => Math.max(0, countOf(mark, before) - countOf(mark, after));

  /** The result with the learner's ways put back, but for those in `givenUp`. */
  function keeping(givenUp: readonly (readonly [Change, OwnWay])[]): string | undefined {
    const start = inTutorialsWay(follower, progress, new Map(givenUp));
    const merge = mergeCode(usual, start, made.code);
    if (merge.conflicts.length > 0 || breaks(start, merge.code, change.after.code, language))
      return undefined;
    const lines = read(merge.code);
    const isIntact = [...kept].every(
      ([each, { own, needs }]) =>
        givenUp.some(([other]) => other === each) ||
        (needs.every(([mark, count]) => countOf(mark, lines) >= count - removedByStep(mark)) &&
          clausesOf(own, lines) <= clausesOf(own, mine)),
    );
    const isMade = compare(timeline, merge.code, allDone).stepProgress.get(change)?.faults.length === 0;
    return isIntact && isMade ? merge.code : undefined;
  }

  const offer = (code: string, price: Offer["price"]): Offer =>
    follower.inOwnWords(progress, change, { code, price });
  const beside = kept.has(change) ? undefined : keeping([]);
  if (beside !== undefined) return offer(beside, made.price);
  for (const way of [...kept].reverse()) {
    const result = keeping([way]);
    if (result !== undefined) return offer(result, made.price ?? "own-lines");
  }
  return offer(made.code, made.price ?? "own-lines");
}
