import type { CourseStep } from "../../runtime/contracts/course.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Tutorial } from "../history/tutorial.ts";

/** Warnings for steps that the text leaves out, repeats or shows out of order, and for those that change nothing. */
export function stepWarnings(
  { name, steps, codePath }: Tutorial,
  shown: readonly CourseStep[],
): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const warn = (code: string, place: Partial<Diagnostic>, message: string, hint: string): void => {
    warnings.push({
      severity: "warning",
      code,
      tutorial: name,
      file: `${name}/tutorial.md`,
      ...place,
      message,
      hint,
    });
  };
  const order = new Map(steps.map(({ slug }, index) => [slug, index]));
  const firstLine = new Map<string, number>();
  let previous: string | undefined;
  for (const { slug, line, before, after } of shown.filter(({ alternative }) => alternative === undefined)) {
    if (firstLine.has(slug)) {
      warn(
        "step-shown-twice",
        { line, slug },
        `{#${slug}} is already shown at line ${firstLine.get(slug)}`,
        "did you mean another step here?",
      );
      continue;
    }
    if (previous !== undefined && (order.get(slug) ?? 0) < (order.get(previous) ?? 0)) {
      const hint = "reorder the text, or the history with `stepbook step move`";
      warn(
        "step-out-of-order",
        { line, slug },
        `{#${slug}} is shown after {#${previous}}, but was committed before it`,
        hint,
      );
    }
    if (before === after)
      warn(
        "empty-step",
        { line, slug },
        `{#${slug}} does not change ${codePath}`,
        "drop the step, or give it a change",
      );
    firstLine.set(slug, line);
    previous = slug;
  }
  for (const { slug, commit } of steps.filter((step) => !firstLine.has(step.slug))) {
    warn(
      "unused-step",
      { commit, slug },
      `the text never shows {#${slug}}`,
      `add {{< commit ${slug} >}} where it belongs`,
    );
  }
  return warnings;
}
