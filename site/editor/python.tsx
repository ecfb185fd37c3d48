import {
  ifNotIn,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { localCompletionSource, pythonLanguage } from "@codemirror/lang-python";
import { syntaxTree } from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";
import { hoverTooltip, type EditorView, type Tooltip } from "@codemirror/view";
import { render } from "preact";
import { wholeProgram } from "./fragment.ts";
import { indentNewLines } from "./new-lines.ts";
import { placeDefinitions } from "./place-definitions.ts";
import { suggestionsAt, type Suggestion } from "./suggestions.ts";
import { TextWithCode } from "./TextWithCode.tsx";

const NOT_CODE = ["String", "FormatString", "Comment"];
const WORD = /^[\p{L}\p{N}_]*$/u;

function helpFor({ name, suffix = "", doc = "", details = "" }: Suggestion): HTMLElement {
  const element = document.createElement("div");
  element.className = "cm-help";
  element.translate = true;
  render(
    <>
      <code class="signature">{name + suffix}</code>
      <TextWithCode text={doc} />
      {details && (
        <p>
          <TextWithCode text={details} />
        </p>
      )}
    </>,
    element,
  );
  return element;
}

function suggestionsIn(state: EditorState, position: number): Promise<Suggestion[]> {
  const { code, fromEditor } = wholeProgram(state);
  return suggestionsAt(code, fromEditor(position));
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const word = context.matchBefore(/[\p{L}\p{N}_]*$/u);
  if (!word || /^\d/.test(word.text)) return null;
  const afterDot = context.state.sliceDoc(word.from - 1, word.from) === ".";
  if (!word.text && !afterDot && !context.explicit) return null;
  const suggestions = await suggestionsIn(context.state, word.from);
  const locals = afterDot ? [] : (localCompletionSource(context)?.options ?? []);
  const options = suggestions.map((suggestion): Completion => ({
    label: suggestion.name,
    detail: suggestion.suffix,
    info: suggestion.doc ? () => helpFor(suggestion) : undefined,
  }));
  const known = new Set(suggestions.map(({ name }) => name));
  return {
    from: word.from,
    options: [...options, ...locals.filter(({ label }) => !known.has(label))],
    validFor: WORD,
  };
}

async function hover({ state }: EditorView, position: number, side: -1 | 1): Promise<Tooltip | null> {
  const { name: kind, from, to } = syntaxTree(state).resolveInner(position, side);
  if (kind !== "VariableName" && kind !== "PropertyName") return null;
  const name = state.sliceDoc(from, to);
  const suggestion = (await suggestionsIn(state, from)).find(
    (candidate) => candidate.name === name && candidate.doc,
  );
  return suggestion
    ? { pos: from, end: to, above: true, create: () => ({ dom: helpFor(suggestion) }) }
    : null;
}

export const python: Extension = [
  pythonLanguage,
  indentNewLines,
  placeDefinitions,
  pythonLanguage.data.of({ autocomplete: ifNotIn(NOT_CODE, complete) }),
  hoverTooltip(hover, { hideOnChange: true }),
];
