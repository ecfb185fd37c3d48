import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { parseBase, parseDeploymentId } from "../../../builder/site-build/base-and-id.ts";
import { buildSite } from "../../../builder/site-build/build.ts";
import { BIN, stepbook } from "../../support/cli.ts";
import { ECHO } from "../../support/echo-engine.ts";
import { brokenLinks, filesBelow } from "../../support/links.ts";
import { scratchRepository } from "../../support/repository.ts";
import { picture, sampleRepository } from "../../support/sample-site.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const BASE = "/beta/1234abcd/";
const read = (folder, path) => readFileSync(join(folder, path), "utf8");
const contents = (folder) =>
  filesBelow(folder).map((path) => [path, readFileSync(join(folder, path), "base64")]);
const enginesIn = (folder) => [
  ...new Set(filesBelow(join(folder, "engines")).map((path) => path.split("/")[1])),
];

async function build(repository, options = {}) {
  const { outputDirectory = scratchFolder(), tipRevision = ["kite", "maze"] } = options;
  const built = await buildSite({
    repositoryPath: repository.path,
    base: BASE,
    tipRevision,
    outputDirectory,
    ...options,
  });
  return { ...built, folder: outputDirectory };
}

let sample, first;
beforeAll(async () => {
  sample = await sampleRepository();
  first = await build(sample);
});

test("writes the deployment-id layout, with no broken link", () => {
  const id = first.deploymentId;
  expect(id).toMatch(/^[\da-f]{20}$/);
  expect(filesBelow(first.folder)).toEqual(
    expect.arrayContaining([
      ...["", "learn/kite/", "learn/kite/4/", "learn/maze/1/", "play/", "credits/"].map(
        (path) => `${path}index.html`,
      ),
      ...["tutorial-index.html", "kite/tutorial.html", "kite/project-assets/kite.png"].map(
        (path) => `tutorials/${id}/${path}`,
      ),
      ...[`medialib/${id}/index.json`, "404.html"],
    ]),
  );
  expect(brokenLinks(first.folder, BASE)).toEqual([]);
  expect(read(first.folder, "_headers")).toContain(
    `${BASE}tutorials/*\n  Cache-Control: public, max-age=31536000, immutable`,
  );
  expect(read(first.folder, "index.html")).toMatch(/Content-Security-Policy" content="default-src 'self'/);
});

test("the same input gives the same bytes, with or without the cache", async () => {
  expect(contents((await build(sample, { cache: false })).folder)).toEqual(contents(first.folder));
});

test("links and pictures in the text lead to their places under the base", () => {
  const front = read(first.folder, "learn/kite/index.html");
  const assets = `${BASE}tutorials/${first.deploymentId}/kite/tutorial-assets/`;
  for (const url of [`${BASE}learn/kite/2/#the-string`, `${BASE}learn/maze/`, `${assets}sky.png`]) {
    expect(front).toContain(`<a href="${url}">`);
  }
  const sky = read(first.folder, "learn/kite/1/index.html");
  expect(sky).toContain(`src="${assets}sky.png#img-float-right"`);
  expect(sky).toContain('<a href="https://example.org/far.png">Far away</a>');
  expect(sky).toMatch(/<div class="scratch-blocks"[^>]*><svg[^]*>&#x3C;b>Hi&#x3C;\/b><\/text>/);
  expect(sky).not.toContain("data-code-");
});

test("a config sets the language, title, logo and colour, and its text stays text", async () => {
  const repository = await sampleRepository();
  const title = "</title></script><script>alert(1)</script>";
  const config = {
    title,
    language: "de",
    logo: "logo.svg",
    colour: "gold",
    messages: { "missing-colon": title },
  };
  const logo = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>alert(1)</script></svg>';
  writeFiles(repository.path, { "stepbook.config.json": JSON.stringify(config), "logo.svg": logo });
  const { folder } = await build(repository);
  const page = read(folder, "learn/kite/2/index.html");
  for (const part of [
    '<html lang="de">',
    "Kapitel 2 von 3",
    "Ein anderer Weg",
    "--accent:var(--light,#",
    'logo.png" alt',
  ]) {
    expect(page).toContain(part);
  }
  expect(page).not.toContain("<script>");
  expect(JSON.parse(/id="page-data">(.*?)<\/script>/.exec(page)[1]).messages).toEqual(config.messages);
  expect(brokenLinks(folder, BASE)).toEqual([]);
});

test("ships only the engines in use, and says nothing of this machine", async () => {
  expect(enginesIn(first.folder)).toEqual(["sandbox.html", "skulpt"]);
  const repository = scratchRepository();
  const [{ name, script, codeFile }] = ECHO.config.engines;
  const files = { "metadata.json": JSON.stringify({ engine: name }) };
  repository.tutorial("plain", { codeFile, steps: { say: ECHO.program }, files });
  const exercise = {
    text: "# X\n\n## A\n\n{{< exercise say >}}\n",
    files: { ...files, "checks/say.py": "assert output()\n" },
  };
  repository.tutorial("checked", { codeFile, steps: { say: ECHO.program }, ...exercise });
  writeFiles(repository.path, { "stepbook.config.json": JSON.stringify(ECHO.config), [script]: ECHO.script });
  const { folder } = await build(repository, { tipRevision: ["plain"] });
  expect(enginesIn(folder)).toEqual([name, "sandbox.html"]);
  expect(read(folder, "index.html")).not.toContain(script);
  expect(enginesIn((await build(repository, { tipRevision: ["checked"] })).folder)).toContain("skulpt");
});

test("names with spaces, accents and signs work under a base with some too", async () => {
  const repository = scratchRepository();
  repository.git("switch", "-q", "--orphan", "odd");
  repository.commit("{base}", { "café #1 50%/code.py": "" });
  repository.commit("Text\n\nMine.", {
    "café #1 50%/tutorial.md": "No title. ![cat](<my cat #1.png>)\n\n## One\n",
    "café #1 50%/tutorial-assets/my cat #1.png": await picture("red"),
  });
  const { folder } = await build(repository, { tipRevision: ["odd"], base: "école 2" });
  expect(brokenLinks(folder, "/%C3%A9cole%202/")).toEqual([]);
  expect(read(folder, "learn/café #1 50%/index.html")).toContain("<h1>café #1 50%</h1>");
});

describe("building again", () => {
  test("a fault, or an id that is taken by other files, leaves the folder as it was", async () => {
    const repository = await sampleRepository();
    const { folder: outputDirectory } = await build(repository, { deploymentId: "v1" });
    const before = contents(outputDirectory);
    repository.commit("Reword", { "kite/summary.md": "# Kite\n\nOther words.\n" });
    await expect(build(repository, { outputDirectory, deploymentId: "V1" })).rejects.toThrow(
      /already has other files/,
    );
    repository.commit("Break", { "kite/tutorial.md": "# Kite\n\n## A\n\n{{< commit skye >}}\n" });
    const run = await stepbook(["build", "-r", repository.path, "-b", "kite", "-o", outputDirectory]);
    expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining("kite/tutorial.md:5 error") });
    expect(contents(outputDirectory)).toEqual(before);
  });

  test("a real kill -9 leaves a working site, and two builds at once then both succeed", async () => {
    const { folder } = await build(sample);
    const args = (id) => [
      "build",
      "-r",
      sample.path,
      "-b",
      "kite",
      "-b",
      "maze",
      "--base",
      BASE,
      "-o",
      folder,
      "--deployment-id",
      id,
    ];
    const doomed = spawn(process.execPath, [BIN, ...args("doomed")], { stdio: "ignore" });
    const exit = once(doomed, "exit");
    const isWriting = () => existsSync(join(folder, ".stepbook-site", "aside")) || doomed.exitCode !== null;
    await expect.poll(isWriting, { interval: 2, timeout: 90_000 }).toBe(true);
    doomed.kill("SIGKILL");
    await exit;
    expect(brokenLinks(folder, BASE)).toEqual([]);
    const runs = await Promise.all(["one", "two"].map((id) => stepbook([...args(id), "--keep", 2])));
    expect(runs.map(({ status, stdout }) => [status, stdout])).toEqual([
      [0, expect.stringContaining("as deployment one")],
      [0, expect.stringContaining("as deployment two")],
    ]);
    expect(readdirSync(join(folder, "tutorials"))).toEqual(["one", "two"]);
    expect(readdirSync(join(folder, ".stepbook-site"))).toEqual(["ledger.json"]);
    expect(brokenLinks(folder, BASE)).toEqual([]);
  });
});

test("a folder that we did not write is left alone", async () => {
  const outputDirectory = scratchFolder({ "index.html": "mine" });
  await expect(build(sample, { outputDirectory })).rejects.toThrow(/did not write/);
  expect(readdirSync(outputDirectory)).toEqual(["index.html"]);
});

test("--shard fills the cache for its part, and writes no site", async () => {
  const cwd = scratchFolder();
  const env = { STEPBOOK_CACHE: join(cwd, "cache") };
  const run = await stepbook(["build", "-r", sample.path, "-b", "kite", "-b", "maze", "--shard", "1/2"], {
    cwd,
    env,
  });
  expect([run.status, readdirSync(cwd)]).toEqual([0, ["cache"]]);
  const kinds = filesBelow(env.STEPBOOK_CACHE).map((path) => path.split("/")[1]);
  // The search for merges remembers several commits of a branch.
  expect(kinds.filter((kind) => kind !== "self-merges")).toEqual(["bundles", "pasts", "thumbnails"]);
});

describe("addresses", () => {
  test.each([
    ["", "/"],
    ["/", "/"],
    ["a/b", "/a/b/"],
    ["/a", "/a/"],
    ["/a b/", "/a%20b/"],
    ["/a%20b/", "/a%20b/"],
  ])("the base %j is %j", (written, base) => expect(parseBase(written)).toBe(base));

  test.each([
    "//",
    "//evil.example/",
    "https://example.org/a/",
    "/a/../b",
    "/%2e%2e/",
    "/a%2Fb/",
    "/a?b",
    '/"><x>',
    "\\a",
    "/a\n",
    "C:/Program Files/Git/a/",
  ])("the base %j is refused", (written) => expect(() => parseBase(written)).toThrow(/cannot be a base/));

  test.each(["", ".", "..", "../x", "a/b", "a\\b", "-x", "x.", "NUL", "a b", "x\n", "x".repeat(65)])(
    "the id %j is refused",
    (written) => expect(() => parseDeploymentId(written)).toThrow(/cannot be a deployment id/),
  );

  test("on the command line that is wrong usage", async () => {
    const cwd = scratchFolder();
    const { status, stderr } = await stepbook(["build", "--deployment-id", "../../x"], { cwd });
    expect([status, readdirSync(cwd)]).toEqual([2, []]);
    expect(stderr).toContain("hint: use up to 64 letters");
  });
});

test.each(["pages", "reader", "steps"])("%s says the same in each language", (area) => {
  const slots = (language) => {
    const messages = JSON.parse(
      readFileSync(new URL(`../../../locales/${language}/${area}.json`, import.meta.url), "utf8"),
    );
    return Object.entries(messages).map(([key, text]) => [key, text.match(/\{\w+\}/g)?.sort()]);
  };
  expect([slots("de"), slots("fr")]).toEqual([slots("en"), slots("en")]);
});
