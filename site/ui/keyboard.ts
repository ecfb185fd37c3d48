// What key events mean on any layout. See https://www.w3.org/TR/uievents/#keys.

type KeyEvent = Pick<KeyboardEvent, "key" | "code" | "keyCode">;

/** The `keyCode` of a key that an input method has taken. */
const INPUT_METHOD = 229;

/**
 * Whether a key belongs to an input method, as the Enter that accepts a Japanese word does. Safari ends the
 * composition before it reports that key, so `isComposing` is not enough.
 */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === INPUT_METHOD;
}

/** Whether Ctrl, Cmd or Alt makes this key a shortcut. Windows reports AltGr as Ctrl with Alt. */
export function isShortcut(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
}

/**
 * A key's name in a game or a shortcut: its small Latin letter or its digit if it has one, or else `event.key`.
 * A Latin layout's own letters count, so A is where AZERTY has it. Other scripts get the letter that shares the key.
 */
export function latinKey({ key, code, keyCode }: KeyEvent): string {
  if (/^[a-z\d]$/i.test(key)) return key.toLowerCase();
  const isHidden = key === "Process" || key === "Unidentified";
  const [, digit, letter] = /^(?:Digit(\d)|Key([A-Z]))$/.exec(code) ?? [];
  if (isHidden && !digit && !letter) return code === "Space" ? " " : code.replace(/^Numpad(?=\d)/, "") || key;
  // Caps Lock can be remapped to any key, and so can others: a key with a name is never a letter.
  if (!isHidden && key !== "Dead" && /^[A-Z]\w+$/.test(key)) return key;
  if (digit) return digit;
  // Only `keyCode` tells Hebrew's W, which types an apostrophe, from AZERTY's comma, which lies where M does.
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode).toLowerCase();
  const isLatin = keyCode > 0 && keyCode !== INPUT_METHOD && /^[ -ɏ]$/.test(key);
  return letter && !isLatin ? letter.toLowerCase() : key;
}
