/** The modifier bits of Chromium's `Input.dispatchKeyEvent`. */
export const [ALT, CONTROL, META, SHIFT] = [1, 2, 4, 8];

/** Sends a page the key events of any layout, where Playwright's own keyboard knows only the American one. */
export async function keyboardOf(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, { keyCode = 0, ...event }) =>
    session.send("Input.dispatchKeyEvent", { type, windowsVirtualKeyCode: keyCode, ...event });
  const compose = (text) =>
    session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  return Object.assign(send, { compose });
}
