import { diffArrays } from "diff";
import { indentOf, isBlank, nextWritten, type Lines } from "./lines.ts";
import { likeness, wordingOf } from "./words.ts";

/** A line of the base, and the line that it became. Both rise from one pair to the next. */
export type Pair = [base: number, side: number];

/** Weighing every line against every other is kept for stretches with at most this many combinations. */
const MOST_COMBINATIONS = 90_000;
const MOST_CHANGED_LINES = 2000;
const LEAST_LIKENESS = 0.5;

/** The pairing with the greatest total score, in which lines may be re-indented or reworded. */
function bestPairs(base: Lines, side: Lines): Pair[] {
  const describe = (line: string) => ({ line, text: line.trim(), wording: wordingOf(line) });
  const [olds, news] = [base.map(describe), side.map(describe)];
  const score = (a: (typeof olds)[number], b: (typeof olds)[number]): number => {
    // Blank lines are everywhere, so pairing them must never keep two real lines apart.
    if (a.text === "" || b.text === "") return a.text === b.text ? 0.05 : -1;
    if (a.text === b.text) return a.line === b.line ? 1 : 0.9;
    const alike = likeness(a.wording, b.wording);
    return alike < LEAST_LIKENESS ? -1 : 0.8 * alike ** 2;
  };
  const width = side.length + 1;
  const totals = new Float64Array((base.length + 1) * width);
  const total = (i: number, j: number): number => totals[i * width + j] ?? 0;
  olds.forEach((old, i) =>
    news.forEach((line, j) => {
      totals[(i + 1) * width + j + 1] = Math.max(
        total(i, j) + score(old, line),
        total(i, j + 1),
        total(i + 1, j),
      );
    }),
  );
  const pairs: Pair[] = [];
  for (let i = base.length, j = side.length; i > 0 && j > 0;) {
    if (total(i, j) === total(i, j - 1)) j--;
    else if (total(i, j) === total(i - 1, j)) i--;
    else pairs.push([--i, --j]);
  }
  return pairs.reverse();
}

function shifted(pairs: readonly Pair[], base: number, side: number): Pair[] {
  return pairs.map(([i, j]) => [i + base, j + side]);
}

function run(base: number, side: number, length: number): Pair[] {
  return Array.from({ length }, (_, n) => [base + n, side + n]);
}

/** For long stretches: a plain diff finds the lines that stayed, and only what lies between them is weighed. */
function roughPairs(base: Lines, side: Lines): Pair[] {
  const trimmed = (lines: Lines): string[] => lines.map((line) => line.trim());
  const parts = diffArrays(trimmed(base), trimmed(side), { maxEditLength: MOST_CHANGED_LINES }) ?? [];
  const found: Pair[][] = [];
  let [i, j, fromI, fromJ] = [0, 0, 0, 0];
  for (const { added, removed, count } of [...parts, { added: false, removed: false, count: 0 }]) {
    if (added) j += count;
    else if (removed) i += count;
    else {
      if ((i - fromI) * (j - fromJ) <= MOST_COMBINATIONS) {
        found.push(shifted(bestPairs(base.slice(fromI, i), side.slice(fromJ, j)), fromI, fromJ));
      }
      found.push(run(i, j, count));
      [fromI, fromJ] = [(i += count), (j += count)];
    }
  }
  return found.flat();
}

/** How badly a block that starts or ends just before line `at` would cut through the program's structure. */
function cutCost(lines: Lines, at: number): number {
  const atBreak = isBlank(lines[at - 1]) || isBlank(lines[at]);
  return (atBreak ? 0 : 100) + indentOf(nextWritten(lines, at)).length;
}

/**
 * A new method that begins or ends as its neighbour does can be placed in several ways. This picks the way that
 * keeps methods whole, so that a change to the neighbour is not made to the new one. `column` says whose lines.
 */
function slideBlocks(pairs: Pair[], lines: Lines, column: 0 | 1, ends: Pair): void {
  const at = (k: number): Pair => (k < 0 ? [-1, -1] : (pairs[k] ?? ends));
  const gap = (k: number, which: number): number => (at(k)[which] ?? 0) - (at(k - 1)[which] ?? 0) - 1;
  const isClosed = (k: number): boolean => gap(k, 0) === 0 && gap(k, 1) === 0;
  for (let k = 0; k <= pairs.length; k++) {
    const size = gap(k, column);
    if (size === 0 || gap(k, 1 - column) > 0) continue;
    const start = at(k)[column] - size;
    const repeats = (line: number): boolean => lines[line] === lines[line + size];
    let [up, down] = [0, 0];
    while (k + up > 0 && isClosed(k + up - 1) && repeats(start + up - 1)) up--;
    while (k + down < pairs.length && isClosed(k + down + 1) && repeats(start + down)) down++;
    const cost = (by: number): number => cutCost(lines, start + by) + cutCost(lines, start + by + size);
    let best = up;
    for (let by = up; by <= down; by++) if (cost(by) <= cost(best)) best = by;
    for (const pair of pairs.slice(k + Math.min(best, 0), k + Math.max(best, 0))) {
      pair[column] -= Math.sign(best) * size;
    }
    k += Math.max(best, 0);
  }
}

/** Which lines of `base` live on in `side`, perhaps re-indented or reworded. */
export function alignLines(base: Lines, side: Lines): Pair[] {
  const shorter = Math.min(base.length, side.length);
  let [head, tail] = [0, 0];
  while (head < shorter && base[head] === side[head]) head++;
  while (head + tail < shorter && base.at(-1 - tail) === side.at(-1 - tail)) tail++;
  const [olds, news] = [base.slice(head, base.length - tail), side.slice(head, side.length - tail)];
  const middle = (olds.length * news.length <= MOST_COMBINATIONS ? bestPairs : roughPairs)(olds, news);
  const pairs = [
    ...run(0, 0, head),
    ...shifted(middle, head, head),
    ...run(base.length - tail, side.length - tail, tail),
  ];
  slideBlocks(pairs, side, 1, [base.length, side.length]);
  slideBlocks(pairs, base, 0, [base.length, side.length]);
  return pairs;
}
