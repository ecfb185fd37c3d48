import { afterEach, beforeAll, expect, test } from "vitest";
import { violationsIn } from "../../support/accessibility.ts";
import { newProfile } from "../../support/browser.ts";
import { edited } from "../../support/examples.ts";
import { versionsOf } from "../../support/lessons.ts";
import { builtSite } from "../../support/site.ts";
import { button, downloadedProject, openWorkspace, topDialog, typeInstead } from "../../support/workspace.ts";

const COURSES = ["pearl-diver", "turtle-patterns", "root-artist"];
const [PEARL, TURTLE, ROOT] = COURSES.map(versionsOf);

let site, profile;
beforeAll(async () => (site = await builtSite({ courses: COURSES })));
afterEach(() => profile.close());

async function open(path) {
  profile = await newProfile();
  return openWorkspace(profile, `${site.url}learn/${path}/`);
}
const stepOf = (page, slug) => page.locator(`#chapter > [data-slug="${slug}"]`);
const expectStatus = (step, words) =>
  expect.poll(() => step.locator(".step-status").first().textContent()).toBe(words);

test("patches, Do this step and an exercise's check all go by the learner's names", async () => {
  const own = (code) => edited(code, ["Sub", "Nemo"], ["steer", "swim"]);
  const left = PEARL.findIndex((code) => code.includes("ArrowLeft"));
  const page = await open("pearl-diver/2");
  await typeInstead(page, own(PEARL[left - 1]));
  const step = stepOf(page, "steer-left");
  const patch = () => step.locator("table").first().innerText();
  await step.locator(".own-names").getByText("swim").waitFor();
  expect(await patch()).toContain("def swim(self)");
  expect(await violationsIn(page)).toEqual([]);
  await button(step, "Show the tutorial’s names").click();
  await expect.poll(patch).toContain("def steer(self)");

  await button(step, "Do this step").click();
  await expectStatus(step, "Done");
  expect((await downloadedProject(page)).code).toBe(own(PEARL[left]));

  const right = '            if pytch.key_pressed("ArrowRight") and self.x_position < 200:\n';
  const moves = ['self.switch_costume("sub-right")', "self.change_x(4)"];
  await typeInstead(
    page,
    own(PEARL[left]) + right + moves.map((line) => `${" ".repeat(16)}${line}\n`).join(""),
  );
  await button(stepOf(page, "steer-right"), "Check my work").click();
  await stepOf(page, "steer-right").getByText("It works. Well done!").waitFor();
});

test("a while loop in place of repeat is run unseen, counts as done, and is not replaced without asking", async () => {
  const mine = edited(
    TURTLE.find((code) => code.includes("repeat 4:")),
    ["repeat 4:", "n = 0\nwhile n < 4:\n    n += 1"],
  );
  const page = await open("turtle-patterns/2");
  await typeInstead(page, mine);
  await expectStatus(stepOf(page, "square"), "Done your way");
  expect(await button(page, "Stop").isDisabled()).toBe(true);

  await page.reload();
  await expectStatus(stepOf(page, "square"), "Done your way");
  const exercise = stepOf(page, "hexagon");
  while (await button(exercise, /^Hint|hint$/).count()) await button(exercise, /^Hint|hint$/).click();
  await button(exercise, "Show me how").click();
  await button(exercise, "Do this step").click();
  await button(topDialog(page), "Keep my code").click();
  expect((await downloadedProject(page)).code).toBe(mine);
});

test("a way that running cannot prove is left to the learner, and a line of theirs can stay beside a step", async () => {
  const page = await open("root-artist/6");
  const choice = ['"left":\n    sun()\nelse:\n    moon()', '"right":\n    moon()\nelse:\n    sun()'];
  await typeInstead(page, edited(ROOT.at(-1), choice));
  await button(stepOf(page, "choose"), "I meant it that way").click();
  await expectStatus(stepOf(page, "choose"), "Done your way");

  await page.goto(`${site.url}learn/root-artist/1/`);
  await typeInstead(page, `${ROOT[1]}left(90)\n`);
  await button(stepOf(page, "turn"), "Do this step").click();
  await button(topDialog(page), /^Keep my lines/).click();
  await expectStatus(stepOf(page, "turn"), "Done");
  expect((await downloadedProject(page)).code).toContain("left(90)");
});
