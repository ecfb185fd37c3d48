import { isWithin, type Name, type NamedProgram } from "./name-table.ts";

export type Spellings = ReadonlyMap<Name, string>;

/** The program with some of its names spelt otherwise. Every line stays where it is. */
export function respell({ code, mentions }: NamedProgram, spellings: Spellings): string {
  let [result, at] = ["", 0];
  for (const { from, name } of mentions) {
    const text = spellings.get(name) ?? name.text;
    if (text === name.text) continue;
    result += code.slice(at, from) + text;
    at = from + name.text.length;
  }
  return result + code.slice(at);
}

/** Whether two names would be taken for one if they were spelt alike. */
export function wouldClash(a: Name, b: Name): boolean {
  if (a.sort !== b.sort || a.qualifier || b.qualifier) return false;
  const isNested = isWithin(a.owner, b.owner) || isWithin(b.owner, a.owner);
  return a.owner === b.owner || (a.sort === "variable" && isNested);
}

/** The spellings that names like this one have been given, preferring names of its own sort. */
export function spellingsLike(name: Name, known: Iterable<readonly [Name, string]>): string[] {
  const alike = [...known].filter(([other]) => other.text === name.text && other.isBound);
  const sameSort = alike.filter(([other]) => other.sort === name.sort);
  const isLoose = sameSort.length === 0 && name.sort === "variable" && !name.isBound;
  return [...new Set((isLoose ? alike : sameSort).map(([, text]) => text))];
}

/** The spelling of a member, or of the nearest one that it inherits from. */
export function inheritedSpelling(name: Name | undefined, spellings: Spellings): string | undefined {
  return name && (spellings.get(name) ?? inheritedSpelling(name.inherits, spellings));
}

/** Whether the same mentions stand for the same things in two spellings of one program. */
export function meansTheSame(a: NamedProgram, b: NamedProgram): boolean {
  const pattern = ({ mentions }: NamedProgram): string => {
    const first = new Map<Name, number>();
    const bound = mentions.filter(({ name }) => name.isBound);
    return bound.map(({ name }) => first.get(name) ?? first.set(name, first.size).size - 1).join();
  };
  return pattern(a) === pattern(b);
}
