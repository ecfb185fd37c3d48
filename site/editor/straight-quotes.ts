import { insertBracket } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { Prec, type EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { SHORT_STRING } from "../../runtime/python-source/scanner.ts";

function straightened(text: string): string {
  return text
    .replace(/[‘’‚‛]/g, "'")
    .replace(/[“”„‟]|«[\u00a0\u202f]?|[\u00a0\u202f]?»/g, '"')
    .replace(/[\u00a0\u202f]/g, " ");
}

/** Its first group is a string or a comment. The rest is text in curly quotes, or one character outside ASCII. */
const KEPT_OR_CURLY = new RegExp(
  `("""[^]*?"""|${SHORT_STRING}|#.*)|[“„«][^“”»"\\n]*[“”»"]|[‘‚][^‘’'\\n]*[‘’']|[^\\0-~]`,
  "g",
);

/** Within a pasted string or comment a curly quote is text: straightening `'it’s'` would break it. */
function straightenPasted(text: string, state: EditorState): string {
  if (/String|Comment/.test(syntaxTree(state).resolveInner(state.selection.main.from).name)) return text;
  return text.replace(KEPT_OR_CURLY, (whole, kept: string | undefined) => kept ?? straightened(whole));
}

/** Tablets turn a typed quote into a curly one, which no programming language takes for a quote. */
export const straightQuotes: Extension = [
  Prec.high(
    EditorView.inputHandler.of((view, from, to, typed) => {
      const text = straightened(typed);
      if (text === typed || view.state.readOnly) return false;
      const { main } = view.state.selection;
      const paired = main.from === from && main.to === to && insertBracket(view.state, text);
      view.dispatch(
        paired ||
          view.state.update({
            changes: { from, to, insert: text },
            selection: { anchor: from + text.length },
            userEvent: "input.type",
            scrollIntoView: true,
          }),
      );
      return true;
    }),
  ),
  EditorView.clipboardInputFilter.of(straightenPasted),
  EditorView.contentAttributes.of({ autocapitalize: "off", autocorrect: "off", spellcheck: "false" }),
];
