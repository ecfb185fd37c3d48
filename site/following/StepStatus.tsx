import type { JSX, Ref } from "preact";
import type { StepProgress } from "../../runtime/steps/compare/compare.ts";
import { t } from "../../locales/translate.ts";

const WORDS = { "to-do": "toDo", started: "started", own: "doneOwnWay", done: "done" } as const;

interface StepStatusProps {
  readonly state: StepProgress["state"];
  readonly words?: string;
  readonly target?: Ref<HTMLParagraphElement>;
}

/** An empty ring, a half-full one or a tick, always with words. */
export function StepStatus({ state, words, target }: StepStatusProps): JSX.Element {
  return (
    <p class="step-status" data-state={state} role="status" tabIndex={-1} ref={target}>
      <svg class="line-icon workspace-icon" viewBox="0 0 20 20" aria-hidden="true">
        <circle cx="10" cy="10" r="8" />
        {state === "started" && <path class="half" d="M10 2a8 8 0 0 0 0 16z" />}
        {(state === "done" || state === "own") && <path class="tick" d="M6 10.3l2.8 2.8L14 7.5" />}
      </svg>
      {words ?? t(`following.${WORDS[state]}`)}
    </p>
  );
}
