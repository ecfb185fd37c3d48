import { beforeAll, expect, test } from "vitest";
import { violationsIn } from "../../support/accessibility.ts";
import { newProfile } from "../../support/browser.ts";
import { sampleRepository } from "../../support/sample-site.ts";
import { builtSite } from "../../support/site.ts";

let site;
beforeAll(async () => {
  site = await builtSite({ repository: await sampleRepository(), branches: ["kite", "maze"] });
});

async function open(path, options = {}) {
  const page = await (await newProfile(options)).newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on(
    "request",
    (request) =>
      /^http/.test(request.url()) && !request.url().startsWith(site.url) && faults.push(request.url()),
  );
  await page.goto(site.url + path);
  return { page, faults };
}
const heading = (page) => page.locator("#chapter :is(h1, h2)").first().textContent();
const scrollOf = (page) => page.locator("#reader").evaluate((reader) => reader.scrollTop);

test("a tutorial can be read from end to end without JavaScript", async () => {
  const { page, faults } = await open("", { javaScriptEnabled: false });
  expect(await page.locator("#open-search, #difficulty-filter").filter({ visible: true }).count()).toBe(0);
  await page.getByRole("link", { name: "Kite", exact: true }).click();
  await page.getByRole("link", { name: "Start The sky" }).click();
  expect(await page.locator("#trail").innerText()).toMatch(/Chapter 1 of 3\s+1\s+2\s+3$/);
  expect(await page.locator("#trail [aria-current]").getAttribute("aria-label")).toBe("1. The sky");
  expect((await page.locator(".scratch-blocks svg").boundingBox()).height).toBeGreaterThan(100);
  const [picture, text] = await Promise.all([
    page.getByAltText("A blue sky").boundingBox(),
    page.locator("#chapter").boundingBox(),
  ]);
  expect(picture.x).toBeGreaterThan(text.x + text.width / 2);
  for (const title of ["Wind", "Landing", "Thanks"])
    await page.getByRole("link", { name: `Next ${title}` }).click();
  expect(await page.locator("#chapter").innerText()).toContain("Made for this test.");
  await page.getByRole("link", { name: "Pick another tutorial" }).click();
  expect([page.url(), faults]).toEqual([site.url, []]);
});

test("chapters change without a page load, and Back, Forward and reload return to the same place", async () => {
  const { page, faults } = await open("learn/kite/1/");
  await page.locator(".cm-content").waitFor();
  await page.evaluate(() => {
    window.turns = [];
    document.addEventListener("stepbook:chapter", ({ detail }) => window.turns.push(detail.chapter));
  });
  await page.getByRole("link", { name: "Next Wind" }).focus();
  const scroll = await scrollOf(page);
  expect(scroll).toBeGreaterThan(500);
  await page.keyboard.press("Enter");
  await page.waitForURL(`${site.url}learn/kite/2/`);
  expect(await page.title()).toBe("Wind · Kite <b>flying</b> & more · Stepbook");
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Wind");
  expect([await scrollOf(page), await page.locator("#trail [aria-current]").innerText()]).toEqual([0, "2"]);

  await page.goBack();
  await expect.poll(async () => [await heading(page), await scrollOf(page)]).toEqual(["The sky", scroll]);
  await page.goForward();
  await expect.poll(() => heading(page)).toBe("Wind");
  await page.getByRole("link", { name: "Introduction" }).click();
  await page.getByRole("link", { name: "the string" }).click();
  await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe("the-string");
  expect(await page.evaluate(() => window.turns)).toEqual([2, 1, 2, 0, 2]);

  await page.locator("#reader").evaluate((reader) => (reader.scrollTop = 900));
  await page.waitForFunction(() => history.state.scroll === 900);
  await page.reload();
  await expect.poll(() => scrollOf(page)).toBe(900);
  expect(faults).toEqual([]);
});

test("added lines can be copied, with or without the clipboard's newer interface", async () => {
  const { page } = await open("learn/kite/2/", { permissions: ["clipboard-read", "clipboard-write"] });
  const copy = page.getByRole("button", { name: "Copy these lines" }).first();
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await copy.click();
  await expect.poll(copied).toBe("wind = 1  # gentle\n");
  await page.evaluate(async () => {
    await navigator.clipboard.writeText("");
    navigator.clipboard.writeText = undefined;
  });
  await copy.click();
  await expect.poll(copied).toBe("wind = 1  # gentle\n");
});

test("the catalogue filters by difficulty, and offers to continue", async () => {
  const { page } = await open("");
  const titles = () => page.locator(".tutorial-card:visible h3").allInnerTexts();
  expect(await page.locator("#difficulty-filter button").allInnerTexts()).toEqual([
    "All",
    "Beginner",
    "Advanced",
  ]);
  expect(await page.locator("#start-link").innerText()).toBe("Start with “maze”");
  await page.getByRole("button", { name: "Advanced" }).click();
  expect(await titles()).toEqual(["Kite"]);
  await page.getByRole("link", { name: "Kite", exact: true }).click();
  await page.locator(".cm-content").waitFor();
  await page.getByRole("link", { name: "2. Wind" }).click();
  await expect.poll(() => heading(page)).toBe("Wind");

  await page.goto(`${site.url}?difficulty=advanced`);
  expect(await titles()).toEqual(["Kite"]);
  expect(await page.locator(".card-progress label").innerText()).toBe("0 of 3 steps done");
  await page.locator("#start-link", { hasText: "Continue “Kite”" }).click();
  expect(page.url()).toBe(`${site.url}learn/kite/2/`);
});

test("search finds a chapter by its words, which stay text", async () => {
  const { page, faults } = await open("learn/kite/1/");
  await page.getByRole("button", { name: "Search" }).click();
  await page.keyboard.insertText("zeppelin");
  await page.getByText("Nothing found for “zeppelin”").waitFor();
  await page.getByRole("searchbox").fill("gusty");
  const result = page.locator(".search li");
  expect(await result.innerText()).toContain("x <img src=x onerror=alert(1)> holds");
  expect(await result.locator("mark").allInnerTexts()).toEqual(["gusty"]);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect.poll(() => heading(page)).toBe("Wind");
  expect([page.url(), faults]).toEqual([`${site.url}learn/kite/2/`, []]);
});

test.each(["light", "dark"])(
  "axe finds no WCAG 2.2 AA violation on any kind of page, %s",
  async (colorScheme) => {
    const { page } = await open("learn/kite/", { colorScheme, reducedMotion: "reduce" });
    const found = [];
    async function audit(ready) {
      await page.locator(ready).first().waitFor({ state: "attached" });
      found.push(...(await violationsIn(page)).map((violation) => `${page.url()} ${violation}`));
      const tooWide = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
      if (tooWide) found.push(`${page.url()} scrolls sideways`);
    }
    // One theme is tried wide and the other narrow.
    if (colorScheme === "dark") await page.setViewportSize({ width: 360, height: 700 });
    await audit(".cm-content");
    for (const chapter of [1, 2, 3]) {
      await page.locator("#trail a").nth(chapter).click();
      await audit(`#chapter[data-chapter="${chapter}"]`);
    }
    await page.getByRole("button", { name: "Search" }).click();
    await page.keyboard.insertText("kite");
    await audit(".search li");
    for (const [path, ready] of [
      ["", ".card-progress"],
      ["play/", "#workspace h1"],
      ["credits/", "h1"],
      ["404.html", "h1"],
    ]) {
      await page.goto(site.url + path);
      await audit(ready);
    }
    expect(found).toEqual([]);
  },
);
