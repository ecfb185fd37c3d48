// A tab is four columns wide in an editor and eight in Python, so a program that mixes tabs with spaces would not do
// what it shows. Edits therefore never leave the two mixed, and a program that arrives mixed is shown as Python reads it.
import { indentUnit } from "@codemirror/language";
import { countColumn, EditorState, StateField, type Extension } from "@codemirror/state";
import { depthChange, scan } from "../../runtime/python-source/scanner.ts";
import { isExternalChange } from "./external-change.ts";

export const INDENT = 4;
const PYTHON_TAB = 8;

interface Indent {
  readonly from: number;
  readonly text: string;
  /** False on blank lines, before comments and within brackets, where Python ignores indentation. */
  readonly counts: boolean;
}

/** The indentation of each indented line, except within strings, where a tab is text. */
function indentsOf(code: string): Indent[] {
  const indents: Indent[] = [];
  let depth = 0;
  for (const piece of scan(code)) {
    depth += depthChange(piece);
    const { from } = piece;
    const text = (from === 0 || code[from - 1] === "\n") && /^[ \t]+/.exec(piece.text)?.[0];
    if (text)
      indents.push({ from, text, counts: depth <= 0 && /[^#\n]/.test(code.charAt(from + text.length)) });
  }
  return indents;
}

function styleOf(code: string): "spaces" | "tabs" | "mixed" {
  const used = (code.includes("\t") ? indentsOf(code) : [])
    .map(({ text, counts }) => (counts ? text : ""))
    .join("");
  return !used.includes("\t") ? "spaces" : used.includes(" ") ? "mixed" : "tabs";
}

const style = StateField.define({
  create: ({ doc }) => styleOf(doc.toString()),
  update: (old, { docChanged, newDoc }) => (docChanged ? styleOf(newDoc.toString()) : old),
});

/** Where an edit would mix tabs and spaces, each tab becomes the spaces that it was shown as. */
const unmix = EditorState.transactionFilter.of((edit) => {
  if (!edit.docChanged || isExternalChange(edit) || edit.isUserEvent("input.type.compose")) return edit;
  const code = edit.newDoc.toString();
  if (!code.includes("\t")) return edit;
  const all = indentsOf(code);
  const edited = edit.changes.invertedDesc;
  const touched = all.filter(({ from }) => edited.touchesRange(from, edit.newDoc.lineAt(from).to));
  const was = edit.startState.field(style);
  if (was === "tabs" && !touched.some(({ text, counts }) => counts && text.includes(" "))) return edit;
  // Typing a quote can make the lines of a string look like code for a moment, so it must not convert other lines.
  const isQuote = edit.isUserEvent("input.type") && /["']/.test(code.charAt(edit.newSelection.main.head - 1));
  const changes = (was === "spaces" || isQuote ? touched : all)
    .filter(({ text }) => text.includes("\t"))
    .map(({ from, text }) => ({
      from,
      to: from + text.length,
      insert: " ".repeat(countColumn(text, edit.startState.tabSize)),
    }));
  return changes.length > 0 ? [edit, { changes, sequential: true }] : edit;
});

/** New lines are indented as the program is: with tabs if it uses only tabs, and otherwise with spaces. */
export const pythonIndentation: Extension = [
  style,
  unmix,
  EditorState.tabSize.from(style, (used) => (used === "mixed" ? PYTHON_TAB : INDENT)),
  indentUnit.from(style, (used) => (used === "tabs" ? "\t" : " ".repeat(INDENT))),
];
