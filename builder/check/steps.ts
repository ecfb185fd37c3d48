import type { ProgramError } from "../../runtime/engines/protocol.ts";
import type { CourseStep } from "../bundle/course.ts";
import type { Diagnostic } from "../diagnostic.ts";
import { describeFailure, type Wording } from "../run/failure.ts";
import type { Subject } from "./subject.ts";
import type { Attempt } from "./trials.ts";

const STEP_FRAMES = 120;
const FINISHED_FRAMES = 600;

const MARK_IT = 'if it is meant to fail, add a line "Fails: <why>" to its commit message';

function endsChapter(step: CourseStep, steps: readonly CourseStep[]): boolean {
  return (
    step ===
    steps.findLast((other) => other.chapter === step.chapter && other.alternative === step.alternative)
  );
}

/** Runs the code that the learner starts with, the code after each step, and the finished program. */
export async function checkSteps(
  subject: Subject,
  attempt: Attempt,
  wording: Wording,
): Promise<Diagnostic[]> {
  const { course, codeFile, textFile, bundle } = subject;
  const run = (code: string, frames: number): ReturnType<Attempt> =>
    attempt({ code, seed: 1, script: { frames }, input: bundle.metadata.sampleInput });

  function failure(
    what: string,
    error: ProgramError,
    code: string,
    advice: string,
  ): Omit<Diagnostic, "severity" | "code"> {
    const { line, message, explanation } = describeFailure(error, code, course.engine, wording);
    const hint =
      error.type === "Timeout" ? `if it needs longer, raise --timeout; ${advice}` : (explanation ?? advice);
    return { file: codeFile, line, message: `${what}: ${message}`, hint };
  }

  async function checkStep(step: CourseStep): Promise<Diagnostic[]> {
    const { slug, after, expectedToFail } = step;
    const error = await run(after, STEP_FRAMES);
    if (expectedToFail !== undefined) {
      const message = `step {#${slug}} is marked as failing, but it runs`;
      const hint = 'take the "Fails:" line out of its commit message';
      return error
        ? []
        : [
            {
              severity: "warning",
              code: "step-does-not-fail",
              file: textFile,
              line: step.line,
              slug,
              message,
              hint,
            },
          ];
    }
    if (!error) return [];
    if (endsChapter(step, course.steps)) {
      const what = `chapter ${step.chapter} ends with step {#${slug}}, which does not run`;
      return [{ severity: "warning", code: "chapter-fails", slug, ...failure(what, error, after, MARK_IT) }];
    }
    const advice = "it is in mid-chapter, so this matters only if the text asks the learner to run it";
    return [
      {
        severity: "note",
        code: "step-fails",
        slug,
        ...failure(`step {#${slug}} does not run`, error, after, advice),
      },
    ];
  }

  async function checkStart(): Promise<Diagnostic[]> {
    const error = await run(course.initialCode, STEP_FRAMES);
    if (!error) return [];
    const advice = "this matters only if the text asks the learner to run it";
    return [
      {
        severity: "note",
        code: "base-fails",
        ...failure("the {base} code does not run", error, course.initialCode, advice),
      },
    ];
  }

  async function checkFinished(): Promise<Diagnostic[]> {
    const error = await run(course.finalCode, FINISHED_FRAMES);
    if (!error) return [];
    const found = failure(
      "the finished program does not run",
      error,
      course.finalCode,
      "try it with `stepbook run`",
    );
    return [{ severity: "error", code: "program-fails", ...found }];
  }

  return (await Promise.all([checkStart(), ...course.steps.map(checkStep), checkFinished()])).flat();
}
