// Faults that only show when a Python program runs, as far as its text makes them plain.
import { argumentsAt, outermost } from "../diagnostics/reading/token-runs.ts";
import { BUILT_INS, isLibraryModule, membersOf } from "../diagnostics/vocabulary/modules.ts";
import { linesOf } from "../steps/compare/python.ts";
import { isDefined, type Name, type NamedProgram } from "./names/name-table.ts";
import { readLine, type PythonLine } from "./names/python-line.ts";

export const wildcardImports = (code: string): string[] =>
  [...code.matchAll(/^from +(\S+) +import *\*/gm)].map(([, module]) => module!);

const PYTCH = new Set(membersOf("pytch"));

/** Each use of a name which neither the program nor its libraries define, and each message with only one end. */
export function unknownNames({ code, mentions }: NamedProgram): { text: string; from: number }[] {
  const modules = wildcardImports(code);
  if (!modules.every(isLibraryModule)) return [];
  const given = new Set(modules.flatMap(membersOf));
  const isSprites = /\bpytch\b/.test(code);
  const isUnknown = (name: Name): boolean =>
    !isDefined(name) &&
    !name.qualifier &&
    (name.sort === "member"
      ? isSprites && !name.isBorrowed
      : !given.has(name.text) && !BUILT_INS.has(name.text) && !name.text.startsWith("_"));
  const messages = mentions.filter(({ name }) => name.sort === "message");
  const isHeard = (from: number): boolean =>
    /when_I_receive\W*$/.test(code.slice(Math.max(0, from - 20), from));
  const isLone = (name: Name, from: number): boolean =>
    name.sort === "message" &&
    !messages.some((other) => other.name === name && isHeard(other.from) !== isHeard(from));
  return [
    ...mentions
      .filter(({ name, from }) => isUnknown(name) || isLone(name, from))
      .map(({ name, from }) => ({ text: name.text, from })),
    ...[...code.matchAll(/\bpytch\.(\w+)/g)]
      .filter(([, name]) => !PYTCH.has(name!))
      .map(({ 0: text, index }) => ({ text, from: index })),
  ];
}

/** What stands between the bracket at `opener` and its partner, split at the commas. */
function itemsAt({ tokens }: PythonLine, opener: number): string[][] {
  return argumentsAt(tokens, opener)
    .filter((item) => item.length > 0)
    .map((item) => outermost(item).map(({ text }) => text));
}

const isSpread = (items: readonly string[][]): boolean => items.some(([first]) => /^[*/]/.test(first!));

/** The name of the function, for each call that gives one of the program's own too many or too few arguments. */
export function mismatchedCalls(code: string): string[] {
  const lines = linesOf(code).map(({ text }) => readLine(text));
  const definitions = lines.filter(({ texts }) => texts[0] === "def");
  return definitions.flatMap((definition) => {
    const name = definition.texts[1]!;
    const all = itemsAt(definition, 2);
    if (isSpread(all) || definitions.some((other) => other !== definition && other.texts[1] === name))
      return [];
    const isMethod = all[0]?.[0] === "self";
    const parameters = all.slice(Number(isMethod));
    const fewest = parameters.filter((item) => !item.includes("=")).length;
    return lines.flatMap((line) =>
      line.texts.flatMap((text, at, texts) => {
        const isOwned = isMethod ? texts[at - 2] === "self" : texts[at - 1] !== "." && line !== definition;
        if (text !== name || texts[at + 1] !== "(" || !isOwned) return [];
        const given = itemsAt(line, at + 1);
        return isSpread(given) || (given.length >= fewest && given.length <= parameters.length) ? [] : [name];
      }),
    );
  });
}
