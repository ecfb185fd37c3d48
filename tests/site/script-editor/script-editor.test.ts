import { readFileSync } from "node:fs";
import { afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { parseStructure } from "../../../runtime/per-method/parser.ts";
import { writeProjectZip } from "../../../runtime/project-file/write-zip.ts";
import { violationsIn } from "../../support/accessibility.ts";
import { newProfile } from "../../support/browser.ts";
import { plainPng } from "../../support/images.ts";
import {
  chooseActor,
  chooseForScript,
  doStep,
  pane,
  scriptsIn,
  stepsIn,
  typeInScript,
} from "../../support/scripts.ts";
import { builtSite } from "../../support/site.ts";
import {
  button,
  chooseFiles,
  codeIn,
  downloadedProject,
  expectOutput,
  restoreFromHistory,
  saved,
  typeInstead,
} from "../../support/workspace.ts";

const FINISHED = readFileSync(
  new URL("../../../tutorials/firefly-frog/steps/29-boast.py", import.meta.url),
  "utf8",
);
const PETS = `import pytch


class Cat(pytch.Sprite):
    @pytch.when_green_flag_clicked
    def wake(self):
        pytch.broadcast("walk")

    def helper(self):
        """Not a script."""
        return 1 / 0

    @pytch.when_key_pressed("a")
    def purr(self):
        print("purr")


class Dog(pytch.Sprite):
    @pytch.when_this_sprite_clicked
    def bark(self):
        print("woof")

    @pytch.when_I_receive("walk")
    def walk(self):
        print("walkies")
`;

let site, profile;
beforeAll(async () => void (site = await builtSite({ courses: ["firefly-frog"] })));
beforeEach(async () => void (profile = await newProfile()));
afterEach(() => profile.close());

async function openZip(zip) {
  const page = await profile.newPage();
  await page.goto(`${site.url}play/`);
  await page.getByRole("heading", { name: "Start something new" }).waitFor();
  await chooseFiles(page, { "project.zip": zip });
  await page.locator(".script-editor").waitFor();
  return page;
}
const openCode = (code) =>
  openZip(writeProjectZip({ name: "Pets", engine: "skulpt", programKind: "per-method", code, files: [] }));
const expectScripts = (page, scripts) => expect.poll(() => scriptsIn(page)).toEqual(scripts);
const expectTexts = (page, selector, texts) =>
  expect.poll(() => page.locator(selector).allTextContents()).toEqual(texts);
const run = (page) => button(page, "Run").click();
const outline = (code) =>
  parseStructure(code).actors.map(({ actor, appearances, sounds, scripts }) => [
    actor,
    appearances,
    sounds,
    scripts.map(({ event, code: body }) => [event, body]),
  ]);

test("Firefly frog is built from first chapter to last with the editor's controls, and travels in a zip", async () => {
  const page = await profile.newPage();
  await page.goto(`${site.url}learn/firefly-frog/1/`);
  const kinds = new Set();
  for (let chapter = 1; chapter < 9; chapter++) {
    for (const step of await stepsIn(page)) {
      await doStep(page, step);
      kinds.add(JSON.parse(step.jrCommit).kind);
    }
    await expect.poll(() => page.locator('.step-status:not([data-state="done"])').count()).toBe(0);
    await page.locator("#pager [rel=next]").click();
    await page.locator(`#chapter[data-chapter="${chapter + 1}"]`).waitFor();
  }
  expect([kinds.size, await page.locator("#pager [rel=next]").count()]).toEqual([6, 0]);
  const built = await downloadedProject(page);
  expect(outline(built.code)).toEqual(outline(FINISHED));

  const copy = await openZip(built.zip);
  await expectTexts(copy, ".actor-name", ["Stage", "Frog", "Firefly", "Wasp"]);
  expect({ ...(await downloadedProject(copy)), zip: null }).toEqual({
    ...built,
    name: "Firefly frog 2",
    zip: null,
  });
  await run(copy);
  await copy.getByText("39", { exact: true }).waitFor();
  expect(await copy.locator(".problem").count()).toBe(0);
});

test("every kind of step can be read without JavaScript", async () => {
  const plain = await newProfile({ javaScriptEnabled: false });
  const page = await plain.newPage();
  const words = async (slug) =>
    (await page.locator(`.jr-commit[data-slug=${slug}]`).innerText()).replace(/\s+/g, " ").trim();
  await page.goto(`${site.url}learn/firefly-frog/1/`);
  expect(await words("add-frog")).toBe("+ Press “Add a sprite”, and call it Frog.");
  expect(await words("dress-frog")).toBe("In Frog, under Costumes, add frog.png from the library.");
  expect(await words("remove-white")).toBe("In Stage, under Backdrops, remove solid-white.png.");
  expect(await page.locator("[data-slug=dress-frog] img").evaluate((image) => image.naturalWidth)).toBe(64);
  await page.goto(`${site.url}learn/firefly-frog/3/`);
  expect(await words("leap")).toMatch(
    /^In Frog, add this script: when this sprite clicked 1 speed = 16 2 while/,
  );
  expect(await words("leap-on-space")).toMatch(
    /find this script: when this sprite clicked 1 speed.*this: when space key pressed$/,
  );
  expect(await words("boing")).toMatch(
    /^In Frog, under Sounds, add boing.wav .* change this script: when space key pressed/,
  );
  expect(await page.locator("[data-slug=boing] .diff-add").textContent()).toBe('4self.start_sound("boing")');
  await plain.close();
});

test("an error is shown in its own script, at the line that the learner sees", async () => {
  const page = await openCode(PETS.replace('print("walkies")', "legs = 4\n        print(legs / 0)"));
  await run(page);
  await page
    .locator(".problem")
    .getByText("This happened in Dog, script “when I receive walk”, line 2.")
    .waitFor();
  await expectTexts(page, ".actor:has(.actor-mistake) .actor-name", ["Dog"]);
  await typeInScript(page, 0, "# This pushes\n# Dog down.\nself.helper()");
  await button(page, "Go to the line").click();
  await expectTexts(page, ".script:nth-child(2) .cm-error-line.cm-revealed-line", ["print(legs / 0)"]);
  expect(await page.locator(".script:nth-child(2) .problem-line").textContent()).toBe("Line 2");

  await run(page);
  await page.locator(".problem").getByText("in the script “wake”").waitFor();
  await button(page, "Go to the line").click();
  await expectTexts(page, ".whole .cm-error-line", ["        return 1 / 0"]);
});

test("a mistake that makes no noise is shown and fixed in its script, and one in a hat is shown above", async () => {
  const page = await openCode(PETS.replace('broadcast("walk")', 'broadcast("Walk")'));
  await page.locator(".script").getByText("No script receives the message").waitFor();
  await expectTexts(page, ".actor:has(.actor-mistake) .actor-name", ["Cat", "Dog"]);
  await page.locator(".script .problem-fix").click();
  await expectScripts(page, ['pytch.broadcast("walk")', 'print("purr")']);

  const other = await openCode(
    `${PETS}\n    @pytch.when_I_receive("WALK")\n    def wag(self):\n        pass\n`,
  );
  await other.getByRole("alert").getByText('Nothing broadcasts the message "WALK"').waitFor();
});

test("half-typed code stays in its script, also after a reload, and is blamed alone", async () => {
  const page = await openCode(PETS);
  const halfTyped = 'x = 1\nprint("""open\ndef other(self):\nclass Fish(pytch.Sprite):';
  await typeInScript(page, 0, halfTyped);
  await saved(page);
  await page.reload();
  await expectScripts(page, [halfTyped, 'print("purr")']);
  await expectTexts(page, ".actor-name", ["Stage", "Cat", "Dog"]);
  await expectTexts(page, ".actor:has(.actor-mistake) .actor-name", ["Cat"]);
  await expectTexts(page, ".script:has(.problem-bar) .hat", ["when green flag clicked"]);
  await run(page);
  await page.locator(".problem").getByText("Cat, script “when green flag clicked”, line 2.").waitFor();

  await typeInScript(page, 0, 'pytch.broadcast("walk")\n\n');
  await chooseActor(page, "Dog");
  await chooseActor(page, "Cat");
  expect((await downloadedProject(page)).code).toBe(PETS);
  await page.locator(".cm-content").first().focus();
  await expect
    .poll(async () => (await page.keyboard.press("ControlOrMeta+z"), (await scriptsIn(page))[0]))
    .toBe(halfTyped);
});

test("scripts are added, copied, moved and deleted by keyboard, and start in the order shown", async () => {
  const page = await openCode("import pytch\n");
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const expectFocus = (selector) => page.locator(`${selector}:focus`).waitFor();
  await button(page, "Add a script").focus();
  await keys("Enter");
  await expectFocus("input[type=radio]");
  await keys("Enter");
  await expectFocus(".cm-content");
  await page.keyboard.type("print(1)");
  await keys("Escape", "Shift+Tab", "Enter", "ArrowDown", "ArrowDown", "Enter");
  await expectFocus(".script:nth-child(2) .cm-content");
  await keys(
    "End",
    "ArrowLeft",
    "0",
    "Escape",
    "Shift+Tab",
    "Enter",
    "ArrowDown",
    "ArrowDown",
    "ArrowDown",
    "Enter",
  );
  await expectFocus(".script:nth-child(1) .menu > button");
  await expectScripts(page, ["print(10)", "print(1)"]);
  await run(page);
  await expectOutput(page, "10\n1\n");

  await chooseForScript(page, 0, "Delete");
  await expectScripts(page, ["print(1)"]);
  await restoreFromHistory(page, "Before deleting Stage, script");
  await expectScripts(page, ["print(10)", "print(1)"]);
});

test("sprites are renamed and deleted, and costumes uploaded, moved and removed", async () => {
  const page = await openCode(PETS.replace('"woof"', "Cat"));
  const forSprite = async (name, action) => (
    await button(page, `More for ${name}`).click(),
    button(page, `${action} ${name}`).click()
  );
  await forSprite("Cat", "Rename");
  await page.getByLabel("Name", { exact: true }).fill("Dog");
  await button(page, "Rename").click();
  await page.getByText("“Dog” already means something").waitFor();
  await page.getByLabel("Name", { exact: true }).fill("Lion");
  await button(page, "Rename").click();

  await chooseActor(page, "Lion", "Costumes");
  await button(page, "Add a costume").click();
  await button(page, "Upload your own").waitFor();
  await chooseFiles(page, {
    "a.png": await plainPng("red"),
    "b.png": await plainPng("green"),
    "c.png": await plainPng("blue"),
  });
  await button(page, "Move c.png up").click();
  await button(page, "Remove a.png").click();
  const { code } = await downloadedProject(page);
  expect(code).toBe(
    PETS.replace("Cat(pytch.Sprite):", 'Lion(pytch.Sprite):\n    Costumes = ["c.png", "b.png"]').replace(
      '"woof"',
      "Lion",
    ),
  );

  await forSprite("Lion", "Delete");
  await button(page, "Delete").click();
  await expectTexts(page, ".actor-name", ["Stage", "Dog"]);
  await restoreFromHistory(page, "Before deleting Lion");
  await expectTexts(page, ".actor-name", ["Stage", "Lion", "Dog"]);
});

test("a program that cannot be pictured opens whole, and comes back once it can", async () => {
  const code = PETS.replace("class Dog(pytch.Sprite)", "class Dog(Cat)");
  const page = await openCode(code);
  await pane(page)
    .getByText("cannot be shown script by script, so here is all of it. No hat block fits line 19.")
    .waitFor();
  expect(await codeIn(page)).toBe(code);
  await typeInstead(page, PETS);
  await button(page, "Back to scripts").click();
  await expectScripts(page, ['pytch.broadcast("walk")', 'print("purr")']);
});

test.each([
  ["light", 1366],
  ["dark", 360],
])("axe finds nothing in the %s scheme at %i px, and nothing sticks out", async (colorScheme, width) => {
  const page = await profile.newPage();
  await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
  await page.setViewportSize({ width, height: 740 });
  const inspect = async (scope) => {
    expect(await violationsIn(page, scope)).toEqual([]);
    const widths = await page
      .locator("html, .script-editor, .actor-tab, dialog[open]")
      .evaluateAll((all) => all.map((each) => each.scrollWidth - each.clientWidth));
    expect(Math.max(...widths)).toBe(0);
  };
  await page.goto(`${site.url}learn/firefly-frog/3/`);
  await button(page, "Use chapter 3’s starting code").click();
  await page.locator(".step-status").first().waitFor();
  for (const task of await page.locator(".learner-task").all()) {
    while (!(await task.locator(".jr-commit").isVisible()))
      await task.getByRole("button", { name: /hint|Show me how/i }).click();
  }
  await inspect("#chapter");
  if (width < 700) await button(page, "Code").click();
  await typeInScript(page, 0, "print(");
  await page.locator(".actor-mistake").waitFor({ state: "attached" });
  await page.locator(".script .menu > button").click();
  await inspect(".code-pane");
  await button(page.locator(".menu-items"), "Change hat block").click();
  await inspect("dialog[open]");
  await page.keyboard.press("Escape");
  await chooseActor(page, "Frog", "Costumes");
  await page.locator(".unused-files > summary").click();
  await inspect(".code-pane");
});
