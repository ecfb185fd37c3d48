import { resolveConflicts, type Merge } from "../../../runtime/steps/merge/merge-code.ts";
import { fault } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";

const [START, MIDDLE, END] = ["<<<<<<<", "=======", ">>>>>>>"];
const MOST_LINES_SHOWN = 12;

/** A text with both sides of each conflict, marked as git marks them, which editors recognise. */
export function withMarkers(merge: Merge, ourName: string, theirName: string): string {
  return resolveConflicts(merge, ({ ours, theirs }) => [
    `${START} ${ourName}`,
    ...ours,
    MIDDLE,
    ...theirs,
    `${END} ${theirName}`,
  ]);
}

function shown(heading: string, lines: readonly string[]): string[] {
  const more = lines.length - MOST_LINES_SHOWN;
  const body = [...lines.slice(0, MOST_LINES_SHOWN), ...(more > 0 ? [`… and ${more} more lines`] : [])];
  return [`  ${heading}:${lines.length === 0 ? " nothing" : ""}`, ...body.map((line) => `    | ${line}`)];
}

function markerLines(code: string, ...markers: string[]): number[] {
  return code
    .split("\n")
    .flatMap((line, index) => (markers.some((marker) => line.startsWith(marker)) ? index + 1 : []));
}

export interface ConflictWording {
  readonly problem: string;
  /** Completes "Make that file …". */
  readonly wanted: string;
  readonly slug: string | undefined;
  /** The names on the conflict markers. */
  readonly labels: readonly [ours: string, theirs: string];
  /** The heading above each version of the lines in the diagnostic. */
  readonly headings: { readonly base?: string; readonly ours: string; readonly theirs: string };
}

/** A diagnostic for each conflict, at its place in `file`, which holds the text `marked`. */
export function faultsAt(file: string, merge: Merge, marked: string, wording: ConflictWording): Diagnostic[] {
  const { problem, wanted, slug, headings } = wording;
  const lines = markerLines(marked, START);
  const hint =
    `the branch has not moved. Make that file ${wanted} and run ` +
    "`stepbook step continue`, or give up with `stepbook step abandon`";
  return merge.conflicts.map(({ base, ours, theirs }, index) => ({
    severity: "error",
    code: "conflict",
    file,
    line: lines[index],
    slug,
    message: [
      problem,
      ...(headings.base ? shown(headings.base, base) : []),
      ...shown(headings.ours, ours),
      ...shown(headings.theirs, theirs),
    ].join("\n"),
    hint: index === merge.conflicts.length - 1 ? hint : undefined,
  }));
}

export function checkSettled(code: string, file: string): void {
  // A row of equals signs alone may be part of the program, such as a heading in a docstring.
  const [line] = markerLines(code, `${START} `, `${END} `);
  if (line === undefined) return;
  const hint = `keep the lines you want, delete the ${START}, ${MIDDLE} and ${END} lines, and run this again`;
  throw fault({ code: "conflict", file, line, message: "this conflict is not settled yet", hint });
}
