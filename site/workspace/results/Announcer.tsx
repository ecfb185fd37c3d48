import type { JSX } from "preact";
import type { Session } from "../../session/session.ts";
import { t } from "../../../locales/translate.ts";

/** Tells screen readers of output and errors, whichever pane is in view. */
export function Announcer({ session: { transcript, runs } }: { session: Session }): JSX.Element {
  const [spoken, problem, ending] = [transcript.spoken.value, runs.problem.value, runs.ending.value];
  const message = problem?.message.replaceAll("`", "") ?? "";
  const { line, place } = problem ?? {};
  const atLine = line ? t("workspace.errorAtLine", { line, message }) : message;
  return (
    <div class="visually-hidden">
      <div aria-live="polite">
        {/* A new key makes a new element, so the same words twice are said twice. */}
        <p key={spoken}>{spoken.text}</p>
        {ending && <p key={ending}>{t(`workspace.${ending}`)}</p>}
      </div>
      <div role="alert">
        {place ? `${message} ${t("workspace.inActor", { actor: place.words })}` : atLine}
      </div>
    </div>
  );
}
