import { structuredPatch } from "diff";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { CourseStep } from "../../runtime/contracts/course.ts";
import { highlighterFor, type Highlighter } from "../../runtime/highlighting/highlight.ts";
import { doStepBeside } from "../../runtime/following/behaviour/do-step-beside.ts";
import type { Offer } from "../../runtime/steps/do-step/merge-step.ts";
import { SmallButton } from "../ui/Button.tsx";
import { Confirm } from "../ui/Dialog.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import type { StepTracker } from "./step-tracker.ts";
import { t } from "../../locales/translate.ts";

const WORDS = {
  "earlier-steps": ["earlierTitle", "earlierText", "earlierAction"],
  "own-lines": ["ownLinesTitle", "ownLinesText", "useTheirs"],
  "whole-program": ["wholeTitle", "wholeText", "useTheirs"],
  "unsure-names": ["namesTitle", "namesText", "namesAction"],
  "own-calls": ["callsTitle", "callsText", "namesAction"],
} as const;

const plain: Highlighter = (code) => {
  const lines = code.split("\n");
  return { line: (index) => [{ text: lines[index] ?? "", classes: "" }] };
};

/** The change from one program to another, drawn as the tutorial's patches are. */
function Patch({ from, to, highlight }: { from: string; to: string; highlight: Highlighter }): JSX.Element {
  const ended = (code: string): string => code.replace(/\n?$/, "\n");
  const { hunks } = structuredPatch("", "", ended(from), ended(to), "", "", { context: 2 });
  const [old, now] = [highlight(from), highlight(to)];
  return (
    <div class="patch" tabIndex={0} role="region" aria-label={t("following.whatChanges")}>
      {hunks.map(({ oldStart, newStart, lines }) => (
        <table>
          {lines.map(([sign]) => {
            const tokens = sign === "+" ? now.line(newStart - 1) : old.line(oldStart - 1);
            if (sign !== "+") oldStart++;
            if (sign !== "-") newStart++;
            return (
              <tbody class={sign === "+" ? "diff-add" : sign === "-" ? "diff-del" : "diff-unch"}>
                <tr>
                  <td>
                    <pre>
                      {tokens.map(({ text, classes }) => (
                        <span class={classes}>{text}</span>
                      ))}
                    </pre>
                  </td>
                </tr>
              </tbody>
            );
          })}
        </table>
      ))}
    </div>
  );
}

export function offerFor(tracker: StepTracker, step: CourseStep, code: string): Offer {
  const { follower, session, ownWays } = tracker;
  const progress = follower.progress(code, session.doneSteps.peek());
  return doStepBeside(follower, tracker.changeOf(step), progress, ownWays);
}

interface DoStepDialogProps {
  readonly tracker: StepTracker;
  readonly step: CourseStep;
  onAccept(offer: Offer): void;
  onClose(): void;
}

/** Asks first when "Do this step" would change more than the step. It updates if another tab edits the code. */
export function DoStepDialog({ tracker, step, onAccept, onClose }: DoStepDialogProps): JSX.Element {
  const { session } = tracker;
  const code = session.code.value;
  const offer = useMemo(() => offerFor(tracker, step, code), [code]);
  const { beside } = offer;
  const loaded = useLoaded(async () => ({ highlight: await highlighterFor(session.engine.syntax) }), []);
  const [title, text, action] = WORDS[offer.price ?? "own-lines"];
  const words = {
    title: t(`following.${title}`),
    text: t(`following.${text}`),
    action: t(`following.${action}`),
    cancel: t("following.leaveMine"),
  };
  const highlight = loaded && "highlight" in loaded ? loaded.highlight : plain;
  return (
    <Confirm {...words} onConfirm={() => onAccept(offer)} onClose={onClose}>
      <Patch from={code} to={offer.code} highlight={highlight} />
      <p class="aside">{t("following.offerKey")}</p>
      {beside !== undefined && (
        <SmallButton label={t("following.keepBoth")} onClick={() => onAccept({ code: beside })} />
      )}
    </Confirm>
  );
}
