import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { loadConfig } from "../../../builder/config/load.ts";
import { translator } from "../../../locales/translate.ts";
import { newProfile } from "../../support/browser.ts";
import { BIN, stepbook } from "../../support/cli.ts";
import { filesBelow } from "../../support/links.ts";
import { scratchRepository } from "../../support/repository.ts";
import { sampleRepository } from "../../support/sample-site.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";
import { builtSite } from "../../support/site.ts";

/** A config for `language` beside `files` in words/. The code qaa is reserved for private use. */
const withWords = (files, language = "qaa") => ({
  "stepbook.config.json": JSON.stringify({ language, locales: "words" }, null, 2),
  ...Object.fromEntries(
    Object.entries(files).map(([path, content]) => [
      `words/${path}`,
      content.constructor === Object ? JSON.stringify(content, null, 2) : content,
    ]),
  ),
});
const load = (...args) => loadConfig(scratchFolder(withWords(...args)));

test("a site's words lie over Stepbook's, a region's over its language's, and all over English", async () => {
  const files = {
    "de/workspace.json": { run: "Los", stop: "Halt", close: " " },
    "de-at/Workspace.JSON": { run: "Gemma" },
    "en/workspace.json": { cancel: "Never mind" },
    "de/notes.txt": "Not wording.",
  };
  const t = translator((await load(files, "de-AT")).translations);
  expect(["run", "stop", "close", "cancel"].map((key) => t(`workspace.${key}`))).toEqual([
    "Gemma",
    "Halt",
    "Schließen",
    "Abbrechen",
  ]);
  expect((await load(files, "en")).translations).toEqual({ workspace: { cancel: "Never mind" } });
});

test.each([
  ["a BOM and CRLF", '\ufeff{\r\n"run": "Zörp"\r\n}'],
  ["UTF-16", Buffer.from('\ufeff{"run": "Zörp"}', "utf16le")],
  ["Windows-1252", Buffer.from('{"run": "Zörp"}', "latin1")],
])("a file with %s reads like a clean one", async (_, content) => {
  expect((await load({ "qaa/workspace.json": content })).translations).toEqual({
    workspace: { run: "Zörp" },
  });
});

test.each([
  ["qaa/workspase.json", {}, /^words\/qaa\/workspase.json:1 error: no area.*\n.*did you mean workspace.json/],
  ["qaa/workspace.json.txt", {}, /did you mean workspace.json/],
  [
    "qaa/workspace.json",
    { run: "stopp", stopp: "x" },
    /workspace.json:3 error: .*"stopp"\n.*did you mean "stop"/,
  ],
  ["qaa/workspace.json", { "workspace.run": "x" }, /did you mean "run"/],
  ["qaa/workspace.json", { nothingFound: "x" }, /it belongs in reader.json/],
  ["qaa/workspace.json", '{"__proto__": "x"}', /no message has the key "__proto__"/],
  [
    "qaa/reader.json",
    { found: "{n}" },
    /:2 error: "found" has no value for \{n\}\n.*Chapters found: \{count\}/,
  ],
  ["qaa/reader.json", { found: "Some" }, /:2 error: "found" lacks \{count\}/],
  ["qaa/reader.json", { found: "{{count}}" }, /:2 error: "found" has too many braces.*\n.*write \{count\}/],
  ["qaa/reader.json", { found: "{count}}" }, /:2 error: "found" has too many braces/],
  ["qaa/reader.json", '{\n"close": "a",\n"close": "b"\n}', /:3 error: "close" is already given in line 2/],
  ["qaa/reader.json", { close: 1 }, /:2 error: "close" must be text/],
  ["qaa/reader.json", '{\n"close": "x",\n}', /^words\/qaa\/reader.json:3 error: this is not valid JSON/],
  ["qaa/reader.json", "[]", /must be one object/],
  ["qaa/reader.json", " ".repeat(200_001), /at most 200 kB/],
  ["qaa.json", {}, /config.json:3 error: locales: "qaa.json" is not a language's folder/],
  ["pt_BR/reader.json", {}, /"pt_BR" is not a language's folder\n.*pt-BR/],
  [
    "es/reader.json",
    {},
    /config.json:2 error: language: .*"qaa" yet, only for en, de, es, fr\n.*to add it, put .* words\/qaa\//,
  ],
  ["../other/qaa/reader.json", {}, /config.json:3 error: locales: there is no folder "words"/],
])("fault %#, in %s, is reported with its place", async (path, content, expected) => {
  await expect(load({ [path]: content })).rejects.toThrow(expected);
});

test.each([
  ["nl", /no wording for "nl" yet.*\n.*to add it, put your translation in words\/nl\//],
  ["DE", /did you mean "de"/],
  ["Dutch", /name a language by its code/],
])("the language %s, with no folder yet, is told how to go on", async (language, expected) => {
  await expect(load({}, language)).rejects.toThrow(expected);
});

test("a language file on a tutorial's branch is warned of, unless the config's branch has the same", async () => {
  const repository = scratchRepository();
  const files = withWords({ "qaa/workspace.json": { run: "Zorp" }, "qaa/pages.json": { search: "Sniff" } });
  repository.git("switch", "--orphan", "release-recipes");
  writeFiles(repository.path, files);
  repository.git("add", ".");
  repository.git("commit", "-m", "Add a language");
  repository.tutorial("sums", { steps: { add: "print(1 + 1)\n" } });
  writeFiles(repository.path, {
    "words/qaa/pages.json": files["words/qaa/pages.json"].replaceAll("\n", "\r\n"),
    "words/qaa/workspace.json": '{"run": "Zoom"}',
    "words/qaa/reader.json": "{}",
  });
  const { status, stderr } = await stepbook(["build", "-b", "sums", "-o", scratchFolder()], {
    cwd: repository.path,
  });
  expect([status, stderr.match(/\S+(?= warning: this file is not used)/g)]).toEqual([
    0,
    ["words/qaa/reader.json", "words/qaa/workspace.json"],
  ]);
  expect(stderr).toContain("git switch release-recipes");
});

describe("a made-up, partial language", () => {
  const MARKUP = '</script><img src="x" id="injected">';
  const WORDS = {
    "qaa/workspace.json": { run: "Zorp" },
    "qaa/pages.json": { search: "Snuffle", skip: MARKUP },
    "qaa/reader.json": { found: `{count} blips ${MARKUP}` },
    "qaa/old-browser.json": { tooOld: "Creaky!" },
    "qaa/errors.json": { "missing-colon": "Glorp after {keyword}.", "division-by-zero": "Nix by nought." },
  };

  test("is spoken by lint, run and check", async () => {
    const repository = scratchRepository();
    repository.tutorial("sums", { steps: { divide: "print(1 / 0)\n" } });
    writeFiles(repository.path, { ...withWords(WORDS), "a.py": "if True\n    pass\n", "b.py": "1 / 0\n" });
    const says = async (...args) => Object.values(await stepbook(args, { cwd: repository.path })).join("\n");
    expect(await says("lint", "a.py")).toContain("Glorp after if.");
    expect(await says("run", "b.py")).toContain("Nix by nought.");
    expect(await says("check", "-b", "sums")).toContain("Nix by nought.");
    writeFiles(repository.path, withWords({}, "de"));
    expect(await says("lint", "a.py", "--lang", "QAA")).toContain("Glorp after if.");
    expect(await says("lint", "a.py", "--lang", "es")).toContain("Choose one of: en, de, fr, qaa.");
  });

  test("shows in a built site, as text, with English in its gaps", async () => {
    const repository = await sampleRepository();
    writeFiles(repository.path, withWords(WORDS));
    const site = await builtSite({ repository, branches: ["kite"] });
    const page = await (await newProfile()).newPage();
    await page.goto(`${site.url}learn/kite/1/`);
    await page.getByRole("button", { name: "Zorp" }).waitFor();
    await page.getByRole("button", { name: "Stop" }).waitFor();
    expect(await page.locator("html").getAttribute("lang")).toBe("qaa");
    expect(await page.locator("#old-browser").textContent()).toMatch(/Creaky!\s*Update it/);
    expect(await page.locator(".skip-link").first().textContent()).toBe(MARKUP);
    await page.locator(".cm-content").fill("if True\n    pass\n");
    await page.getByText("Glorp after if.").first().waitFor();
    await page.getByRole("button", { name: "Snuffle" }).click();
    await page.getByRole("searchbox").fill("wind");
    await page.getByText(`blips ${MARKUP}`).waitFor();
    expect(await page.locator("#injected").count()).toBe(0);

    const scripts = filesBelow(join(site.folder, "app")).filter((path) => path.endsWith(".js"));
    const having = (words) =>
      scripts.filter((path) => readFileSync(join(site.folder, "app", path), "utf8").includes(words));
    expect([
      having("Glorp").length,
      having("`{keyword}` needs a colon `:` at its end."),
      having("Snuffle"),
    ]).toEqual([1, [], []]);

    // Browsers keep these folders for ever, so other words need other addresses.
    const urls = () =>
      JSON.parse(
        /id="page-data">(.*?)<\/script>/.exec(readFileSync(join(site.folder, "index.html"), "utf8"))[1],
      );
    const first = urls();
    writeFiles(repository.path, withWords({ "qaa/pages.json": { search: "Rummage" } }));
    await site.rebuild();
    const second = urls();
    expect([second.appUrl === first.appUrl, second.editionUrl === first.editionUrl]).toEqual([true, false]);
    writeFiles(repository.path, withWords({ "qaa/workspace.json": { run: "Zoom" } }));
    await site.rebuild();
    expect(urls().appUrl).not.toBe(first.appUrl);
  });

  test("follows each save under dev", async () => {
    const repository = await sampleRepository();
    writeFiles(repository.path, withWords(WORDS));
    const server = spawn(process.execPath, [BIN, "dev", "--port", "0"], {
      cwd: repository.path,
      stdio: ["ignore", "pipe", "ignore"],
    });
    onTestFinished(() => void server.kill());
    const [url] = /http\S+/.exec(await once(server.stdout, "data"));
    const page = await (await newProfile()).newPage();
    await page.goto(url);
    await page.getByRole("button", { name: "Zorp" }).waitFor();
    writeFiles(repository.path, withWords({ "qaa/workspace.json": { run: "Zoom" } }));
    await page.getByRole("button", { name: "Zoom" }).waitFor();
  });
});
