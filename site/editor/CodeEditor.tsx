import { forceLinting } from "@codemirror/lint";
import { Compartment, EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { explainError } from "../../runtime/diagnostics/explain.ts";
import type { ProgramError } from "../../runtime/contracts/engine-protocol.ts";
import type { EngineInfo } from "../../runtime/contracts/engines.ts";
import { baseExtensions } from "./base-extensions.ts";
import "./editor.css";
import "./problems.css";
import { editorLine, wholeProgram } from "./fragment.ts";
import { markedLines, markError, reveal } from "./marked-lines.ts";
import { applyExternalChange, isExternalChange } from "./external-change.ts";
import { ProblemBar } from "./ProblemBar.tsx";
import { currentProblem, problems, type CurrentProblem } from "./problems.tsx";
import { programConfig, type Fragment } from "./program-config.ts";
import { syntaxFor } from "./syntax.ts";
import { t } from "../../locales/translate.ts";
import { keepHistory, stateFor } from "./undo-histories.ts";

export interface CodeEditorProps {
  readonly value: string;
  /** Called for the learner's own edits, undo included, and never for a change of `value`. */
  onChange?(value: string): void;
  /** Names the document. When it changes, the undo history is dropped. */
  readonly documentKey: string;
  readonly label: string;
  readonly engine: Pick<EngineInfo, "name" | "syntax">;
  /** The site's own wording of friendly errors, by code. */
  readonly messages?: Readonly<Record<string, string>>;
  /** Marked at its line of the whole program, until that line is edited. */
  readonly error?: ProgramError;
  /** A line of the whole program to scroll to and flash: a new object for each request. */
  readonly revealed?: { readonly line: number };
  readonly readOnly?: boolean;
  /** Makes `value` one dedented block of a larger program. The editor then grows to its content. */
  readonly fragment?: Fragment;
  /** Ctrl+Enter, or Cmd+Enter. */
  onRun?(): void;
}

export function CodeEditor(props: CodeEditorProps): JSX.Element {
  const { value, documentKey, label, engine, messages, error, revealed, readOnly = false, fragment } = props;
  const { before, after, indent } = fragment ?? {};
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>();
  const latest = useRef(props);
  latest.current = props;
  const [problem, setProblem] = useState<CurrentProblem>();
  const hintId = useId();
  const options = useRef(new Compartment()).current;

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: host.current ?? undefined,
      state: stateFor(documentKey, value, [
        options.of([]),
        baseExtensions(() => latest.current.onRun),
        markedLines,
        problems,
        syntaxFor(engine.syntax),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          setProblem(currentProblem(state));
          if (docChanged && !transactions.some(isExternalChange))
            latest.current.onChange?.(state.doc.toString());
        }),
      ]),
    });
    view.current = editor;
    return () => {
      if (fragment) keepHistory(documentKey, editor.state);
      editor.destroy();
    };
  }, [documentKey, engine.syntax]);

  useLayoutEffect(() => {
    view.current?.dispatch({
      effects: options.reconfigure([
        programConfig.of({ engine: engine.name, isPython: engine.syntax === "python", messages, fragment }),
        EditorState.readOnly.of(readOnly),
        // The explicit tabindex makes the scrolling area count as reachable by keyboard.
        EditorView.contentAttributes.of({ "aria-label": label, "aria-describedby": hintId, tabindex: "0" }),
      ]),
    });
  }, [documentKey, engine.syntax, label, readOnly, engine.name, messages, before, after, indent]);

  useLayoutEffect(() => {
    if (view.current) applyExternalChange(view.current, value);
  }, [value]);

  useLayoutEffect(() => {
    if (!view.current) return;
    const { state } = view.current;
    const line =
      error &&
      editorLine(state, explainError(error, wholeProgram(state).code, state.facet(programConfig)).line);
    markError(view.current, error && line ? { line, error } : undefined);
    forceLinting(view.current);
  }, [error]);

  useLayoutEffect(() => {
    const line = view.current && editorLine(view.current.state, revealed?.line);
    if (view.current && line) reveal(view.current, line);
  }, [revealed]);

  return (
    <div class={fragment ? "code-editor fragment" : "code-editor"}>
      <div class="code-editor-host" ref={host} />
      <ProblemBar view={view.current} problem={problem} />
      <p class="code-editor-hint" id={hintId} hidden={readOnly}>
        {readOnly ? t("editor.readOnly") : t("editor.tabHint")}
      </p>
    </div>
  );
}
