import { mergeCode, type Merge } from "../../../runtime/steps/merge/merge-code.ts";
import type { Snapshot } from "../../history/snapshots.ts";
import { draftOf, type Draft } from "./drafts.ts";

/** A merge conflict in the code of `step`, which the author must resolve. */
export class StepConflict extends Error {
  constructor(
    readonly step: Snapshot,
    readonly merge: Merge,
  ) {
    super("conflict");
  }
}

/** The code that the author gave at earlier conflicts, by the id of the old commit. */
export type Answers = Readonly<Record<string, string>>;

/** Drafts for `steps`, after the code that the first of them builds on has changed from `was` to `now`. */
export function rebase(answers: Answers, steps: readonly Snapshot[], was: string, now: string): Draft[] {
  const merged = (step: Snapshot): string => {
    const merge = mergeCode(was, now, step.code, { keepAlike: true });
    if (merge.conflicts.length > 0) throw new StepConflict(step, merge);
    return merge.code;
  };
  return steps.map((step) => {
    [was, now] = [step.code, answers[step.commit.id] ?? merged(step)];
    return draftOf(step, now);
  });
}
