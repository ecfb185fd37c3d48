import { expect, test } from "vitest";
import { keyNameFor } from "../../../runtime/libraries/drawing/key-names.ts";
import { latinKey } from "../../../site/ui/keyboard.ts";

test.each([
  ["Caps Lock", "W", "KeyW", 87, "w"],
  ["Russian", "ц", "KeyW", 87, "w"],
  ["Russian without a key code", "ц", "KeyW", 0, "w"],
  ["Greek", "ς", "KeyW", 87, "w"],
  ["Hebrew", "'", "KeyW", 87, "w"],
  ["Arabic", "لا", "KeyB", 66, "b"],
  ["Turkish", "ı", "KeyI", 73, "i"],
  ["AZERTY's A", "a", "KeyQ", 65, "a"],
  ["AZERTY's 2", "é", "Digit2", 50, "2"],
  ["AZERTY's comma", ",", "KeyM", 188, ","],
  ["Dvorak's comma", ",", "KeyW", 188, ","],
  ["a dead key", "Dead", "Digit6", 54, "6"],
  ["an input method", "Process", "KeyA", 229, "a"],
  ["an input method's space", "Process", "Space", 229, " "],
  ["the keypad with Num Lock", "4", "Numpad4", 100, "4"],
  ["the keypad without", "ArrowLeft", "Numpad4", 37, "ArrowLeft"],
  ["an on-screen keyboard", "Unidentified", "", 229, "Unidentified"],
])("%s: %j on %s", (_, key, code, keyCode, expected) => {
  expect(latinKey({ key, code, keyCode })).toBe(expected);
});

test.each([
  ['onkey(up, "w")', "ц", "w"],
  ["if key == 'W':", "ц", "W"],
  ['if key in "wasd":', "W", "w"],
  ['onkey(up, "w"); onkey(leap, "W")', "W", "W"],
  ['onkey(up, "w"); onkey(up, "ц")', "ц", "ц"],
  ["print(getKeyWait())", "ц", "ц"],
  ["print(getKeyWait())", "Process", "w"],
])("%s is told of %s as %s", (code, key, expected) => {
  expect(keyNameFor(code, { kind: "keyDown", key, latin: "w", modifiers: 0 })).toBe(expected);
});
