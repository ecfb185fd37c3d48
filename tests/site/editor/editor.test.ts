import axe from "axe-core";
import { build } from "esbuild";
import { translationsFor } from "../../../builder/config/languages.ts";
import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { docstrings } from "../../../scripts/docstrings/plugin.js";
import { newProfile, serveFolders } from "../../support/browser.ts";
import { ALT, CONTROL, keyboardOf } from "../../support/keyboard.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const SCRIPT = `
  import { h, render } from "preact";
  import "./site/entries/site.css";
  import { CodeEditor } from "./site/editor/CodeEditor.tsx";
  window.props = { documentKey: "a", label: "Code", engine: { name: "skulpt", syntax: "python" }, value: "" };
  window.show = (more) => {
    Object.assign(props, more);
    render(h(CodeEditor, { ...props, onChange: (value) => show({ value }) }), document.getElementById("editor"));
  };`;
const html = (
  language,
) => `<!doctype html><html lang="${language}"><meta charset="utf-8"><title>Editor</title>
  <script>stepbookMessages = [${JSON.stringify(translationsFor(language))}]</script>
  <link rel="stylesheet" href="stdin.css"><script type="module" src="stdin.js"></script>
  <main><h1>Editor</h1><div id="editor" style="height: 24rem"></div><button id="after">After</button></main>`;
const CAT = "import pytch\nclass Cat(pytch.Sprite):\n    lives = 3\n    def go(self):\n";
const FRAGMENT = { before: CAT, after: "    def rest(self):\n        pass\n", indent: "        " };

let server, profile;
beforeAll(async () => {
  const folder = scratchFolder();
  await build({
    stdin: { contents: SCRIPT, resolveDir: fileURLToPath(new URL("../../..", import.meta.url)) },
    outdir: folder,
    bundle: true,
    splitting: true,
    format: "esm",
    loader: { ".svg": "dataurl", ".woff2": "dataurl" },
    plugins: [docstrings],
  });
  writeFiles(folder, { "en.html": html("en"), "de.html": html("de") });
  [server, profile] = await Promise.all([serveFolders({ "/": folder }), newProfile()]);
});

let page;
async function open(props, language = "en") {
  page ??= await profile.newPage();
  await page.goto(`${server.origin}/${language}.html`);
  await show(props);
  await page.getByRole("textbox", { name: "Code" }).focus();
  await press("Control+End");
}
const show = (props) => page.evaluate((more) => window.show(more), props);
const value = () => page.evaluate(() => window.props.value);
const press = (keys) => page.keyboard.press(keys);
const message = () => page.getByRole("status").textContent();

test("an outside change keeps the cursor and is one undo, and another document starts a new history", async () => {
  await open({ value: "a = 1\nb = 2\nc = 3" });
  await press("ArrowUp");
  await show({ value: "a = 10\nb = 2\nc = 30" });
  await page.keyboard.type("5");
  expect(await value()).toBe("a = 10\nb = 25\nc = 30");
  await press("Control+z");
  await press("Control+z");
  expect(await value()).toBe("a = 1\nb = 2\nc = 3");
  await page.keyboard.type("7");
  await show({ documentKey: "b", value: "other = 1" });
  await page.getByRole("textbox").press("Control+z");
  expect(await page.getByRole("textbox").textContent()).toBe("other = 1");
});

test.each([
  ["repeat 4:\n    fd(9)\npu()", "\na", "\na"],
  ["def f():\n    repeat 4:\n        fd(9)\nf()", "\n\na", "\n\na"],
  ["def f():\n    repeat 4:  # Go:", "\na\nb", "\n        a\n        b"],
  ["if a:\n    repeat 4:\n        fd(9)", "\nelse:\nb", "\nelse:\n    b"],
  ["if a:\n    for b in c:\n        d", "\nelif e:\nf\nelse:\ng", "\nelif e:\n    f\nelse:\n    g"],
  ["if a:\n    if b:\n        c\n    else:\n        d", "\nelse:", "\nelse:"],
  ["try:\n    a", "\nexcept B:\nc\nfinally:", "\nexcept B:\n    c\nfinally:"],
  ["if (a and\n        b):", "\nc", "\n    c"],
  ["a = [", "\n1,\n2", "\n    1,\n    2"],
  ["a = 1  # Note:", "\nb", "\nb"],
])("after %j, typing %j is indented rightly", async (start, typed, expected) => {
  await open({ value: start });
  await page.keyboard.type(typed);
  expect(await value()).toBe(start + expected);
});

test("a class typed after a method starts at the left edge", async () => {
  await open({ value: `${CAT}        pass` });
  await page.keyboard.type("\nclass Dog:\npass");
  expect(await value()).toBe(`${CAT}        pass\nclass Dog:\n    pass`);
});

test("Tab indents, and Escape then Tab leaves, even from an open list of completions", async () => {
  await open({ value: "" });
  await press("Tab");
  expect(await value()).toBe("    ");
  expect(await page.getByText("press Esc and then Tab").isVisible()).toBe(true);
  await page.keyboard.type("pri");
  await page.getByRole("option", { name: "print" }).waitFor();
  await press("Escape");
  await press("Tab");
  expect(await value()).toBe("    pri");
  expect(await page.getByRole("textbox").evaluate((editor) => editor === document.activeElement)).toBe(false);
});

test("curly quotes are not let in, except as text within a pasted string", async () => {
  await open({ value: "" });
  for (const typed of ["a = ", "“", "hi", "”"]) await page.keyboard.insertText(typed);
  await expect.poll(value).toBe('a = "hi"');
  await page.getByRole("textbox").evaluate((editor) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "\nb = ‘x’, “it’s”, 'it’s'");
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  expect(await value()).toBe(`a = "hi"\nb = 'x', "it’s", 'it’s'`);
  expect(await page.getByRole("textbox").getAttribute("autocapitalize")).toBe("off");
});

test.each([
  ['"She said “hi”"', '"She said “hi”"'],
  ["print(“She said “hi””)", 'print("She said “hi”")'],
  ["input(“Name: “)", 'input("Name: ")'],
  ["a = ‘it’s’ + ‘’", "a = 'it’s' + ''"],
  ["a = 'the dogs’ bowls'", "a = 'the dogs’ bowls'"],
  ['a = "5” tall"', 'a = "5” tall"'],
  ["a = „Er sagt „ja“ dazu“", 'a = "Er sagt „ja“ dazu"'],
  ["a = «oui»", 'a = "oui"'],
  ["a = f“{b[‘c’]} ‘d’”", `a = f"{b['c']} ‘d’"`],
  ["a = 1  # “one”, isn’t it", "a = 1  # “one”, isn’t it"],
  ['"""A “doc”\nit’s', '"""A “doc”\nit’s"""'],
  ["f（1，\u00a0“，\u00a0”）", 'f(1, "，\u00a0")'],
])("typing %j gives %j", async (typed, expected) => {
  await open({ value: "" });
  await page.keyboard.type(typed);
  await expect.poll(value).toBe(expected);
});

test("dropped text is made plain for the place where it lands, and one undo takes it out", async () => {
  const code = 'if a:\n    b = "one two"\n';
  await open({ value: code });
  async function drop(text, line, x) {
    const box = await page.locator(".cm-line").nth(line).boundingBox();
    const dataTransfer = await page.evaluateHandle(() => new DataTransfer());
    await dataTransfer.evaluate((transfer, data) => transfer.setData("text/plain", data), text);
    await page
      .getByRole("textbox")
      .dispatchEvent("drop", { dataTransfer, clientX: box.x + x, clientY: box.y + 8 });
  }
  await drop("“x”", 1, 110);
  expect(await value()).toContain("“x”");
  await press("Control+z");
  await drop("\tc = “x”", 2, 5);
  expect(await value()).toBe(`${code}    c = "x"`);
  await press("Control+z");
  expect(await value()).toBe(code);
});

test("AltGr types brackets and a backslash, and undo works on a Cyrillic layout", async () => {
  await open({ value: "" });
  const send = await keyboardOf(page);
  // Only Windows types with Ctrl+Alt, so the test types whatever the editor has not taken as a shortcut.
  await page.evaluate(() =>
    addEventListener("keydown", ({ altKey, key, defaultPrevented }) => {
      if (altKey && !defaultPrevented) document.execCommand("insertText", false, key);
    }),
  );
  for (const [key, code] of [
    ["[", "Digit8"],
    ["{", "Digit7"],
    ["\\", "Minus"],
  ])
    await send("rawKeyDown", { key, code, modifiers: ALT | CONTROL });
  await expect.poll(value).toBe("[{\\}]");
  await send("keyDown", { key: "я", code: "KeyZ", keyCode: 90, modifiers: CONTROL });
  expect(await value()).not.toContain("\\");
});

test("an input method composes undisturbed, also with a dead key and on Android", async () => {
  await open({ value: "" });
  const send = await keyboardOf(page);
  async function compose(stages, accepted) {
    for (const text of stages) {
      await send("rawKeyDown", { key: "Unidentified", keyCode: 229 });
      await send.compose(text);
    }
    await page.keyboard.insertText(accepted);
  }
  await compose(["c", "ca", "caf"], "caf");
  await compose(["´"], "é");
  await page.keyboard.type(" = “");
  await compose(["n", "ね", "ねこ"], "猫");
  await compose(["！"], "！");
  await page.keyboard.type("”");
  await expect.poll(value).toBe('café = "猫！"');
  await press("Enter");
  await compose(["f"], "f");
  await compose(["（"], "（");
  await expect.poll(value).toMatch(/\nf\(\)?$/);
});

test("mistakes show as the learner types, in the page's language, and a click or a key fixes them", async () => {
  await open({ value: "x = 1\n" }, "de");
  await page.keyboard.type("if x = 1\n    pass");
  await expect.poll(message).toContain("Zum Vergleichen");
  await page.getByRole("button", { name: "Korrigieren" }).click();
  await expect.poll(message).toContain("Doppelpunkt");
  await press("Alt+Enter");
  await expect.poll(message).toBe("");
  expect(await value()).toBe("x = 1\nif x == 1:\n    pass");
});

test("a run error is explained at its line until that line is edited", async () => {
  await open({ value: "a = 0\nb = 1 / a", error: { type: "ZeroDivisionError", message: "", line: 2 } });
  await expect.poll(message).toContain("divides by zero");
  await show({ value: "# note\na = 0\nb = 1 / a" });
  expect(await page.locator(".cm-error-line").textContent()).toBe("b = 1 / a");
  await page.keyboard.type(" + 1");
  await expect.poll(message).toBe("");
  expect(await page.locator(".cm-error-line").count()).toBe(0);
});

test("a revealed line comes into view, and read-only code stays as it is", async () => {
  const long = Array.from({ length: 300 }, (_, n) => `x${n + 1} = 0`).join("\n");
  await open({ value: long, readOnly: true });
  await page.keyboard.type("9");
  await show({ revealed: { line: 150 } });
  expect(await page.locator(".cm-revealed-line").textContent()).toBe("x150 = 0");
  expect(await value()).toBe(long);
});

test("a fragment is linted, fixed, marked and completed as part of its program", async () => {
  await open({ value: "while self.lives:\nself.hide()", fragment: FRAGMENT });
  await page.getByRole("button", { name: "Fix it" }).click();
  expect(await value()).toBe("while self.lives:\n    self.hide()");
  await show({ error: { type: "ValueError", message: "no", line: 6 } });
  expect(await page.locator(".cm-error-line").textContent()).toBe("    self.hide()");
  await show({ error: { type: "ValueError", message: "no", line: 8 } });
  expect(await page.locator(".cm-error-line").count()).toBe(0);
  await press("Control+End");
  await page.keyboard.type("\nself.li");
  await page.getByRole("option", { name: "lives" }).click();
  expect(await value()).toBe("while self.lives:\n    self.hide()\n    self.lives");
});

test("completion and hover give help from the docstrings, and Enter after a whole name is a new line", async () => {
  await open({ value: `${CAT}        self.hide()\n        ` });
  await page.keyboard.type("self.go_to_x");
  await page.getByRole("option", { name: "go_to_xy(X, Y)" }).waitFor();
  await page.locator(".cm-completionInfo .signature").waitFor();
  await page.getByText("hide", { exact: true }).hover();
  await expect.poll(() => page.locator(".cm-tooltip-hover").textContent()).toMatch(/^hide\(\)\w+/);

  await open({ value: "from gturtle import *\n" });
  await page.keyboard.type("forw");
  await page.getByRole("option", { name: "forward(distance)" }).waitFor();
  await page.keyboard.type("ard\n");
  expect(await value()).toBe("from gturtle import *\nforward\n");
});

test.each([
  ["javascript", "const a = 1;", "const"],
  ["wat", "(module)", "module"],
])("%s is coloured, and not taken for Python", async (name, code, keyword) => {
  await open({ value: code, engine: { name, syntax: name } });
  expect(await page.locator(".tok-keyword").first().textContent()).toBe(keyword);
  await show({ error: { type: "Trap", message: "stopped", line: 1 } });
  await expect.poll(message).toBe("Error: Trap: stopped");
  expect(await page.locator(".cm-lintRange").count()).toBe(1);
});

test.each(["light", "dark"])("axe finds nothing wrong, %s", async (colorScheme) => {
  await open({
    value: `${CAT}        self.hide  # now\n        if self.lives = 0\n            print("end")`,
  });
  await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
  await page.getByRole("button", { name: "Fix it" }).waitFor();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"] }),
  );
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
});

test("Ctrl+F loads the search panel, which finds text and opens again", async () => {
  await open({ value: "a = 1\nb = 2\n" });
  for (const [sought, typed] of [
    ["1", "7"],
    ["2", "8"],
  ]) {
    await press("Control+f");
    await page.getByRole("textbox", { name: "Find" }).and(page.locator(":focus")).pressSequentially(sought);
    await press("Enter");
    await press("Escape");
    await press(typed);
  }
  expect(await value()).toBe("a = 7\nb = 8\n");
});
