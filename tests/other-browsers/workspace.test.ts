import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { scratchRepository } from "../support/repository.ts";
import { builtSite } from "../support/site.ts";
import { openBrowser, OTHER_BROWSERS } from "../support/webdriver.ts";

const UNSIZED = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 60"><rect width="100" height="60" fill="red"/></svg>`;
const GAME = 'import pytch\nclass Box(pytch.Sprite):\n    Costumes = ["box.svg"]\n';

let site;
beforeAll(async () => {
  const repository = scratchRepository();
  repository.tutorial("notes", { base: "# ", steps: { one: "print(1)\n" } });
  const files = { "project-assets/box.svg": UNSIZED };
  repository.tutorial("game", { base: "import pytch\n", steps: { box: GAME }, files });
  site = await builtSite({ repository });
});

describe.each(OTHER_BROWSERS)("in %s", (name) => {
  let tab;
  beforeAll(async () => void (tab = await openBrowser(name)));
  afterAll(() => tab?.close());
  const textOf = (selector) => tab.evaluate((one) => document.querySelector(one)?.textContent, selector);
  const expectText = (selector, text) => expect.poll(() => textOf(selector)).toContain(text);

  it("keeps what was typed just before leaving, by a new visit and by Back", async () => {
    const notes = `${site.url}learn/notes/1/`;
    await tab.goto(notes);
    for (const [word, comeBack] of [
      ["first", () => tab.goto(notes)],
      ["second", tab.back],
      ["third", () => tab.goto(notes)],
    ]) {
      await tab.click(".code-pane .cm-content");
      await tab.type(word);
      await tab.goto(`${site.url}credits/`);
      await comeBack();
      await expectText(".code-pane .cm-content", word);
      await expectText(".save-state", "Saved");
    }
    await expectText(".code-pane .cm-content", "firstsecondthird");
  });

  it("does a step, and draws an SVG that states no size at that of its view box", async () => {
    await tab.goto(`${site.url}learn/game/1/`);
    await tab.click("#chapter button", "Do this step");
    await expectText(".step-status", "Done");
    await tab.click(".toolbar button", "Run");
    const redWidth = () => {
      const canvas = document.querySelector(".stage canvas");
      const { data } = canvas.getContext("2d").getImageData(0, canvas.height >> 1, canvas.width, 1);
      const red = data.filter((value, index) => index % 4 === 0 && value > 200 && data[index + 1] < 128);
      return Math.round((red.length * 48) / canvas.width) * 10;
    };
    await expect.poll(() => tab.evaluate(redWidth)).toBe(100);
  });

  it("opens another chapter once the server has gone", async () => {
    const own = await builtSite({ courses: ["turtle-patterns"] });
    await tab.goto(`${own.url}learn/turtle-patterns/`);
    await expectText(".saved-offline", "Works offline");
    own.close();
    await tab.goto(`${own.url}learn/turtle-patterns/1/`);
    await expectText(".code-pane .cm-content", "makeTurtle()");
  });
});
