import type { CourseStep } from "../../runtime/contracts/course.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Tutorial } from "../history/tutorial.ts";

/** Warnings for steps that the text leaves out, repeats or shows out of order, and for those that change nothing. */
export function stepWarnings(
  { name, steps, codePath }: Tutorial,
  shown: readonly CourseStep[],
): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const file = `${name}/tutorial.md`;
  const warn = (code: string, place: Partial<Diagnostic>, message: string, hint: string): void => {
    warnings.push({ severity: "warning", code, tutorial: name, file, ...place, message, hint });
  };
  const order = new Map(steps.map(({ slug }, index) => [slug, index]));
  const firstLine = new Map<string, number>();
  let previous: string | undefined;
  for (const { slug, line, before, after } of shown.filter(({ alternative }) => alternative === undefined)) {
    if (firstLine.has(slug)) {
      const message = `{#${slug}} is already shown at line ${firstLine.get(slug)}`;
      warn("step-shown-twice", { line, slug }, message, "did you mean another step here?");
      continue;
    }
    if (previous !== undefined && (order.get(slug) ?? 0) < (order.get(previous) ?? 0)) {
      const hint = "reorder the text, or the history with `stepbook step move`";
      const message = `{#${slug}} is shown after {#${previous}}, but was committed before it`;
      warn("step-out-of-order", { line, slug }, message, hint);
    }
    if (before === after) {
      const hint = "drop the step, or give it a change";
      warn("empty-step", { line, slug }, `{#${slug}} does not change ${codePath}`, hint);
    }
    firstLine.set(slug, line);
    previous = slug;
  }
  for (const { slug, commit } of steps.filter((step) => !firstLine.has(step.slug))) {
    const hint = `add {{< commit ${slug} >}} where it belongs`;
    warn("unused-step", { commit, slug }, `the text never shows {#${slug}}`, hint);
  }
  return warnings;
}
