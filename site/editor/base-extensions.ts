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
import { countColumn, EditorState, Prec, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type KeyBinding,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { INDENT } from "./indentation.ts";
import { straightQuotes } from "./straight-quotes.ts";
import { messagesStartingWith, t } from "../../locales/translate.ts";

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

/** Ctrl+Alt stands for AltGr on Windows, and Option does on a Mac: with a character's key they type, as `\` in German. */
function leavesTypingAlone({ key = "", mac = "" }: KeyBinding): boolean {
  return !/^Mod-Alt-.$/.test(key) && !/^Alt-.$/.test(mac);
}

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
    Prec.low(indentUnit.of(" ".repeat(INDENT))),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    autocompletion({ icons: false, defaultKeymap: false }),
    syntaxHighlighting(classHighlighter),
    straightQuotes,
    escapeThenTab,
    EditorView.editorAttributes.of({ translate: "no" }),
    EditorState.phrases.of(messagesStartingWith("editor.codemirror.")),
    keymap.of([
      { key: "Mod-Enter", run },
      { key: "Tab", run: (view) => acceptCompletion(view) || indent(view), shift: indentLess },
      { key: "Enter", run: acceptIfIntended },
      ...completionKeymap.filter(({ key }) => key !== "Enter").filter(leavesTypingAlone),
      ...closeBracketsKeymap,
      ...defaultKeymap.filter(leavesTypingAlone),
      ...historyKeymap,
      { key: "Mod-f", run: find },
      ...lintKeymap,
    ]),
  ];
}
