import type { Side } from "./indentation.ts";
import { indentOf, nextNonBlank, outermost, nonBlank, type Lines, type SameLine } from "./lines.ts";

/** Puts `lines` in place of the base's lines from `from` up to `to`. */
export interface Edit {
  readonly mine: boolean;
  readonly from: number;
  readonly to: number;
  readonly lines: Lines;
  /** For lines that are only added: the line after them belongs to them, as a loop's body does. */
  readonly leadsOn?: boolean;
  /** One line that is still recognisably the base's. */
  readonly reworded?: boolean;
}

/** A stretch of the base with all the edits that fall in it, which may be one side's alone. */
export interface Hunk {
  readonly from: number;
  to: number;
  readonly edits: Edit[];
}

/**
 * Each reworded line is an edit of its own, so that the other side is free to change its neighbours.
 * `lines` are the side's own, indented as `base` now is.
 */
export function editsOf(base: Lines, lines: Lines, side: Side, mine: boolean): Edit[] {
  const edits: Edit[] = [];
  let [from, start] = [0, 0];
  for (const [old, now] of [...side.pairs, [base.length, lines.length] as const]) {
    if (old > from || now > start) {
      const added = side.lines.slice(start, now);
      const leadsOn =
        indentOf(nextNonBlank(side.lines, now)).length > outermost(added) || /^\s*@/.test(added.at(-1) ?? "");
      edits.push({ mine, from, to: old, lines: lines.slice(start, now), leadsOn });
    }
    if (base[old] !== lines[now]) {
      edits.push({ mine, from: old, to: old + 1, lines: lines.slice(now, now + 1), reworded: true });
    }
    [from, start] = [old + 1, now + 1];
  }
  return edits;
}

export function applyEdits(base: Lines, { from, to }: Hunk, edits: readonly Edit[]): string[] {
  let at = from;
  const parts = edits.flatMap((edit) => {
    const kept = base.slice(at, edit.from);
    at = Math.max(at, edit.to);
    return [...kept, ...edit.lines];
  });
  return [...parts, ...base.slice(at, to)];
}

function meets(base: Lines, first: Edit, second: Edit, same: SameLine): boolean {
  if (first.mine === second.mine) return false;
  if (second.from < first.to || first.from === second.to) return true;
  if (nonBlank(base.slice(first.to, second.from)).length > 0) return false;
  // The same line added by both, a blank line apart or beside a line that one of them removes, is not wanted twice.
  const [added, alsoAdded] = [nonBlank(first.lines), nonBlank(second.lines)];
  const [line, alsoLine] = [added[0], alsoAdded[0]];
  const bothNew = line && alsoLine && !first.reworded && !second.reworded;
  if (bothNew && !/^\s*@/.test(line) && same(line, alsoLine)) return true;
  // Lines added to the end of a block that the other side removes would fall into the block above.
  const removed = nonBlank(base.slice(first.from, first.to));
  const depth = (text: string | undefined): number => indentOf(text).length;
  const blockIsGone =
    added.length === 0 || depth(added.at(-1)) < Math.min(depth(removed.at(-1)), depth(alsoLine));
  return second.from === second.to && blockIsGone && depth(alsoLine) > outermost(removed);
}

/** Groups the edits that interfere with each other. Edits that are merely adjacent stay apart. */
export function hunksOf(base: Lines, edits: readonly Edit[], same: SameLine): Hunk[] {
  const hunks: Hunk[] = [];
  for (const edit of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    const last = hunks.at(-1);
    if (last?.edits.some((earlier) => meets(base, earlier, edit, same))) {
      last.edits.push(edit);
      last.to = Math.max(last.to, edit.to);
    } else hunks.push({ from: edit.from, to: edit.to, edits: [edit] });
  }
  return hunks;
}
