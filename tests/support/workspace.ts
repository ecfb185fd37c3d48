import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { readProjectZip } from "../../runtime/project-file/read-zip.ts";

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const editor = (page) => page.getByRole("textbox", { name: "Your code", includeHidden: true });
export const topDialog = (page) => page.getByRole("dialog").last();

/** A new tab, once its editor is there. */
export async function openWorkspace(profile, url) {
  const page = await profile.newPage();
  await page.goto(url);
  await editor(page).waitFor({ state: "attached" });
  return page;
}

/** The code in the editor, which must be short enough to be drawn whole. */
export async function codeIn(page) {
  await editor(page).waitFor({ state: "attached" });
  return (await page.locator(".code-pane .cm-line").allTextContents()).join("\n");
}

export const expectCode = (page, code) => expect.poll(() => codeIn(page)).toBe(code);
export const expectOutput = (page, text) =>
  expect.poll(() => page.locator(".output-text").textContent()).toBe(text);
export const saved = (page) => page.locator('.save-state[data-state="saved"]').waitFor();

async function insertAfter(key, page, text) {
  await editor(page).focus();
  await page.keyboard.press(key);
  await page.keyboard.insertText(text);
}

export const typeAtEnd = (page, text) => insertAfter("ControlOrMeta+End", page, text);
export const typeInstead = (page, text) => insertAfter("ControlOrMeta+a", page, text);

export async function chooseFromMore(page, label) {
  await button(page, "More").click();
  await button(page.locator(".menu-items"), label).click();
}

/** Restores the newest snapshot that is listed under `reason`. */
export async function restoreFromHistory(page, reason) {
  await button(page, "History").click();
  await page.getByRole("radio", { name: reason }).first().check();
  await button(page, "Restore this version").click();
}

/** Chooses `{name: bytes}` in the page's topmost file input. */
export function chooseFiles(page, files) {
  const chosen = Object.entries(files).map(([name, bytes]) => ({
    name,
    mimeType: "",
    buffer: Buffer.from(bytes),
  }));
  return page.locator("input[type=file]").last().setInputFiles(chosen);
}

/** The project in the zip that `act` downloads, with its files as `{name: bytes}`. */
export async function downloadedProject(page, act = () => chooseFromMore(page, "Download as a zip")) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  const zip = readFileSync(await download.path());
  const { files, ...project } = readProjectZip(zip);
  return {
    ...project,
    zip,
    files: Object.fromEntries(files.map(({ name, bytes }) => [name, Buffer.from(bytes)])),
  };
}
