import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, beforeAll, expect, test } from "vitest";
import { WebSocket } from "ws";
import { newProfile } from "../../support/browser.ts";
import { BIN } from "../../support/cli.ts";
import { KITE_TEXT, picture, sampleRepository } from "../../support/sample-site.ts";
import { writeFiles } from "../../support/scratch.ts";

let repository, server, url, page;
beforeAll(async () => {
  repository = await sampleRepository();
  server = spawn(process.execPath, [BIN, "dev", "--port", "0"], {
    cwd: repository.path,
    stdio: ["ignore", "pipe", "ignore"],
  });
  url = new URL(/http\S+/.exec(await once(server.stdout, "data"))[0]);
  page = await (await newProfile()).newPage();
});
afterAll(() => void server.kill());

const save = (files) => writeFiles(repository.path, files);
const overlay = (words) => page.locator("#preview-overlay").getByText(words);
const chapter = (words) => page.locator("#chapter").getByText(words).first();
const scroll = () =>
  page
    .locator("#reader")
    .evaluate((reader) => reader.scrollTop)
    .catch(() => "loading");

test("saves and commits show in the open chapter, at the same place", async () => {
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/learn\/kite\/$/);
  await page.goto(`${url}1/`);
  await page.locator(".cm-content").waitFor();
  await page.locator("#reader").evaluate((reader) => (reader.scrollTop = 800));
  await page.evaluate(() => (window.sameLoad = true));

  save({ "kite/tutorial.md": KITE_TEXT.replace("needs wind", "needs a gale") });
  await chapter("A kite needs a gale.").waitFor();
  expect([await scroll(), await page.evaluate(() => window.sameLoad)]).toEqual([800, true]);

  save({ "kite/tutorial-assets/sky.png": await picture("black", 40) });
  await page.waitForFunction(() => document.querySelector("#chapter img")?.naturalWidth === 40);
  await expect.poll(scroll).toBe(800);

  save({ "kite/code.py": 'print("sky")\nwind = 0  # gentle\nheight = 99\n' });
  await overlay("+height = 99").waitFor();
  save({ "kite/tutorial.md": KITE_TEXT.replace("> A kite", "{{< commit high >}}\n\n> A kite") });
  await overlay(/kite\/tutorial.md:\d+ error/).waitFor();
  repository.commit("{#high} Go higher");
  await page.locator("[data-slug=high]").waitFor();
  await page.locator("#preview-warnings").waitFor();
  expect([page.url(), await page.locator("#preview-errors, #preview-code").count()]).toEqual([`${url}1/`, 0]);
});

test("a fault that stops everything shows over the last good page, until it is mended", async () => {
  await page.goto(`${url}1/`);
  save({ "kite/tutorial.md": null, "stepbook.config.json": '{"titel": "<b>x</b>"}' });
  await overlay("every tutorial needs this file").waitFor();
  await overlay('did you mean "title"?').waitFor();
  await chapter("A kite needs").waitFor();
  save({ "kite/tutorial.md": KITE_TEXT, "stepbook.config.json": '{"title": "Mended"}' });
  await page.getByRole("link", { name: "Mended" }).waitFor();
  await page.locator("#preview-errors").waitFor({ state: "detached" });
});

test("it goes to the work in progress, and follows a change of branch", async () => {
  save({
    "kite/tutorial.md": KITE_TEXT.replace("Bring it down.", "Bring it down.\n\n{{< work-in-progress >}}"),
  });
  await page.waitForURL(`${url}3/`);
  const other = await page.context().newPage();
  await other.goto(url.href);
  await other.waitForURL(`${url}3/`);
  await other.close();
  repository.git("switch", "-qf", "maze");
  await page.getByRole("link", { name: "maze", exact: true }).waitFor();
});

test("it answers only its own pages", async () => {
  const connect = (options) => once(new WebSocket(`ws://${url.host}/`, options), "message");
  await expect(connect({ origin: "https://example.org" })).rejects.toThrow("401");
  await expect(
    connect({ origin: "http://rebound.example", headers: { host: "rebound.example" } }),
  ).rejects.toThrow("401");
  expect(JSON.parse((await connect({ origin: url.origin }))[0])).toHaveProperty("diagnostics");
});
