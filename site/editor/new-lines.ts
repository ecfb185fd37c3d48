import { indentService, type IndentContext } from "@codemirror/language";
import { countColumn, type Extension } from "@codemirror/state";
import { blocksAtEnd, statementsIn, type LogicalLine } from "../../runtime/python-source/logical-lines.ts";
import { bracketBalance, scan } from "../../runtime/python-source/scanner.ts";

/** The headings that each clause can continue. A loop can have an `else` too, but that is seldom meant. */
const CONTINUES: Readonly<Record<string, readonly RegExp[]>> = {
  else: [/^(if|elif|except)\b/, /^(for|while)\b/],
  elif: [/^(if|elif)\b/],
  except: [/^(try|except)\b/],
  finally: [/^(try|except|else)\b/],
};

function columnAt(context: IndentContext, position: number): number | null | undefined {
  const { state } = context;
  const lines = statementsIn(state.sliceDoc(0, position));
  const above = lines.at(-1);
  if (!above) return null;
  // Within brackets, the grammar lines things up.
  if (bracketBalance(above.text) > 0) return undefined;
  const columnOf = ({ indent }: LogicalLine): number => countColumn(indent, state.tabSize);
  const line = state.doc.lineAt(position);
  const own = countColumn(/^\s*/.exec(line.text)![0], state.tabSize);
  const clause = /^\s*(else|elif|except|finally)\b/.exec(state.sliceDoc(position, line.to))?.[1];
  if (clause) {
    const blocks = blocksAtEnd(lines).filter((block) => columnOf(block) <= own);
    const [heading] = CONTINUES[clause]!.flatMap((kind) => blocks.filter(({ text }) => kind.test(text)));
    return heading ? columnOf(heading) : null;
  }
  // After a blank line or a comment, the learner's own indentation stays.
  if (position > line.from && above.to < line.from) return null;
  const code = scan(above.text).filter(({ kind, text }) => kind !== "comment" && text.trim());
  return columnOf(above) + (code.at(-1)?.text.trimEnd().endsWith(":") ? context.unit : 0);
}

/** Indents by the lines above. The grammar's own rules go wrong for the rest of a program once they meet `repeat`. */
export const indentNewLines: Extension = indentService.of(columnAt);
