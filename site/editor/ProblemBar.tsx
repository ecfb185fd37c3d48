import { nextDiagnostic } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { reveal } from "./marked-lines.ts";
import { fixCurrentProblem, type CurrentProblem } from "./problems.tsx";
import { t } from "../../locales/translate.ts";
import { TextWithCode } from "./TextWithCode.tsx";

interface ProblemBarProps {
  readonly view: EditorView | undefined;
  readonly problem: CurrentProblem | undefined;
}

export function ProblemBar({ view, problem }: ProblemBarProps): JSX.Element {
  const severity = problem?.diagnostic.severity === "warning" ? "warning" : "error";
  const goTo = (move: (editor: EditorView) => unknown) => (): void => {
    if (!view) return;
    move(view);
    view.focus();
  };
  // The status element stays on the page, or screen readers would miss the first message.
  return (
    <div class={problem ? `problem-bar ${severity}` : undefined}>
      {problem && (
        <button type="button" class="problem-line" onClick={goTo((editor) => reveal(editor, problem.line))}>
          {t("editor.atLine", { line: problem.line })}
        </button>
      )}
      <span class="problem-message" role="status">
        {problem && (
          <>
            <span class="visually-hidden">{t(`editor.${severity}`)} </span>
            <TextWithCode text={problem.diagnostic.message} />
          </>
        )}
      </span>
      {problem && problem.others > 0 && (
        <button type="button" class="problem-line" onClick={goTo(nextDiagnostic)}>
          {t("editor.more", { count: problem.others })}
        </button>
      )}
      {problem?.diagnostic.actions?.[0] && (
        <button
          type="button"
          class="problem-fix"
          aria-keyshortcuts="Alt+Enter"
          title={t("editor.fixKey")}
          onClick={goTo(fixCurrentProblem)}
        >
          {t("editor.fix")}
        </button>
      )}
    </div>
  );
}
