import { isolateHistory } from "@codemirror/commands";
import { Annotation, type ChangeSpec, type Transaction } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { diffLines } from "diff";

const external = Annotation.define<boolean>();

export function isExternalChange(transaction: Transaction): boolean {
  return transaction.annotation(external) === true;
}

function trimmed(at: number, old: string, now: string): ChangeSpec {
  const most = Math.min(old.length, now.length);
  let start = 0;
  let end = 0;
  while (start < most && old[start] === now[start]) start++;
  while (start + end < most && old.at(-end - 1) === now.at(-end - 1)) end++;
  return { from: at + start, to: at + old.length - end, insert: now.slice(start, now.length - end) };
}

/** The smallest edits that turn `old` into `now`, so that the cursor, the scroll position and the marks stay with their lines. */
export function editsBetween(old: string, now: string): ChangeSpec[] {
  const parts = diffLines(old, now, { maxEditLength: 500 });
  if (!parts) return [trimmed(0, old, now)];
  const edits: ChangeSpec[] = [];
  let at = 0;
  parts.forEach(({ value, added, removed }, index) => {
    const next = parts[index + 1];
    if (removed) edits.push(trimmed(at, value, next?.added ? next.value : ""));
    else if (added && !parts[index - 1]?.removed) edits.push({ from: at, insert: value });
    if (!added) at += value.length;
  });
  return edits;
}

/** Replaces the editor's text with `value`, as one undo step. */
export function applyExternalChange(view: EditorView, value: string): void {
  const old = view.state.doc.toString();
  const now = value.replace(/\r\n?/g, "\n");
  if (old === now) return;
  view.dispatch({
    changes: editsBetween(old, now),
    annotations: [external.of(true), isolateHistory.of("full")],
  });
}
