// How alike two classes or functions are, whatever names they use.
import { distance } from "fastest-levenshtein";
import type { Name, NamelessLine } from "./name-table.ts";

interface Tally {
  readonly counts: ReadonlyMap<string, number>;
  readonly total: number;
}

function tally(texts: readonly string[]): Tally {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return { counts, total: texts.length };
}

/** `value` has the shapes of the lines that hold a number or a string. */
type Tallies = Readonly<Record<"shape" | "outline" | "value", Tally>>;

/** Each scope is compared with many others, so its lines are counted once. */
const tallies = new WeakMap<readonly NamelessLine[], Tallies>();

function talliesOf(lines: readonly NamelessLine[]): Tallies {
  const known = tallies.get(lines) ?? {
    shape: tally(lines.map(({ shape }) => shape)),
    outline: tally(lines.map(({ outline }) => outline)),
    value: tally(lines.flatMap(({ shape, outline }) => (shape === outline ? [] : [shape]))),
  };
  tallies.set(lines, known);
  return known;
}

function countShared(a: Tally, b: Tally): number {
  let shared = 0;
  for (const [text, count] of a.counts) shared += Math.min(count, b.counts.get(text) ?? 0);
  return shared;
}

export function share(
  a: readonly NamelessLine[],
  b: readonly NamelessLine[],
  part: "shape" | "outline",
): number {
  const shared = countShared(talliesOf(a)[part], talliesOf(b)[part]);
  return shared && (2 * shared) / (a.length + b.length);
}

/** Numbers and strings tell one sprite from another better than anything: the share of such lines that agree. */
export function valuesShared(a: readonly NamelessLine[], b: readonly NamelessLine[]): number {
  const [mine, theirs] = [talliesOf(a).value, talliesOf(b).value];
  const shared = countShared(mine, theirs);
  return shared && shared / Math.min(mine.total, theirs.total);
}

/** What stands in a class or function that has nothing in it yet. */
const FILLER = /^(pass|(Costumes|Backdrops|Sounds) = \[ \]|\}) $/;

/** The lines that tell a class or function from others: not its heading, its decorators or what is in any body. */
export function bodyOf(scope: Name, lines: readonly NamelessLine[]): NamelessLine[] {
  const body = lines.slice(lines.findIndex(({ names }) => names.includes(scope)) + 1);
  return body.filter(({ shape }) => !FILLER.test(shape) && !/^(def|@) /.test(shape));
}

/** Whether a line is another but for its values, or a slip of a few letters in a name. */
export function isNearly(mine: NamelessLine, theirs: NamelessLine): boolean {
  // Another picture makes another sprite.
  if (/^Costumes = /.test(mine.shape)) return mine.shape === theirs.shape;
  const [a, b] = [mine.outline.split(" "), theirs.outline.split(" ")];
  // A mistyped `Costumes` or `Sounds` is a name of the learner's own.
  if (a[0] === "§" && /^(Costumes|Backdrops|Sounds)$/.test(b[0]!)) a[0] = mine.names[0]?.text ?? "";
  const isSlip = (word: string, at: number): boolean =>
    b[at] === "§" ? /^\w/.test(word) : word.length > 4 && distance(word, b[at]!) <= 2 && !/_[xy]$/.test(word);
  const others = a.flatMap((word, at) => (word === b[at] ? [] : [at]));
  return a.length === b.length && others.length <= 1 && others.every((at) => isSlip(a[at]!, at));
}
