import { resolveConflicts } from "../../../runtime/program/merge.ts";
import { fault, type Diagnostic } from "../../diagnostic.ts";
import { titleOf } from "./branch.ts";
import type { Stuck } from "./carry.ts";

const [START, MIDDLE, END] = ["<<<<<<<", "=======", ">>>>>>>"];
const MOST_LINES_SHOWN = 12;

/** The step's code with both sides of each conflict, marked as git marks them, which editors recognise. */
export function markedCode({ step, merge }: Stuck): string {
  return resolveConflicts(merge, ({ ours, theirs }) => [
    `${START} your change`,
    ...ours,
    MIDDLE,
    ...theirs,
    `${END} ${titleOf(step)}`,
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

/** One for each conflict, at its place in `file`, which holds `markedCode`. */
export function conflictFaults(stuck: Stuck, file: string): Diagnostic[] {
  const { step, merge } = stuck;
  const lines = markerLines(markedCode(stuck), START);
  const hint =
    "the branch has not moved. Make that file what the code should be at this step and run " +
    "`stepbook step continue`, or give up with `stepbook step abandon`";
  return merge.conflicts.map(({ base, ours, theirs }, index) => ({
    severity: "error",
    code: "conflict",
    file,
    line: lines[index],
    slug: step.slug,
    message: [
      `your change conflicts with ${titleOf(step)}`,
      ...shown("before either", base),
      ...shown("with your change", ours),
      ...shown("that step has", theirs),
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
