import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { CourseStep } from "../../runtime/contracts/course.ts";
import { isChoice } from "../../runtime/steps/compare/compare.ts";
import type { Offer } from "../../runtime/steps/do-step/merge-step.ts";
import { Icon } from "../ui/Icon.tsx";
import { t } from "../../locales/translate.ts";
import type { Workspace } from "../session/workspace.ts";
import type { Follower } from "./follower.ts";
import { Status } from "./Status.tsx";
import { StepNote } from "./StepNote.tsx";

export function PreviewButton({ workspace, step }: { workspace: Workspace; step: CourseStep }): JSX.Element {
  const label = t(step.alternative === undefined ? "following.afterStep" : "following.anotherWay");
  return (
    <button
      class="button small quiet"
      title={t("following.previewExplained")}
      onClick={() => workspace.preview(step.after, label)}
    >
      <Icon name="run" />
      {t("following.preview")}
    </button>
  );
}

interface StepBarProps {
  readonly follower: Follower;
  readonly step: CourseStep;
  /** Called once "Do this step" has changed the code. */
  onMade?(): void;
}

/** What stands under a step: whether it is done, what is amiss, and the ways to get help with it. */
export function StepBar({ follower, step, onMade }: StepBarProps): JSX.Element {
  const { session } = follower;
  const { state, fault, faults } = follower.standingOf(step);
  const [asking, setAsking] = useState<typeof import("./offers.tsx")>();
  const [shown, setShown] = useState<{ advice: string; code: string }>();
  const status = useRef<HTMLParagraphElement>(null);
  // The button that was pressed is about to go, and the keyboard must not lose its place.
  const keepFocus = (): void => status.current?.focus({ preventScroll: true });

  async function accept(offer: Offer): Promise<void> {
    setAsking(undefined);
    await follower.accept(step, offer);
    keepFocus();
    onMade?.();
  }

  async function make(): Promise<void> {
    const offers = await import("./offers.tsx").catch(() => undefined);
    if (!offers) return session.announce(t("workspace.partMissing"));
    // A second click may have come while that was loading.
    if (follower.standingOf(step).state === "done") return;
    const offer = offers.offerFor(follower, step, session.code.peek());
    if (offer.price) setAsking(offers);
    else await accept(offer);
  }

  const note = state === "started" ? fault : undefined;
  const isOwnChoice = step.check === undefined && faults.every(isChoice);
  return (
    <>
      <div class="step-row">
        <Status state={state} target={status} />
        <div class="step-actions">
          {state !== "done" && (
            <button class="button small quiet" onClick={make}>
              {t("following.doStep")}
            </button>
          )}
          <button
            class="button small quiet"
            onClick={() => setShown({ advice: follower.show(step), code: follower.code })}
          >
            {t("following.showWhere")}
          </button>
          <PreviewButton workspace={session} step={step} />
        </div>
      </div>
      <div role="status">
        {!note && shown?.code === follower.code && <p class="step-note">{shown.advice}</p>}
      </div>
      {note && (
        <div class="step-note">
          <StepNote follower={follower} fault={note} after={step.after} />
          {isOwnChoice && (
            <button class="button small" onClick={() => (session.markDone(step.slug), keepFocus())}>
              {t("following.keepMine")}
            </button>
          )}
        </div>
      )}
      {asking && (
        <asking.OfferDialog
          follower={follower}
          step={step}
          onAccept={accept}
          onClose={() => setAsking(undefined)}
        />
      )}
    </>
  );
}
