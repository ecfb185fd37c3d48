import { logicalLines, type LogicalLine } from "../python-source/logical-lines.ts";
import type { ActorSource, Range } from "./structure.ts";
import type { Actor } from "../contracts/per-method.ts";
import { changeActor } from "./actors.ts";
import { insertion, quoted, spliced, swapped } from "./splices.ts";
import { withBodiesBlanked } from "./unfinished.ts";
import { SHORT_STRING } from "../python-source/scanner.ts";

export type FileList = "appearances" | "sounds";

function nameOf({ actor }: ActorSource, list: FileList): string {
  return list === "sounds" ? "Sounds" : actor.kind === "stage" ? "Backdrops" : "Costumes";
}

function membersOf(code: string, { range, bodyIndent }: ActorSource): LogicalLine[] {
  return logicalLines(withBodiesBlanked(code.slice(range.from, range.to)))
    .filter(({ indent }) => indent === bodyIndent)
    .map((line) => ({ ...line, from: range.from + line.from, to: range.from + line.to }));
}

const ITEM = new RegExp(
  String.raw`\s+|#.*|(,)|(${SHORT_STRING}|[([]\s*(?:${SHORT_STRING})(?:${SHORT_STRING}|[-\d.,\s])*[)\]])`,
  "y",
);

interface Item extends Range {
  /** The place of the comma after it. */
  comma?: number;
}

/** The items of a list, or `undefined` if the program works the list out and does not just write it down. */
function itemsOf(code: string, source: ActorSource, list: FileList): Item[] | undefined {
  const range = source[`${list}Range`];
  const mentions = membersOf(code, source).filter(
    ({ text }) => text.split(/\b/, 1)[0] === nameOf(source, list),
  );
  if (!range) return mentions.length > 0 ? undefined : [];
  const isWhole = code[range.from] === "[" && /^\s*(#.*)?$/.test(code.slice(range.to, mentions[0]?.to));
  if (mentions.length !== 1 || !isWhole) return undefined;
  const items: Item[] = [];
  for (ITEM.lastIndex = range.from + 1; ITEM.lastIndex < range.to - 1;) {
    const [match, last] = [ITEM.exec(code), items.at(-1)];
    if (!match || (match[2] && last && !last.comma)) return undefined;
    if (match[2]) items.push({ from: match.index, to: ITEM.lastIndex });
    else if (match[1] && last) last.comma = match.index;
  }
  return code[range.to - 1] === "]" && items.length === source[list].length ? items : undefined;
}

export function isEditable(code: string, source: ActorSource, list: FileList): boolean {
  return itemsOf(code, source, list) !== undefined;
}

function changeList(
  code: string,
  actor: Actor,
  list: FileList,
  change: (code: string, items: readonly Item[], source: ActorSource) => string,
): string {
  return changeActor(code, actor, (staged, source) => {
    const items = itemsOf(staged, source, list);
    return items ? change(staged, items, source) : code;
  });
}

/** Names that the list has already are left out. */
export function addFiles(code: string, actor: Actor, list: FileList, names: readonly string[]): string {
  return changeList(code, actor, list, (staged, items, source) => {
    const fresh = [...new Set(names)].filter((name) => !source[list].includes(name)).map(quoted);
    const [range, last] = [source[`${list}Range`], items.at(-1)];
    if (fresh.length === 0) return staged;
    if (!range) {
      const above = membersOf(staged, source).findLast(
        ({ text }, index) => /^(Costumes|Backdrops)\b/.test(text) || (index === 0 && /^["']/.test(text)),
      );
      const line = `\n${source.bodyIndent}${nameOf(source, list)} = [${fresh.join(", ")}]`;
      return spliced(staged, insertion((above ?? source.headerRange).to, line));
    }
    if (!last) return spliced(staged, insertion(range.from + 1, fresh.join(", ")));
    const lead = staged.slice(staged.lastIndexOf("\n", last.from), last.from);
    const lineEnd = staged.indexOf("\n", last.comma);
    const isColumn = last.comma && !lead.trim() && lineEnd > 0 && lineEnd < range.to;
    return isColumn
      ? spliced(staged, insertion(lineEnd, fresh.map((name) => `${lead}${name},`).join("")))
      : spliced(staged, insertion(last.to, `, ${fresh.join(", ")}`));
  });
}

export function removeFile(code: string, actor: Actor, list: FileList, index: number): string {
  return changeList(code, actor, list, (staged, items) => {
    const [item, previous] = [items[index], items[index - 1]];
    if (!item) return staged;
    const [before, after] = [staged.slice(0, item.from), staged.slice(item.comma ? item.comma + 1 : item.to)];
    if (/^ *\n/.test(after)) return before.trimEnd() + after;
    if (item.comma) return before + after.replace(/^ +/, "");
    return (previous ? before.replace(/, *$/, "") : before) + after;
  });
}

export function moveFile(code: string, actor: Actor, list: FileList, index: number, by: -1 | 1): string {
  return changeList(code, actor, list, (staged, items) => {
    const [item, other] = [items[index], items[index + by]];
    return item && other ? swapped(staged, item, other) : staged;
  });
}
