import type { Element, ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import type { Highlighter, Token } from "../../runtime/program/highlight.ts";
import type { Step } from "../history/tutorial.ts";
import type { Allowance } from "./allowance.ts";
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

/** A cell as finished HTML. Most cells recur in many patches, and writing each out anew took a fifth of a build. */
function written(cell: Element): ElementContent {
  return { type: "raw", value: toHtml(cell) };
}

const numberCells = new Map<number | undefined, ElementContent>();
const codeCells = new WeakMap<readonly Token[], ElementContent>();

function numberCell(index: number | undefined): ElementContent {
  const number = index === undefined ? [] : [element("pre", {}, [String(index + 1)])];
  const cell = numberCells.get(index) ?? written(element("td", { className: ["linenum"] }, number));
  numberCells.set(index, cell);
  return cell;
}

function codeCell(tokens: readonly Token[], marks: readonly Span[] = []): ElementContent {
  const make = (): Element => element("td", {}, [element("pre", {}, codeLine(tokens, marks))]);
  if (marks.length > 0) return make();
  const cell = codeCells.get(tokens) ?? written(make());
  codeCells.set(tokens, cell);
  return cell;
}

/** `div.patch`: a table for each hunk of a step's change. */
export function patchOf(
  { before, after }: Pick<Step, "before" | "after">,
  highlight: Highlighter,
  allowance: Allowance,
): Element {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const hunks = hunksBetween(oldLines, newLines);
  for (const { count } of hunks.flat()) allowance.spendPatchLines(count);
  const oldCode = hunks.flat().some(({ kind }) => kind === "del") ? highlight(before) : undefined;
  const newCode = highlight(after);
  const textOf = ({ kind, oldStart, newStart, count }: Run): string[] =>
    kind === "del" ? oldLines.slice(oldStart, oldStart + count) : newLines.slice(newStart, newStart + count);

  function body(run: Run, marks: readonly Span[][] = []): Element {
    const { kind, oldStart, newStart, count } = run;
    const rows = Array.from({ length: count }, (_, index) => {
      const tokens =
        kind === "del" && oldCode ? oldCode.line(oldStart + index) : newCode.line(newStart + index);
      return element("tr", {}, [
        numberCell(kind === "add" ? undefined : oldStart + index),
        numberCell(kind === "del" ? undefined : newStart + index),
        codeCell(tokens, marks[index]),
      ]);
    });
    const dataAddedText = kind === "add" ? `${textOf(run).join("\n")}\n` : undefined;
    return element("tbody", { className: [`diff-${kind}`], dataAddedText }, rows);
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
