import type { CourseStep } from "../../runtime/contracts/course.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { CheckedTutorial } from "./trials/checked-tutorial.ts";
import type { RunTrial } from "./trials/trial-runner.ts";

/** Proves that each exercise's check passes on its step and fails on the code before it. */
export async function checkExercises(
  { course, codeFile }: CheckedTutorial,
  runTrial: RunTrial,
): Promise<Diagnostic[]> {
  async function checkExercise({ slug, check, before, after }: CourseStep): Promise<Diagnostic[]> {
    if (check === undefined) return [];
    const file = `${course.name}/checks/${slug}.py`;
    const [unsolved, solved] = await Promise.all(
      [before, after].map(
        async (code) => (await runTrial({ code, check, seed: 1, script: { frames: 600 } })).error,
      ),
    );
    const found: Diagnostic[] = [];
    if (solved) {
      found.push({
        severity: "error",
        code: "check-rejects-solution",
        slug,
        file: solved.inCheck ? file : codeFile,
        line: solved.line,
        message: `the check of {#${slug}} fails on the step's own code: ${solved.type}: ${solved.message}`,
        hint: "mend the check or the step, so that a right answer passes",
      });
    }
    if (!unsolved) {
      found.push({
        severity: "error",
        code: "check-accepts-anything",
        slug,
        file,
        message: `the check of {#${slug}} already passes before the step is done`,
        hint: "assert something that only this step makes true",
      });
    }
    return found;
  }
  return (await Promise.all(course.steps.map(checkExercise))).flat();
}
