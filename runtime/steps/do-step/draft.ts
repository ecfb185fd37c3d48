import { isSameLine, type Grammar } from "../compare/grammar.ts";
import type { Fault, Inspection } from "../compare/inspection.ts";
import type { Statement } from "../compare/statement.ts";
import type { Change } from "../compare/timeline.ts";
import { mergeCode, resolveConflicts } from "../merge/merge-code.ts";
import { mergeByScope } from "./by-scope.ts";
import { mergeByScript, type MergeText } from "./by-script.ts";
import { indentOf, nonBlank } from "../merge/lines.ts";
import { mergeLists } from "../merge/lists.ts";

export interface Draft {
  readonly code: string;
  /** Something that the learner wrote is not in it. */
  readonly losesWork: boolean;
}

/** A statement with braces holds its whole block, of which only the heading can be at fault. */
function lastLineOf({ words, line, lastLine }: Statement): number {
  return words.join("").includes("){}") ? line : lastLine;
}

/** Moves the block that starts at `lines[start]` to the left with its heading, whose indentation changes. */
function moveBody(lines: string[], start: number, old: string, indent: string): void {
  for (let at = start; at < lines.length && old.length > indent.length; at++) {
    const line = lines[at]!;
    if (!line.trim()) continue;
    if (indentOf(line).length <= old.length) return;
    lines[at] = indent + line.slice(old.length);
  }
}

/** Puts right the learner's tries at a step's lines, so that a merge does not keep them beside the real ones. */
export function withTriesMended(code: string, { before, after }: Change, tries: readonly Fault[]): Draft {
  const lines = code.split("\n");
  let losesWork = false;
  const byLine = new Map(tries.map((fault) => [fault.mine?.line, fault]));
  for (const { mine, requirement, kind } of [...byLine.values()].reverse()) {
    const { old, wanted } = requirement;
    if (!mine || !wanted) continue;
    const isReworded = kind === "different" || kind === "unfinished";
    // A line in the wrong place goes back to how it was. A heading stays, or its body would join the one above.
    const [version, source] = isReworded || wanted.name ? [after, wanted] : [before, old];
    const [first, ...rest] = source
      ? version.code.split("\n").slice(source.line - 1, lastLineOf(source))
      : [];
    const indent = indentOf(isReworded ? lines[mine.line - 1] : first);
    const text = first === undefined ? [] : [indent + first.trimStart(), ...rest];
    if (wanted.name) moveBody(lines, lastLineOf(mine), indentOf(lines[mine.line - 1]), indent);
    lines.splice(mine.line - 1, lastLineOf(mine) - mine.line + 1, ...text);
    losesWork ||= kind === "different";
  }
  return { code: lines.join("\n"), losesWork };
}

function draftBy(change: Change, mine: Inspection, merge: MergeText): string {
  const commit = change.step?.jrCommit;
  return commit ? mergeByScript(change, commit, mine, merge) : mergeByScope(change, mine, merge);
}

/** Both sides' changes, with the tutorial's lines where they clash. */
export function merged(change: Change, mine: Inspection, grammar: Grammar): Draft {
  const sameLine = (a: string, b: string): boolean => isSameLine(a.trim(), b.trim(), grammar);
  // The tries are already corrected, so a line similar to the step's is the learner's own. The exception is a try
  // too broken to be recognised.
  const brokenIn = (code: string): number => grammar.read(code).filter(({ broken }) => broken).length;
  const keepAlike =
    brokenIn(mine.code) <= Math.max(brokenIn(change.before.code), brokenIn(change.after.code));
  let losesWork = false;
  const code = draftBy(change, mine, (base, ours, theirs) =>
    resolveConflicts(mergeCode(base, ours, theirs, { sameLine, keepAlike }), (conflict) => {
      const list = mergeLists(conflict);
      const isOwn = (line: string): boolean =>
        ![...conflict.base, ...conflict.theirs].some((other) => sameLine(line, other));
      losesWork ||= !list && nonBlank(conflict.ours).some(isOwn);
      return list ?? conflict.theirs;
    }),
  );
  return { code, losesWork };
}

/** The smallest script, function or class that holds the change becomes the tutorial's. */
export function overwritten(change: Change, mine: Inspection): Draft {
  return { code: draftBy(change, mine, (_base, _ours, theirs) => theirs), losesWork: true };
}
