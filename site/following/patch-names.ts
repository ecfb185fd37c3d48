import type { CourseStep } from "../../runtime/contracts/course.ts";
import type { OwnNames, Respelt } from "../../runtime/following/names/own-names.ts";
import { lineFinder } from "../../runtime/steps/compare/statement.ts";

/** A name to change in a line. `fromEnd` counts back from the line's end, since a script is shown unindented. */
interface Edit {
  readonly fromEnd: number;
  readonly theirs: string;
  readonly own: string;
}

function editsByLine({ program, spellings }: Respelt): Map<number, Edit[]> {
  const { code, mentions } = program;
  const lineAt = lineFinder(code);
  const edits = new Map<number, Edit[]>();
  for (const { from, name } of mentions) {
    const own = spellings.get(name) ?? name.text;
    if (own === name.text) continue;
    const edit = { fromEnd: `${code}\n`.indexOf("\n", from) - from, theirs: name.text, own };
    edits.set(lineAt(from), [edit, ...(edits.get(lineAt(from)) ?? [])]);
  }
  return edits;
}

/** Changes text inside the element that holds its start, so that it keeps its colour. */
function replaceText(cell: HTMLElement, from: number, { theirs, own }: Edit): void {
  const texts = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT);
  let [at, left, insert] = [from, theirs.length, own];
  while (left > 0 && texts.nextNode()) {
    const node = texts.currentNode as Text;
    const { length } = node;
    if (at < length) {
      node.replaceData(at, left, insert);
      [left, insert] = [left - (length - at), ""];
    }
    at = Math.max(0, at - length);
  }
}

const originals = new WeakMap<Element, Node>();

/** Puts an element's content back as the tutorial has it. */
function restore(element: Element): void {
  const original = originals.get(element);
  if (original) element.replaceChildren(...original.cloneNode(true).childNodes);
  else originals.set(element, element.cloneNode(true));
}

/** The number of the line that a row shows. A script's rows are not numbered as the program's lines are. */
function lineOf(cell: HTMLElement, lines: readonly string[], firstChanged: number): number {
  const text = cell.textContent.trim();
  const numbers = [...cell.closest("tr")!.querySelectorAll(".linenum")].map((each) =>
    Number(each.textContent),
  );
  const same = lines.flatMap((line, index) => (line.trim() === text ? [index + 1] : []));
  const numbered = cell.closest(".step-script") ? undefined : numbers.findLast((each) => same.includes(each));
  return numbered ?? same.sort((a, b) => Math.abs(a - firstChanged) - Math.abs(b - firstChanged))[0] ?? 0;
}

/**
 * Shows a step in the learner's names, or with no `names` in the tutorial's again. Gives each of the tutorial's
 * names that it changed, with the learner's.
 */
export function showNames(element: HTMLElement, step: CourseStep, names?: OwnNames): Map<string, string> {
  const changed = new Map<string, string>();
  const [before, after] = [step.before, step.after].map((code) => {
    const respelt = names?.inOwnNames(code);
    return { lines: code.split("\n"), edits: respelt && editsByLine(respelt), spellings: respelt?.spellings };
  });
  const firstChanged = after!.lines.findIndex((line, index) => line !== before!.lines[index]) + 1;
  for (const body of element.querySelectorAll<HTMLElement>(":scope :not(dialog *) > table > tbody")) {
    const { lines, edits } = (body.matches(".diff-del") ? before : after)!;
    const cells = [...body.querySelectorAll<HTMLElement>("td:last-child > pre")];
    for (const cell of cells) {
      restore(cell);
      const line = lineOf(cell, lines, firstChanged);
      const end = cell.textContent.trimEnd().length + (/\s*$/.exec(lines[line - 1] ?? "")?.[0].length ?? 0);
      for (const edit of edits?.get(line) ?? []) {
        replaceText(cell, end - edit.fromEnd, edit);
        changed.set(edit.theirs, edit.own);
      }
    }
    if (body.dataset.addedText)
      body.dataset.addedText = cells.map((cell) => `${cell.textContent}\n`).join("");
  }
  // A step of the script-by-script editor names its sprite and its message in words.
  for (const label of element.querySelectorAll(".step-says strong, .hat-message-received .hat-slot")) {
    restore(label);
    const isSprite = label.matches("strong");
    const [name, own] =
      [...(after!.spellings ?? [])].find(
        ([{ text, kind, sort }]) =>
          text === label.textContent && (isSprite ? kind === "class" : sort === "message"),
      ) ?? [];
    if (name && own && own !== name.text) changed.set(name.text, (label.textContent = own));
  }
  return changed;
}
