import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { CourseStep } from "../../runtime/contracts/course.ts";
import type { Offer } from "../../runtime/steps/do-step/merge-step.ts";
import { t } from "../../locales/translate.ts";
import type { Workspace } from "../session/workspace.ts";
import type { StepTracker } from "./step-tracker.ts";
import { StepStatus } from "./StepStatus.tsx";
import { StepNote } from "./StepNote.tsx";
import { SmallButton } from "../ui/Button.tsx";

export function PreviewButton({ workspace, step }: { workspace: Workspace; step: CourseStep }): JSX.Element {
  const label = t(step.alternative === undefined ? "following.afterStep" : "following.anotherWay");
  return (
    <SmallButton
      variant="quiet"
      icon="run"
      label={t("following.preview")}
      title={t("following.previewExplained")}
      onClick={() => workspace.preview(step.after, label)}
    />
  );
}

interface StepBarProps {
  readonly tracker: StepTracker;
  readonly step: CourseStep;
  /** Called once "Do this step" has changed the code. */
  onApplied?(): void;
}

/** The bar under a step: whether it is done, what is wrong, and the buttons that help with it. */
export function StepBar({ tracker, step, onApplied }: StepBarProps): JSX.Element {
  const { session } = tracker;
  const { state, fault } = tracker.progressOf(step);
  const [asking, setAsking] = useState<typeof import("./DoStepDialog.tsx")>();
  const [shown, setShown] = useState<{ advice: string; code: string }>();
  const status = useRef<HTMLParagraphElement>(null);
  // The button that was pressed is about to be removed, so move the focus to the status.
  const keepFocus = (): void => status.current?.focus({ preventScroll: true });

  async function accept(offer: Offer): Promise<void> {
    setAsking(undefined);
    await tracker.accept(step, offer);
    keepFocus();
    onApplied?.();
  }

  async function doStep(): Promise<void> {
    const offers = await import("./DoStepDialog.tsx").catch(() => undefined);
    if (!offers) return session.announce(t("workspace.partMissing"));
    // A second click may have come while that was loading.
    if (tracker.progressOf(step).state === "done") return;
    const offer = offers.offerFor(tracker, step, session.code.peek());
    if (offer.price) setAsking(offers);
    else await accept(offer);
  }

  const note = state === "started" ? fault : undefined;
  const keepOwn = note && tracker.ownChoiceFor(step);
  return (
    <>
      <div class="step-row">
        <StepStatus state={state} target={status} />
        <div class="step-actions">
          {state !== "done" && <SmallButton variant="quiet" label={t("following.doStep")} onClick={doStep} />}
          <SmallButton
            variant="quiet"
            label={t("following.showWhere")}
            onClick={() => setShown({ advice: tracker.show(step), code: tracker.code })}
          />
          <PreviewButton workspace={session} step={step} />
        </div>
      </div>
      <div role="status">
        {!note && shown?.code === tracker.code && <p class="step-note">{shown.advice}</p>}
      </div>
      {note && (
        <div class="step-note">
          {tracker.seemsDone(step) ? (
            <p>{t("following.seemsDone")}</p>
          ) : (
            <StepNote tracker={tracker} fault={note} after={step.after} />
          )}
          {keepOwn && (
            <SmallButton label={t("following.keepMine")} onClick={() => (keepOwn(), keepFocus())} />
          )}
          {tracker.isTrying(step) && <p class="aside">{t("following.tryingOwnWay")}</p>}
        </div>
      )}
      {asking && (
        <asking.DoStepDialog
          tracker={tracker}
          step={step}
          onAccept={accept}
          onClose={() => setAsking(undefined)}
        />
      )}
    </>
  );
}
