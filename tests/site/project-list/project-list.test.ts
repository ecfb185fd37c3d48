import { strToU8, zipSync } from "fflate";
import { afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { PROJECT_LIMITS } from "../../../runtime/project-file/limits.ts";
import { writeShareLink } from "../../../runtime/project-file/share-link.ts";
import { writeProjectZip } from "../../../runtime/project-file/write-zip.ts";
import { violationsIn } from "../../support/accessibility.ts";
import { newProfile } from "../../support/browser.ts";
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
  saved,
  topDialog,
  typeInstead,
} from "../../support/workspace.ts";

const [RED, BLUE, GREEN] = await Promise.all(["red", "blue", "green"].map((colour) => plainPng(colour)));
const MARKUP = "<img src=x onerror=alert(1)>";
const showing = (file) => `import pytch\nclass Dot(pytch.Sprite):\n    Costumes = ["${file}"]\nprint("ran")`;

let site, game, play, profile;
beforeAll(async () => {
  const repository = scratchRepository();
  repository.tutorial("game", { steps: { one: "print(1)\n" }, files: { "project-assets/zebra.png": RED } });
  repository.tutorial("art", { steps: { one: "print(1)\n" }, files: { "project-assets/café.png": BLUE } });
  for (const [engine, codeFile] of [
    ["javascript", "code.js"],
    ["wat", "code.wat"],
  ]) {
    repository.tutorial(engine, { codeFile, files: { "metadata.json": JSON.stringify({ engine }) } });
  }
  site = await builtSite({ repository });
  [game, play] = [`${site.url}learn/game/1/`, `${site.url}play/`];
});
beforeEach(async () => void (profile = await newProfile()));
afterEach(() => profile.close());

async function openList(address = "") {
  const page = await profile.newPage();
  await page.goto(play + address);
  await page.getByRole("heading", { name: "Start something new" }).waitFor();
  return page;
}
const listed = (page) => page.locator(".project-rows strong").allTextContents();
const toList = (page) => page.getByRole("link", { name: "All my projects" }).click();

describe("files", () => {
  test("are uploaded, previewed, renamed, deleted and brought back, and their names stay text", async () => {
    const page = await openWorkspace(profile, game);
    await typeInstead(page, showing("my cat #1.PNG"));
    await button(page, "Files").click();
    await chooseFiles(page, {
      "my cat #1.PNG": GREEN,
      "zebra.png": BLUE,
      "broken.png": "not a picture",
      "photo.heic": GREEN,
      "Mia’s 4.35\u202fPM.jfif": RED,
    });
    await page.getByText("Added: my cat #1.PNG, zebra-2.png, Mias 4.35 PM.jpg").waitFor();
    expect(await topDialog(page).getByRole("alert").textContent()).toMatch(
      /“broken.png” is damaged.*“photo.heic” is not a picture/,
    );
    await button(page, "Preview my cat #1.PNG").click();
    await page.getByText("40 × 40 pixels").waitFor();
    await page.keyboard.press("Escape");

    await button(page, "Rename my cat #1.PNG").click();
    await page.keyboard.type("Zebra\n");
    await page.getByText("There is already a file called “Zebra.PNG”.").waitFor();
    await topDialog(page).getByRole("textbox").fill(MARKUP);
    await page.keyboard.press("Enter");
    await button(page, `Delete ${MARKUP}.PNG`).click();
    await page.reload();
    await button(page, "Files").click();
    await button(page, `Bring back ${MARKUP}.PNG`).click();
    expect(await page.locator('img[src="x"]').count()).toBe(0);
    await page.keyboard.press("Escape");
    const { code, files } = await downloadedProject(page);
    expect(code).toBe(showing(`${MARKUP}.PNG`));
    expect(files).toEqual({
      "zebra.png": RED,
      "zebra-2.png": BLUE,
      "Mias 4.35 PM.jpg": RED,
      [`${MARKUP}.PNG`]: GREEN,
    });
  });

  test("the library has this tutorial's first, and can be searched, filtered and credited", async () => {
    const page = await openWorkspace(profile, game);
    await button(page, "Files").click();
    await button(page, "Add pictures").click();
    const library = page.getByRole("dialog", { name: "Choose pictures" });
    const expectTiles = (names) =>
      expect.poll(() => library.locator(".tile").allTextContents()).toEqual(names);
    await expectTiles(["zebra.png", "café.png"]);
    expect(await library.locator(".chip").allTextContents()).toEqual(["All", "This tutorial", "art"]);
    await button(library, "This tutorial").click();
    await expectTiles(["zebra.png"]);
    await button(library, "All").click();
    await library.getByRole("searchbox").fill("CAFES");
    await expectTiles(["café.png"]);
    await expect
      .poll(() => library.locator("img").evaluate((image) => image.naturalWidth))
      .toBeGreaterThan(0);
    await button(library, "café.png").click();
    await library.getByText("café.png: Made for this test.").waitFor();
    await button(library, "Add to project").click();
    await page.getByText("Added: café.png").waitFor();
    await page.keyboard.press("Escape");
    expect((await downloadedProject(page)).files).toEqual({ "zebra.png": RED, "café.png": BLUE });
  });
});

describe("the learner's own projects", () => {
  test("each template runs", async () => {
    const page = await openList();
    const signs = {
      "Pytch game": page.getByRole("button", { name: "Pause", disabled: false }),
      "Script by script": page.locator(".stage").getByText("Hello!").first(),
      "Turtle drawing": page.getByRole("log").getByText("has finished"),
      "Plain Python": page.getByRole("log").getByText("What is your name?"),
      JavaScript: page.getByRole("log").getByText("Hello 5"),
      WebAssembly: page.getByRole("log").getByText("42"),
    };
    expect(await page.locator(".template strong").allTextContents()).toEqual(Object.keys(signs));
    for (const [name, sign] of Object.entries(signs)) {
      await page.locator(".template", { hasText: name }).click();
      await button(page, "Run").click();
      await sign.waitFor();
      await toList(page);
    }
    await expect.poll(() => listed(page)).toEqual(Object.keys(signs).reverse());
  });

  test("one is renamed, copied, deleted, restored, and deleted for ever without harm to its copy", async () => {
    const page = await openList();
    const files = [{ name: "mine.png", bytes: GREEN }];
    await chooseFiles(page, {
      "game.zip": writeProjectZip({ name: "", engine: "skulpt", programKind: "flat", code: "a = 1", files }),
    });
    await page.getByRole("heading", { name: "game" }).waitFor();
    await chooseFromMore(page, "Rename");
    await page.getByLabel("Name", { exact: true }).fill(MARKUP);
    await page.keyboard.press("Enter");
    await toList(page);
    await button(page, `Make a copy of ${MARKUP}`).click();
    await toList(page);
    await button(page, `Delete ${MARKUP}`).click();
    await button(page, "Restore").waitFor();
    expect(await violationsIn(page)).toEqual([]);
    await page.reload();
    await button(page, "Restore").click();
    await button(page, `Delete ${MARKUP}`).click();
    await button(page, "Delete for ever").click();
    await button(topDialog(page), "Delete for ever").click();
    await expect.poll(() => listed(page)).toEqual([`${MARKUP} 2`]);
    await page.reload();
    const copy = await downloadedProject(page, () => button(page, `Download ${MARKUP} 2`).click());
    expect(copy).toMatchObject({ code: "a = 1", files: { "mine.png": GREEN } });
  });

  test("one for an engine that the site lacks opens, says so, and can be downloaded again", async () => {
    const page = await openList();
    const project = { name: "Words", engine: "pyodide", programKind: "flat", code: "print(1)" };
    await chooseFiles(page, { "words.zip": writeProjectZip({ ...project, files: [] }) });
    await button(page, "Run").click();
    await page.locator(".problem").getByText("cannot run “pyodide” projects").waitFor();
    expect(await downloadedProject(page)).toMatchObject(project);
  });

  test("a zip that had to be repaired opens and says how, and Back leads to the list", async () => {
    const page = await openList();
    const entries = {
      "version.json": '{"pytchZipfileVersion": 1}',
      "code/code.py": "a = 1",
      "assets/bad.png": "?",
    };
    const zip = zipSync(
      Object.fromEntries(Object.entries(entries).map(([path, text]) => [path, strToU8(text)])),
    );
    await chooseFiles(page, { "mended.zip": zip });
    await page.getByText(/named after the file.*“bad.png” is damaged/).waitFor();
    await page.goBack();
    await expect.poll(() => listed(page)).toEqual(["mended"]);
  });

  test("a damaged or oversized zip or link gets a plain message and changes nothing", async () => {
    const page = await openList("#share=1.cut-short");
    const told = (text) => page.getByRole("alert").getByText(text).waitFor();
    await told("This link is damaged or was cut short.");
    await page.goto(`${play}#share=1.${"A".repeat(PROJECT_LIMITS.linkCharacters)}`);
    await told("too big for a link");
    await chooseFiles(page, { "half.zip": "PK" });
    await told("This is not a zip file");
    const bomb = Buffer.from(zipSync({ "version.json": strToU8("{}") }));
    bomb.writeUInt32LE(4e9, bomb.indexOf("PK\x01\x02") + 24);
    await chooseFiles(page, { "bomb.zip": bomb });
    await told("The limit is 128 MB");
    expect(await listed(await openList())).toEqual([]);
  });
});

test("a share link carries code and library files, names uploads, makes one copy and runs nothing", async () => {
  const page = await openWorkspace(profile, game);
  await typeInstead(page, showing("zebra.png"));
  await button(page, "Files").click();
  await chooseFiles(page, { "mine.png": GREEN, "also-in-library.png": BLUE });
  await page.getByText("Added: mine.png").waitFor();
  await page.keyboard.press("Escape");
  await chooseFromMore(page, "Share a link");
  await page.getByText("cannot carry files that you uploaded: mine.png.").waitFor();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();

  const friend = await openWorkspace(await newProfile(), link);
  await friend.getByText("ask for a zip: mine.png.").waitFor();
  expect(await codeIn(friend)).toBe(showing("zebra.png"));
  expect((await downloadedProject(friend)).files).toEqual({ "zebra.png": RED, "also-in-library.png": BLUE });
  expect(await friend.getByRole("log").textContent()).toBe("What your program prints appears here.");
  await friend.reload();
  await editor(friend).press("ControlOrMeta+Enter");
  await expectOutput(friend, "ran\n");
  await toList(friend);
  await expect.poll(() => listed(friend)).toEqual(["game"]);
});

describe("a share link that is opened again", () => {
  const linkTo = (code) =>
    `${play}#share=${writeShareLink({ name: "Maze", engine: "skulpt", programKind: "flat", code, assets: [], leftOut: [] })}`;

  test("leads to the first copy, and offers a fresh one", async () => {
    const first = await openWorkspace(profile, linkTo("shared = 1"));
    await typeInstead(first, "mine = 2");
    await saved(first);
    const page = await openWorkspace(profile, linkTo("shared = 1"));
    expect(await codeIn(page)).toBe("mine = 2");
    await page.getByText("You have opened this link before.").waitFor();
    expect(await violationsIn(page)).toEqual([]);
    await button(page, "Start a fresh copy").dblclick();
    await page.getByRole("heading", { name: "Maze 2" }).waitFor();
    await page.reload();
    expect(await codeIn(page)).toBe("shared = 1");
    await page.goto(linkTo("shared = 1"));
    await expectCode(page, "mine = 2");
    await page.goto(linkTo("another = 3"));
    await expectCode(page, "another = 3");
    await toList(page);
    await expect.poll(() => listed(page)).toEqual(["Maze 3", "Maze 2", "Maze"]);
  });

  test("makes one new copy if the first was deleted", async () => {
    const page = await openWorkspace(profile, linkTo("shared = 1"));
    await typeInstead(page, "unwanted = 2");
    await toList(page);
    await button(page, "Delete Maze").click();
    await page.goto(linkTo("shared = 1"));
    await expectCode(page, "shared = 1");
    await typeInstead(page, "wanted = 3");
    await toList(page);
    await page.goto(linkTo("shared = 1"));
    await expectCode(page, "wanted = 3");
  });
});

test("copies of a tutorial's work, of a copy and of a zip, and a restored project, have names of their own", async () => {
  const page = await openWorkspace(profile, game);
  await typeInstead(page, "mine = 1");
  for (const name of ["game (copy)", "game (copy) 2"]) {
    await chooseFromMore(page, "Copy to my projects");
    await button(topDialog(page), "Make a copy").click();
    await page.getByText(`“${name}” is now in your projects.`).first().waitFor();
  }
  await page.goto(play);
  for (const name of ["game", "game 2"]) {
    await button(page, `Make a copy of ${name}`).click();
    await toList(page);
  }
  const zip = writeProjectZip({ name: "Zip", engine: "skulpt", programKind: "flat", code: "", files: [] });
  for (let times = 0; times < 2; times++) {
    await page.getByRole("heading", { name: "Start something new" }).waitFor();
    await chooseFiles(page, { "a.zip": zip });
    await toList(page);
  }
  await button(page, "Delete Zip").click();
  await page.getByRole("link", { name: "game 3" }).click();
  await chooseFromMore(page, "Rename");
  await page.getByLabel("Name", { exact: true }).fill("Zip");
  await page.keyboard.press("Enter");
  await toList(page);
  await button(page, "Restore").click();
  await expect
    .poll(async () => (await listed(page)).sort())
    .toEqual(["Zip", "Zip 2", "Zip 3", "game", "game (copy)", "game (copy) 2", "game 2"]);
});
