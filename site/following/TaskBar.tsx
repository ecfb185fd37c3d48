import type { JSX } from "preact";
import type { CourseStep } from "../../runtime/contracts/course.ts";
import { isDone } from "../../runtime/steps/compare/compare.ts";
import type { StepTracker } from "./step-tracker.ts";
import { HelpButtons } from "./HelpButtons.tsx";
import type { HelpLevels } from "./help-levels.ts";
import { StepStatus } from "./StepStatus.tsx";

interface TaskBarProps {
  readonly tracker: StepTracker;
  readonly levels: HelpLevels;
  /** The steps in each level. */
  readonly steps: readonly (readonly CourseStep[])[];
}

/** A task's help, and the status of the steps that its help still hides. */
export function TaskBar({ tracker, levels, steps }: TaskBarProps): JSX.Element {
  const stepProgress = steps
    .slice(levels.shown.value)
    .flat()
    .map((step) => tracker.progressOf(step));
  const isBegun = stepProgress.some(({ state }) => state !== "to-do");
  return (
    <div class="step-row">
      {stepProgress.length > 0 && (
        <StepStatus state={stepProgress.every(isDone) ? "done" : isBegun ? "started" : "to-do"} />
      )}
      <div class="step-actions">
        <HelpButtons levels={levels} />
      </div>
    </div>
  );
}
