import { nearest } from "../../text/nearest.ts";

/** The keys that a Pytch program can ask about, named as in `KeyboardEvent.key`. */
export const KEY_NAMES: readonly string[] = [
  ..."abcdefghijklmnopqrstuvwxyz0123456789 ",
  "ArrowLeft",
  "ArrowRight",
  "ArrowUp",
  "ArrowDown",
];

/** The key that a learner most likely meant by a name that is not in `KEY_NAMES`. */
export function intendedKey(name: string): string | undefined {
  const word = name.toLowerCase().replace(/[\s_-]|arrow|key/g, "");
  if (word === "" || word.startsWith("space")) return " ";
  const arrow = nearest(word, ["Left", "Right", "Up", "Down"], word.length > 3 ? 2 : 0);
  return KEY_NAMES.includes(word) ? word : arrow && `Arrow${arrow}`;
}
