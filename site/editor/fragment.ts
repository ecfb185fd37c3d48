import type { EditorState } from "@codemirror/state";
import { programConfig } from "./program-config.ts";

export interface WholeProgram {
  readonly code: string;
  /** The editor's position for an offset in `code`, if that lies in the edited block. */
  toEditor(offset: number): number | undefined;
  fromEditor(position: number): number;
  /** The editor's text for a changed `code`, or undefined if the change reaches outside the edited block. */
  editorText(code: string): string | undefined;
}

/** The editor's line for a line of the whole program, if it holds that line. */
export function editorLine(state: EditorState, line: number | undefined): number | undefined {
  if (line === undefined) return undefined;
  const { fragment } = state.facet(programConfig);
  if (!fragment) return Math.max(1, Math.min(line, state.doc.lines));
  const own = line - (fragment.before.split("\n").length - 1);
  return own >= 1 && own <= state.doc.lines ? own : undefined;
}

export function wholeProgram(state: EditorState): WholeProgram {
  const { doc } = state;
  const { fragment } = state.facet(programConfig);
  const same = <T>(value: T): T => value;
  if (!fragment) return { code: doc.toString(), toEditor: same, fromEditor: same, editorText: same };
  const { before, after, indent } = fragment;
  const lines = doc.toJSON();
  const filler = lines.every((line) => /^\s*(#|$)/.test(line)) ? `${indent}pass\n` : "";
  const fromEditor = (at: number): number => before.length + at + indent.length * doc.lineAt(at).number;
  return {
    code: before + lines.map((line) => `${indent}${line}\n`).join("") + filler + after,
    fromEditor,
    editorText(code) {
      if (!code.startsWith(before) || !code.endsWith(`\n${after}`)) return undefined;
      const own = code.slice(before.length, code.length - after.length - 1).split("\n");
      return own.every((line) => line.startsWith(indent))
        ? own.map((line) => line.slice(indent.length)).join("\n")
        : undefined;
    },
    toEditor(offset) {
      if (offset < before.length) return undefined;
      for (let number = 1; number <= doc.lines; number++) {
        const { from, to } = doc.line(number);
        if (offset <= fromEditor(to)) return Math.max(from, to - (fromEditor(to) - offset));
      }
      return undefined;
    },
  };
}
