import { distance } from "fastest-levenshtein";
import type { Statement } from "./statement.ts";
import { align, alignBetweenEnds } from "../alignment.ts";

/** How well two statements go together; 0 keeps them apart. */
export type Score = (theirs: Statement, mine: Statement) => number;

const MOST_SCORED = 40_000;
const LONGEST_SPELT = 300;

/** The share of their words that two lists have in common, from 0 to 1. */
export function overlap(a: readonly string[], b: readonly string[]): number {
  const rest = new Map<string, number>();
  for (const word of b) rest.set(word, (rest.get(word) ?? 0) + 1);
  const shared = a.filter((word) => rest.get(word) && rest.set(word, rest.get(word)! - 1)).length;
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
export function similarity(a: Statement, b: Statement): number {
  const names = ({ words }: Statement): string[] => words.filter((word) => /[\p{L}\p{N}"]/u.test(word));
  const shared = overlap(names(a), names(b));
  if (areDecorators(a, b) || isSameTarget(a, b) || isSameCall(a, b) || a.shape === b.shape)
    return Math.max(shared, 0.6);
  return shared > 0.5 || (shared > 0.3 && a.syntax.type === b.syntax.type && a.words.at(-1) === ":")
    ? shared
    : 0;
}

const spelling = ({ words }: Statement): string => words.join("").replace(/["'‹›]/g, "");

/** Whether `mine` is the start of `theirs`. Closing brackets are ignored, because the editor adds them by itself. */
export function isHalfTyped(theirs: Statement, mine: Statement): boolean {
  const typed = spelling(mine).replace(/[)\]}]+$/, "");
  const isWhole = !mine.broken && mine.shape === theirs.shape && !/(""|\(\))\)*$/.test(mine.words.join(""));
  return typed.length > 1 && !isWhole && mine.key !== theirs.key && spelling(theirs).startsWith(typed);
}

/** What a statement gives a value to, without the object that has it. */
function targetOf({ words }: Statement): string | undefined {
  return words.at(-1) === ":" ? undefined : words[words.findIndex((word) => /^[-+*/]?=$/.test(word)) - 1];
}

/** The parts of its names and values, which two ways of saying one thing tend to share. */
function partsOf({ words }: Statement): Set<string> {
  const text = words
    .join(" ")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replaceAll("left", "right");
  return new Set(text.replace(/\b(self|this|pytch|if|in|the_original)\b/g, "").match(/\p{L}+|\d+(\.\d+)?/gu));
}

/** Whether `mine` may be meant to do what `theirs` does, as `set_x(x_position - 3)` does for `change_x(-3)`. */
function isOtherWay(theirs: Statement, mine: Statement): boolean {
  const sortOf = ({ words }: Statement): string =>
    words.at(-1) === ":" || words[0] === "print" ? words[0]! : "";
  if (theirs.role || mine.role || sortOf(theirs) !== sortOf(mine)) return false;
  const isAssignment = ({ syntax }: Statement): boolean => /^(Assign|Update)Statement$/.test(syntax.type);
  if (isAssignment(theirs) && isAssignment(mine) && targetOf(theirs) === targetOf(mine)) return true;
  const [a, b] = [partsOf(theirs), partsOf(mine)];
  const shared = [...a].filter((part) => b.has(part)).length;
  return shared >= 2 && shared >= 0.6 * Math.min(a.size, b.size);
}

/** How likely `mine` is to be a try at typing `theirs`, from 0 to 1. */
export function attemptScore(theirs: Statement, mine: Statement): number {
  if (isHalfTyped(theirs, mine)) return 0.9;
  const [a, b] = [spelling(theirs).toLowerCase(), spelling(mine).toLowerCase()];
  const longest = Math.max(a.length, b.length, 1);
  const alike = longest > LONGEST_SPELT ? overlap(theirs.words, mine.words) : 1 - distance(a, b) / longest;
  if (alike >= (mine.broken ? 0.6 : 0.75)) return alike;
  if (theirs.shape === mine.shape || isSameTarget(theirs, mine) || areDecorators(theirs, mine))
    return 0.5 + alike / 4;
  return isOtherWay(theirs, mine) ? 0.3 + alike / 8 : 0;
}

/** Pairs statements so that both lists keep their order. */
export function alignStatements(
  theirs: readonly Statement[],
  mine: readonly Statement[],
  score: Score,
): Map<Statement, Statement> {
  const rules = { score, keyOf: ({ key }: Statement) => key, mostScored: MOST_SCORED };
  // Equal statements may score differently by their place, so even equal ends are scored where there is time.
  const pairs =
    theirs.length * mine.length <= MOST_SCORED
      ? align(theirs, mine, rules)
      : alignBetweenEnds(theirs, mine, rules, (a, b) => a.key === b.key);
  return new Map(pairs.map(([i, j]) => [theirs[i]!, mine[j]!]));
}

/** A small bonus that breaks ties between equal statements in favour of those under equal headings. */
export function sameBlockBonus(a: Statement, b: Statement): number {
  return a.parent?.key === b.parent?.key
    ? 0.02 + (a.parent?.parent?.key === b.parent?.parent?.key ? 0.01 : 0)
    : 0;
}
