import type { Commit } from "../../../git/repository.ts";
import { matchAdded, matchRewritten } from "./match.ts";
import { differences, type ConflictResolver } from "./questions.ts";
import type { Entry, CommitRange } from "./versions.ts";

export const SIDES = ["base", "ours", "theirs"] as const;
export type Side = (typeof SIDES)[number];
export type Sides<T> = Readonly<Record<Side, T>>;

/** Makes a value for each of the three versions. */
export function each<T>(make: (side: Side) => T): Sides<T> {
  return { base: make("base"), ours: make("ours"), theirs: make("theirs") };
}

/** One commit, with its entry in each version that contains it. */
export type Item = Partial<Sides<Entry>>;

export function commitOf({ base, ours, theirs }: Item): Commit {
  return ((theirs ?? ours ?? base) as Entry).commit;
}

function itemsOf({ base, ours, theirs }: Sides<CommitRange>, isBaseSure: boolean): Sides<Item[]> {
  const [mine, others] = [ours, theirs].map(({ entries }) => matchRewritten(base.entries, entries));
  const items = new Map<Entry, Item>();
  const add = (item: Item): void => SIDES.forEach((side) => item[side] && items.set(item[side], item));
  for (const entry of base.entries) add({ base: entry, ours: mine?.get(entry), theirs: others?.get(entry) });
  const added = ({ entries }: CommitRange): Entry[] => entries.filter((entry) => !items.has(entry));
  for (const [own, other] of matchAdded(added(ours), added(theirs), isBaseSure))
    add({ ours: own, theirs: other });
  for (const entry of added(ours)) add({ ours: entry });
  for (const entry of added(theirs)) add({ theirs: entry });
  const along = ({ entries }: CommitRange): Item[] => entries.map((entry) => items.get(entry) as Item);
  return { base: along(base), ours: along(ours), theirs: along(theirs) };
}

/** An order that keeps both sides' moves, if there is one: each pair that either side swapped is swapped. */
function withBothMoves(lists: Sides<Item[]>): Item[] | undefined {
  const [ours, theirs] = [lists.ours, lists.theirs].map(
    (list) => new Map(list.map((item, at) => [item, at])),
  );
  const swapped = (first: Item, second: Item): boolean =>
    [ours, theirs].some((places) => Number(places?.get(first)) > Number(places?.get(second)));
  const order: Item[] = [];
  lists.base.forEach((item, at) => {
    const earlier = lists.base.filter((other, place) =>
      place < at ? !swapped(other, item) : place > at && swapped(item, other),
    );
    order[earlier.length] = item;
  });
  return order.filter(Boolean).length === lists.base.length ? order : undefined;
}

function askOrder(resolver: ConflictResolver, { ours, theirs }: Sides<Item[]>): Item[] {
  const label = (item: Item): string => `${commitOf(item).id.slice(0, 10)} ${commitOf(item).subject}`;
  const textOf = (items: readonly Item[]): string => items.map((item) => `${label(item)}\n`).join("");
  const read = (answer: string): (Item | undefined)[] =>
    (answer.match(/^\w{10}/gm) ?? []).map((id) => ours.find((item) => commitOf(item).id.startsWith(id)));
  const question = {
    file: "order.txt",
    problem: `you and ${resolver.remote} put the steps in different orders`,
    wanted: "list each of these commits once, in the order that you want,",
    merge: differences(textOf(ours), textOf(theirs)),
    twoWay: true,
  };
  const isComplete = (items: (Item | undefined)[]): boolean =>
    items.length === ours.length && ours.every((item) => items.includes(item));
  return read(resolver.ask(question, (answer) => isComplete(read(answer)))) as Item[];
}

/** Inserts the items of `list` that `order` lacks: after their predecessors, and after other sides' additions there. */
function insertMissing(order: Item[], list: readonly Item[]): void {
  const own = new Set(list);
  let at = 0;
  for (const item of list) {
    const found = order.indexOf(item);
    if (found >= 0) at = Math.max(at, found + 1);
    else {
      while (at < order.length && !own.has(order[at] as Item)) at++;
      order.splice(at++, 0, item);
    }
  }
}

/**
 * Every commit of the three versions, in the order of the merged branch. Dropped commits are among them, at the
 * place where their change has to be taken out. Where both sides add commits at one place, the remote's come first.
 */
export function mergeOrder(
  resolver: ConflictResolver,
  versions: Sides<CommitRange>,
  isBaseSure = false,
): Item[] {
  const lists = itemsOf(versions, isBaseSure);
  const shared = (list: Item[]): Item[] => list.filter(({ ours, theirs }) => ours && theirs);
  const [ours, theirs] = [shared(lists.ours), shared(lists.theirs)];
  const base = shared(lists.base);
  const agreed = ours.every((item, at) => item === theirs[at])
    ? [...ours]
    : base.length === ours.length
      ? withBothMoves({ base, ours, theirs })
      : undefined;
  const order = agreed ?? askOrder(resolver, { base, ours, theirs });
  insertMissing(order, lists.base);
  insertMissing(order, lists.theirs);
  insertMissing(order, lists.ours);
  return order;
}
