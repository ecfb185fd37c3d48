import { nearest } from "../../text/nearest.ts";
import { isList, leavesOf, type Syntax } from "./syntax.ts";

function itemsOf(list: Syntax): Syntax[][] {
  const items: Syntax[][] = [];
  list.children.slice(1, -1).forEach((child, index) => {
    if (index === 0 || child.key === ",") items.push([]);
    if (child.key !== ",") items.at(-1)?.push(child);
  });
  return items;
}

const keyOf = (item: readonly Syntax[]): string => item.map(({ key }) => key).join(" ");

function firstOf(rows: readonly (number | undefined)[]): number | undefined {
  return rows.find((row) => row !== undefined);
}

/** The row of a misspelt name. A learner who retypes a whole line may mistype the part that the step leaves alone. */
function misspelling(wanted: Syntax, mine: Syntax): number | undefined {
  const names = leavesOf(wanted).flatMap(({ type, key }) => (type.endsWith("Name") ? [key] : []));
  const isTypo = ({ type, key }: Syntax): boolean =>
    type.endsWith("Name") &&
    !names.includes(key) &&
    nearest(key, names, Math.min(2, key.length - 3)) !== undefined;
  return leavesOf(mine).find(isTypo)?.row;
}

/** A list may hold items of the learner's own, anywhere among the tutorial's. */
function listDifference(old: Syntax | undefined, wanted: Syntax, mine: Syntax): number | undefined {
  const [olds, news, own] = [old && isList(old) ? itemsOf(old) : [], itemsOf(wanted), itemsOf(mine)];
  const count = (items: Syntax[][], item: Syntax[]): number =>
    items.filter((each) => keyOf(each) === keyOf(item)).length;
  const gone = olds.filter((item) => count(olds, item) > count(news, item));
  let next = 0;
  for (const item of news) {
    const isKept = count(olds, item) >= count(news, item);
    const [was] = gone;
    const fits = (candidate: Syntax[]): boolean =>
      candidate.length === item.length &&
      item.every((part, n) => firstDifference(was?.[n], part, candidate[n] ?? mine) === undefined);
    const found = own.findIndex(
      (each, n) => n >= next && (isKept ? keyOf(each) === keyOf(item) : fits(each)),
    );
    if (found >= 0) next = found + 1;
    else if (!isKept) {
      const [part, attempt] = [item.at(-1), own[next]?.at(-1)];
      return (part && attempt && firstDifference(undefined, part, attempt)) ?? mine.children.at(-1)?.row;
    }
  }
  return own.find((item) => count(gone, item) > 0 && count(own, item) > count(news, item))?.[0]?.row;
}

/**
 * The row of `mine` at which it first fails to make the change from `old` to `wanted`. What that change leaves
 * alone is the learner's to alter.
 */
export function firstDifference(old: Syntax | undefined, wanted: Syntax, mine: Syntax): number | undefined {
  if (wanted.key === mine.key) return undefined;
  if (wanted.key === old?.key) return misspelling(wanted, mine);
  const parts = wanted.children;
  if (wanted.type !== mine.type || parts.length === 0) return mine.row;
  const isClosed = mine.children.at(-1)?.key === parts.at(-1)?.key;
  if (isList(wanted) && isClosed) return listDifference(old, wanted, mine);
  const isAligned = old?.type === wanted.type && old.children.length === parts.length;
  if (parts.length !== mine.children.length) {
    const odd = mine.children.find((child, index) => child.key !== parts[index]?.key);
    return (odd ?? mine.children.at(-1) ?? mine).row;
  }
  const earlier = (part: Syntax, index: number): Syntax | undefined => {
    if (part.key === old?.key) return old;
    if (isAligned) return old.children[index];
    const isOld = (each: Syntax): boolean => each.key === part.key && each.children.length > 0;
    return old?.children.find(isOld);
  };
  return firstOf(
    parts.map((part, index) => firstDifference(earlier(part, index), part, mine.children[index] ?? mine)),
  );
}
