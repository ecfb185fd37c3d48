import type { Inspection } from "../compare/inspection.ts";
import type { Scope } from "../compare/outline.ts";
import type { Change } from "../compare/timeline.ts";
import type { MergeText } from "./by-script.ts";

function cut(code: string, { line, lastLine }: Scope): [above: string, own: string, below: string] {
  const lines = code.replace(/\n?$/, "\n").split(/(?<=\n)/);
  return [
    lines.slice(0, line - 1).join(""),
    lines.slice(line - 1, lastLine).join(""),
    lines.slice(lastLine).join(""),
  ];
}

/**
 * Makes a step within the smallest class or function that holds all of it, so that it cannot land in a neighbour
 * and the learner is free to reorder them.
 */
export function mergeByScope(
  { before, after }: Change,
  { code, scopes }: Inspection,
  merge: MergeText,
): string {
  for (const [part, scope] of [...after.scopes].reverse()) {
    const [old, mine] = [before.scopes.get(part), scopes.get(part)];
    if (!old || !mine || part.kind === "program") continue;
    const [base, ours, theirs] = [cut(before.code, old), cut(code, mine), cut(after.code, scope)];
    if (base[0] === theirs[0] && base[2] === theirs[2])
      return ours[0] + merge(base[1], ours[1], theirs[1]) + ours[2];
  }
  return merge(before.code, code, after.code);
}
