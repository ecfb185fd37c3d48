import type { Conflict } from "./merge-code.ts";

const ITEM = /"[^"\\]*"|'[^'\\]*'|[-\w.]+/g;
const LIST = new RegExp(String.raw`^([^[]*\[)\s*((?:(?:${ITEM.source})\s*(?:,\s*|(?=\])))*)(\].*)$`);

/** Settles a conflict over one line that holds a plain list, such as costumes, to which both sides have added. */
export function mergeLists({ base, ours, theirs }: Conflict): string[] | undefined {
  const [old, mine, other] = [base, ours, theirs].map((lines) => {
    const [, start, items = "", end] = (lines.length === 1 && LIST.exec(lines[0] ?? "")) || [];
    return start === undefined ? undefined : { start, items: items.match(ITEM) ?? [], end };
  });
  if (!old || !mine || !other || old.start !== other.start || old.end !== other.end) return undefined;
  const has = (items: readonly string[], item: string): boolean =>
    items.some((each) => each.replaceAll("'", '"') === item.replaceAll("'", '"'));
  const own = mine.items.filter((item) => !has(old.items, item) && !has(other.items, item));
  if (!old.items.every((item) => has(mine.items, item))) return undefined;
  return [mine.start + [...other.items, ...own].join(", ") + mine.end];
}
