import { StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import type { ProgramError } from "../../runtime/contracts/engine-protocol.ts";

interface RunError {
  /** The start of its line. */
  readonly at: number;
  readonly error: ProgramError;
}

const setError = StateEffect.define<RunError | undefined>();
const setFlash = StateEffect.define<number>();

/** How the last run failed, until the learner edits that line. */
export const runError = StateField.define<RunError | undefined>({
  create: () => undefined,
  update(marked, { effects, changes, startState }) {
    for (const effect of effects) if (effect.is(setError)) return effect.value;
    if (!marked || changes.empty) return marked;
    const { from, to } = startState.doc.lineAt(marked.at);
    return changes.touchesRange(from, to) ? undefined : { ...marked, at: changes.mapPos(marked.at) };
  },
});

/** The line last revealed. Two animations take turns, so that a second request flashes again. */
const flash = StateField.define<{ at?: number; turn: number }>({
  create: () => ({ turn: 0 }),
  update({ at, turn }, { effects, docChanged, selection }) {
    for (const effect of effects) if (effect.is(setFlash)) return { at: effect.value, turn: 1 - turn };
    return { at: docChanged || selection ? undefined : at, turn };
  },
});

function lineWithClass(at: number | undefined, name: string): ReturnType<typeof Decoration.set> {
  return at === undefined ? Decoration.none : Decoration.set(Decoration.line({ class: name }).range(at));
}

export const markedLines: Extension = [
  runError,
  flash,
  EditorView.decorations.from(runError, (marked) => lineWithClass(marked?.at, "cm-error-line")),
  EditorView.decorations.from(flash, ({ at, turn }) => lineWithClass(at, `cm-revealed-line turn-${turn}`)),
];

export function markError(view: EditorView, marked?: { line: number; error: ProgramError }): void {
  view.dispatch({
    effects: setError.of(marked && { at: view.state.doc.line(marked.line).from, error: marked.error }),
  });
}

/** Scrolls to a line and puts the cursor there, without taking the focus from a running game. */
export function reveal(view: EditorView, line: number): void {
  const { from, text } = view.state.doc.line(line);
  view.dispatch({
    selection: { anchor: from + text.length - text.trimStart().length },
    effects: [setFlash.of(from), EditorView.scrollIntoView(from, { y: "nearest", yMargin: 96 })],
  });
}
