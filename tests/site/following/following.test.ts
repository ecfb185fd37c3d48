import { afterEach, beforeAll, expect, test } from "vitest";
import { violationsIn } from "../../support/accessibility.ts";
import { newProfile } from "../../support/browser.ts";
import { versionsOf } from "../../support/lessons.ts";
import { scratchRepository } from "../../support/repository.ts";
import { builtSite } from "../../support/site.ts";
import {
  button,
  chooseFromMore,
  downloadedProject,
  editor,
  expectCode,
  expectOutput,
  openWorkspace,
  restoreFromHistory,
  topDialog,
  typeAtEnd,
  typeInstead,
} from "../../support/workspace.ts";

const SKY = 'print("sky")\n';
const WIND = `${SKY}wind = 1\n`;
const KITE_TEXT = `# Kite

---

## Sky

{{< commit sky >}}

{{< commit wind >}}

{{< alternative gusts >}}

## Landing

{{< learner-task >}}

Bring it down.

{{< learner-task-help >}}

Think of the wind.

{{< learner-task-help >}}

{{< commit land >}}

{{< /learner-task >}}
`;
const PEARL = versionsOf("pearl-diver");

let site, profile;
beforeAll(async () => {
  const repository = scratchRepository();
  const steps = { sky: SKY, wind: WIND, land: `${SKY}wind = 0\n` };
  repository.tutorial("kite", { steps, text: KITE_TEXT });
  repository.git("switch", "-q", "-c", "gusts", "kite~3");
  repository.commit("{#wind} Use a loop", {
    "kite/code.py": `${SKY}for wind in range(2):\n    print(wind)\n`,
  });
  site = await builtSite({ repository, courses: ["pearl-diver"], branches: ["kite", "pearl-diver"] });
});
afterEach(() => profile.close());

async function open(path, options = {}) {
  profile = await newProfile(options);
  return openWorkspace(profile, `${site.url}learn/${path}/`);
}
const barOf = (page, slug) =>
  page.locator(`#chapter [data-slug="${slug}"] > :is(.step-bar, .task-bar)`).first();
const statusOf = (bar) => bar.locator(".step-status");
const expectStatus = (bar, words) => expect.poll(() => statusOf(bar).textContent()).toBe(words);
const doneSteps = (page) =>
  page.evaluate(() => Object.entries(localStorage).find(([key]) => key.includes("progress"))?.[1] ?? "");

async function turnPage(page, chapter) {
  await page.locator("#pager a[rel=next]").click();
  await page.locator(`#chapter[data-chapter="${chapter}"]`).waitFor();
}

test("the example course can be completed from first chapter to last, by typing and with Do this step", async () => {
  const page = await open("pearl-diver");
  await typeAtEnd(page, "# My own game\n");
  const typed = {
    "add-sea": "class Sea( pytch.Stage ):\n    Backdrops=['sea.png']  # blue\n",
    "add-pearl": PEARL[8].slice(PEARL[7].length).replaceAll('"', "'"),
    "add-jelly": PEARL[16].slice(PEARL[15].length),
  };
  let count = 0;
  for (let chapter = 1; chapter <= 7; chapter++) {
    await turnPage(page, chapter);
    const slugs = await page
      .locator("#chapter > [data-slug]")
      .evaluateAll((all) => all.map((e) => e.dataset.slug));
    for (const slug of slugs) {
      const bar = page.locator(`#chapter > [data-slug="${slug}"] > :is(.step-bar, .task-bar)`);
      const isExercise = ["steer-right", "refill-air"].includes(slug);
      await expectStatus(bar, isExercise ? "Your turn" : "To do");
      if (isExercise) {
        while (await button(bar, /^Hint|hint$/).count()) await button(bar, /^Hint|hint$/).click();
        await button(bar, "Show me how").click();
      }
      if (slug in typed) await typeAtEnd(page, typed[slug]);
      else await button(page.locator(`#chapter > [data-slug="${slug}"]`), "Do this step").click();
      await expectStatus(bar, "Done");
      count++;
    }
    expect(await page.locator("#trail a.done").count()).toBe(chapter);
  }
  expect(count).toBe(PEARL.length - 1);
  const { code } = await downloadedProject(page);
  const bare = (text) => text.replace(/#.*|\s/g, "").replaceAll("'", '"');
  expect(bare(code)).toBe(bare(PEARL.at(-1)));
  expect(code).toMatch(/# My own game[^]*Backdrops=\['sea.png'\] {2}# blue/);
  await page.goto(site.url);
  await page.locator('[data-tutorial-name="pearl-diver"] .card-progress').getByText("Finished").waitFor();
});

test("a slip is pointed at; after Do this step and a reset, the learner's own attempt comes back", async () => {
  const page = await open("kite/1");
  const [bar, attempt] = [barOf(page, "sky"), "# Mine\n\nprint('skye')"];
  await typeInstead(page, attempt);
  await expectStatus(bar, "Not yet");
  await bar.getByText("Your line 3 is different").waitFor();
  expect(await bar.locator("mark").allTextContents()).toEqual(["e"]);
  await button(bar, "Show me where").click();
  await expect.poll(() => page.locator(".cm-revealed-line").textContent()).toBe("print('skye')");

  await button(bar, "Do this step").click();
  await expect.poll(() => topDialog(page).locator(".diff-del").allTextContents()).toEqual(["print('skye')"]);
  await button(page, "Keep my code").click();
  await expectCode(page, attempt);
  await button(bar, "Do this step").press("Enter");
  await button(page, "Use the tutorial’s version").press("Enter");
  await expect.poll(() => page.locator(":focus").textContent()).toBe("Done");
  await expect.poll(() => editor(page).innerText()).toMatch(/^# Mine\s+print\("sky"\)\s*$/);

  await chooseFromMore(page, "Reset this tutorial");
  await button(page, "Reset").click();
  await expectStatus(bar, "To do");
  await restoreFromHistory(page, "Before “Do this step” in chapter 1");
  await expectCode(page, attempt);
  await button(bar, "I meant it that way").click();
  await expectStatus(bar, "Done your way");
  await page.reload();
  await expectStatus(bar, "Done your way");
  await button(bar, "Do this step").click();
  await button(page, "Use the tutorial’s version").click();
  await expectStatus(bar, "Done");
});

test("an exercise is failed, then passed with a solution unlike the author's, which later steps keep", async () => {
  const page = await open("pearl-diver/2");
  const bar = page.getByRole("group", { name: "Exercise" });
  await page.locator(".workspace-notices .primary").click();
  await button(barOf(page, "steer-left"), "Do this step").click();
  expect(await page.locator(".exercise").innerText()).not.toMatch(/second|ArrowRight/);
  await button(bar, "Check my work").click();
  await bar.getByText("Holding the right arrow should move the submarine to the right.").waitFor();
  await expectStatus(bar, "Your turn");

  const own = `
    @pytch.when_green_flag_clicked
    def starboard(self):
        while True:
            if pytch.key_pressed("ArrowRight"):
                self.set_x(min(self.x_position + 5, 200))
                self.switch_costume(0)
`;
  await typeInstead(page, PEARL[4] + own.replace("min(", "mni("));
  await button(bar, "Check my work").click();
  await bar.getByText("Your program stopped with an error.").waitFor();
  await typeInstead(page, PEARL[4] + own);
  await button(bar, "Check my work").click();
  await bar.getByText("It works.").waitFor();
  await expectStatus(bar, "Done");

  await turnPage(page, 3);
  await button(barOf(page, "dive"), "Do this step").click();
  await expectStatus(barOf(page, "dive"), "Done");
  const { code } = await downloadedProject(page);
  expect([code.includes(own), code.split("ArrowRight").length]).toEqual([true, 2]);
});

test("a step and an alternative are previewed without a change to the learner's code or progress", async () => {
  const page = await open("kite/1");
  await typeInstead(page, "mine = 7");
  await button(barOf(page, "sky"), "Preview").click();
  await expectOutput(page, "sky\n");
  const other = page.locator(".alternative");
  expect(await button(other, "Preview").isVisible()).toBe(false);
  await other.getByText("Another way").click();
  expect(await other.locator(".step-bar button").allTextContents()).toEqual(["Preview"]);
  await button(other, "Preview").click();
  await expectOutput(page, "sky\n0\n1\n");
  await expectCode(page, "mine = 7");
  await typeInstead(page, `${SKY}for wind in range(2):\n    print(wind)\n`);
  await expectStatus(barOf(page, "sky"), "Done");
  await expectStatus(barOf(page, "wind"), "To do");
  expect(await doneSteps(page)).toContain('"doneSteps":["sky"]');
});

test("a task shows its status, and its help a level at a time; without JavaScript all of it can be read", async () => {
  const page = await open("kite/2");
  const task = page.locator(".learner-task");
  const bar = task.locator("> .task-bar");
  await expectStatus(bar, "To do");
  expect(await task.innerText()).not.toContain("wind");
  await button(bar, "Give me a hint").click();
  expect(await task.innerText()).toMatch(/Think of the wind(?![^]*wind = 0)/);
  await button(bar, "Show me how").click();
  expect(await task.innerText()).toContain("wind = 0");
  await button(bar, "Hide help").click();
  await typeInstead(page, `${SKY}wind=0`);
  await expectStatus(bar, "Done");
  expect(await task.innerText()).not.toContain("wind");
  await profile.close();

  profile = await newProfile({ javaScriptEnabled: false });
  const plain = await profile.newPage();
  await plain.goto(`${site.url}learn/kite/2/`);
  expect(await plain.locator(".learner-task").innerText()).toMatch(/Think of the wind[^]*wind = 0/);
});

test.each([
  ["light", { width: 1366, height: 768 }],
  ["dark", { width: 360, height: 640 }],
])("the controls are accessible and fit: %s, %o", async (colorScheme, viewport) => {
  const page = await open("pearl-diver/2", { colorScheme, viewport, reducedMotion: "reduce" });
  const pane = (name) => viewport.width < 700 && button(page, name).click();
  const [step, exercise] = [barOf(page, "steer-left"), page.getByRole("group", { name: "Exercise" })];
  await button(step, "Do this step").click();
  await button(page, "Do them all").waitFor();
  expect(await violationsIn(page, "dialog[open]")).toEqual([]);
  await button(page, "Do them all").click();
  await expectStatus(step, "Done");
  expect(await step.isVisible()).toBe(true);

  await pane("Code");
  await typeInstead(page, PEARL[4].replace("change_x(-3)", "change_x(-3 3)"));
  await pane("Tutorial");
  await expectStatus(step, "Not yet");
  await page.getByLabel("How to read this").click();
  await page.getByText("Add the lines that have a +").waitFor();
  await button(exercise, "Hint 1 of 3").click();
  await button(exercise, "Check my work").click();
  await exercise.getByText("stopped with an error").waitFor();
  expect(await violationsIn(page, "#chapter")).toEqual([]);
  expect(await page.locator("#reader").evaluate((e) => e.scrollWidth - e.clientWidth)).toBe(0);
  await button(step, "Show me where").click();
  await page.locator(".cm-revealed-line").getByText("change_x").waitFor();
});
