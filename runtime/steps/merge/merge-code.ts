import { alignLines } from "./line-pairs.ts";
import { hunksOf, editsOf } from "./hunks.ts";
import { settleIndentation } from "./indentation.ts";
import type { Lines, SameLine } from "./lines.ts";
import { resolveHunk, versionsOf } from "./resolve.ts";

export interface MergeOptions {
  /** Whether two lines, given without their indentation, differ only in ways that do not count as a change. */
  readonly sameLine?: SameLine;
  /**
   * Where both sides add lines at one place, both are kept, unless they look like two tries at the same line.
   * Set this where they cannot be, as between two steps of one tutorial.
   */
  readonly keepAlike?: boolean;
}

/** Lines that the two sides changed in different ways, indented to fit the merged code. */
export interface Conflict {
  /** Where our lines start in `Merge.code`, counted from 1. */
  readonly line: number;
  readonly base: readonly string[];
  readonly ours: readonly string[];
  readonly theirs: readonly string[];
}

export interface Merge {
  /** Both sides' changes, with our lines wherever there is a conflict. */
  readonly code: string;
  readonly conflicts: readonly Conflict[];
}

function linesOf(code: string): string[] {
  return code === "" ? [] : code.replace(/\n$/, "").split("\n");
}

function isUnended(code: string): boolean {
  return code !== "" && !code.endsWith("\n");
}

function codeOf(lines: Lines, unended: boolean): string {
  return lines.length === 0 ? "" : lines.join("\n") + (unended ? "" : "\n");
}

/**
 * Makes the changes from `base` to `theirs` in `ours`. It is finer than git's merge: changes to neighbouring lines,
 * to different words of a line, and to a line's words and its indentation do not conflict. Lines end in "\n".
 */
export function mergeCode(base: string, ours: string, theirs: string, options: MergeOptions = {}): Merge {
  if (theirs === base || theirs === ours) return { code: ours, conflicts: [] };
  if (ours === base) return { code: theirs, conflicts: [] };
  const same: SameLine = (a, b) => a.trim() === b.trim() || (options.sameLine?.(a.trim(), b.trim()) ?? false);
  const rules = { same, keepAlike: options.keepAlike ?? false };
  const baseLines = linesOf(base);
  const sideOf = (lines: Lines) => ({ lines, pairs: alignLines(baseLines, lines) });
  const [mine, other] = [sideOf(linesOf(ours)), sideOf(linesOf(theirs))];
  const settled = settleIndentation(baseLines, mine, other);
  const edits = [
    ...editsOf(settled.base, settled.ours, mine, true),
    ...editsOf(settled.base, settled.theirs, other, false),
  ];

  const merged: string[] = [];
  const add = (lines: Lines): void => lines.forEach((line) => merged.push(line));
  const conflicts: Conflict[] = [];
  let at = 0;
  for (const hunk of hunksOf(settled.base, edits, same)) {
    add(settled.base.slice(at, hunk.from));
    const resolved = resolveHunk(settled.base, hunk, rules);
    const versions = versionsOf(settled.base, hunk);
    if (!resolved) conflicts.push({ line: merged.length + 1, ...versions });
    add(resolved ?? versions.ours);
    at = hunk.to;
  }
  add(settled.base.slice(at));
  const unended = isUnended(isUnended(ours) === isUnended(base) ? theirs : ours);
  return { code: codeOf(merged, unended), conflicts };
}

/** The merged code with each conflict's lines chosen by `choose`, such as `(conflict) => conflict.theirs`. */
export function resolveConflicts(
  { code, conflicts }: Merge,
  choose: (conflict: Conflict) => readonly string[],
): string {
  const lines = conflicts.reduceRight(
    (rest, conflict) => [
      ...rest.slice(0, conflict.line - 1),
      ...choose(conflict),
      ...rest.slice(conflict.line - 1 + conflict.ours.length),
    ],
    linesOf(code),
  );
  return codeOf(lines, isUnended(code));
}
