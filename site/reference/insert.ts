import { isolateHistory } from "@codemirror/commands";
import { EditorView } from "@codemirror/view";
import type { ModuleHelp } from "../../runtime/contracts/module-help.ts";
import { programConfig } from "../editor/program-config.ts";
import { planInsertion, type ChosenExample, type Refusal } from "./plan-insertion.ts";
import { lastEditor } from "./state.ts";

/** The editor that the learner was last in, or the only one on show. */
function targetEditor(): EditorView | undefined {
  const shown = [...document.querySelectorAll<HTMLElement>(".code-pane .cm-editor")];
  const element = shown.length === 1 ? shown[0] : shown.find((one) => one === lastEditor.current);
  return (element && EditorView.findFromDOM(element)) ?? undefined;
}

/** Puts an example at the cursor as one undo step, and gives the editor, or the reason why it cannot. */
export function insertExample(example: ChosenExample, actors?: ModuleHelp): EditorView | Refusal {
  const view = targetEditor();
  if (!view) return "needsScript";
  const { doc, selection } = view.state;
  const { fragment } = view.state.facet(programConfig);
  const isUntouched = view.dom !== lastEditor.current && selection.main.head === 0;
  const cursor = fragment && isUntouched ? doc.length : selection.main.to;
  const target = { text: doc.toString(), cursor, above: fragment?.before, below: fragment?.after };
  const edits = planInsertion(example, target, actors);
  if (typeof edits === "string") return edits;

  const changes = view.state.changes(edits);
  const { to, insert } = edits.at(-1)!;
  view.dispatch({
    changes,
    selection: { anchor: changes.mapPos(to, 1) - (insert.length - insert.trimEnd().length) },
    annotations: isolateHistory.of("full"),
    scrollIntoView: true,
  });
  return view;
}
