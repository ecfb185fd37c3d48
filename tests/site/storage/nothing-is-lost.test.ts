import { readFileSync } from "node:fs";
import { randomBytes } from "node:crypto";
import sharp from "sharp";
import { afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { newProfile, serveFolders } from "../../support/browser.ts";
import { plainPng } from "../../support/images.ts";
import { scratchRepository } from "../../support/repository.ts";
import { builtSite } from "../../support/site.ts";
import {
  button,
  chooseFiles,
  chooseFromMore,
  codeIn,
  downloadedProject,
  editor,
  expectCode,
  expectOutput,
  openWorkspace,
  restoreFromHistory,
  saved,
  typeAtEnd,
  typeInstead,
} from "../../support/workspace.ts";

const BASE = "import random\n";
const STEPS = { one: `${BASE}print(1)\n`, two: `${BASE}print(1)\nprint(2)\n` };
const [RED, BLUE] = await Promise.all([plainPng("red"), plainPng("blue")]);
const FIXTURE = JSON.parse(readFileSync(new URL("fixtures/saved-work-1.json", import.meta.url), "utf8"));

let repository, site, game, profile;
beforeAll(async () => {
  repository = scratchRepository();
  repository.tutorial("other", { base: BASE, steps: STEPS });
  const files = { "project-assets/changed.png": RED, "project-assets/dropped.png": await plainPng("green") };
  repository.tutorial("game", { base: BASE, steps: STEPS, files });
  site = await builtSite({ repository, base: "/school/" });
  game = `${site.url}learn/game/1/`;
});
beforeEach(async () => void (profile = await newProfile()));
afterEach(() => profile.close());

/** Keeps every other transaction waiting, as a slow disk would, until the function that it gives is called. */
async function holdDatabase(holder) {
  await holder.goto(site.url);
  await holder.evaluate(async (name) => {
    const opening = indexedDB.open(name);
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const projects = opening.result.transaction("projects", "readwrite").objectStore("projects");
    const again = () => (projects.count().onsuccess = again);
    await new Promise((resolve) => (projects.count().onsuccess = () => resolve(again() && undefined)));
  }, `stepbook:${site.base}`);
  return () => holder.close();
}

async function typedAndSaved(url, text) {
  const page = await openWorkspace(profile, url);
  await typeAtEnd(page, text);
  await saved(page);
  return page;
}

describe("closing the tab", () => {
  test("straight after typing, before IndexedDB has anything", async () => {
    const page = await openWorkspace(profile, game);
    const release = await holdDatabase(await profile.newPage());
    await editor(page).press("ControlOrMeta+End");
    await page.keyboard.type("last = 1");
    await page.close();
    await release();

    const again = await openWorkspace(profile, game);
    expect(await codeIn(again)).toBe(`${BASE}last = 1`);
    await expect.poll(() => again.evaluate(() => Object.keys(localStorage).join())).not.toContain("journal");
    await again.reload();
    expect(await codeIn(again)).toBe(`${BASE}last = 1`);
  });

  test("a page that is frozen for the Back button holds no transaction, and saves on its return", async () => {
    const page = await openWorkspace(profile, game);
    const release = await holdDatabase(await profile.newPage());
    await page.evaluate(() => {
      const { transaction } = IDBDatabase.prototype;
      window.writes = [];
      IDBDatabase.prototype.transaction = function (stores, mode) {
        const begun = transaction.call(this, stores, mode);
        const index =
          mode === "readwrite" && begun.objectStoreNames.contains("projects")
            ? window.writes.push("waiting") - 1
            : -1;
        for (const end of ["abort", "complete"])
          begun.addEventListener(end, () => (window.writes[index] = end));
        return begun;
      };
    });
    const writes = () => page.evaluate(() => [...window.writes]);
    const fire = (type) => page.evaluate((name) => dispatchEvent(new PageTransitionEvent(name)), type);
    await typeAtEnd(page, "last = 1");
    await expect.poll(writes).toEqual(["waiting"]);
    await fire("pagehide");
    await release();
    await expect.poll(writes).toEqual(["abort"]);
    await fire("pageshow");
    await saved(page);
    expect((await writes()).slice(0, 2)).toEqual(["abort", "complete"]);
    await page.reload();
    expect(await codeIn(page)).toBe(`${BASE}last = 1`);
  });

  test("while the course, or the saved work, is still loading", async () => {
    await (await typedAndSaved(game, "mine = 1")).close();
    const leaveWhileLoading = async (prepare) => {
      const page = await profile.newPage();
      await prepare(page);
      await page.goto(game, { waitUntil: "domcontentloaded" });
      await page.locator("#workspace").getByText("Loading…").waitFor();
      await page.keyboard.type("stray");
      expect(await editor(page).count()).toBe(0);
      await page.close();
    };
    await leaveWhileLoading((page) => page.route("**/course.json", () => {}));
    const release = await holdDatabase(await profile.newPage());
    await leaveWhileLoading(() => {});
    const patient = await profile.newPage();
    await patient.goto(game);
    await patient.getByRole("status").getByText("open in another tab").waitFor();
    await release();
    expect(await codeIn(patient)).toBe(`${BASE}mine = 1`);
  });
});

describe("killing the browser", () => {
  /** What a killed browser is sure to keep: IndexedDB, and not the latest writes to `localStorage`. */
  const stored = (page, store) =>
    page.evaluate(
      async ([name, store]) => {
        const result = (request) =>
          new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        return result((await result(indexedDB.open(name))).transaction(store).objectStore(store).getAll());
      },
      [`stepbook:${site.base}`, store],
    );

  test.each(["Plain Python A", "Script by script"])(
    "steady typing in %s reaches the database within a second, and adds one snapshot",
    async (template) => {
      const page = await profile.newPage();
      await page.clock.install();
      await page.goto(`${site.url}play/`);
      await page.getByRole("button", { name: template }).click();
      await saved(page);
      await page.reload();
      await page.locator(".cm-content").first().press("ControlOrMeta+End");
      // The page's clock moves only when told to, so no pause can come between two keys.
      await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
      let typed = "";
      for (const key of "#abcdefghijklmnopqrstuvwxyz012") {
        await page.keyboard.insertText(key);
        await page.clock.runFor(100);
        typed += key;
        if (typed.length % 10 > 0) continue;
        await expect.poll(async () => (await stored(page, "projects"))[0].code).toContain(typed.slice(0, -5));
      }
      expect((await stored(page, "snapshots")).map(({ cause }) => cause)).toEqual(["earlier-visit"]);
    },
  );
});

describe("several tabs", () => {
  test("/play/ says so while another tab holds the database, whatever it is opening", async () => {
    const [list, project] = [await profile.newPage(), await profile.newPage()];
    await project.goto(`${site.url}play/`);
    await project.getByRole("button", { name: "Plain Python A" }).click();
    await typeInstead(project, "mine = 1");
    await saved(project);
    await list.goto(`${site.url}play/`);
    const row = list.getByRole("link", { name: "Plain Python" });
    await row.waitFor();
    const release = await holdDatabase(await profile.newPage());
    const late = await profile.newPage();
    await Promise.all([late.goto(`${site.url}play/`), project.reload(), row.click()]);
    for (const page of [late, project, list])
      await page.getByRole("status").getByText("open in another tab").waitFor();
    await release();
    await late.getByRole("link", { name: "Plain Python" }).waitFor();
    for (const page of [project, list]) await expectCode(page, "mine = 1");
    await expect.poll(() => late.getByText("open in another tab").count()).toBe(0);
  });

  test("three, two of them on one tutorial, all edited and reloaded", async () => {
    const [first, second, third] = await Promise.all(
      [game, game, `${site.url}learn/other/1/`].map((url) => openWorkspace(profile, url)),
    );
    await typeAtEnd(first, "a = 1\n");
    await expectCode(second, `${BASE}a = 1\n`);
    await typeAtEnd(second, "b = 2\n");
    await typeAtEnd(third, "c = 3\n");
    await Promise.all([first, second, third].map((page) => page.reload()));
    await expectCode(first, `${BASE}a = 1\nb = 2\n`);
    await expectCode(second, `${BASE}a = 1\nb = 2\n`);
    await expectCode(third, `${BASE}c = 3\n`);
    expect(await first.getByText("two tabs at once").count()).toBe(0);
  });

  test("two that change one project at once both say so, and both versions are kept", async () => {
    const [first, second] = [await openWorkspace(profile, game), await openWorkspace(profile, game)];
    const release = await holdDatabase(await profile.newPage());
    await typeAtEnd(first, "early = 1");
    await typeAtEnd(second, "late = 2");
    await release();
    for (const page of [first, second]) {
      await page.getByRole("alert").getByText("changed in two tabs at once").waitFor();
      await expectCode(page, `${BASE}late = 2`);
    }
    await restoreFromHistory(first, "Changed in two tabs at once");
    await expectCode(second, `${BASE}early = 1`);
    await button(first, "OK").click();
    await second.getByText("two tabs at once").waitFor({ state: "detached" });
  });
});

describe("replacing code", () => {
  test("a chapter's code, then reset, and the learner wants their own attempt back", async () => {
    const page = await typedAndSaved(`${site.url}learn/game/2/`, "attempt = 1");
    await chooseFromMore(page, "Use chapter 2’s starting code");
    await expectCode(page, STEPS.one);
    await chooseFromMore(page, "Reset this tutorial");
    await button(page, "Reset").click();
    await expectCode(page, BASE);
    await page.reload();
    await restoreFromHistory(page, "Before taking chapter 2");
    await expectCode(page, `${BASE}attempt = 1`);
    await restoreFromHistory(page, "Before the reset");
    await expectCode(page, STEPS.one);
  });

  test("typing over everything, then reloading", async () => {
    const page = await typedAndSaved(game, "a_whole_lesson_of_work = True");
    await typeInstead(page, "x");
    await page.reload();
    await restoreFromHistory(page, "Before a large change");
    await expectCode(page, `${BASE}a_whole_lesson_of_work = True`);
  });

  test("Ctrl+Z after switching project", async () => {
    const page = await profile.newPage();
    await page.goto(`${site.url}play/`);
    const addresses = [];
    for (const code of ["first = 1", "second = 2"]) {
      await page.getByRole("button", { name: "Plain Python A" }).click();
      await typeInstead(page, code);
      addresses.push(page.url());
      if (addresses.length === 1) await page.goBack();
    }
    await page.goto(addresses[0]);
    await expectCode(page, "first = 1");
    for (let times = 0; times < 3; times++) await editor(page).press("ControlOrMeta+z");
    expect(await codeIn(page)).toBe("first = 1");
    await page.goBack();
    await expectCode(page, "second = 2");
  });
});

describe("storage that fails", () => {
  const block = (...names) =>
    profile.addInitScript((blocked) => {
      const get = () => {
        throw new DOMException("Access is denied", "SecurityError");
      };
      for (const name of blocked) Object.defineProperty(window, name, { get });
    }, names);

  test("blocked: the workspace runs, warns, offers a download and asks before leaving", async () => {
    await block("indexedDB", "localStorage", "sessionStorage");
    const page = await openWorkspace(profile, game);
    await page.getByRole("alert").getByText("not letting the site save").waitFor();
    await typeAtEnd(page, "print(6 * 7)");
    await button(page, "Run").click();
    await expectOutput(page, "42\n");
    const { code, files } = await downloadedProject(page, () => button(page, "Download my work").click());
    expect([code, files["changed.png"]]).toEqual([`${BASE}print(6 * 7)`, RED]);

    await chooseFromMore(page, "Reset this tutorial");
    await button(page, "Reset").click();
    await restoreFromHistory(page, "Before the reset");
    await expectCode(page, code);
    const [question] = await Promise.all([
      page.waitForEvent("dialog"),
      page.close({ runBeforeUnload: true }),
    ]);
    expect(question.type()).toBe("beforeunload");
    await question.accept();
  });

  test.each(["indexedDB", "localStorage"])("with only %s blocked, code still survives", async (name) => {
    await block(name);
    const page = await openWorkspace(profile, game);
    for (const line of ["a = 1\n", "b = 2\n"]) {
      await typeAtEnd(page, line);
      if (name === "localStorage") await saved(page);
      await page.reload();
    }
    expect(await codeIn(page)).toBe(`${BASE}a = 1\nb = 2\n`);
  });

  test("full: it warns, offers a download, and saves once there is room", async () => {
    const page = await profile.newPage();
    const browser = await profile.newCDPSession(page);
    await browser.send("Storage.overrideQuotaForOrigin", { origin: site.origin, quotaSize: 200_000 });
    await page.goto(game);
    await typeAtEnd(page, "mine = 1");
    const raw = { width: 400, height: 400, channels: 3 };
    const photo = await sharp(randomBytes(480_000), { raw }).png().toBuffer();
    await button(page, "Files").click();
    await chooseFiles(page, { "photo.png": photo });
    await page.getByText("Added: photo.png").waitFor();
    await page.keyboard.press("Escape");
    await page.getByRole("alert").getByText("no room left").waitFor();
    const { code, files } = await downloadedProject(page, () => button(page, "Download my work").click());
    expect([code, photo.equals(files["photo.png"])]).toEqual([`${BASE}mine = 1`, true]);

    await browser.send("Storage.overrideQuotaForOrigin", { origin: site.origin });
    await typeAtEnd(page, "0");
    await saved(page);
    await page.reload();
    expect(photo.equals((await downloadedProject(page)).files["photo.png"])).toBe(true);
  });

  test("cleared while the page is open: the next change saves everything again", async () => {
    const page = await typedAndSaved(game, "a = 1");
    await button(page, "Files").click();
    await chooseFiles(page, { "mine.png": BLUE });
    await page.getByText("Added: mine.png").waitFor();
    await page.keyboard.press("Escape");
    const browser = await profile.newCDPSession(page);
    await browser.send("Storage.clearDataForOrigin", { origin: site.origin, storageTypes: "all" });
    await typeAtEnd(page, "0");
    await saved(page);
    await page.reload();
    expect(await downloadedProject(page)).toMatchObject({
      code: `${BASE}a = 10`,
      files: { "mine.png": BLUE },
    });
  });
});

describe("versions", () => {
  async function plant(version, { database, localStorage: local }) {
    const page = await profile.newPage();
    await page.goto(site.url);
    const store = async ([name, version, { projects, snapshots, files }, local]) => {
      const opening = indexedDB.open(name, version);
      opening.onupgradeneeded = () => {
        const add = (name, keyPath, records) => {
          const made = opening.result.createObjectStore(name, { keyPath });
          for (const record of records) made.put(record);
        };
        add("projects", "id", projects);
        add("snapshots", ["project", "revision"], snapshots);
        const bytes = opening.result.createObjectStore("files");
        for (const key in files) bytes.put(Uint8Array.from(files[key]), key);
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
      opening.result.close();
      for (const key in local) localStorage.setItem(`${name}:${key}`, JSON.stringify(local[key]));
    };
    await page.evaluate(store, [`stepbook:${site.base}`, version, database, local]);
    return page;
  }

  test("work saved in version 1 opens", async () => {
    const page = await plant(1, FIXTURE);
    await page.goto(`${site.url}play/`);
    await page.getByRole("link", { name: "My first project" }).click();
    await expectCode(page, 'print("in the journal")\n');
    expect(String((await downloadedProject(page)).files["notes.txt"])).toBe("hi");
    expect(
      await page.getByRole("separator", { name: "Size of the code" }).getAttribute("aria-valuenow"),
    ).toBe("30");
    await restoreFromHistory(page, "Before the reset");
    await expectCode(page, 'print("in the history")\n');
    await page.goto(site.url);
    await page.locator('a[href$="/learn/game/2/"]').first().waitFor();
  });

  test("work saved by a newer version gets a plain message", async () => {
    const page = await plant(2, { ...FIXTURE, localStorage: {} });
    for (const url of [game, `${site.url}play/`]) {
      await page.goto(url);
      await page.getByRole("alert").getByText("saved by a newer version").waitFor();
      expect(await editor(page).count()).toBe(0);
    }
  });
});

describe("deployments", () => {
  test("two sites that share an origin keep their work apart", async () => {
    const inner = await builtSite({ repository, branches: ["game"], base: "/school/beta/" });
    const { origin } = await serveFolders({ [inner.base]: inner.folder, [site.base]: site.folder });
    const [outerGame, innerGame] = [site, inner].map(({ base }) => `${origin}${base}learn/game/1/`);
    const pages = [await typedAndSaved(outerGame, "outer = 1"), await typedAndSaved(innerGame, "inner = 2")];
    await Promise.all(pages.map((page) => page.reload()));
    expect(await Promise.all(pages.map(codeIn))).toEqual([`${BASE}outer = 1`, `${BASE}inner = 2`]);
  });

  test("a redeployed tutorial keeps the code and the dropped file, and brings its changes", async () => {
    const page = await typedAndSaved(game, "mine = 1");
    const before = await downloadedProject(page);
    await typeAtEnd(page, "0");
    await saved(page);
    repository.commit("Change the pictures\n\nMade for this test.", {
      "game/project-assets/changed.png": BLUE,
      "game/project-assets/added.png": await plainPng("black"),
      "game/project-assets/dropped.png": null,
    });
    await site.rebuild("--keep", 1);

    await page.reload();
    const { code, files } = await downloadedProject(page);
    expect(code).toBe(`${BASE}mine = 10`);
    expect(Object.keys(files)).toEqual(["changed.png", "dropped.png", "added.png"]);
    expect(files).toMatchObject({ "changed.png": BLUE, "dropped.png": before.files["dropped.png"] });
    await restoreFromHistory(page, "Before the tutorial was updated");
    expect((await downloadedProject(page)).files["changed.png"]).toEqual(RED);
  });
});
