import { Compartment, EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { ProgramError } from "../../runtime/engines/protocol.ts";
import type { EngineInfo } from "../../runtime/engines/registry.ts";
import { editing } from "./editing.ts";
import "./editor.css";
import { ownLine, type Fragment } from "./fragment.ts";
import { markedLines, markError, reveal } from "./marked-lines.ts";
import { applyOutsideChange, isOutsideChange } from "./outside-change.ts";
import { setting, type Setting } from "./setting.ts";
import { syntaxFor } from "./syntax.ts";
import { t } from "./text.ts";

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
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>();
  const latest = useRef(props);
  latest.current = props;
  const hintId = useId();
  const options = useRef(new Compartment()).current;

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: host.current ?? undefined,
      doc: value,
      extensions: [
        options.of([]),
        editing(() => latest.current.onRun),
        markedLines,
        syntaxFor(engine.syntax),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some(isOutsideChange))
            latest.current.onChange?.(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [documentKey, engine.syntax]);

  useLayoutEffect(() => {
    const current: Setting = { engine: engine.name, messages, fragment };
    view.current?.dispatch({
      effects: options.reconfigure([
        setting.of(current),
        EditorState.readOnly.of(readOnly),
        // The explicit tabindex makes the scrolling area count as reachable by keyboard.
        EditorView.contentAttributes.of({ "aria-label": label, "aria-describedby": hintId, tabindex: "0" }),
      ]),
    });
  }, [
    documentKey,
    engine.syntax,
    label,
    readOnly,
    engine.name,
    messages,
    fragment?.before,
    fragment?.after,
    fragment?.indent,
  ]);

  useLayoutEffect(() => {
    if (view.current) applyOutsideChange(view.current, value);
  }, [value]);

  useLayoutEffect(() => {
    if (!view.current) return;
    const line = error?.inCheck ? undefined : ownLine(view.current.state, error?.line);
    markError(view.current, error && line ? { line, error } : undefined);
  }, [error]);

  useLayoutEffect(() => {
    const line = view.current && ownLine(view.current.state, revealed?.line);
    if (view.current && line) reveal(view.current, line);
  }, [revealed]);

  return (
    <div class={fragment ? "code-editor fragment" : "code-editor"}>
      <div class="code-editor-host" ref={host} />
      <p class="code-editor-hint" id={hintId} hidden={readOnly}>
        {readOnly ? t("readOnly") : t("tabHint")}
      </p>
    </div>
  );
}
