import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import type { Highlighter, Token } from "../../runtime/highlighting/highlight.ts";
import { indentWidth } from "../../runtime/text/indent-width.ts";
import type { Step } from "../history/tutorial.ts";
import type { SizeBudget } from "./size-budget.ts";
import { changedWords, type Span } from "./changed-words.ts";
import { div, element } from "./elements.ts";
import { hunksBetween, linesOf, type Run } from "./hunks.ts";

function coloured({ text, classes }: Token): ElementContent {
  return classes ? element("span", { className: classes.split(" ") }, [text]) : { type: "text", value: text };
}

function slice(tokens: readonly Token[], from: number, to: number): ElementContent[] {
  let at = 0;
  return tokens.flatMap(({ text, classes }) => {
    const part = text.slice(Math.max(0, from - at), Math.max(0, to - at));
    at += text.length;
    return part ? [coloured({ text: part, classes })] : [];
  });
}

/** One line of code, highlighted, with a `mark` around each changed span. */
export function codeLine(tokens: readonly Token[], marks: readonly Span[] = []): ElementContent[] {
  if (marks.length === 0) return tokens.map(coloured);
  const marked = marks.flatMap(([from, to], index) => [
    ...slice(tokens, marks[index - 1]?.[1] ?? 0, from),
    element("mark", {}, slice(tokens, from, to)),
  ]);
  return [...marked, ...slice(tokens, marks.at(-1)?.[1] ?? 0, Infinity)];
}

/** A line of a patch. It states its indentation, so that the style sheet can wrap it beneath its own start. */
export function patchLine(tokens: readonly Token[], marks: readonly Span[] = []): Element {
  const indent = indentWidth(tokens.map(({ text }) => text).join(""));
  return element("pre", indent > 0 ? { style: `--indent:${indent}` } : {}, codeLine(tokens, marks));
}

// Rows are finished HTML. Most cells recur in many patches, and writing each out anew took a fifth of a build.
const codeCells = new WeakMap<readonly Token[], string>();

function numberCell(index: number | undefined): string {
  return `<td class="linenum">${index === undefined ? "" : `<pre>${index + 1}</pre>`}</td>`;
}

function codeCell(tokens: readonly Token[], marks: readonly Span[] = []): string {
  const write = (): string => `<td>${toHtml(patchLine(tokens, marks))}</td>`;
  if (marks.length > 0) return write();
  const cell = codeCells.get(tokens) ?? write();
  codeCells.set(tokens, cell);
  return cell;
}

/** `div.patch`: a table for each hunk of a step's change. */
export function patchOf(
  { before, after }: Pick<Step, "before" | "after">,
  highlight: Highlighter,
  budget: SizeBudget,
): Element {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const hunks = hunksBetween(oldLines, newLines);
  for (const { count } of hunks.flat()) budget.spendPatchLines(count);
  const oldCode = hunks.flat().some(({ kind }) => kind === "del") ? highlight(before) : undefined;
  const newCode = highlight(after);
  const textOf = ({ kind, oldStart, newStart, count }: Run): string[] =>
    kind === "del" ? oldLines.slice(oldStart, oldStart + count) : newLines.slice(newStart, newStart + count);

  function body(run: Run, marks: readonly Span[][] = []): Element {
    const { kind, oldStart, newStart, count } = run;
    const rows = Array.from({ length: count }, (_, index) => {
      const tokens =
        kind === "del" && oldCode ? oldCode.line(oldStart + index) : newCode.line(newStart + index);
      const oldNumber = numberCell(kind === "add" ? undefined : oldStart + index);
      const newNumber = numberCell(kind === "del" ? undefined : newStart + index);
      return `<tr>${oldNumber}${newNumber}${codeCell(tokens, marks[index])}</tr>`;
    });
    const dataAddedText = kind === "add" ? `${textOf(run).join("\n")}\n` : undefined;
    return element("tbody", { className: [`diff-${kind}`], dataAddedText }, [
      { type: "raw", value: rows.join("") },
    ]);
  }

  function table(runs: readonly Run[]): Element {
    const bodies = runs.flatMap((run, index) => {
      const next = runs[index + 1];
      if (run.kind === "add" && runs[index - 1]?.kind === "del") return [];
      if (run.kind !== "del" || next?.kind !== "add") return [body(run)];
      const { deleted, added } = changedWords(textOf(run), textOf(next));
      return [body(run, deleted), body(next, added)];
    });
    return element("table", {}, bodies);
  }

  return div("patch", {}, hunks.map(table));
}
