import { indentLess, indentMore, redo, undo } from "@codemirror/commands";
import { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../locales/translate.ts";
import { typeKey } from "./straight-quotes.ts";
import "./touch-keys.css";

const CHARACTERS = [..."():\",=_[]'{}#"];
const COMMANDS = {
  indent: { run: indentMore, path: "M3 12h13M11 7l5 5-5 5M20 5v14" },
  outdent: { run: indentLess, path: "M21 12H8M13 7l-5 5 5 5M4 5v14" },
  undo: { run: undo, path: "M9 4L4 9l5 5M4 9h11a5 5 0 0 1 0 10h-4" },
  redo: { run: redo, path: "M15 4l5 5-5 5M20 9H9a5 5 0 0 0 0 10h4" },
};

/** Tells the style sheet how much of `pane` the on-screen keyboard covers, until `signal` aborts. */
function followKeyboard(pane: HTMLElement, signal: AbortSignal, onResize: () => void): void {
  const viewport = window.visualViewport;
  if (!viewport) return;
  const measure = (): void => {
    const { bottom, height } = pane.getBoundingClientRect();
    // Zooming in shrinks the viewport too, and must not squeeze the editor.
    const hasKeyboard = viewport.height * viewport.scale < document.documentElement.clientHeight - 1;
    const covered = hasKeyboard ? bottom - viewport.offsetTop - viewport.height : 0;
    pane.style.setProperty("--covered", `${Math.max(0, Math.min(covered, height))}px`);
  };
  viewport.addEventListener("resize", () => (measure(), onResize()), { signal });
  viewport.addEventListener("scroll", measure, { signal });
  pane.addEventListener("focusin", measure, { signal });
  measure();
}

/** The keys that a tablet's keyboard hides away. They go to whichever editor in the same pane was used last. */
export function TouchKeys(): JSX.Element {
  const row = useRef<HTMLDivElement>(null);
  const used = useRef<HTMLElement | null>(null);

  function editor(): EditorView | null {
    const pane = row.current?.parentElement;
    const element = used.current?.isConnected ? used.current : pane?.querySelector<HTMLElement>(".cm-editor");
    return element ? EditorView.findFromDOM(element) : null;
  }

  useLayoutEffect(() => {
    const pane = row.current!.parentElement!;
    const listening = new AbortController();
    const note = (): void =>
      void (used.current = document.activeElement?.closest(".cm-editor") ?? used.current);
    note();
    pane.addEventListener("focusin", note, { signal: listening.signal });
    followKeyboard(pane, listening.signal, () => {
      const view = editor();
      if (view?.hasFocus) view.dispatch({ scrollIntoView: true });
    });
    return () => listening.abort();
  }, []);

  const press = (run: (view: EditorView) => unknown) => (): void => {
    const view = editor();
    if (!view || view.state.readOnly) return;
    view.focus();
    run(view);
  };

  return (
    <div
      ref={row}
      class="touch-keys"
      role="group"
      aria-label={t("editor.touchKeys")}
      // A press would otherwise take the focus from the editor, which closes the keyboard.
      onMouseDown={(event) => event.preventDefault()}
    >
      <div class="touch-characters" translate={false}>
        {CHARACTERS.map((key) => (
          <button type="button" onClick={press((view) => typeKey(view, key))}>
            {key}
          </button>
        ))}
      </div>
      {(["outdent", "indent", "undo", "redo"] as const).map((name) => (
        <button type="button" aria-label={t(`editor.${name}`)} onClick={press(COMMANDS[name].run)}>
          <svg class="line-icon" viewBox="0 0 24 24" aria-hidden="true">
            <path d={COMMANDS[name].path} />
          </svg>
        </button>
      ))}
    </div>
  );
}
