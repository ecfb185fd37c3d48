import { distance } from "fastest-levenshtein";
import { applyEdits, type Hunk, type Edit } from "./hunks.ts";
import { indentOf, nextNonBlank, nonBlank, type Lines, type SameLine } from "./lines.ts";
import { mergeWords } from "./words.ts";

export interface Rules {
  readonly same: SameLine;
  readonly keepAlike: boolean;
}

/** The share of a line's characters that may differ for it to be taken as a try at another line. */
const TYPO_SHARE = 0.25;

function holdsInOrder(whole: Lines, part: Lines, same: SameLine): boolean {
  const wanted = nonBlank(part);
  let found = 0;
  for (const line of whole) if (found < wanted.length && same(line, wanted[found] ?? "")) found++;
  return found === wanted.length;
}

function definedName(lines: Lines): string | undefined {
  const first = nonBlank(lines).find((line) => !/^\s*[@#]/.test(line));
  return /^\s*(?:async )?(?:def|class|function) +([^\s(:]+)/.exec(first ?? "")?.[1];
}

/** Whether two additions look like two versions of one thing, rather than two things. */
function areAlternatives(ours: Lines, theirs: Lines, { same, keepAlike }: Rules): boolean {
  const [myName, otherName] = [definedName(ours), definedName(theirs)];
  if (myName && myName === otherName) return true;
  if (keepAlike && (myName || otherName)) return false;
  const isTypo = (a: string, b: string): boolean =>
    distance(a, b) <= TYPO_SHARE * Math.max(a.length, b.length);
  const statements = (lines: Lines): string[] => nonBlank(lines).filter((line) => !/^\s*@/.test(line));
  const [mine, others] = [statements(ours), statements(theirs)];
  // Two methods of different names may well share lines.
  const count = myName && otherName ? 1 : Infinity;
  return mine
    .slice(0, count)
    .some((a) =>
      others.slice(0, count).some((b) => same(a, b) || (!keepAlike && isTypo(a.trim(), b.trim()))),
    );
}

/** Lines that carry on the block above go first, and lines that the code below belongs to go last. */
function inOrder(ours: Edit, theirs: Edit): Lines | undefined {
  const depth = ({ lines }: Edit): number => indentOf(nextNonBlank(lines)).length;
  if (ours.leadsOn && theirs.leadsOn) return undefined;
  const theirsFirst = ours.leadsOn || (!theirs.leadsOn && depth(theirs) > depth(ours));
  const [first, second] = theirsFirst ? [theirs, ours] : [ours, theirs];
  return depth(second) > depth(first) ? undefined : [...first.lines, ...second.lines];
}

export function versionsOf(base: Lines, hunk: Hunk): { base: Lines; ours: Lines; theirs: Lines } {
  const bySide = (mine: boolean): Lines =>
    applyEdits(
      base,
      hunk,
      hunk.edits.filter((edit) => edit.mine === mine),
    );
  return { base: base.slice(hunk.from, hunk.to), ours: bySide(true), theirs: bySide(false) };
}

/** The lines that do what both sides want, if there are any. */
export function resolveHunk(allBase: Lines, hunk: Hunk, rules: Rules): Lines | undefined {
  const { edits } = hunk;
  if (edits.length === 1 || edits.every(({ lines }) => lines.length === 0)) {
    return applyEdits(allBase, hunk, edits);
  }
  const { base, ours, theirs } = versionsOf(allBase, hunk);
  const alike = (a: Lines, b: Lines): boolean =>
    nonBlank(a).length === nonBlank(b).length && holdsInOrder(a, b, rules.same);
  if (alike(ours, theirs) || alike(base, theirs)) return ours;
  if (alike(base, ours)) return theirs;
  if ([base, ours, theirs].every((lines) => lines.length === 1)) {
    const line = mergeWords(base.join(""), ours.join(""), theirs.join(""));
    return line === undefined ? undefined : [line];
  }
  const has = (lines: Lines, line: string): boolean => holdsInOrder(lines, [line], rules.same);
  // One side may have written all that the other wrote, and more.
  for (const [more, less, mine] of [
    [ours, theirs, true],
    [theirs, ours, false],
  ] as const) {
    const rewordings = edits.flatMap((edit) => (edit.mine === mine && edit.reworded ? edit.lines : []));
    const isCovered = nonBlank(less).some((line) => !has(base, line)) && holdsInOrder(more, less, rules.same);
    if (isCovered && rewordings.every((line) => has(less, line) || has(base, line))) {
      return more.filter((line) => has(less, line) || !has(base, line));
    }
  }
  const [mine, other] = [edits.find((edit) => edit.mine), edits.find((edit) => !edit.mine)];
  return base.length === 0 && mine && other && !areAlternatives(ours, theirs, rules)
    ? inOrder(mine, other)
    : undefined;
}
