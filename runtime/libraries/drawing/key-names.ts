import type { KeyInput } from "../../contracts/drawing-messages.ts";

/** Whether a program names a key, as in `"w"` or `in "wasd"`. */
function names(code: string, key: string): boolean {
  const choices = [...code.matchAll(/\bin *["']([\p{L}\d]+)["']/gu)];
  return (
    code.includes(`"${key}"`) || code.includes(`'${key}'`) || choices.some(([, all]) => all!.includes(key))
  );
}

/**
 * The name that a program is given for a key. One that waits for "w" gets it with Caps Lock on or on a Cyrillic layout,
 * and one that takes whatever is typed gets the "W" or the "ц".
 */
export function keyNameFor(code: string, { key, latin = key }: KeyInput): string {
  if (latin === key) return key;
  const typed = /^(Dead|Process|Unidentified)$/.test(key) ? latin : key;
  return [typed, latin, latin.toUpperCase()].find((name) => names(code, name)) ?? typed;
}
