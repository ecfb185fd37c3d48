import { createHash } from "node:crypto";
import { diffArrays } from "diff";
import { mergeCode, type Conflict, type Merge } from "../../../../runtime/steps/merge/merge-code.ts";
import type { Answers } from "../../rewrite/rebase.ts";

/** Something that only the author can settle. */
export interface Question {
  /** The name of the file in which the author answers. */
  readonly file: string;
  /** What is wrong, such as `you and origin both changed {#jump}`. */
  readonly problem: string;
  /** What the file is to hold, such as `what the code should be at this step`. */
  readonly wanted: string;
  readonly slug?: string;
  /** Its `ours` is this clone's side. */
  readonly merge: Merge;
  /** Whether the conflicts show two versions, and nothing that came before them. */
  readonly twoWay?: boolean;
  /** Blobs to put beside the file, by name, for the author to look at. */
  readonly copies?: Readonly<Record<string, string | undefined>>;
}

export class SyncConflict extends Error {
  constructor(
    readonly key: string,
    readonly question: Question,
  ) {
    super("conflict");
  }
}

/** Gives the author's answer to a question, or stops the sync to ask it. */
export class ConflictResolver {
  /** How many answers have been used. */
  used = 0;

  constructor(
    private readonly answers: Answers,
    readonly remote: string,
  ) {}

  /** An answer that `isValid` refuses is asked for again. */
  ask(question: Question, isValid: (answer: string) => boolean = () => true): string {
    // Answers are keyed by content, so that a side branch with the same conflict gets the same answer.
    const { file, merge, copies } = question;
    const key = createHash("sha256")
      .update(JSON.stringify([file, merge, copies]))
      .digest("hex");
    const answer = this.answers[key];
    if (answer === undefined || !isValid(answer)) throw new SyncConflict(key, question);
    this.used++;
    return answer;
  }
}

/** Two texts with each difference as a conflict. */
export function differences(ours: string, theirs: string): Merge {
  const linesOf = (text: string): string[] => (text === "" ? [] : text.replace(/\n$/, "").split("\n"));
  const conflicts: Conflict[] = [];
  let open: { line: number; base: string[]; ours: string[]; theirs: string[] } | undefined;
  let line = 1;
  for (const { added, removed, value } of diffArrays(linesOf(ours), linesOf(theirs))) {
    if (!added && !removed) open = undefined;
    else {
      if (!open) conflicts.push((open = { line, base: [], ours: [], theirs: [] }));
      open[added ? "theirs" : "ours"] = value;
    }
    if (!added) line += value.length;
  }
  return { code: ours, conflicts };
}

/**
 * The step merge of both sides. Where both add lines at one place the remote's come first, as its steps do. A
 * merge with conflicts is made the other way round, so that its `ours` is this clone's side.
 */
export function mergeSides(base: string, ours: string, theirs: string, keepAlike = true): Merge {
  const merge = mergeCode(base, theirs, ours, { keepAlike });
  return merge.conflicts.length === 0 ? merge : mergeCode(base, ours, theirs, { keepAlike });
}

export function cleanly({ code, conflicts }: Merge): string | undefined {
  return conflicts.length === 0 ? code : undefined;
}

/** Merges one value: the side that changed wins. Wrapped, since it may be `undefined`; no result if both changed. */
export function pick<T>(
  base: T,
  ours: T,
  theirs: T,
  same: (a: T, b: T) => boolean = Object.is,
): { value: T } | undefined {
  if (same(base, ours) || same(ours, theirs)) return { value: theirs };
  return same(base, theirs) ? { value: ours } : undefined;
}
