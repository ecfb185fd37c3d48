import { diffLines } from "diff";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { CheckedTutorial } from "./trials/checked-tutorial.ts";

/** A program without what cannot change its meaning: blank lines, comment lines and spaces at line ends. */
function significantLines(code: string): string {
  return code
    .replace(/^[ \t]*(#|\/\/ |;;).*$/gm, "")
    .replace(/[ \t]+$/gm, "")
    .replace(/^\n+|(?<=\n)\n+/g, "");
}

function firstChange(followed: string, actual: string): string {
  const change = diffLines(significantLines(followed), significantLines(actual)).find(
    ({ added, removed }) => added || removed,
  );
  return `${change?.added ? "gains" : "loses"} the line \`${change?.value.split("\n", 1)[0]?.trim()}\``;
}

/** Places where the code moves on without a step, so that following every patch gives another program. */
export function untaggedChanges({ course, textFile, bundle }: CheckedTutorial): Diagnostic[] {
  // Steps out of order leave gaps too, and the bundle has already reported those.
  if (bundle.diagnostics.some(({ code }) => code === "step-out-of-order" || code === "step-shown-twice"))
    return [];
  const steps = course.steps.filter(({ alternative }) => alternative === undefined);
  return [...steps, undefined].flatMap((next, index): Diagnostic | [] => {
    const previous = steps[index - 1];
    const followed = previous?.after ?? course.initialCode;
    const actual = next?.before ?? course.finalCode;
    if (significantLines(followed) === significantLines(actual)) return [];
    const start = previous ? `{#${previous.slug}}` : "{base}";
    const end = next ? `{#${next.slug}}` : "the finished program";
    return {
      severity: "warning",
      code: "untagged-change",
      file: textFile,
      line: (next ?? previous)?.line,
      slug: (next ?? previous)?.slug,
      message: `between ${start} and ${end} the code ${firstChange(followed, actual)}, and no patch shows it`,
      hint: "make that commit a step with `stepbook step rename COMMIT SLUG` and show it, or make the change in an earlier step with `stepbook step edit`",
    };
  });
}
