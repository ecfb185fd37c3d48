import { completionStatus } from "@codemirror/autocomplete";
import { isolateHistory } from "@codemirror/commands";
import { forceLinting, forEachDiagnostic, linter, lintGutter, type Diagnostic } from "@codemirror/lint";
import type { EditorState, Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { render } from "preact";
import { explainError } from "../../runtime/diagnostics/explain.ts";
import type { Edit } from "../../runtime/python-source/parser/finding.ts";
import { lintPython } from "../../runtime/diagnostics/lint.ts";
import { spliced } from "../../runtime/per-method/splices.ts";
import { wholeProgram, type WholeProgram } from "./fragment.ts";
import { runError } from "./marked-lines.ts";
import { editsBetween } from "./external-change.ts";
import { programConfig } from "./program-config.ts";
import { t } from "../../locales/translate.ts";
import { TextWithCode } from "./TextWithCode.tsx";

/** A problem at its place in the editor. `fixed` is the editor's whole text after the fix. */
interface Mark extends Diagnostic {
  readonly fixed?: string;
}

/** The problem shown in the bar below the editor, where it can be read without a mouse. */
export interface CurrentProblem {
  readonly diagnostic: Diagnostic;
  readonly from: number;
  readonly line: number;
  readonly others: number;
}

function fixedText(program: WholeProgram, fix: readonly Edit[] | undefined): string | undefined {
  return fix && program.editorText(spliced(program.code, ...fix));
}

function runErrorMark(state: EditorState, program: WholeProgram): Mark | undefined {
  const marked = state.field(runError);
  if (!marked) return undefined;
  const own = state.doc.lineAt(marked.at);
  const line = program.code.slice(0, program.fromEditor(own.from)).split("\n").length;
  const explanation = explainError({ ...marked.error, line }, program.code, state.facet(programConfig));
  if (explanation.line !== line) return undefined;
  const [from, to] = [explanation.from, explanation.to].map((at) =>
    at === undefined ? at : program.toEditor(at),
  );
  return {
    from: from ?? own.to - own.text.trimStart().length,
    to: to ?? own.to,
    severity: "error",
    message: explanation.message,
    fixed: fixedText(program, explanation.fix),
  };
}

function marksOf(state: EditorState): Mark[] {
  const program = wholeProgram(state);
  const { isPython, ...options } = state.facet(programConfig);
  const failure = runErrorMark(state, program);
  const marks = (isPython ? lintPython(program.code, options) : []).flatMap(
    ({ severity, message, fix, ...span }): Mark[] => {
      const from = program.toEditor(span.from);
      if (from === undefined || from === failure?.from) return [];
      const to = program.toEditor(span.to) ?? state.doc.length;
      return [{ from, to, severity, message, fixed: fixedText(program, fix) }];
    },
  );
  return failure ? [failure, ...marks] : marks;
}

/** The code may have changed since the problem was found, so the fix is worked out afresh. */
function applyFix(view: EditorView, message: string, from: number): void {
  const [mark] = marksOf(view.state)
    .filter((candidate) => candidate.message === message)
    .filter((candidate) => view.state.doc.lineAt(candidate.from).from === view.state.doc.lineAt(from).from)
    .sort((a, b) => Math.abs(a.from - from) - Math.abs(b.from - from));
  if (mark?.fixed === undefined) return;
  view.dispatch({
    changes: editsBetween(view.state.doc.toString(), mark.fixed),
    annotations: isolateHistory.of("full"),
    effects: EditorView.announce.of(t("editor.fixed")),
  });
  view.focus();
  forceLinting(view);
}

function diagnosticsOf({ state }: EditorView): Diagnostic[] {
  return marksOf(state).map(({ fixed, ...mark }) => ({
    ...mark,
    renderMessage() {
      const element = document.createElement("span");
      element.translate = true;
      render(<TextWithCode text={mark.message} />, element);
      return element;
    },
    actions:
      fixed === undefined || state.readOnly
        ? []
        : [{ name: t("editor.fix"), apply: (view, from) => applyFix(view, mark.message, from) }],
  }));
}

/** The problem on the cursor's line, else the first error, else the first warning. */
export function currentProblem(state: EditorState): CurrentProblem | undefined {
  const all: Omit<CurrentProblem, "others">[] = [];
  forEachDiagnostic(state, (diagnostic, from) =>
    all.push({ diagnostic, from, line: state.doc.lineAt(from).number }),
  );
  const here = state.doc.lineAt(state.selection.main.head).number;
  // A name that is still being typed is not yet a mistake.
  const settled = completionStatus(state) ? all.filter(({ line }) => line !== here) : all;
  const chosen =
    settled.find(({ line }) => line === here) ??
    settled.find(({ diagnostic }) => diagnostic.severity === "error") ??
    settled[0];
  return chosen && { ...chosen, others: all.length - 1 };
}

export function fixCurrentProblem(view: EditorView): boolean {
  const problem = currentProblem(view.state);
  const [action] = problem?.diagnostic.actions ?? [];
  if (problem) action?.apply(view, problem.from, problem.from);
  return action !== undefined;
}

export const problems: Extension = [
  linter(diagnosticsOf, {
    delay: 600,
    needsRefresh: ({ state, startState }) =>
      state.field(runError) !== startState.field(runError) ||
      state.facet(programConfig) !== startState.facet(programConfig),
  }),
  lintGutter(),
  keymap.of([{ key: "Alt-Enter", run: fixCurrentProblem }]),
];
