import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test } from "vitest";
import { writeShareLink } from "../../../runtime/project-file/share-link.ts";
import { newProfile, serveFolders } from "../../support/browser.ts";
import { stepbook } from "../../support/cli.ts";
import { plainPng } from "../../support/images.ts";
import { renameFolder, textWith } from "../../support/renaming.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder } from "../../support/scratch.ts";
import {
  button,
  chooseFiles,
  chooseFromMore,
  codeIn,
  downloadedProject,
  expectCode,
  openWorkspace,
  restoreFromHistory,
  saved,
  typeAtEnd,
  typeInstead,
} from "../../support/workspace.ts";

const BASE = "/club/";
const [RED, BLUE] = await Promise.all([plainPng("red"), plainPng("blue")]);
const STEPS = { sky: "sky = 1\n", wind: "sky = 1\nwind = 2\n", land: "sky = 1\nwind = 2\nland = 3\n" };
const CHAPTERS = { Sky: "sky", Wind: "wind", Rest: "", Landing: "land" };

const profiles = [];
afterEach(() => Promise.all(profiles.splice(0).map((profile) => profile.close())));
async function learner(options) {
  profiles.push(await newProfile(options));
  return profiles.at(-1);
}

/** The tutorial `kite` on the branch `first`, behind a plain file server. */
async function kiteSite() {
  const repository = scratchRepository();
  const files = { "project-assets/kite.png": RED };
  repository.tutorial("kite", { steps: STEPS, text: textWith("Kite", CHAPTERS), files });
  repository.git("branch", "-m", "first");
  const folder = scratchFolder();
  async function deploy(...branches) {
    const flags = ["-r", repository.path, "-o", folder, "--base", BASE, "--keep", "1"];
    const { status, stderr } = await stepbook([
      "build",
      ...flags,
      ...branches.flatMap((name) => ["-b", name]),
    ]);
    expect(status, stderr).toBe(0);
  }
  await deploy("first");
  const server = await serveFolders({ [BASE]: folder });
  return { repository, deploy, server, folder, url: server.origin + BASE };
}

async function worked(profile, url, code) {
  const page = await openWorkspace(profile, url);
  await typeInstead(page, code);
  await saved(page);
  return page;
}

async function continueLinks(page, url) {
  await page.goto(url);
  await page.locator(".card-progress a").first().waitFor();
  return page.locator(".card-progress a").evaluateAll((links) => links.map((link) => link.pathname));
}

const rowsIn = (page) =>
  page.locator(".project-rows a").evaluateAll((links) => links.map((link) => link.pathname + link.hash));

test("addresses, code, files, history, progress and share links follow two renames, offline too", async () => {
  const { repository, deploy, server, url } = await kiteSite();
  const profile = await learner({ serviceWorkers: "allow" });
  const page = await worked(profile, `${url}learn/kite/2/`, "attempt = 1");
  await chooseFromMore(page, "Use chapter 2’s starting code");
  await typeAtEnd(page, "mine = 1");
  await button(page, "Files").click();
  await chooseFiles(page, { "mine.png": BLUE });
  await page.getByText("Added: mine.png").waitFor();
  await saved(page);
  await page.locator("html[data-offline=ready]").waitFor();
  const course = await page.evaluate(async () => {
    const { tutorialsUrl } = JSON.parse(document.getElementById("page-data").textContent);
    return (await fetch(`${tutorialsUrl}kite/course.json`)).json();
  });

  renameFolder(repository, "first", "kite", "drache");
  renameFolder(repository, "first", "drache", "cerf volant");
  await deploy("first");
  const present = `${BASE}learn/cerf%20volant/2/`;
  expect(await continueLinks(page, url)).toEqual([present]);
  await page.getByText("1 of 3 steps").waitFor();
  await page.goto(`${url}play/`);
  await expect.poll(() => rowsIn(page)).toEqual([present]);

  await page.goto(`${url}learn/kite/2/?class=7#wind`, { waitUntil: "commit" });
  await page.waitForURL(`${server.origin}${present}?class=7#wind`);
  expect(await downloadedProject(page)).toMatchObject({
    code: "sky = 1\nmine = 1",
    files: { "kite.png": RED, "mine.png": BLUE },
  });
  await restoreFromHistory(page, "Before taking chapter 2");
  await expectCode(page, "attempt = 1");
  await page.locator("html[data-offline=ready]").waitFor();

  const assets = [{ name: "kite.png", key: course.files[0].sha256, source: { tutorial: "kite" } }];
  const link = writeShareLink({
    name: "Old",
    engine: "skulpt",
    programKind: "flat",
    code: "",
    assets,
    leftOut: [],
  });
  const friend = await openWorkspace(await learner(), `${url}play/#share=${link}`);
  expect((await downloadedProject(friend)).files).toEqual({ "kite.png": RED });
  const plain = await (await learner({ javaScriptEnabled: false })).newPage();
  await plain.goto(`${url}learn/drache/2/`, { waitUntil: "commit" });
  await plain.waitForURL(server.origin + present);

  server.close();
  await page.goto(`${url}learn/kite/4/#landing`, { waitUntil: "commit" });
  await page.waitForURL(`${url}learn/cerf%20volant/4/#landing`);
  expect(await codeIn(page)).toBe("attempt = 1");
});

test("a tab of the old deployment stays open, and work is done under both names", async () => {
  const { repository, deploy, url } = await kiteSite();
  const profile = await learner();
  const oldTab = await worked(profile, `${url}learn/kite/1/`, "old = 1");
  renameFolder(repository, "first", "kite", "glider");
  await deploy("first");
  const newTab = await openWorkspace(profile, `${url}learn/glider/1/`);
  expect(await codeIn(newTab)).toBe("old = 1");
  for (const code of ["old = 12", "old = 123"]) {
    await typeAtEnd(oldTab, code.at(-1));
    await expectCode(newTab, code);
  }
  await button(newTab, "History").click();
  await newTab.getByText("Nothing here yet.").waitFor();
  await newTab.keyboard.press("Escape");

  await typeInstead(newTab, "new = 1");
  await saved(newTab);
  await newTab.goto(`${url}credits/`);
  await typeAtEnd(oldTab, "4");
  await saved(oldTab);
  await newTab.goto(`${url}learn/glider/1/`);
  expect(await codeIn(newTab)).toBe("old = 1234");
  await newTab.getByText("you had work at both addresses").waitFor();
  await restoreFromHistory(newTab, "other address");
  await expectCode(newTab, "new = 1");
  await newTab.goto(`${url}play/`);
  await expect.poll(() => rowsIn(newTab)).toEqual([`${BASE}learn/glider/1/`]);
});

test("a new tutorial that takes the name does not take the work, and work outlives unpublishing", async () => {
  const { repository, deploy, url } = await kiteSite();
  const profile = await learner();
  const page = await worked(profile, `${url}learn/kite/2/`, "first = 1");
  renameFolder(repository, "first", "kite", "glider");
  repository.tutorial("kite", {
    base: "# box\n",
    steps: { box: "box = 1\n" },
    text: textWith("Box kite", { Box: "box" }),
  });
  await deploy("first", "kite");
  expect(await continueLinks(page, url)).toEqual([`${BASE}learn/glider/2/`]);
  await page.goto(`${url}learn/kite/1/`);
  expect(await codeIn(page)).toBe("# box\n");
  await typeInstead(page, "second = 2");
  for (const [name, code] of [
    ["glider/2", "first = 1"],
    ["kite/1", "second = 2"],
  ]) {
    await page.goto(`${url}learn/${name}/`);
    expect(await codeIn(page)).toBe(code);
  }
  expect(await continueLinks(page, url)).toEqual([`${BASE}learn/glider/2/`, `${BASE}learn/kite/1/`]);

  await deploy("kite");
  await page.goto(`${url}play/`);
  await page.getByRole("link", { name: "not on the site any more" }).click();
  expect(await downloadedProject(page)).toMatchObject({ code: "first = 1", files: { "kite.png": RED } });
});

test("with IndexedDB blocked the code follows, and the 404 page redirects a change of letter case", async () => {
  const { repository, deploy, folder, url } = await kiteSite();
  const profile = await learner();
  await profile.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  const page = await openWorkspace(profile, `${url}learn/kite/1/`);
  await typeInstead(page, "mine = 1");
  renameFolder(repository, "first", "kite", "Kite");
  await deploy("first");
  const body = readFileSync(join(folder, "404.html"));
  await page.route(`${url}learn/kite/3`, (route) =>
    route.fulfill({ status: 404, contentType: "text/html", body }),
  );
  await page.goto(`${url}learn/kite/3`, { waitUntil: "commit" });
  await page.waitForURL(`${url}learn/Kite/3/`);
  expect(await codeIn(page)).toBe("mine = 1");
});

test("Continue leads to the same chapter when others come and go", async () => {
  const { repository, deploy, url } = await kiteSite();
  const [atWind, atRest] = [
    await openWorkspace(await learner(), `${url}learn/kite/2/`),
    await openWorkspace(await learner(), `${url}learn/kite/3/`),
  ];
  const chapters = { New: "", Newer: "", Sky: "sky", Breeze: "wind", Pause: "", Landing: "land" };
  repository.commit("Rearrange", { "kite/tutorial.md": textWith("Kite", chapters) });
  await deploy("first");
  await atWind.goto(`${url}learn/kite/`);
  await typeInstead(atWind, STEPS.sky);
  await expect
    .poll(() => atWind.evaluate(() => localStorage["stepbook:/club/:progress:kite"]))
    .toContain('"doneSteps":["sky"]');
  expect(await continueLinks(atWind, url)).toEqual([`${BASE}learn/kite/4/`]);
  await atWind.goto(`${url}play/`);
  await expect.poll(() => rowsIn(atWind)).toEqual([`${BASE}learn/kite/4/`]);
  expect(await continueLinks(atRest, url)).toEqual([`${BASE}learn/kite/5/`]);

  // A killed browser loses its latest writes to localStorage.
  await atRest.evaluate(() => localStorage.clear());
  expect(await continueLinks(atRest, url)).toEqual([`${BASE}learn/kite/5/`]);

  // Release 1 recorded only the chapter's number.
  const released = await (await learner()).newPage();
  await released.goto(url);
  const record = {
    version: 1,
    chapter: 2,
    doneSteps: ["sky", "wind"],
    stepCount: 3,
    visitedAt: Date.UTC(2026, 5),
  };
  await released.evaluate(
    (json) => (localStorage["stepbook:/club/:progress:kite"] = json),
    JSON.stringify(record),
  );
  expect(await continueLinks(released, url)).toEqual([`${BASE}learn/kite/4/`]);
});

test("My projects lists the work under the tutorial's present title", async () => {
  const { repository, deploy, url } = await kiteSite();
  const page = await worked(await learner(), `${url}learn/kite/1/`, "mine = 1");
  repository.commit("Retitle", { "kite/tutorial.md": textWith("Glider", CHAPTERS) });
  await deploy("first");
  await page.reload();
  await expectCode(page, "mine = 1");
  await saved(page);
  await page.goto(`${url}play/`);
  await button(page, "Download Glider").waitFor();
  expect(await page.locator(".project-rows").innerText()).not.toContain("Kite");
});
