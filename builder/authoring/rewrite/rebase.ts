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

/** Merges a change to the code into each following commit. */
export class Rebaser {
  constructor(private readonly answers: Answers) {}

  /** The new code of `step`: `ours`, with the change from `base` to `theirs`. */
  merge(step: Snapshot, base: string, ours: string, theirs: string): string {
    const answer = this.answers[step.commit.id];
    if (answer !== undefined) return answer;
    const merge = mergeCode(base, ours, theirs, { keepAlike: true });
    if (merge.conflicts.length > 0) throw new StepConflict(step, merge);
    return merge.code;
  }

  /** Drafts for `steps`, after the code that the first of them builds on has changed from `was` to `now`. */
  through(steps: readonly Snapshot[], was: string, now: string): Draft[] {
    return steps.map((step) => {
      [was, now] = [step.code, this.merge(step, was, now, step.code)];
      return draftOf(step, now);
    });
  }
}
