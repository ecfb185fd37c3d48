import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  completionKeymap,
  selectedCompletion,
  selectedCompletionIndex,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentLess, indentMore } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { countColumn, EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { straightQuotes } from "./straight-quotes.ts";
import { messagesStartingWith, t } from "../../locales/translate.ts";

const INDENT = 4;

/** Tab after code inserts spaces up to the next tab stop. Anywhere else it indents whole lines. */
function indent(view: EditorView): boolean {
  const { state } = view;
  const { empty, head } = state.selection.main;
  const before = state.sliceDoc(state.doc.lineAt(head).from, head);
  if (state.readOnly || !empty || before.trim() === "") return indentMore(view);
  const spaces = " ".repeat(INDENT - (countColumn(before, INDENT) % INDENT));
  view.dispatch(state.replaceSelection(spaces), { userEvent: "input.type" });
  return true;
}

/** Enter accepts a completion only if the learner seems to want it: after `x = y` they want a new line, not `yield`. */
function acceptIfIntended(view: EditorView): boolean {
  const { state } = view;
  const { head } = state.selection.main;
  const [, dot, typed = ""] =
    /(\.?)([\p{L}\p{N}_]*)$/u.exec(state.sliceDoc(Math.max(0, head - 80), head)) ?? [];
  const label = selectedCompletion(state)?.label;
  if (label === undefined || label === typed) return false;
  const begun = typed === "" || (typed.length > 2 && label.startsWith(typed));
  return (Boolean(dot) || begun || selectedCompletionIndex(state) !== 0) && acceptCompletion(view);
}

/** Escape may also close a list or a selection, and Tab must leave the editor after that as well. */
const escapeThenTab = EditorView.domEventObservers({
  keydown(event, view) {
    if (event.key === "Escape") view.setTabFocusMode(60_000);
  },
});

/** Few learners search their code, so the panel loads when it is asked for. */
function find(view: EditorView): boolean {
  import("./search-panel.ts").then(
    ({ openSearch }) => openSearch(view),
    () => view.dispatch({ effects: EditorView.announce.of(t("editor.noSearch")) }),
  );
  return true;
}

/** The extensions and keys that every language shares. */
export function baseExtensions(getOnRun: () => (() => void) | undefined): Extension {
  const run = (): boolean => {
    getOnRun()?.();
    return getOnRun() !== undefined;
  };
  return [
    lineNumbers(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    history(),
    indentUnit.of(" ".repeat(INDENT)),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    autocompletion({ icons: false, defaultKeymap: false }),
    syntaxHighlighting(classHighlighter),
    straightQuotes,
    escapeThenTab,
    EditorState.phrases.of(messagesStartingWith("editor.codemirror.")),
    keymap.of([
      { key: "Mod-Enter", run },
      { key: "Tab", run: (view) => acceptCompletion(view) || indent(view), shift: indentLess },
      { key: "Enter", run: acceptIfIntended },
      ...completionKeymap.filter(({ key }) => key !== "Enter"),
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      { key: "Mod-f", run: find },
      ...lintKeymap,
    ]),
  ];
}
