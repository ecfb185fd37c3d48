import { diffArrays } from "diff";

/** An index into each of two lists. Both rise from one pair to the next. */
export type Pair = [a: number, b: number];

export interface AlignmentRules<Item> {
  /** How well two items go together; 0 or less keeps them apart. */
  score(a: Item, b: Item): number;
  /** In long lists, items with equal keys are paired without being scored. */
  keyOf(item: Item): string;
  /** The most combinations of items to score in one stretch. */
  readonly mostScored: number;
}

const MOST_EDITS = 2000;

function shifted(pairs: readonly Pair[], byA: number, byB: number): Pair[] {
  return pairs.map(([i, j]) => [i + byA, j + byB]);
}

function diagonal(fromA: number, fromB: number, length: number): Pair[] {
  return Array.from({ length }, (_, n) => [fromA + n, fromB + n]);
}

/** The pairs with the greatest total score. */
function bestPairs<Item>(a: readonly Item[], b: readonly Item[], { score }: AlignmentRules<Item>): Pair[] {
  const width = b.length + 1;
  const totals = new Float64Array((a.length + 1) * width);
  const total = (i: number, j: number): number => totals[i * width + j] ?? 0;
  a.forEach((first, i) =>
    b.forEach((second, j) => {
      const paired = total(i, j) + score(first, second);
      totals[(i + 1) * width + j + 1] = Math.max(paired, total(i, j + 1), total(i + 1, j));
    }),
  );
  const pairs: Pair[] = [];
  for (let i = a.length, j = b.length; i > 0 && j > 0;) {
    if (total(i, j) === total(i, j - 1)) j--;
    else if (total(i, j) === total(i - 1, j)) i--;
    else pairs.push([--i, --j]);
  }
  return pairs.reverse();
}

/** The equal keys that a plain diff pairs. Keys that only one list has are left out, so they do not count as edits. */
function equalPairs(a: readonly string[], b: readonly string[]): Pair[] {
  const sharedIndexes = (keys: readonly string[], others: ReadonlySet<string>): number[] =>
    keys.flatMap((key, index) => (others.has(key) ? [index] : []));
  const [inA, inB] = [sharedIndexes(a, new Set(b)), sharedIndexes(b, new Set(a))];
  const parts =
    diffArrays(inA, inB, { comparator: (i, j) => a[i] === b[j], maxEditLength: MOST_EDITS }) ?? [];
  const pairs: Pair[] = [];
  let [i, j] = [0, 0];
  for (const { added, removed, count } of parts) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let n = 0; n < count; n++) pairs.push([inA[i++]!, inB[j++]!]);
  }
  return pairs;
}

/** Pairs the items of two lists, keeping their order. In long lists, only what lies between equal items is scored. */
export function align<Item>(a: readonly Item[], b: readonly Item[], rules: AlignmentRules<Item>): Pair[] {
  if (a.length * b.length <= rules.mostScored) return bestPairs(a, b, rules);
  const anchors = equalPairs(a.map(rules.keyOf), b.map(rules.keyOf));
  let [fromA, fromB] = [0, 0];
  return [...anchors, [a.length, b.length] as Pair].flatMap(([i, j], index) => {
    const isShort = (i - fromA) * (j - fromB) <= rules.mostScored;
    const gap = isShort ? shifted(bestPairs(a.slice(fromA, i), b.slice(fromB, j), rules), fromA, fromB) : [];
    [fromA, fromB] = [i + 1, j + 1];
    return gap.concat(anchors.slice(index, index + 1));
  });
}

/** Like `align`, but first pairs what is the same at the start and at the end of both lists. */
export function alignBetweenEnds<Item>(
  a: readonly Item[],
  b: readonly Item[],
  rules: AlignmentRules<Item>,
  isSame: (a: Item, b: Item) => boolean,
): Pair[] {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSame(a[head]!, b[head]!)) head++;
  while (head + tail < shorter && isSame(a.at(-1 - tail)!, b.at(-1 - tail)!)) tail++;
  const [endA, endB] = [a.length - tail, b.length - tail];
  const middle = align(a.slice(head, endA), b.slice(head, endB), rules);
  return [...diagonal(0, 0, head), ...shifted(middle, head, head), ...diagonal(endA, endB, tail)];
}
