import type { Fault } from "../compare/inspection.ts";
import type { Change } from "../compare/timeline.ts";
import { indentOf, isBlank } from "../merge/lines.ts";

/**
 * Puts in just the statements that are missing, if nothing else is wrong. A merge by lines cannot tell a skipped
 * step's lines from a rewording of the similar ones beside them.
 */
export function mergeByInsertion(
  { after }: Change,
  code: string,
  faults: readonly Fault[],
): string | undefined {
  if (faults.length === 0 || faults.some(({ kind }) => kind !== "missing")) return undefined;
  const [lines, theirs] = [code.split("\n"), after.code.split("\n")];
  for (const place of new Set(faults.map(({ line }) => line).sort((a, b) => b - a))) {
    const wanted = faults.flatMap(({ line, requirement }) => (line === place && requirement.wanted) || []);
    let first = Math.min(...wanted.map(({ line }) => line)) - 1;
    const depth = indentOf(theirs[first]).length;
    while (first > 0 && isBlank(theirs[first - 1])) first--;
    // The learner's own lines at the end of the block above stay in that block.
    let at = place;
    for (
      let next = at;
      isBlank(lines[next]) ? next < lines.length : indentOf(lines[next]).length > depth;
      next++
    )
      if (!isBlank(lines[next])) at = next + 1;
    lines.splice(at, 0, ...theirs.slice(first, Math.max(...wanted.map(({ lastLine }) => lastLine))));
  }
  return lines.join("\n");
}
