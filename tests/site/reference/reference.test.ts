import { beforeAll, expect, test } from "vitest";
import { violationsIn } from "../../support/accessibility.ts";
import { newProfile } from "../../support/browser.ts";
import { chooseActor, scriptsIn } from "../../support/scripts.ts";
import { builtSite } from "../../support/site.ts";
import { writeProjectZip } from "../../../runtime/project-file/write-zip.ts";
import {
  button,
  chooseFiles,
  editor,
  expectCode,
  expectOutput,
  openWorkspace,
  typeInstead,
} from "../../support/workspace.ts";

let site;
beforeAll(async () => void (site = await builtSite({ courses: ["pearl-diver"] })));

const reference = (page) => page.getByRole("region", { name: "Reference" });
const searchBox = (page) => reference(page).getByRole("searchbox");
const firstEntry = (page) => page.locator(".reference-entry").first();
const expectModules = (page, names) =>
  expect.poll(() => reference(page).locator("h3").allTextContents()).toEqual(names);
const isFocused = (locator) => locator.evaluate((element) => element === document.activeElement);

async function lookUp(page, query, name) {
  await searchBox(page).fill(query);
  await firstEntry(page).getByRole("heading", { name }).waitFor();
  return button(firstEntry(page), "Insert").first();
}

test("it is downloaded when opened, follows the imports, and inserts by keyboard as one undo step", async () => {
  const page = await (await newProfile()).newPage();
  const scripts = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text()));
  const hasFetched = async (text) => (await Promise.all(scripts)).some((script) => script.includes(text));
  await page.goto(`${site.url}learn/pearl-diver/`);
  const code = "for n in [1, 2]:\n    print(n)";
  await typeInstead(page, code);
  expect(await hasFetched("reference-entry")).toBe(false);

  await button(page, "Reference").press("Enter");
  await expectModules(page, ["Python basics"]);
  expect(await isFocused(searchBox(page))).toBe(true);
  expect([await hasFetched("reference-entry"), await hasFetched("turtle.forward(100)")]).toEqual([
    true,
    false,
  ]);
  await page.keyboard.type("biggest");
  await firstEntry(page).getByRole("heading", { name: "max" }).waitFor();
  expect(await violationsIn(page, ".reference")).toEqual([]);
  // Past the close button and the list, to the first example.
  for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expectCode(page, `${code}\n    print(max(4, 9, 2))`);
  await expect.poll(() => isFocused(editor(page))).toBe(true);
  await page.keyboard.press("ControlOrMeta+z");
  await expectCode(page, code);

  await searchBox(page).fill("");
  await typeInstead(page, "import random\nprint(1)");
  await expectModules(page, ["random", "Python basics"]);
  await searchBox(page).press("Escape");
  await reference(page).waitFor({ state: "detached" });
  expect(await isFocused(button(page, "Reference"))).toBe(true);

  await button(page, "Reference").click();
  await reference(page).waitFor();
  await button(page, "Run").click();
  await expectOutput(page, "1\n");
  await reference(page).waitFor({ state: "detached" });
});

const PETS = `import pytch


class Cat(pytch.Sprite):
    Costumes = ["tabby.png"]

    @pytch.when_green_flag_clicked
    def wake(self):
        self.show()

    @pytch.when_this_sprite_clicked
    def purr(self):
        while True:
            self.hide()
`;

test("script by script, an example goes into the script that the learner was in", async () => {
  const page = await (await newProfile()).newPage();
  await page.goto(`${site.url}play/`);
  await page.getByRole("heading", { name: "Start something new" }).waitFor();
  const project = { name: "Pets", engine: "skulpt", programKind: "per-method", code: PETS, files: [] };
  await chooseFiles(page, { "project.zip": writeProjectZip(project) });
  await chooseActor(page, "Cat");
  await button(page, "Reference").click();
  const insert = await lookUp(page, "switch costume to", "switch_costume");
  expect(await firstEntry(page).locator(".scratch-block").innerText()).toContain("switch costume to cat");
  await insert.click();
  await reference(page).getByRole("alert").getByText("Click in a script first").waitFor();

  await page.locator(".script .cm-line").last().click();
  await page.keyboard.press("End");
  await insert.click();
  await expect
    .poll(() => scriptsIn(page))
    .toEqual(["self.show()", 'while True:\n    self.hide()\n    self.switch_costume("tabby")']);
  expect(await (await lookUp(page, "green flag", "when_green_flag_clicked")).count()).toBe(0);
});

test("on a phone that is offline, it opens for the first time, and a tap inserts and shows the code", async () => {
  const own = await builtSite({ courses: ["pearl-diver"] });
  const phone = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
  const page = await openWorkspace(
    await newProfile({ ...phone, serviceWorkers: "allow" }),
    `${own.url}learn/pearl-diver/`,
  );
  await page.locator("html[data-offline=ready]").waitFor();
  own.close();
  await page.reload();
  await button(page, "Code").tap();
  await typeInstead(page, "from turtle import *\n");
  await button(page, "Reference").tap();
  await reference(page).getByText("Motion").tap();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await button(firstEntry(page), "Insert").tap();
  await expectCode(page, "from turtle import *\nforward(100)");
  await editor(page).waitFor();
  await reference(page).waitFor({ state: "detached" });
});
