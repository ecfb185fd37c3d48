import type { JSX } from "preact";
import { Worded } from "../../editor/Worded.tsx";
import type { Session } from "../../session/session.ts";
import { t } from "../text.ts";
import type { Problem } from "../../session/explain.ts";

export function ProblemCard({ session, problem }: { session: Session; problem: Problem }): JSX.Element {
  const { error, message, line, place, mended } = problem;
  const own = session.playback.launch.value?.preview === undefined;
  const { actor, script } = error;
  const original = `${error.type}: ${error.message}`;
  const mend = (code: string): void => {
    void session.replaceCode(code, t("beforeFix"));
    session.playback.problem.value = undefined;
    if (line) session.reveal(line);
  };
  return (
    <div class="problem notice bad">
      <p class="problem-message">
        <Worded text={message} />
      </p>
      {place && <p>{t("inActor", { actor: place.words })}</p>}
      {actor && !place && <p>{script ? t("inScript", { actor, script }) : t("inActor", { actor })}</p>}
      {line && !own && !place && <p>{t("previewLine", { line })}</p>}
      {line && own && (
        <p class="button-row">
          <button
            class="button small"
            onClick={() => session.reveal(place?.lineIn(session.code.peek()) ?? line)}
          >
            {session.programKind === "flat" ? t("goToLine", { line }) : t("goToPlace")}
          </button>
          {mended !== undefined && session.code.value === problem.code && (
            <button class="button small" onClick={() => mend(mended)}>
              {t("fixIt")}
            </button>
          )}
        </p>
      )}
      {message !== original && error.type !== "EngineError" && <p class="problem-original">{original}</p>}
    </div>
  );
}
