import { beforeAll, expect, test } from "vitest";
import { violationsIn } from "../../support/accessibility.ts";
import { newProfile } from "../../support/browser.ts";
import { ALT, CONTROL, keyboardOf, META, SHIFT } from "../../support/keyboard.ts";
import { builtSite } from "../../support/site.ts";
import { translatePage } from "../../support/translator.ts";
import {
  button,
  editor,
  expectCode,
  expectOutput,
  openWorkspace,
  typeInstead,
} from "../../support/workspace.ts";

let site, page, send;
beforeAll(async () => {
  site = await builtSite({ courses: ["pearl-diver", "firefly-frog"] });
  page = await openWorkspace(await newProfile(), `${site.url}learn/pearl-diver/1/`);
  send = await keyboardOf(page);
});

async function run(code) {
  await typeInstead(page, code);
  await button(page, "Run").click();
}
const expectLastLine = (line) =>
  expect
    .poll(async () => (await page.locator(".output-text").textContent()).trim().split("\n").at(-1))
    .toBe(line);

const RUSSIAN_W = { key: "ц", code: "KeyW", keyCode: 87 };
const AZERTY_2 = { key: "é", code: "Digit2", keyCode: 50 };

/** Presses and releases keys in every awkward way, for a program that prints which of W and 2 are down. */
async function tryKeys(surface) {
  // The surface takes the focus once the program listens for keys.
  await page.locator(`${surface}:focus`).waitFor();
  await expectLastLine("held:");
  for (const [down, up, name] of [
    [RUSSIAN_W, RUSSIAN_W, "w"],
    [RUSSIAN_W, { ...RUSSIAN_W, key: "Ц", modifiers: SHIFT }, "w"],
    [{ ...RUSSIAN_W, key: "w" }, { ...RUSSIAN_W, key: "∑", modifiers: ALT }, "w"],
    [{ ...RUSSIAN_W, key: "Process", keyCode: 229 }, { ...RUSSIAN_W, key: "w" }, "w"],
    [RUSSIAN_W, { key: "Meta", code: "MetaLeft", keyCode: 91, modifiers: META }, "w"],
    [AZERTY_2, { ...AZERTY_2, key: "Dead", modifiers: ALT | CONTROL }, "2"],
    [{ key: "2", code: "Numpad2", keyCode: 98 }, { key: "ArrowDown", code: "Numpad2", keyCode: 40 }, "2"],
    [RUSSIAN_W, undefined, "w"],
  ]) {
    await page.locator(surface).focus();
    await send("keyDown", down);
    await expectLastLine(`held: ${name}`);
    await (up ? send("keyUp", up) : page.locator(surface).blur());
    await expectLastLine("held:");
  }
}

const reporter = (isDown) => `last = None
        while True:
            now = " ".join([key for key in ("w", "2") if ${isDown}(key)])
            if now != last:
                print("held:", now)
            last = now
`;

test("a game gets its keys on any layout, and none sticks", async () => {
  await run(`import pytch
class Sub(pytch.Sprite):
    Costumes = ["sub-right.png"]
    @pytch.when_green_flag_clicked
    def go(self):
        ${reporter("pytch.key_pressed")}`);
  await tryKeys(".stage-surface");
});

test("so does a drawing", async () => {
  await run(`from gturtle import *\nmakeTurtle()\nif True:\n        ${reporter("isKeyPressed")}`);
  await tryKeys(".drawing-surface");
});

test("a pasted tab runs where it is shown", async () => {
  await run('for n in (0, 1):\n    if n:\n        print("if")\n\tprint("for")\n');
  await expectOutput(page, "for\nif\nfor\n");
});

test("the Enter that accepts a composed word does not answer, and Ctrl+D ends the input in Russian", async () => {
  await run('print(input() + "!")\ntry:\n    input()\nexcept EOFError:\n    print("end")\n');
  const answer = page.locator(".input-line input");
  await answer.focus();
  await send.compose("ねこ");
  await send("rawKeyDown", { key: "Enter", code: "Enter", keyCode: 229, modifiers: CONTROL });
  await page.keyboard.insertText("猫");
  expect(await answer.inputValue()).toBe("猫");
  await page.keyboard.press("Enter");
  await expectLastLine("猫!");
  await answer.focus();
  await send("keyDown", { key: "в", code: "KeyD", keyCode: 68, modifiers: CONTROL });
  await expectLastLine("end");
});

test("a translated page stays live, and its code stays as it is", async () => {
  const page = await openWorkspace(await newProfile(), `${site.url}learn/pearl-diver/1/`);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  const status = page.locator(".step-status").first();
  const before = await status.textContent();
  await page.evaluate(translatePage);
  expect(await status.textContent()).toBe(before.toUpperCase());
  await page
    .locator(".step-bar")
    .first()
    .getByRole("button", { name: /do this step/i })
    .click();
  await expect.poll(() => status.textContent()).toBe("DONE");
  await typeInstead(page, 'print("hello")\nprint(nothing)');
  await page.getByRole("button", { name: /^run$/i }).click();
  await expectOutput(page, "hello\n");
  await page.locator(".problem code").first().waitFor();
  expect(await page.locator(":is(code, pre, .patch, .cm-editor) font").allTextContents()).toEqual([]);
  for (const [code, name] of [
    ["pritn(1)\n", "pritn"],
    ["if 1\n    pass", ":"],
  ]) {
    await typeInstead(page, code);
    const shown = () => page.locator(".problem-bar .problem-message").textContent();
    await expect.poll(shown).toContain(name);
    expect((await shown()).match(/ERROR:|WARNING:|Error:|Warning:/g)).toHaveLength(1);
  }
  expect(errors).toEqual([]);
});

test("typing over a call's selected arguments keeps its brackets", async () => {
  await typeInstead(page, "polygon(6, 100)");
  await page.keyboard.press("ArrowLeft");
  for (let count = 0; count < 6; count++) await page.keyboard.press("Shift+ArrowLeft");
  await page.keyboard.type("8, 60");
  await expectCode(page, "polygon(8, 60)");
});

test("only a touch screen downloads the row of keys", () => {
  expect(site.requests.filter(({ path }) => path.includes("TouchKeys"))).toEqual([]);
});

test("on a phone, the code and its row of keys are as wide as the screen", async () => {
  const profile = await newProfile({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });
  const page = await openWorkspace(profile, `${site.url}learn/pearl-diver/1/`);
  await button(page, "Code").tap();
  const row = page.getByRole("group", { name: "Keys for code" });
  await row.waitFor();
  for (const part of [row, page.locator(".code-pane")]) expect((await part.boundingBox()).width).toBe(360);
});

test("the row of keys types, keeps the focus and stays above the keyboard", async () => {
  const profile = await newProfile({
    viewport: { width: 1024, height: 768 },
    hasTouch: true,
    isMobile: true,
  });
  const page = await openWorkspace(profile, `${site.url}learn/pearl-diver/1/`);
  const row = page.getByRole("group", { name: "Keys for code" });
  const tap = async (...names) => {
    for (const name of names) await button(row, name).tap();
  };
  await typeInstead(page, "a");
  await editor(page).evaluate((element) => element.addEventListener("blur", () => (window.blurred = true)));
  await tap("_", "=", "(", '"');
  await page.keyboard.type("b”");
  await tap(")", ":", "Indent");
  await expectCode(page, '    a_=("b"):');
  await tap("Undo");
  await expectCode(page, 'a_=("b"):');
  await tap("Redo", "Indent", "Unindent");
  await expectCode(page, '    a_=("b"):');
  expect(await page.evaluate(() => window.blurred)).toBeUndefined();
  expect(site.requests.some(({ path }) => path.includes("TouchKeys"))).toBe(true);
  expect(await violationsIn(page)).toEqual([]);

  // Headless Chromium has no on-screen keyboard, so the viewport reports what one would leave.
  await page.evaluate(() => {
    Object.defineProperty(visualViewport, "height", { value: 400 });
    visualViewport.dispatchEvent(new Event("resize"));
  });
  const [keys, code] = await Promise.all([row.boundingBox(), page.locator(".cm-editor").boundingBox()]);
  expect(Math.round(keys.y + keys.height)).toBe(400);
  expect(code.y + code.height).toBeLessThanOrEqual(keys.y);

  await page.goto(`${site.url}learn/firefly-frog/1/`);
  await page
    .getByRole("button", { name: /^More for/ })
    .first()
    .tap();
  await button(page, "Show the whole program").tap();
  await typeInstead(
    page,
    "import pytch\nclass Stage(pytch.Stage):\n    Backdrops = []\n" +
      ["a", "b"]
        .map((name) => `    @pytch.when_green_flag_clicked\n    def ${name}(self):\n        ${name}\n`)
        .join(""),
  );
  await page
    .getByRole("button", { name: /scripts/i })
    .first()
    .tap();
  await page.locator(".fragment .cm-line").last().tap();
  await tap("[");
  await expect.poll(() => page.locator(".fragment .cm-line").allTextContents()).toEqual(["a", "b[]"]);
});
