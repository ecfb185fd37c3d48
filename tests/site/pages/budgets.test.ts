import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { newProfile } from "../../support/browser.ts";
import { filesBelow } from "../../support/links.ts";
import { builtSite } from "../../support/site.ts";

let site;
beforeAll(async () => {
  site = await builtSite({ courses: ["pearl-diver", "firefly-frog"] });
});

const gzipped = (paths) =>
  paths.reduce((sum, path) => sum + gzipSync(readFileSync(join(site.folder, path))).length, 0);

/** The files that the page asks for while `visit` runs. */
async function fetchedDuring(options, visit) {
  const page = await (await newProfile(options)).newPage();
  const asked = new Set();
  page.on("request", (request) => asked.add(request.url()));
  await visit(page);
  await page.close();
  const ofSite = [...asked].filter((url) => url.startsWith(site.url));
  return ofSite.map((url) => url.slice(site.url.length).replace(/\/$/, "/index.html"));
}

test("every chapter's text shows with at most 40 kB of HTML and CSS, and no JavaScript", async () => {
  const fetched = await fetchedDuring({ javaScriptEnabled: false }, async (page) => {
    await page.goto(`${site.url}learn/pearl-diver/1/`);
    await page.locator("#chapter .patch").first().waitFor();
  });
  const styles = fetched.filter((path) => path.endsWith(".css"));
  const chapters = filesBelow(site.folder).filter((path) => path.startsWith("learn/"));
  expect([styles.length > 0, chapters.length > 5]).toEqual([true, true]);
  expect(Math.max(...chapters.map((chapter) => gzipped([chapter, ...styles])))).toBeLessThanOrEqual(40_000);
});

test.each(["pearl-diver", "firefly-frog"])(
  "the whole workspace of %s, with Skulpt, is at most 550 kB",
  async (name) => {
    const fetched = await fetchedDuring({}, async (page) => {
      await page.goto(`${site.url}learn/${name}/`);
      if (name === "firefly-frog") {
        await page.getByRole("button", { name: /^More for/ }).click();
        await page.getByRole("button", { name: "Show the whole program" }).click();
      }
      await page.locator(".cm-content").fill("import pytch\nif True\n");
      await page.locator(".cm-lintRange, .cm-lintPoint").first().waitFor();
      await page.keyboard.type("pytch.wait");
      await page.locator(".cm-completionInfo").waitFor();
      await page.getByRole("button", { name: "Run the finished project" }).click();
      await page.locator("#workspace .stage-watcher").first().waitFor();
    });
    expect(fetched).toContainEqual(expect.stringMatching(/skulpt\/worker\.js$/));
    expect(fetched).not.toContainEqual(expect.stringMatching(/skulpt\/drawing\.js$/));
    // The course's own pictures and sounds are its author's to weigh.
    const ours = fetched.filter((path) => !path.startsWith("tutorials/"));
    const weights = ours.map((path) => `${gzipped([path])} ${path}`).join("\n");
    expect(gzipped(ours), weights).toBeLessThanOrEqual(550_000);
  },
);
