import { historyField } from "@codemirror/commands";
import { EditorState, type Extension } from "@codemirror/state";

const MOST_KEPT = 200;

/** Undo histories by document. Choosing another actor unmounts a script's editor, and Ctrl+Z must survive that. */
const kept = new Map<string, { doc: string }>();

export function keepHistory(documentKey: string, state: EditorState): void {
  kept.delete(documentKey);
  kept.set(documentKey, state.toJSON({ history: historyField }));
  for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(oldest);
}

/** The state of an editor for `doc`, with the history that was kept if the text has not changed since. */
export function stateFor(documentKey: string, doc: string, extensions: Extension): EditorState {
  const json = kept.get(documentKey);
  return json?.doc.trimEnd() === doc.trimEnd()
    ? EditorState.fromJSON(json, { extensions }, { history: historyField })
    : EditorState.create({ doc, extensions });
}
