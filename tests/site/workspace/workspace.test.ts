import { afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { violationsIn } from "../../support/accessibility.ts";
import { newProfile } from "../../support/browser.ts";
import { plainPng } from "../../support/images.ts";
import { scratchRepository } from "../../support/repository.ts";
import { builtSite } from "../../support/site.ts";
import {
  button,
  codeIn,
  editor,
  expectCode,
  expectOutput,
  openWorkspace,
  typeAtEnd,
  typeInstead,
} from "../../support/workspace.ts";

const BASE = "import pytch\n";
const DOT = `${BASE}class Dot(pytch.Sprite):\n    Costumes = ["dot.png"]\n`;
const onKey = (body) => `${DOT}    @pytch.when_key_pressed("a")\n    def hop(self):\n        ${body}\n`;
const TEXT =
  "# Game\n\n---\n\n## One\n\n{{< commit dot >}}\n\n## Two\n\n{{< commit hop >}}\n\n{{< run-finished-project >}}\n";

let site, profile;
const chapter = (number) => `${site.url}learn/game/${number ? `${number}/` : ""}`;
beforeAll(async () => {
  const repository = scratchRepository();
  const files = { "project-assets/dot.png": await plainPng("red") };
  repository.tutorial("game", {
    base: BASE,
    steps: { dot: DOT, hop: `${onKey("pass")}print("finished")\n` },
    text: TEXT,
    files,
  });
  site = await builtSite({ repository });
});
beforeEach(async () => void (profile = await newProfile()));
afterEach(() => profile.close());

describe("running", () => {
  test("a plain program has output alone, announced, with a line for input", async () => {
    const page = await openWorkspace(profile, chapter(1));
    await typeInstead(page, 'print(input("Name? ") * 2, input())');
    await page.keyboard.press("ControlOrMeta+Enter");
    await expect.poll(() => page.locator(":focus").getAttribute("aria-label")).toBe("Your answer: Name?");
    expect(await page.locator(".result-panel").count()).toBe(0);
    await page.keyboard.type("<b>\n");
    await page.getByRole("textbox", { name: "Your answer", exact: true }).press("Enter");
    await expectOutput(page, "Name? <b>\n\n<b><b> \n");
    await page.locator("[aria-live=polite]").getByText("<b><b>").waitFor({ state: "attached" });
    await expect.poll(() => page.locator(":focus").getAttribute("aria-label")).toBe("Output");

    await typeInstead(page, "for i in range(1500):\n    print(i)\nwhile True:\n    pass");
    await button(page, "Run").click();
    await expectOutput(page, Array.from({ length: 1000 }, (_, index) => `${500 + index}\n`).join(""));
    await button(page, "Stop").click();
    await page.getByRole("log").getByText("The program was stopped.").waitFor();
    expect(await page.getByRole("log").textContent()).toContain("Earlier output is no longer shown.");
  });

  test("an error is explained, with its actor, its script, its line and a fix", async () => {
    const page = await openWorkspace(profile, chapter(1));
    await typeInstead(page, `${onKey("pritn(1)")}print("ready")`);
    await button(page, "Run").click();
    await expectOutput(page, "ready\n");
    await page.keyboard.press("a");
    const problem = page.locator(".problem");
    await problem.getByText("in Dot, in the script “hop”").waitFor();
    expect(await page.getByRole("alert").first().textContent()).toMatch(/^Error in line 6: .*print/);
    await button(problem, "Go to line 6").click();
    expect(await page.locator(".cm-error-line").textContent()).toContain("pritn(1)");

    await typeInstead(page, "if True\n    print(1)");
    await button(page, "Run").click();
    await button(problem, "Fix it for me").click();
    await expectCode(page, "if True:\n    print(1)");
  });

  test("the finished project is marked as a preview, and leaves the learner's code alone", async () => {
    const page = await openWorkspace(profile, chapter(0));
    await button(page, "Run the finished project").click();
    await expectOutput(page, "finished\n");
    expect(await page.locator(".preview-banner").textContent()).toBe(
      "Preview: the finished project. This is not your code.",
    );
    expect(await codeIn(page)).toBe(BASE);
    await button(page, "Run").click();
    await expectOutput(page, "");
    expect(await page.locator(".preview-banner").count()).toBe(0);
  });

  test("a file that does not download is named, and Run tries again", async () => {
    await profile.route("**/dot.png", (route) => route.abort());
    const page = await openWorkspace(profile, chapter(2));
    await button(page, "Run the finished project").click();
    await page.locator(".problem").getByText("“dot.png” could not be loaded").waitFor();
    await profile.unrouteAll();
    await button(page, "Run the finished project").click();
    await expectOutput(page, "finished\n");
  });
});

describe("following", () => {
  test("changing chapter keeps the code, the undo history and a running game", async () => {
    const page = await openWorkspace(profile, chapter(1));
    const code = `${onKey("print(self.x_position); self.change_x(1)")}print("ready")`;
    await typeInstead(page, code);
    await button(page, "Run").click();
    await expectOutput(page, "ready\n");
    await page.keyboard.press("a");
    await page.locator('#pager a[href$="/2/"]').click();
    await button(page, "Run the finished project").waitFor();
    await page.locator(".stage-surface").press("a");
    await expectOutput(page, "ready\n0\n1\n");
    expect(await codeIn(page)).toBe(code);
    await editor(page).press("ControlOrMeta+z");
    await expectCode(page, BASE);

    await page.goto(site.url);
    await page.locator('a[aria-label^="Continue"][href$="/learn/game/2/"]').waitFor();
  });

  test("a later chapter offers its starting code, only to a learner with no work", async () => {
    const page = await openWorkspace(profile, chapter(1));
    const offer = page.getByRole("button", { name: "starting code" });
    expect(await offer.count()).toBe(0);
    await page.goto(chapter(2));
    await offer.waitFor();
    await typeAtEnd(page, "#");
    await offer.waitFor({ state: "detached" });
    await page.keyboard.press("Backspace");
    await offer.click();
    await expectCode(page, DOT);
  });
});

describe("layout", () => {
  const widthOf = async (locator) => (await locator.boundingBox()).width;

  test("a divider moves by dragging, by key and by click, and is remembered", async () => {
    const page = await openWorkspace(profile, chapter(1));
    const [text, divider] = [
      page.locator("#reader"),
      page.getByRole("separator", { name: "tutorial’s text" }),
    ];
    const before = await widthOf(text);
    await divider.hover();
    await page.mouse.down();
    await page.mouse.move(before + 104, 400);
    await page.mouse.up();
    expect(await widthOf(text)).toBeCloseTo(before + 100, -1);
    await divider.click();
    expect(await widthOf(text)).toBeCloseTo(1366 * 0.5, -1);
    await divider.press("ArrowLeft");
    await page.reload();
    await expect.poll(() => divider.getAttribute("aria-valuenow")).toBe("47");
  });

  test("every pane is usable from 360 px up, with nothing to scroll sideways", async () => {
    const page = await openWorkspace(profile, chapter(1));
    const panes = { Tutorial: "#reader", Code: ".code-pane", Result: ".results" };
    for (const [width, height, together] of [
      [1366, 650, 3],
      [1024, 700, 3],
      [768, 950, 3],
      [844, 390, 2],
      [360, 640, 1],
    ]) {
      await page.setViewportSize({ width, height });
      for (const [name, selector] of Object.entries(panes)) {
        if (together < 3) await button(page, name).click();
        const box = await page.locator(selector).boundingBox();
        expect(await page.locator(selector).isVisible()).toBe(true);
        expect(Math.min(box.width / 270, box.height / 200), `${name} at ${width}`).toBeGreaterThan(1);
      }
      expect(await page.locator(Object.values(panes).join()).filter({ visible: true }).count()).toBe(
        together,
      );
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });

  test("the keyboard reaches the code at once, and gets the focus back from a dialog", async () => {
    const page = await openWorkspace(profile, chapter(1));
    const focused = () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
    for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    expect(await focused()).toBe("Code");
    await button(page, "More").press("Enter");
    for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
    await page.getByRole("dialog", { name: "Share a link" }).waitFor();
    await page.keyboard.press("Escape");
    expect(await focused()).toBe("More");
  });
});

test("axe finds nothing in an error, a preview, the menu or the dialogs", async () => {
  const page = await openWorkspace(profile, chapter(2));
  const check = async (colorScheme, scope) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    expect(await violationsIn(page, scope)).toEqual([]);
  };
  await button(page, "Run the finished project").click();
  await expectOutput(page, "finished\n");
  await check("light", "#workspace");
  await typeInstead(page, "a_line_that_is_long_enough_for_a_snapshot(1)");
  await typeInstead(page, "pritn(1)");
  await button(page, "Run").click();
  await page.locator(".problem").waitFor();
  await check("dark", "#workspace");
  await button(page, "More").click();
  await check("dark", ".menu-items");
  await button(page, "History").click();
  await page.getByRole("radio").waitFor();
  await check("dark", "dialog[open]");
  await page.keyboard.press("Escape");
  await page.setViewportSize({ width: 360, height: 640 });
  await check("light", "#workspace");
  await button(page, "Files").click();
  await button(page, "Preview dot.png").waitFor();
  await check("light", "dialog[open]");
  await button(page, "Add pictures").click();
  await button(page, "dot.png").click();
  await check("dark", "dialog[open]:last-child");
});
