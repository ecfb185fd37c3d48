import { openSearchPanel, search, searchKeymap } from "@codemirror/search";
import { StateEffect } from "@codemirror/state";
import { keymap, type EditorView } from "@codemirror/view";

const searching = [search({ top: true }), keymap.of(searchKeymap)];

export function openSearch(view: EditorView): void {
  // An extension that is there already is not added twice.
  view.dispatch({ effects: StateEffect.appendConfig.of(searching) });
  openSearchPanel(view);
}
