import { expect, test } from "vitest";
import { newProfile, serveFolders } from "../../support/browser.ts";
import { KITE_TEXT, sampleRepository } from "../../support/sample-site.ts";
import { builtSite } from "../../support/site.ts";
import { codeIn } from "../../support/workspace.ts";

async function openAndSave(profile, url) {
  const page = await profile.newPage();
  await page.goto(url);
  await page.locator("html[data-offline=ready]").waitFor();
  return page;
}
const text = (page) => page.locator("#chapter").innerText();
const savedIds = (page, base) =>
  page.evaluate(async (base) => {
    const saved = await (await caches.open(`stepbook-1 files ${base}`)).keys();
    return [...new Set(saved.flatMap(({ url }) => /\/tutorials\/(\w+)\//.exec(url)?.[1] ?? []))].sort();
  }, base);

test("two sites on one origin each work offline, and a new deployment leaves an open tab alone", async () => {
  const repository = await sampleRepository();
  const inner = await builtSite({ repository, branches: ["kite", "maze"], base: "/beta/" });
  const outer = await builtSite({ repository, branches: ["maze"], base: "/", config: { title: "Outer" } });
  const server = await serveFolders({ "/beta/": inner.folder, "/": outer.folder });
  const profile = await newProfile({ serviceWorkers: "allow" });
  const outerTab = await openAndSave(profile, `${server.origin}/learn/maze/`);
  const oldTab = await openAndSave(profile, `${server.origin}/beta/learn/kite/`);
  const [oldId] = await savedIds(oldTab, "/beta/");

  repository.commit("Reword", { "kite/tutorial.md": KITE_TEXT.replace("gusty", "steady") });
  await inner.rebuild("--keep", "1", "--deployment-id", "new");
  const newTab = await openAndSave(profile, `${server.origin}/beta/learn/kite/2/`);
  expect(await text(newTab)).toContain("steady");
  await oldTab.getByRole("link", { name: "2. Wind" }).click();
  await expect.poll(() => text(oldTab)).toContain("gusty");
  expect(await savedIds(newTab, "/beta/")).toEqual([oldId, "new"]);
  await oldTab.close();
  await expect
    .poll(async () => {
      await newTab.reload();
      await newTab.getByText("Works offline").waitFor();
      return savedIds(newTab, "/beta/");
    })
    .toEqual(["new"]);
  expect(server.requests.filter(({ status }) => status >= 400)).toEqual([]);

  server.close();
  await newTab.goto(`${server.origin}/beta/learn/kite/1/`);
  expect(
    await newTab
      .getByAltText("A blue sky")
      .evaluate((image) => image.decode().then(() => image.naturalWidth)),
  ).toBe(48);
  await newTab.getByRole("link", { name: "Introduction", exact: true }).click();
  await newTab.getByRole("button", { name: "Run the finished project" }).click();
  await newTab.locator("#workspace").getByText("The program has finished.").first().waitFor();
  await newTab.getByRole("link", { name: "the other tutorial" }).click();
  await newTab.getByRole("heading", { name: "You’re offline" }).waitFor();
  await newTab.getByRole("link", { name: "See all tutorials" }).click();
  await newTab.getByRole("link", { name: "Kite", exact: true }).waitFor();
  await outerTab.goto(`${server.origin}/learn/maze/1/`);
  expect(await outerTab.title()).toBe("Chapter wall · maze · Outer");
});

test("a game that is started offline has a costume", async () => {
  const site = await builtSite({ repository: await sampleRepository(), branches: ["kite"] });
  const page = await openAndSave(await newProfile({ serviceWorkers: "allow" }), site.url);
  site.close();
  await page.goto(`${site.url}play/`);
  await page.getByText("Works offline").waitFor();
  await page.locator(".template").first().click();
  await expect.poll(() => codeIn(page)).toContain('Costumes = ["kite.png"]');
});
