// What learners stored with release 1 opens whole, at the addresses that it had.
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { newProfile } from "../support/browser.ts";
import { builtSite } from "../support/site.ts";
import { button } from "../support/workspace.ts";
import {
  authorRepository,
  copySample,
  expected,
  sample,
  sampleJson,
  sampleText,
  sha256,
  unzip,
} from "./release-1.ts";

let site;
beforeAll(async () => {
  site = await builtSite({ repository: authorRepository(), branches: [], base: "/club/" });
  await site.rebuild("--deployment-id", "later");
});

const words = (code) => code.trim().replace(/\s+/g, " ");

async function newVisitor(baseURL = site.url) {
  const profile = await newProfile({ baseURL, viewport: { width: 1500, height: 950 } });
  onTestFinished(() => profile.close());
  return profile.newPage();
}

/** Runs in the page. */
async function restoreStorage({ databases, localStorage: items }) {
  for (const [key, value] of Object.entries(items)) localStorage.setItem(key, value);
  for (const { name, version, stores } of databases) {
    const opening = indexedDB.open(name, version);
    opening.onupgradeneeded = () => {
      for (const { name, keyPath, records } of stores) {
        const store = opening.result.createObjectStore(name, { keyPath });
        for (const { key, value, base64 } of records)
          store.put(
            value ?? Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)),
            keyPath ? undefined : key,
          );
      }
    };
    await new Promise((onsuccess, onerror) => Object.assign(opening, { onsuccess, onerror }));
    opening.result.close();
  }
}

/** A tab at `address`, in a browser that holds what release 1 saved. */
async function returningTo(address) {
  const page = await newVisitor();
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto("blank");
  await page.evaluate(restoreStorage, sampleJson("browser.json"));
  await page.goto(address);
  return page;
}

const editorText = (page) =>
  expect.poll(async () => words((await page.getByRole("textbox").allInnerTexts()).join("\n")));
const showsCode = (page, { code }) => editorText(page).toContain(words(code));
const showsScript = (page) =>
  editorText(page).toSatisfy((text) => text.includes('print("ribbit"') && !text.includes("class Frog"));

/** Judged by a download, in a way that holds whatever the layout of later zips. */
async function expectWhole(page, { name, code, files }) {
  await page.goto("play/");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, `Download ${name}`).first().click(),
  ]);
  const entries = [...unzip(await download.path())];
  if (code !== undefined)
    expect(entries.some(([, bytes]) => String(bytes) === code || bytes.includes(JSON.stringify(code)))).toBe(
      true,
    );
  for (const [file, hash] of Object.entries(files))
    expect(entries.filter(([entry]) => entry.endsWith(file)).map(([, bytes]) => sha256(bytes))).toContain(
      hash,
    );
}

async function expectHistory(page, { history }) {
  await button(page, "History").click();
  const [dialog, unseen] = [page.getByRole("dialog"), new Set(history)];
  await expect
    .poll(async () => {
      for (const version of await dialog.getByRole("radio").all()) {
        await version.click();
        for (const code of unseen)
          if (await dialog.getByText(words(code), { exact: true }).count()) unseen.delete(code);
      }
      return [...unseen];
    })
    .toEqual([]);
}

test("a site has the same addresses", async () => {
  const pages = [
    "",
    "learn/kite/",
    "learn/kite/4/",
    "learn/pond/1/",
    "play/",
    "credits/",
    "404.html",
    "service-worker.js",
  ];
  const ofKite = [
    "tutorial.html",
    "summary.html",
    "project-assets.json",
    "course.json",
    "project-assets/kite.png",
  ];
  const collection = [
    "tutorial-index.html",
    "pond/skeleton-structured-program.json",
    ...ofKite.map((file) => `kite/${file}`),
  ];
  const media = ["medialib/later/index.json", "medialib/later/sounds.json"];
  for (const address of [...pages, ...collection.map((file) => `tutorials/later/${file}`), ...media])
    expect((await fetch(site.url + address)).status, address).toBe(200);
});

describe("saved work", () => {
  test.for([
    ["flat", showsCode],
    ["scripts", showsScript],
    ["own", showsCode],
  ])("the %s project has its code, history and files", async ([kind, shows]) => {
    const page = await returningTo(expected[kind].address);
    await shows(page, expected[kind]);
    await expectHistory(page, expected[kind]);
    await expectWhole(page, expected[kind]);
  });

  test("progress shows in the catalogue", async () => {
    const page = await returningTo("./");
    await page.getByText("2 of 4 steps done").first().waitFor();
    const links = page.getByRole("link", { name: /^Continue/ });
    await expect
      .poll(() => links.evaluateAll((all) => all.map((link) => link.pathname)))
      .toEqual(expect.arrayContaining(["/club/learn/kite/2/", "/club/learn/pond/2/"]));
  });

  test("a file that only History has comes back", async () => {
    const page = await returningTo(expected.own.address);
    await button(page, "History").click();
    await page.getByRole("dialog").getByRole("radio", { name: "moon.png" }).click();
    await button(page, "Restore this version").click();
    await editorText(page).toContain("class Player");
    await expectWhole(page, { name: expected.own.name, files: expected.deletedFile });
  });

  test("a deleted project comes back", async () => {
    const page = await returningTo("play/");
    await button(page, "Restore").first().click();
    await button(page, `Download ${expected.deleted.name}`).waitFor();
    await expectWhole(page, expected.deleted);
  });
});

test.for([
  ["flat.zip", "own", showsCode],
  ["scripts.zip", "scripts", showsScript],
])("%s opens", async ([zip, kind, shows]) => {
  const page = await newVisitor();
  await page.goto("play/");
  await page.locator("input[type=file]").first().setInputFiles(sample(zip));
  await shows(page, expected[kind]);
  await expectWhole(page, expected[kind]);
});

test("a share link opens", async () => {
  const page = await newVisitor();
  await page.goto(`play/${sampleText("share-link.txt").trim()}`);
  await showsCode(page, expected.link);
  await expectWhole(page, expected.link);
});

test("a config and its engine make the same site", async () => {
  const repository = authorRepository();
  copySample("config", repository.path);
  const page = await newVisitor((await builtSite({ repository, branches: ["shout"] })).url);
  await page.goto("./");
  expect(await page.title()).toMatch(/Drachenclub/);
  await page.getByText("Kleine Programme bei jedem Wind.").first().waitFor();
  expect(await page.locator("html").getAttribute("lang")).toBe("de");
  await page.goto("learn/shout/1/");
  await page.getByRole("textbox").filter({ hasText: "good morning" }).press("Control+Enter");
  await page.getByText("Hear this: GOOD MORNING").first().waitFor();
});
