import { STANDARD_MODULES } from "../../skulpt/unsupported.ts";
import { COMPLETIONS, type Completion } from "../../libraries/pytch/completions.ts";
import publicNames from "../../libraries/public-names.json";
import { BUILT_IN_FUNCTIONS, EXCEPTIONS, STANDARD_MEMBERS } from "./standard-names.ts";

export const BUILT_INS: ReadonlySet<string> = new Set([...BUILT_IN_FUNCTIONS, ...EXCEPTIONS]);

/** These modules make their names as they load, so a test lists them, and keeps the list true. */
const PUBLIC_NAMES = new Map(Object.entries(publicNames));

export const MODULES: readonly string[] = ["pytch", ...PUBLIC_NAMES.keys(), ...STANDARD_MODULES];

export function isLibraryModule(name: string): boolean {
  return PUBLIC_NAMES.has(name);
}

/** The names known to follow the dot after a module or a value of a type. */
export function membersOf(owner: string): string[] {
  const drawing = owner === "Turtle" ? ["turtle", "gturtle"] : isLibraryModule(owner) ? [owner] : [];
  if (drawing.length > 0) return drawing.flatMap((module) => PUBLIC_NAMES.get(module)?.split(" ") ?? []);
  const isPytch = owner === "pytch" || owner === "Sprite" || owner === "Stage";
  return isPytch ? COMPLETIONS[owner].map(({ name }) => name) : [...(STANDARD_MEMBERS.get(owner) ?? [])];
}

const PYTCH_ENTRIES = new Map(
  Object.values(COMPLETIONS).flatMap((all) => all.map((entry) => [entry.name, entry] as const)),
);

export function pytchEntry(name: string): Completion | undefined {
  return PYTCH_ENTRIES.get(name);
}

/** The method that changes each of Pytch's properties. */
export const SETTERS = new Map([
  ["x_position", "set_x"],
  ["y_position", "set_y"],
  ["direction", "point_degrees"],
  ["size", "set_size"],
  ["costume_name", "switch_costume"],
  ["costume_number", "switch_costume"],
  ["backdrop_name", "switch_backdrop"],
  ["backdrop_number", "switch_backdrop"],
]);
