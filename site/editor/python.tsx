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
import { offersAt, type Offer } from "./offers.ts";
import { Worded } from "./Worded.tsx";

const NOT_CODE = ["String", "FormatString", "Comment"];
const WORD = /^[\p{L}\p{N}_]*$/u;

function helpFor({ name, suffix = "", doc = "", details = "" }: Offer): HTMLElement {
  const element = document.createElement("div");
  element.className = "cm-help";
  render(
    <>
      <code class="signature">{name + suffix}</code>
      <Worded text={doc} />
      {details && (
        <p>
          <Worded text={details} />
        </p>
      )}
    </>,
    element,
  );
  return element;
}

function offersIn(state: EditorState, position: number): Promise<Offer[]> {
  const { code, fromEditor } = wholeProgram(state);
  return offersAt(code, fromEditor(position));
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const word = context.matchBefore(/[\p{L}\p{N}_]*$/u);
  if (!word || /^\d/.test(word.text)) return null;
  const afterDot = context.state.sliceDoc(word.from - 1, word.from) === ".";
  if (!word.text && !afterDot && !context.explicit) return null;
  const offers = await offersIn(context.state, word.from);
  const locals = afterDot ? [] : (localCompletionSource(context)?.options ?? []);
  const options = offers.map((offer): Completion => ({
    label: offer.name,
    detail: offer.suffix,
    info: offer.doc ? () => helpFor(offer) : undefined,
  }));
  const known = new Set(offers.map(({ name }) => name));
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
  const offer = (await offersIn(state, from)).find((candidate) => candidate.name === name && candidate.doc);
  return offer ? { pos: from, end: to, above: true, create: () => ({ dom: helpFor(offer) }) } : null;
}

export const python: Extension = [
  pythonLanguage,
  pythonLanguage.data.of({ autocomplete: ifNotIn(NOT_CODE, complete) }),
  hoverTooltip(hover, { hideOnChange: true }),
];
