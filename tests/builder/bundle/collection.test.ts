import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { gatherCollection } from "../../../builder/bundle/collection.ts";
import { collectionFiles } from "../../../builder/bundle/collection-files.ts";
import { readChapter } from "../../../builder/bundle/read-chapter.ts";
import { cacheFolder, openCache } from "../../../builder/cache/cache.ts";
import { formatDiagnostic } from "../../../builder/common/diagnostic.ts";
import { withRepository } from "../../../builder/git/open.ts";
import { pageOf } from "../../support/bundles.ts";
import { codesOf, repositoryOf, soundTutorial, writeBranch } from "../../support/history.ts";
import { writeFiles } from "../../support/scratch.ts";

const indexOf = (...names) => names.map((name) => `- name: The ${name}\n  tip-commit: ${name}\n`).join("");

function catalogue() {
  return repositoryOf({
    a: soundTutorial("a"),
    b: soundTutorial("b"),
    c: soundTutorial("c", {
      "tutorial.md": "## A\n{{< commit one >}}\n{{< commit two >}}\n{{< work-in-progress >}}",
    }),
    "release-recipes": [["List", { "index.yaml": indexOf("b", "a", "c") }]],
  });
}

/** Gathers, and adds `built`: the tutorials that the cache could not give. */
function gather({ path }, selection = {}, { cached = false, ...options } = {}) {
  return withRepository(path, async (repository) => {
    const [cache, built] = [openCache(repository, cached), []];
    const put = (kind, key, value) => (
      kind === "bundles" && built.push(value.name),
      cache.put(kind, key, value)
    );
    return {
      ...(await gatherCollection(repository, selection, { ...options, cache: { ...cache, put } })),
      built: built.sort(),
    };
  });
}
const titles = ({ tutorials }) => tutorials.map(({ title }) => title);

describe("the selection", () => {
  const repository = catalogue();

  test("is the working directory's index, or else that of release-recipes", async () => {
    expect(titles(await gather(repository))).toEqual(["The b", "The a", "The c"]);
    await expect(gather(repository, { indexSource: "WORKING_DIRECTORY" })).rejects.toThrow(
      "is not in the working directory",
    );
    writeFiles(repository.path, { "index.yaml": indexOf("a") });
    expect(titles(await gather(repository))).toEqual(["The a"]);
    expect(titles(await gather(repository, { indexSource: "RECIPES_TIP" }))).toHaveLength(3);
    expect(titles(await gather(repository, { tipRevision: ["b", "b"] }))).toEqual(["Café b"]);
  });

  test.each([
    ["a BOM and CRLF", "\ufeff- name: Café\r\n  tip-commit: a\r\n"],
    ["UTF-16", Buffer.from("\ufeff- name: Café\n  tip-commit: a", "utf16le")],
    ["Windows-1252", Buffer.from("- name: Café\n  tip-commit: a\n", "latin1")],
  ])("can be saved with %s", async (_, index) => {
    writeFiles(repository.path, { "index.yaml": index });
    expect(titles(await gather(repository))).toEqual(["Café"]);
  });

  test("keeps a name or revision that looks like a number", async () => {
    repository.git("branch", "1.10", "a");
    writeFiles(repository.path, { "index.yaml": "- {name: 2048, tip-commit: 1.10}" });
    expect(titles(await gather(repository))).toEqual(["2048"]);
  });

  test("has each of its faults reported at its line", async () => {
    const wording = async (index) => {
      writeFiles(repository.path, { "index.yaml": index });
      return (await gather(repository)).diagnostics.map(formatDiagnostic).join("\n");
    };
    const entries = `${indexOf("a", "release-recipe", "release-recipes")}- name: Again\n  tip-commit: a~0\n- name: The a\n  tip-commit: b\n- name: Lost\n`;
    const all = [
      await wording(entries),
      await wording("- name: A\n\ttip-commit: a\n"),
      await wording("name: A"),
      await wording("[".repeat(20_000)),
    ];
    expect(all.join("\n\n").replace(/commit \w{10}/, "commit ID")).toMatchSnapshot();
  });

  test.each([
    ["empty-index", ""],
    ["too-many-tutorials", indexOf("a").repeat(2001)],
    ["not-utf-8", Buffer.from("- name: Café\n  tip-commit: a\n", "latin1")],
  ])("can give %s", async (code, index) => {
    writeFiles(repository.path, { "index.yaml": index });
    expect(codesOf(await gather(repository))).toEqual([code]);
  });

  test("of a release is what it recorded, whatever has become of the branches", async () => {
    const [a, c] = repository.git("rev-parse", "a", "c").split("\n");
    writeBranch(repository.path, "releases", [
      ["Release", { "build-sources.yaml": `- {name: C, commit_id: ${c}}\n- {name: A, commit_id: ${a}}` }],
    ]);
    writeBranch(repository.path, "a", soundTutorial("rewritten"));
    const collection = await gather(repository, { fromRelease: "releases" });
    const index = pageOf(new TextDecoder().decode(collectionFiles(collection).get("tutorial-index.html")));
    expect(index.one(".tutorial-index").properties.dataCollectionSha1).toBe(
      repository.git("rev-parse", "releases"),
    );
    expect(index.all(".tutorial-summary").map(({ properties }) => properties.dataTutorialName)).toEqual([
      "c",
      "a",
    ]);
    expect(codesOf(collection)).toEqual(["work-in-progress"]);
    await expect(gather(repository, { fromRelease: "b" })).rejects.toThrow("is not a release");
  });
});

describe("the cache", () => {
  const cached = { cached: true };

  test("spares all but the tutorial that changed", async () => {
    const repository = catalogue();
    const [first, second] = [await gather(repository, {}, cached), await gather(repository, {}, cached)];
    expect([first.built, second.built]).toEqual([["a", "b", "c"], []]);
    expect(collectionFiles(second)).toEqual(collectionFiles(first));
    expect(readChapter(second.tutorials[0].bundle, 2).children.at(-1).properties).toEqual({
      className: ["patch-container"],
      dataSlug: "two",
    });
    writeBranch(repository.path, "b", [["Reword", { "b/summary.md": "# New" }]], "b");
    expect((await gather(repository, {}, cached)).built).toEqual(["b"]);
  });

  test("is filled by shards", async () => {
    const repository = catalogue();
    const shards = await Promise.all(
      [1, 2].map((index) => gather(repository, {}, { ...cached, shard: { index, count: 2 } })),
    );
    expect([...shards, await gather(repository, {}, cached)].map(({ built }) => built)).toEqual([
      ["b", "c"],
      ["a"],
      [],
    ]);
  });

  test("notices that a side branch has moved", async () => {
    const repository = repositoryOf({ a: soundTutorial("a", { "tutorial.md": "{{< alternative side >}}" }) });
    for (const code of ["first\n", "second\n"]) {
      writeBranch(repository.path, "side", [["{#other}", { "a/code.py": code }]], "a~1");
      const { tutorials } = await gather(repository, { tipRevision: ["a"] }, cached);
      expect(tutorials[0].bundle.course.steps[0].after).toBe(code);
    }
  });

  test("rebuilds entries that are damaged, while another build does the same", async () => {
    const repository = catalogue();
    const sound = collectionFiles(await gather(repository, {}, cached));
    const folder = cacheFolder({ commonDir: join(repository.path, ".git") });
    const entries = readdirSync(folder, { recursive: true })
      .map((name) => join(folder, name))
      .filter((path) => statSync(path).isFile())
      .sort();
    const [a, b] = entries.map((path) => readFileSync(path));
    [Buffer.from(a).fill(0, 900, 910), a, b.subarray(0, 500), ""].forEach((damaged, index) =>
      writeFileSync(entries[index], damaged),
    );
    for (const rebuilt of await Promise.all([1, 2].map(() => gather(repository, {}, cached))))
      expect(collectionFiles(rebuilt)).toEqual(sound);
    expect((await gather(repository, {}, cached)).built).toEqual([]);
  });

  test("drops old entries as it grows, and nothing that is not an entry", async () => {
    const repository = catalogue();
    const folder = cacheFolder({ commonDir: join(repository.path, ".git") });
    const entryOf = (build) => join(build.repeat(16), "bundles", "0".repeat(40));
    const [old, recent, foreign] = [entryOf("a"), entryOf("b"), join("a".repeat(16), "bundles", "notes.txt")];
    const ages = { [old]: 31, [entryOf("c")]: 31, [recent]: 29, [foreign]: 99, "mine.txt": 99 };
    for (const [path, days] of Object.entries(ages)) {
      writeFiles(folder, { [path]: "" });
      const written = new Date(Date.now() - days * 86_400_000);
      utimesSync(join(folder, path), written, written);
    }
    await gather(repository, {}, cached);
    const left = readdirSync(folder, { recursive: true });
    expect(Object.keys(ages).filter((path) => left.includes(path))).toEqual([recent, foreign, "mine.txt"]);
    expect(left).not.toContain("c".repeat(16));
  });

  test("does no harm where it cannot be written", async () => {
    const repository = catalogue();
    mkdirSync(join(repository.path, ".git/stepbook"));
    writeFiles(repository.path, { ".git/stepbook/cache": "a file in the way" });
    expect(titles(await gather(repository, {}, cached))).toHaveLength(3);
  });
});

test("many tutorials, which are shared among threads, come out as they do one by one", async () => {
  const names = Array.from({ length: 25 }, (_, index) => `t${index}`);
  const commits = names.flatMap((name, index) => [
    ["Next", { [names[index - 1] ?? "none"]: null }],
    ...soundTutorial(name),
  ]);
  const repository = repositoryOf({ all: commits });
  const tipRevision = names.map((_, index) => `all~${5 * (names.length - 1 - index)}`);
  const together = await gather(repository, { tipRevision });
  const alone = await gather(repository, { tipRevision: tipRevision.slice(-8) });
  expect([together.diagnostics, together.tutorials.map(({ bundle }) => bundle.name)]).toEqual([[], names]);
  const hex = ({ tutorials }) =>
    tutorials.slice(-8).map(({ bundle }) => Buffer.concat([...bundle.files.values()]).toString("hex"));
  expect(hex(together)).toEqual(hex(alone));
});
