import { insertBracket } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { EditorState, Prec, StateEffect, StateField, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import {
  contentStart,
  isOpenString,
  pieceAt,
  scan,
  type Piece,
} from "../../runtime/python-source/scanner.ts";
import { programConfig } from "./program-config.ts";
import { isQuoting, openField, plain, plainCode, straightQuote } from "./typography.ts";

interface Straightened {
  /** Where curly quotes opened the last few strings. Only a keyboard that opens with one closes with one. */
  readonly openings: readonly number[];
  /** The mark that was just taken to close a string, and whether it stepped over a quote that was there. */
  readonly closing?: { readonly mark: string; readonly steppedOver: boolean };
}

/** CodeMirror reads the end of a composition from the page a moment after its event. */
const AFTER_COMPOSITION_MS = 60;

const remember = StateEffect.define<Straightened>();
const straightened = StateField.define<Straightened>({
  create: () => ({ openings: [] }),
  update(old, { effects, changes, selection }) {
    for (const effect of effects) if (effect.is(remember)) return effect.value;
    return changes.empty && !selection ? old : { openings: old.openings.map((at) => changes.mapPos(at, 1)) };
  },
});

/** The string or comment that the end of `before` lies in. The fields of an f-string are code. */
function textAround(before: string): Piece | undefined {
  // The scanner ends a long string that is never closed with its line, so this one is closed for it.
  const last = scan(`${before} \n"""'''`).find(({ to }) => to > before.length);
  if (last?.kind !== "string") return last?.kind === "comment" ? last : undefined;
  const field = openField(last.prefix, before.slice(last.from));
  if (field === undefined) return last;
  const inner = textAround(field);
  return inner && { ...inner, from: inner.from + before.length - field.length };
}

/** Whether a place is in a comment or template of a language that the Python scanner would misread. */
function isForeignText(state: EditorState, at: number): boolean {
  return (
    !state.facet(programConfig).isPython &&
    /Comment|Template/.test(syntaxTree(state).resolveInner(at, -1).name)
  );
}

/** Types `text` with its closing bracket or quote, or steps over the one that is there. */
function type(view: EditorView, text: string, memory?: Straightened): true {
  const { state } = view;
  view.dispatch(
    insertBracket(state, text) ??
      state.update(state.replaceSelection(text), { userEvent: "input.type", scrollIntoView: true }),
  );
  if (memory) view.dispatch({ effects: remember.of(memory) });
  return true;
}

/** Types a character as the code at the cursor needs it. Gives false if it belongs to a string or comment as it is. */
function typePlain(view: EditorView, typed: string): boolean {
  const { state } = view;
  const { from, to } = state.selection.main;
  const { openings } = state.field(straightened);
  const quote = straightQuote(typed);
  const around = textAround(state.sliceDoc(0, from));
  if (isForeignText(state, from)) return false;
  if (!around) return type(view, plain(typed), quote && { openings: [from, ...openings.slice(0, 7)] });
  const start = contentStart(around);
  if (!quote || quote !== around.quote?.[0] || isQuoting(state.sliceDoc(start, from), quote)) return false;
  const steppedOver = state.sliceDoc(to, to + 1) === quote;
  const openedHere = openings.some((at) => at >= around.from && at < start);
  if (!(steppedOver && openedHere) && !isOpenString(pieceAt(state.doc.toString(), around.from))) return false;
  const closing = around.quote === quote && typed !== quote ? { mark: typed, steppedOver } : undefined;
  if (!steppedOver || around.quote !== quote) return type(view, quote, { openings, closing });
  view.dispatch({ selection: { anchor: to + 1 }, effects: remember.of({ openings, closing }) });
  return true;
}

/** Types a key of the on-screen row. A string that it opens may be closed by the tablet's own curly quote. */
export function typeKey(view: EditorView, key: string): void {
  if (!typePlain(view, key)) type(view, key);
}

/** A letter straight after a closing mark shows that the mark was text after all, as in `it’s` or `said “hi`. */
function reopenString(view: EditorView, at: number, typed: string): boolean {
  const { closing } = view.state.field(straightened);
  if (!closing || !/^[\p{L}\p{N}¿¡]/u.test(typed)) return false;
  const insert = closing.mark + typed;
  view.dispatch({
    changes: { from: at - 1, to: closing.steppedOver ? at - 1 : at, insert },
    selection: { anchor: at - 1 + insert.length },
    userEvent: "input.type",
  });
  return true;
}

const typing = EditorView.inputHandler.of((view, from, to, typed) => {
  const { main } = view.state.selection;
  if (view.state.readOnly || main.from !== from || main.to !== to) return false;
  if (!view.composing && reopenString(view, from, typed)) return true;
  // Changing what an input method is still composing would break it off.
  if (view.composing && !straightQuote(typed)) return false;
  return typed.trim().length <= 1 && plain(typed) !== typed && typePlain(view, typed);
});

/** Straightens longer text however it comes: pasted, dropped, dictated or from a keyboard's own clipboard. */
const inserting = EditorState.transactionFilter.of((edit) => {
  if (!edit.isUserEvent("input") || edit.isUserEvent("input.type.compose")) return edit;
  const changes: ReturnType<typeof plainCode> = [];
  edit.changes.iterChanges((at, _, from, to, inserted) => {
    const text = inserted.toString();
    if (plain(text) === text || isForeignText(edit.startState, at)) return;
    if (edit.isUserEvent("input.type") && text.trim().length <= 1) return;
    changes.push(
      ...plainCode(edit.newDoc.toString(), to).filter((each) => each.from >= from && each.to <= to),
    );
  });
  return changes.length > 0 ? [edit, { changes, sequential: true }] : edit;
});

/** What an input method has composed can be changed only once it has finished. */
const composing = EditorView.domEventHandlers({
  compositionend({ data }, view) {
    if (plain(data) === data) return;
    setTimeout(() => {
      const { state } = view;
      const to = state.selection.main.head;
      const from = to - data.length;
      if (view.composing || state.sliceDoc(from, to) !== data || isForeignText(state, from)) return;
      const changes = plainCode(state.doc.toString(), to).filter(
        (each) => each.from >= from && each.to <= to,
      );
      view.dispatch({ changes, userEvent: "input.type" });
    }, AFTER_COMPOSITION_MS);
  },
});

/** Curly quotes become straight where they begin or end a string, and stay as they are within one. */
export const straightQuotes: Extension = [
  straightened,
  Prec.high(typing),
  composing,
  // Filters run from the lowest precedence up, and indentation must see no-break spaces as spaces.
  Prec.lowest(inserting),
  EditorView.contentAttributes.of({ autocapitalize: "off", autocorrect: "off", spellcheck: "false" }),
];
