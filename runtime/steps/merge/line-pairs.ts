import { indentOf, isBlank, nextNonBlank, type Lines } from "./lines.ts";
import { similarity, weighWords, type WordWeights } from "./words.ts";
import { alignBetweenEnds, type Pair } from "../alignment.ts";

const MOST_SCORED = 90_000;
const LEAST_SIMILARITY = 0.5;

interface Line {
  readonly whole: string;
  readonly text: string;
  /** Worked out when first needed, since most lines are paired without it. */
  words?: WordWeights;
}

function score(a: Line, b: Line): number {
  // Blank lines are everywhere, so pairing them must never keep two real lines apart.
  if (a.text === "" || b.text === "") return a.text === b.text ? 0.05 : -1;
  if (a.text === b.text) return a.whole === b.whole ? 1 : 0.9;
  const alike = similarity((a.words ??= weighWords(a.text)), (b.words ??= weighWords(b.text)));
  return alike < LEAST_SIMILARITY ? -1 : 0.8 * alike ** 2;
}

/** How badly a block that starts or ends just before line `at` would cut through the program's structure. */
function cutCost(lines: Lines, at: number): number {
  const atBreak = isBlank(lines[at - 1]) || isBlank(lines[at]);
  return (atBreak ? 0 : 100) + indentOf(nextNonBlank(lines, at)).length;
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
  const describe = (whole: string): Line => ({ whole, text: whole.trim() });
  const rules = { score, keyOf: ({ text }: Line) => text, mostScored: MOST_SCORED };
  const pairs = alignBetweenEnds(
    base.map(describe),
    side.map(describe),
    rules,
    (a, b) => a.whole === b.whole,
  );
  slideBlocks(pairs, side, 1, [base.length, side.length]);
  slideBlocks(pairs, base, 0, [base.length, side.length]);
  return pairs;
}
