import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { TextWithCode } from "../editor/TextWithCode.tsx";
import type { Session } from "../session/session.ts";
import type { Exercise } from "./exercise.ts";
import { HelpButtons } from "./HelpButtons.tsx";
import type { HelpLevels } from "./help-levels.ts";
import { StepStatus } from "./StepStatus.tsx";
import { t } from "../../locales/translate.ts";
import { SmallButton } from "../ui/Button.tsx";

interface ExerciseBarProps {
  readonly session: Session;
  readonly exercise: Exercise;
  readonly levels: HelpLevels;
}

export function ExerciseBar({ session, exercise, levels }: ExerciseBarProps): JSX.Element {
  const isDone = session.doneSteps.value.has(exercise.step.slug);
  const current = exercise.verdict.value;
  const isChecking = current === "checking";
  // Hide a passing verdict once a reset has cleared the step.
  const verdict = isChecking || (current?.passed && !isDone) ? undefined : current;
  const line = verdict?.line;
  const report = useRef<HTMLDivElement>(null);
  useEffect(() => void (verdict && report.current?.scrollIntoView({ block: "nearest" })), [verdict]);
  return (
    <>
      <div class="step-row">
        <StepStatus
          state={isDone ? "done" : "to-do"}
          words={t(isDone ? "following.done" : "following.yourTurn")}
        />
        <div class="step-actions">
          <HelpButtons levels={levels} />
          <SmallButton
            variant={isDone || isChecking ? "" : "primary"}
            label={t(isChecking ? "following.stopChecking" : "following.checkWork")}
            onClick={() => (isChecking ? session.runs.stop() : void exercise.check())}
          />
        </div>
      </div>
      <div role="status" ref={report}>
        {isChecking && <p class="step-verdict">{t("following.checking")}</p>}
        {verdict && (
          <p class={verdict.passed ? "step-verdict notice good" : "step-verdict notice warn"}>
            <strong>{verdict.heading}</strong> {verdict.message && <TextWithCode text={verdict.message} />}
            {line && <SmallButton label={t("following.showWhere")} onClick={() => session.reveal(line)} />}
          </p>
        )}
      </div>
    </>
  );
}
