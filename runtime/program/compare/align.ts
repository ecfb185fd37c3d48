import { distance } from "fastest-levenshtein";
import type { Statement } from "./statement.ts";

/** How well two statements go together; 0 keeps them apart. */
export type Score = (theirs: Statement, mine: Statement) => number;

/** Past this many combinations, only statements that are the same are paired. */
const MOST_WEIGHED = 40_000;
const LONGEST_SPELT = 300;

/** The share of their words that two lists have in common, from 0 to 1. */
export function overlap(a: readonly string[], b: readonly string[]): number {
  const rest = [...b];
  const shared = a.filter((word) => rest.includes(word) && rest.splice(rest.indexOf(word), 1)).length;
  return shared && (2 * shared) / (a.length + b.length);
}

const isSameTarget = (a: Statement, b: Statement): boolean =>
  a.words[1] === "=" && b.words[1] === "=" && a.words[0] === b.words[0];

const areDecorators = (a: Statement, b: Statement): boolean => a.role === "decorator" && b.role === a.role;

function isSameCall(a: Statement, b: Statement): boolean {
  const callee = ({ words }: Statement): string => words.slice(0, words.indexOf("(") + 1).join("");
  return callee(a) !== "" && callee(a) === callee(b);
}

/** How likely one statement is to be the other after a change, from 0 to 1. */
export function kinship(a: Statement, b: Statement): number {
  const names = ({ words }: Statement): string[] => words.filter((word) => /[\p{L}\p{N}"]/u.test(word));
  const shared = overlap(names(a), names(b));
  if (areDecorators(a, b) || isSameTarget(a, b) || isSameCall(a, b) || a.shape === b.shape)
    return Math.max(shared, 0.6);
  return shared > 0.5 || (shared > 0.3 && a.syntax.type === b.syntax.type && a.words.at(-1) === ":")
    ? shared
    : 0;
}

const spelling = ({ words }: Statement): string => words.join("").replace(/["'‹›]/g, "");

/** Whether `mine` is the start of `theirs`. The editor closes brackets as they are opened. */
export function isHalfTyped(theirs: Statement, mine: Statement): boolean {
  const typed = spelling(mine).replace(/[)\]}]+$/, "");
  const isWhole = !mine.broken && mine.shape === theirs.shape && !/(""|\(\))\)*$/.test(mine.words.join(""));
  return typed.length > 1 && !isWhole && mine.key !== theirs.key && spelling(theirs).startsWith(typed);
}

/** How likely `mine` is to be a try at typing `theirs`, from 0 to 1. */
export function attempt(theirs: Statement, mine: Statement): number {
  if (isHalfTyped(theirs, mine)) return 0.9;
  const [a, b] = [spelling(theirs).toLowerCase(), spelling(mine).toLowerCase()];
  const longest = Math.max(a.length, b.length, 1);
  const alike = longest > LONGEST_SPELT ? overlap(theirs.words, mine.words) : 1 - distance(a, b) / longest;
  if (alike >= (mine.broken ? 0.6 : 0.75)) return alike;
  return theirs.shape === mine.shape || isSameTarget(theirs, mine) || areDecorators(theirs, mine)
    ? 0.5 + alike / 4
    : 0;
}

/** The pairs with the greatest total score that keep both lists in order. */
export function align(
  theirs: readonly Statement[],
  mine: readonly Statement[],
  score: Score,
): Map<Statement, Statement> {
  const isHuge = theirs.length * mine.length > MOST_WEIGHED;
  const width = mine.length + 1;
  const totals = new Float64Array((theirs.length + 1) * width);
  const total = (i: number, j: number): number => totals[i * width + j] ?? 0;
  theirs.forEach((a, i) =>
    mine.forEach((b, j) => {
      const isNear = !isHuge || a.key === b.key || Math.abs(i - j) < 20;
      const paired = total(i, j) + (isNear ? score(a, b) : 0);
      totals[(i + 1) * width + j + 1] = Math.max(paired, total(i, j + 1), total(i + 1, j));
    }),
  );
  const pairs = new Map<Statement, Statement>();
  for (let i = theirs.length, j = mine.length; i > 0 && j > 0;) {
    if (total(i, j) === total(i, j - 1)) j--;
    else if (total(i, j) === total(i - 1, j)) i--;
    else pairs.set(theirs[--i]!, mine[--j]!);
  }
  return pairs;
}

/** A small bonus that settles ties between like statements in favour of those in like blocks. */
export function likePlace(a: Statement, b: Statement): number {
  return a.parent?.key === b.parent?.key
    ? 0.02 + (a.parent?.parent?.key === b.parent?.parent?.key ? 0.01 : 0)
    : 0;
}
