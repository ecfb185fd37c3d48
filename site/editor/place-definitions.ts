import { EditorState, type Extension } from "@codemirror/state";
import { blocksAtEnd, statementsIn } from "../../runtime/python-source/logical-lines.ts";

/** The starts of lines that show where the line belongs. A later one may move the line again as typing goes on. */
const STARTS = {
  member: /^\s*(@pytch\.when|def \w+\(self\b|(Costumes|Backdrops|Sounds) ?=)/,
  definition: /^\s*(@|(async )?def )/,
  outermost: /^\s*(class |if __name__)/,
};
type Start = keyof typeof STARTS;

function startOf(text: string): Start | undefined {
  return (Object.keys(STARTS) as Start[]).find((start) => STARTS[start].test(text));
}

/** The indentation that the line at `from` should have, if that is plain. */
function indentFor(start: Start, code: string, from: number): string | undefined {
  const lines = statementsIn(code);
  const at = lines.findIndex((line) => line.from === from);
  const [above, own, below] = [lines[at - 1], lines[at], lines[at + 1]];
  if (!above || !own) return undefined;
  if (above.text.startsWith("@")) return above.indent;
  const blocks = blocksAtEnd(lines.slice(0, at));
  const owner = blocks.findIndex(
    ({ text, indent }) => /^class\s/.test(text) && (start === "member" || indent.length < own.indent.length),
  );
  const inClass = blocks[owner - 1]?.indent;
  if (start === "member") return inClass;
  const wanted = start === "definition" && owner >= 0 ? inClass : "";
  // As the first line of a block, or in the middle of one, a definition is nested on purpose.
  const isNested = /:\s*(#.*)?$/.test(above.text) || (below?.indent.length ?? 0) > (wanted?.length ?? 0);
  return isNested ? undefined : wanted;
}

/**
 * A new line keeps the indentation of the line above, which would put a new class or script inside the last one.
 * This moves the line once, as its first word is typed, so the learner can still indent it as they like.
 */
export const placeDefinitions: Extension = EditorState.transactionFilter.of((transaction) => {
  const isTyped = transaction.isUserEvent("input.type") || transaction.isUserEvent("input.complete");
  if (!isTyped || !transaction.docChanged) return transaction;
  const { newDoc, newSelection, startState } = transaction;
  const line = newDoc.lineAt(newSelection.main.head);
  const start = startOf(line.text);
  if (!start || start === startOf(startState.doc.lineAt(startState.selection.main.head).text))
    return transaction;
  const insert = indentFor(start, newDoc.toString(), line.from);
  if (insert === undefined) return transaction;
  const to = line.to - line.text.trimStart().length;
  return [transaction, { changes: { from: line.from, to, insert }, sequential: true }];
});
