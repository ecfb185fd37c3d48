import type { JSX } from "preact";
import type { CourseStep } from "../../runtime/contracts/course.ts";
import { isDone } from "../../runtime/steps/compare/compare.ts";
import type { Follower } from "./follower.ts";
import { HelpButtons } from "./HelpButtons.tsx";
import type { Levels } from "./levels.ts";
import { Status } from "./Status.tsx";

interface TaskBarProps {
  readonly follower: Follower;
  readonly levels: Levels;
  /** The steps in each level. */
  readonly steps: readonly (readonly CourseStep[])[];
}

/** A task's help, and the status of the steps that its help still hides. */
export function TaskBar({ follower, levels, steps }: TaskBarProps): JSX.Element {
  const standings = steps
    .slice(levels.shown.value)
    .flat()
    .map((step) => follower.standingOf(step));
  const isBegun = standings.some(({ state }) => state !== "to-do");
  return (
    <div class="step-row">
      {standings.length > 0 && (
        <Status state={standings.every(isDone) ? "done" : isBegun ? "started" : "to-do"} />
      )}
      <div class="step-actions">
        <HelpButtons levels={levels} />
      </div>
    </div>
  );
}
