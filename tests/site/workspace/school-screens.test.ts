import { beforeAll, describe, expect, test } from "vitest";
import { violationsIn } from "../../support/accessibility.ts";
import { newProfile } from "../../support/browser.ts";
import { chooseActor, typeInScript } from "../../support/scripts.ts";
import { builtSite } from "../../support/site.ts";
import { button, chooseFromMore, typeInstead } from "../../support/workspace.ts";

/** A projector, a 1366×768 laptop at 150%, and a frame in a school's own site. */
const LAPTOPS = [
  { width: 1024, height: 768 },
  { width: 911, height: 512 },
  { width: 900, height: 560 },
];
const TABLET = { width: 768, height: 1024 };
const FORTY_LINES = Array.from({ length: 40 }, (_, index) => `print(${index})`).join("\n");

let site;
beforeAll(async () => {
  site = await builtSite({ courses: ["pearl-diver", "firefly-frog", "root-artist"] });
});

async function open(path, options = {}) {
  const page = await (await newProfile({ reducedMotion: "reduce", ...options })).newPage();
  await page.goto(site.url + path);
  return page;
}

async function openWithStartingCode(chapter, options = {}) {
  const page = await open(`learn/${chapter}/`, options);
  await page.locator(".workspace-notices button").first().click();
  await page.locator(".toast p").waitFor();
  return page;
}

/** How many of the elements are wholly in the window, and not cut off above or below by a box that scrolls. */
const countInView = (page, selector) =>
  page.locator(selector).evaluateAll(
    (elements) =>
      elements.filter((element) => {
        const { top, bottom, height } = element.getBoundingClientRect();
        for (let box = element.parentElement; box; box = box.parentElement) {
          const edges = box.getBoundingClientRect();
          const clips = getComputedStyle(box).overflowY !== "visible";
          if (clips && (top < edges.top - 1 || bottom > edges.bottom + 1)) return false;
        }
        return height > 0 && bottom <= innerHeight + 1 && getComputedStyle(element).visibility === "visible";
      }).length,
  );

const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element)[name], property);
const fontSizeOf = async (page, selector) => parseFloat(await styleOf(page, selector, "fontSize"));

/** The lines of patches that reach beyond their patch, and the page's parts that scroll sideways. */
const overflowing = (page) =>
  page
    .locator("html, #reader, #reader .patch, #reader .patch td:last-child pre")
    .evaluateAll((boxes) =>
      boxes.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.textContent.slice(0, 60)),
    );

describe.each([
  ["laptops", LAPTOPS, false],
  ["a tablet", [TABLET], true],
])("on %s", (_, sizes, hasTouch) => {
  test.each([
    ["pearl-diver/4", ".stage", 160],
    ["firefly-frog/5", ".stage", 160],
    ["root-artist/4", ".drawing-area", 220],
  ])("%s shows its text, 15 lines of code and its result together", async (chapter, picture, height) => {
    const page = await openWithStartingCode(chapter, { viewport: sizes[0], hasTouch });
    if (chapter.startsWith("firefly")) {
      await chooseActor(page, "Frog");
      await typeInScript(page, 0, FORTY_LINES);
      await page.keyboard.press("ControlOrMeta+Home");
    }
    await page.locator(picture).waitFor();
    for (const size of sizes) {
      const at = `at ${size.width}×${size.height}`;
      await page.setViewportSize(size);
      await page
        .locator(".code-pane, .code-pane *")
        .evaluateAll((all) => all.forEach((box) => box.scroll(0, 0)));
      await expect.poll(() => countInView(page, ".cm-line"), { message: at }).toBeGreaterThanOrEqual(15);
      expect(await countInView(page, `#reader, .output, ${picture}`), at).toBe(3);
      expect((await page.locator(picture).boundingBox()).height, at).toBeGreaterThanOrEqual(height);
      expect(await fontSizeOf(page, "#reader .patch td:last-child pre"), at).toBeGreaterThanOrEqual(14);
      expect(await fontSizeOf(page, ".cm-line"), at).toBeGreaterThanOrEqual(14);
      expect(await overflowing(page), at).toEqual([]);
    }
    await page.close();
  });
});

test("the catalogue's first row of titles needs no scrolling", async () => {
  const page = await open("");
  // The last size is what a browser's own bars leave of the laptop's screen.
  for (const size of [...LAPTOPS, { width: 1366, height: 650 }, { width: 911, height: 430 }]) {
    await page.setViewportSize(size);
    expect(await countInView(page, ".tutorial-card h3"), `at ${size.width}×${size.height}`).toBe(3);
  }
});

describe("display settings", () => {
  const TEXTS = [".prose p", ".patch pre", ".cm-line"];
  const sizesIn = (page) => Promise.all(TEXTS.map((selector) => fontSizeOf(page, selector)));

  test("enlarge text and code, overrule the device's theme, and apply before any script has loaded", async () => {
    const page = await open("learn/pearl-diver/1/", { viewport: { width: 1920, height: 1080 } });
    const before = await sizesIn(page);
    await button(page, "Text size and colours").click();
    await page.getByRole("radio", { name: "200%" }).check();
    expect(await sizesIn(page)).toEqual(before.map((size) => expect.closeTo(2 * size, 1)));
    expect(await countInView(page, "#reader, .code-pane, .stage")).toBe(3);
    expect(await overflowing(page)).toEqual([]);
    await page.getByRole("checkbox", { name: "High contrast" }).check();
    for (const [theme, colour] of [
      ["Light", "rgb(255, 255, 255)"],
      ["Dark", "rgb(0, 0, 0)"],
    ]) {
      await page.getByRole("radio", { name: theme }).check();
      expect(await styleOf(page, "body", "backgroundColor")).toBe(colour);
    }
    expect(await violationsIn(page, "dialog.display-settings")).toEqual([]);

    await page.route("**/*.js", (route) => route.abort());
    await page.goto(`${site.url}learn/pearl-diver/2/`);
    expect(await styleOf(page, "body", "backgroundColor")).toBe("rgb(0, 0, 0)");
    expect(await fontSizeOf(page, ".patch pre")).toBe(28);
  });
});

describe("printing", () => {
  /** The text that the page would put on paper. */
  async function printed(page) {
    await page.emulateMedia({ media: "print" });
    const text = await page.locator("body").innerText();
    await page.emulateMedia({ media: "screen" });
    return text.replaceAll(/\s+/g, " ");
  }
  const ANSWER = 'key_pressed("ArrowRight")';

  test("a chapter holds an answer only once the learner has revealed it", async () => {
    const withoutScripts = await open("learn/pearl-diver/2/", { javaScriptEnabled: false });
    expect(await printed(withoutScripts)).toContain('key_pressed("ArrowLeft")');
    expect(await printed(withoutScripts)).not.toContain(ANSWER);

    const page = await open("learn/pearl-diver/2/");
    const reveal = page.locator(".exercise .task-bar").getByRole("button", { name: /^(Hint|Show)/ });
    await reveal.waitFor();
    expect(await printed(page)).not.toContain(ANSWER);
    while (await page.locator(".exercise .unrevealed").count()) await reveal.first().click();
    expect(await printed(page)).toContain(ANSWER);
    expect(await printed(page)).not.toMatch(/Do this step|My projects|What your program prints/);
  });

  test("Print my code prints every line and nothing else, and then gives the chapter back", async () => {
    const page = await open("learn/pearl-diver/1/");
    const lines = Array.from({ length: 300 }, (_, index) => `print("<b>${index}</b>")`);
    await typeInstead(page, lines.join("\n"));
    await chooseFromMore(page, "Print my code");
    await page.locator(".printout").waitFor({ state: "attached" });
    const numbered = lines.map((line, index) => `${index + 1} ${line}`).join(" ");
    expect((await printed(page)).trim()).toBe(`Pearl diver ${numbered}`);
    await page.keyboard.press("Shift");
    expect(await printed(page)).toContain("Chapter 1 of");
  });

  test("script by script, every actor's scripts are printed under their hats", async () => {
    const page = await openWithStartingCode("firefly-frog/5");
    await chooseFromMore(page, "Print my code");
    await page.locator(".printout").waitFor({ state: "attached" });
    const text = await printed(page);
    expect(text).toMatch(/Stage .* Frog .* when green flag clicked 1 self\.go_to_xy\(0, -120\) .* Firefly /);
    expect(text).not.toMatch(/@pytch|class /);
  });
});
