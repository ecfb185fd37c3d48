import { openSearchPanel, search, searchKeymap } from "@codemirror/search";
import { StateEffect } from "@codemirror/state";
import { keymap, type EditorView } from "@codemirror/view";

const searching = [search({ top: true }), keymap.of(searchKeymap)];

export function openSearch(view: EditorView): void {
  // This is safe to repeat: CodeMirror ignores an extension that it already has.
  view.dispatch({ effects: StateEffect.appendConfig.of(searching) });
  openSearchPanel(view);
}
