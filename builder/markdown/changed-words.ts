import { changesBetween } from "./hunks.ts";

/** Offsets within a line. */
export type Span = readonly [from: number, to: number];

/** How many added lines are tried as the new form of each deleted one. */
const REACH = 12;
const LONGEST_LINE = 500;
const LONGEST_EDIT = 40;
/** In a block of more deleted lines than this, nobody looks for single words. */
const MOST_LINES = 100;
/** Lines with less than this share in common are different lines, and marking their words would be noise. */
const ALIKE = 0.5;

function wordsOf(line: string): string[] {
  return line.match(/[\p{L}\p{M}\p{N}_]+|\s+|[^]/gu) ?? [];
}

function spanOf(words: readonly string[], from: number, to: number): Span[] {
  const offset = (index: number): number => words.slice(0, index).join("").length;
  return from < to ? [[offset(from), offset(to)]] : [];
}

function compare(oldLine: string, newLine: string): { old: Span[]; new: Span[]; likeness: number } {
  const [oldWords, newWords] = [wordsOf(oldLine), wordsOf(newLine)];
  const changes = changesBetween(oldWords, newWords, LONGEST_EDIT);
  const old = changes.flatMap(({ oldStart, oldEnd }) => spanOf(oldWords, oldStart, oldEnd));
  const ink = (text: string): number => text.replace(/\s/g, "").length;
  const kept = old.reduce((sum, [from, to]) => sum - ink(oldLine.slice(from, to)), ink(oldLine));
  return {
    old,
    new: changes.flatMap(({ newStart, newEnd }) => spanOf(newWords, newStart, newEnd)),
    likeness: (kept / ink(oldLine) + kept / ink(newLine)) / 2,
  };
}

/** Pairs each deleted line with the added line most like it, in order, and gives the words that differ in each. */
export function changedWords(
  deleted: readonly string[],
  added: readonly string[],
): { deleted: Span[][]; added: Span[][] } {
  const marks = { deleted: deleted.map((): Span[] => []), added: added.map((): Span[] => []) };
  if (deleted.length > MOST_LINES) return marks;
  let next = 0;
  deleted.forEach((line, index) => {
    const candidates = added.slice(next, next + REACH).map((candidate, offset) => {
      const tooLong = line.length > LONGEST_LINE || candidate.length > LONGEST_LINE;
      return tooLong ? undefined : { at: next + offset, ...compare(line, candidate) };
    });
    const best = candidates.reduce(
      (a, b) => (b && b.likeness > (a?.likeness ?? ALIKE - 1e-9) ? b : a),
      undefined,
    );
    if (!best) return;
    marks.deleted[index] = best.old;
    marks.added[best.at] = best.new;
    next = best.at + 1;
  });
  return marks;
}
