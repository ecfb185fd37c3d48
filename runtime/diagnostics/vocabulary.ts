import { STANDARD_MODULES } from "../engines/skulpt/gaps.ts";
import { COMPLETIONS, type Completion } from "../pytch/completions.ts";
import { BUILT_IN_FUNCTIONS, EXCEPTIONS, STANDARD_MEMBERS } from "./standard-names.ts";

export const BUILT_INS: ReadonlySet<string> = new Set([...BUILT_IN_FUNCTIONS, ...EXCEPTIONS]);

export const MODULES: readonly string[] = [
  "pytch",
  "turtle",
  "gturtle",
  "gpanel",
  "rootRobot",
  ...STANDARD_MODULES,
];

/** The names known to follow the dot after a module or a value of a type. */
export function membersOf(owner: string): string[] {
  const isPytch = owner === "pytch" || owner === "Sprite" || owner === "Stage";
  return isPytch ? COMPLETIONS[owner].map(({ name }) => name) : [...(STANDARD_MEMBERS.get(owner) ?? [])];
}

const PYTCH_ENTRIES = new Map(
  Object.values(COMPLETIONS).flatMap((all) => all.map((entry) => [entry.name, entry] as const)),
);

export function pytchEntry(name: string): Completion | undefined {
  return PYTCH_ENTRIES.get(name);
}
