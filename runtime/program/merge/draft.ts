import { isHalfTyped } from "../compare/align.ts";
import { commentsIn, isSameLine } from "../compare/grammar.ts";
import { Inspection, type Fault } from "../compare/inspection.ts";
import type { Statement } from "../compare/statement.ts";
import type { Change, Timeline } from "../compare/timeline.ts";
import { mergeCode, resolveConflicts } from "../merge.ts";
import { mergeByScope } from "./by-scope.ts";
import { mergeByScript, type MergeText } from "./by-script.ts";
import { indentOf, written } from "./lines.ts";
import { mergeLists } from "./lists.ts";

export interface Draft {
  readonly code: string;
  /** Something that the learner wrote is not in it. */
  readonly losesWork: boolean;
}

/** A statement with braces holds its whole block, of which only the heading can be at fault. */
function lastLineOf({ words, line, lastLine }: Statement): number {
  return words.join("").includes("){}") ? line : lastLine;
}

/** Takes back the learner's tries at a step's lines, so that the merge does not keep them beside the real ones. */
function withoutTries(code: string, change: Change, tries: readonly Fault[]): Draft {
  const lines = code.split("\n");
  let losesWork = false;
  const byLine = new Map(tries.map((fault) => [fault.mine?.line, fault]));
  for (const { mine, demand, kind } of [...byLine.values()].reverse()) {
    if (!mine) continue;
    const { old, wanted } = demand;
    const isReworded = kind === "different" || kind === "unfinished";
    // The heading of a class or function stays, or its body would fall into the one above.
    const [version, source] = old
      ? [change.before, old]
      : [change.after, wanted?.name === undefined ? undefined : wanted];
    const [first, ...rest] = source
      ? version.code.split("\n").slice(source.line - 1, lastLineOf(source))
      : [];
    const indent = indentOf(isReworded ? lines[mine.line - 1] : first);
    const text = first === undefined ? [] : [indent + first.trimStart(), ...rest];
    lines.splice(mine.line - 1, lastLineOf(mine) - mine.line + 1, ...text);
    losesWork ||= isReworded && !(wanted && isHalfTyped(wanted, mine));
  }
  return { code: lines.join("\n"), losesWork };
}

/**
 * Makes a change in the learner's code, after taking back `tries`. With `overwrite`, the smallest script, function
 * or class that holds the change becomes the tutorial's.
 */
export function draftOf(
  timeline: Timeline,
  change: Change,
  start: Inspection,
  tries: readonly Fault[],
  overwrite: boolean,
): Draft {
  const { grammar } = timeline;
  const sameLine = (a: string, b: string): boolean => isSameLine(a.trim(), b.trim(), grammar);
  const cleared = withoutTries(start.code, change, tries);
  let losesWork = cleared.losesWork || overwrite;
  // With the tries gone, like lines are the learner's own, unless one is too broken to have been recognised.
  const brokenIn = (code: string): number => grammar.read(code).filter(({ broken }) => broken).length;
  const keepAlike = brokenIn(cleared.code) <= brokenIn(change.before.code);
  const merge: MergeText = (base, ours, theirs) =>
    overwrite
      ? theirs
      : resolveConflicts(mergeCode(base, ours, theirs, { sameLine, keepAlike }), (conflict) => {
          const list = mergeLists(conflict);
          const isOwn = (line: string): boolean =>
            ![...conflict.base, ...conflict.theirs].some((other) => sameLine(line, other));
          losesWork ||= !list && written(conflict.ours).some(isOwn);
          return list ?? conflict.theirs;
        });
  const mine = cleared.code === start.code ? start : new Inspection(timeline, cleared.code);
  const commit = change.step?.jrCommit;
  const code = commit ? mergeByScript(change, commit, mine, merge) : mergeByScope(change, mine, merge);
  const safe = [code, change.before.code].flatMap((each) => commentsIn(each, grammar));
  return {
    code,
    losesWork: losesWork || commentsIn(start.code, grammar).some((each) => !safe.includes(each)),
  };
}
