import { diffArrays } from "diff";

export interface Run {
  readonly kind: "unch" | "del" | "add";
  /** The indexes, from 0, at which it starts in the old code and in the new. */
  readonly oldStart: number;
  readonly newStart: number;
  readonly count: number;
}

/** The old lines `[oldStart, oldEnd)` become the new lines `[newStart, newEnd)`. */
export interface Change {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

const CONTEXT = 3;
/** Past this many changed items the shortest diff takes too long to find, and nobody would read it. */
const LONGEST_EDIT = 1000;

export function linesOf(code: string): string[] {
  return code === "" ? [] : code.replace(/\n$/, "").split("\n");
}

/** The fewest changes that turn one sequence into the other. */
export function changesBetween(
  before: readonly string[],
  after: readonly string[],
  maxEditLength = LONGEST_EDIT,
): Change[] {
  let [start, oldEnd, newEnd] = [0, before.length, after.length];
  while (start < oldEnd && start < newEnd && before[start] === after[start]) start++;
  while (start < oldEnd && start < newEnd && before[oldEnd - 1] === after[newEnd - 1])
    [oldEnd, newEnd] = [oldEnd - 1, newEnd - 1];
  if (start === oldEnd && start === newEnd) return [];
  const parts =
    start < oldEnd &&
    start < newEnd &&
    diffArrays(before.slice(start, oldEnd), after.slice(start, newEnd), { maxEditLength });
  if (!parts) return [{ oldStart: start, oldEnd, newStart: start, newEnd }];
  const changes: Change[] = [];
  let [oldAt, newAt] = [start, start];
  for (const { added, removed, count } of parts) {
    const [oldStart, newStart, last] = [oldAt, newAt, changes.at(-1)];
    if (!added) oldAt += count;
    if (!removed) newAt += count;
    if (!added && !removed) continue;
    if (last?.oldEnd === oldStart && last.newEnd === newStart)
      Object.assign(last, { oldEnd: oldAt, newEnd: newAt });
    else changes.push({ oldStart, oldEnd: oldAt, newStart, newEnd: newAt });
  }
  return changes;
}

/**
 * A new method above one with the same decorator can be shown as starting at its `def` and ending with the
 * other's decorator. This moves such a block up to where it starts after a blank line, or with one.
 */
function tidy(change: Change, floor: number, before: readonly string[], after: readonly string[]): Change {
  const { oldStart, oldEnd, newStart, newEnd } = change;
  if (oldStart < oldEnd && newStart < newEnd) return change;
  const [lines, start, end] = oldStart === oldEnd ? [after, newStart, newEnd] : [before, oldStart, oldEnd];
  const isBlank = (index: number): boolean => (lines[index] ?? "").trim() === "";
  for (let up = 0; oldStart - up >= floor; up++) {
    if (isBlank(start - up - 1) || isBlank(start - up)) {
      return { oldStart: oldStart - up, oldEnd: oldEnd - up, newStart: newStart - up, newEnd: newEnd - up };
    }
    if (lines[start - up - 1] !== lines[end - up - 1]) break;
  }
  return change;
}

/** The runs of lines in each hunk, with three lines of context. */
export function hunksBetween(before: readonly string[], after: readonly string[]): Run[][] {
  const changes = changesBetween(before, after).map((change, index, all) =>
    tidy(change, (all[index - 1]?.oldEnd ?? -1) + 1, before, after),
  );
  const hunks: Run[][] = [];
  const add = (kind: Run["kind"], oldStart: number, newStart: number, count: number): void => {
    if (count > 0) hunks.at(-1)?.push({ kind, oldStart, newStart, count });
  };
  changes.forEach(({ oldStart, oldEnd, newStart, newEnd }, index) => {
    const [previous, next] = [changes[index - 1], changes[index + 1]];
    if (!previous || oldStart - previous.oldEnd > 2 * CONTEXT) {
      const lead = Math.min(CONTEXT, oldStart);
      hunks.push([]);
      add("unch", oldStart - lead, newStart - lead, lead);
    }
    add("del", oldStart, newStart, oldEnd - oldStart);
    add("add", oldEnd, newStart, newEnd - newStart);
    const gap = (next?.oldStart ?? before.length) - oldEnd;
    add("unch", oldEnd, newEnd, next && gap <= 2 * CONTEXT ? gap : Math.min(CONTEXT, gap));
  });
  return hunks;
}
