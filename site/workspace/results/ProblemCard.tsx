import type { JSX } from "preact";
import { TextWithCode } from "../../editor/TextWithCode.tsx";
import type { Session } from "../../session/session.ts";
import { t } from "../../../locales/translate.ts";
import type { Problem } from "../../session/problem.ts";
import { SmallButton } from "../../ui/Button.tsx";

export function ProblemCard({ session, problem }: { session: Session; problem: Problem }): JSX.Element {
  const { error, message, line, place, fixedCode } = problem;
  const own = session.runs.launch.value?.preview === undefined;
  const { actor, script } = error;
  const original = `${error.type}: ${error.message}`;
  const applyFix = (code: string): void => {
    void session.replaceCode(code, t("workspace.beforeFix"));
    session.runs.problem.value = undefined;
    if (line) session.reveal(line);
  };
  return (
    <div class="problem notice bad">
      <p class="problem-message">
        <TextWithCode text={message} />
      </p>
      {place && <p>{t("workspace.inActor", { actor: place.words })}</p>}
      {actor && !place && (
        <p>{script ? t("workspace.inScript", { actor, script }) : t("workspace.inActor", { actor })}</p>
      )}
      {line && !own && !place && <p>{t("workspace.previewLine", { line })}</p>}
      {line && own && (
        <p class="button-row">
          <SmallButton
            label={
              session.programKind === "flat" ? t("workspace.goToLine", { line }) : t("workspace.goToPlace")
            }
            onClick={() => session.reveal(place?.lineIn(session.code.peek()) ?? line)}
          />
          {fixedCode !== undefined && session.code.value === problem.code && (
            <SmallButton label={t("workspace.fixIt")} onClick={() => applyFix(fixedCode)} />
          )}
        </p>
      )}
      {message !== original && error.type !== "EngineError" && (
        <p class="problem-original" translate={false}>
          {original}
        </p>
      )}
    </div>
  );
}
