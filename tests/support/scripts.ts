import { actorWords, hatWords } from "../../runtime/per-method/labels.ts";

export const pane = (page) => page.locator(".code-pane");
const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
const dialog = (page) => page.getByRole("dialog");

export async function chooseActor(page, name, tab = "Scripts") {
  await page.locator(".actor", { has: page.getByText(name, { exact: true }) }).click();
  await press(pane(page), tab);
}

/** The text of each of the chosen actor's scripts. */
export const scriptsIn = (page) =>
  page
    .locator(".script")
    .evaluateAll((scripts) =>
      scripts.map((script) =>
        [...script.querySelectorAll(".cm-line")].map((line) => line.textContent).join("\n"),
      ),
    );

export async function typeInScript(page, index, text) {
  await page.locator(".script .cm-content").nth(index).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export async function chooseForScript(page, index, label) {
  await page.locator(".script .menu > button").nth(index).click();
  await press(page.locator(".menu-items"), label);
}

async function chooseHat(page, actor, event, action) {
  if (event.keyName) await dialog(page).getByLabel("Key", { exact: true }).selectOption(event.keyName);
  if (event.message) await dialog(page).getByLabel("Message", { exact: true }).fill(event.message);
  await dialog(page)
    .getByRole("radio", { name: hatWords(event, actor.kind) })
    .check();
  await press(dialog(page), action);
}

export async function addFromLibrary(page, actor, noun, name) {
  await chooseActor(page, actorWords(actor), `${noun[0].toUpperCase()}${noun.slice(1)}s`);
  await press(pane(page), `Add a ${noun}`);
  await dialog(page).getByRole("button", { name, exact: true }).first().click();
  await dialog(page).locator("footer .primary").click();
  await page.locator(".file-row", { hasText: name }).waitFor();
}

/** Does what a `div.jr-commit` shows, with the editor's own controls. */
export async function doStep(page, { jrCommit, addedSounds = "[]" }) {
  const step = JSON.parse(jrCommit);
  if (step.kind === "add-sprite") {
    await press(pane(page), "Add a sprite");
    await dialog(page).getByLabel("Name").fill(step.name);
    return page.keyboard.press("Enter");
  }
  const actor = step.actor ?? step.path.actor;
  const noun = actor.kind === "stage" ? "backdrop" : "costume";
  if (step.kind === "add-medialib-appearance")
    return addFromLibrary(page, actor, noun, step.displayIdentifier);
  if (step.kind === "delete-appearance") {
    await chooseActor(page, actorWords(actor), actor.kind === "stage" ? "Backdrops" : "Costumes");
    return press(pane(page), `Remove ${step.appearanceFilename}`);
  }
  for (const name of JSON.parse(addedSounds)) await addFromLibrary(page, actor, "sound", name);
  await chooseActor(page, actorWords(actor));
  const scripts = await scriptsIn(page);
  if (step.kind === "add-script") {
    await press(pane(page), "Add a script");
    await chooseHat(page, actor, step.event, "Add");
    await page.locator(".script").nth(scripts.length).locator(".cm-focused").waitFor();
    return page.keyboard.insertText(step.codeText);
  }
  if (step.kind === "edit-script")
    return typeInScript(page, scripts.indexOf(step.oldCodeText), step.newCodeText);
  await page.locator(".hat-button").nth(scripts.indexOf(step.codeText)).click();
  await chooseHat(page, actor, step.newEvent, "Change");
}

export const stepsIn = (page) =>
  page.locator("#chapter .jr-commit").evaluateAll((steps) => steps.map(({ dataset }) => ({ ...dataset })));
