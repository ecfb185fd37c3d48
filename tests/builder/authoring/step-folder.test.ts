import fc from "fast-check";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, describe, expect, test, vi } from "vitest";
import { parseManifest } from "../../../builder/authoring/step-folder/manifest.ts";
import { exportFolder } from "../../../builder/authoring/step-folder/export.ts";
import { importFolder } from "../../../builder/authoring/step-folder/import.ts";
import { destinationAt } from "../../../builder/git/write/destination.ts";
import { locateRepository } from "../../../builder/git/locate.ts";
import { withRepository } from "../../../builder/git/open.ts";
import { ProjectHistory } from "../../../builder/history/project-history.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";
import { faultCodes, faults, STEPS, undo } from "./authoring.ts";

const COLLECTION = fileURLToPath(new URL("fixtures/v1", import.meta.url));
const KITE_TIP = "cf71cbdda1361e49d50b1cb1690a6802998aedd3";

const read = async (path, revision) =>
  (await withRepository(path, (repository) => ProjectHistory.read(repository, revision))).tutorial;
const withoutIds = (tutorial) => JSON.parse(JSON.stringify(tutorial).replace(/\b[0-9a-f]{40}\b/g, "id"));

function kite(files = {}) {
  const folder = join(scratchFolder(), "kite");
  cpSync(join(COLLECTION, "kite"), folder, { recursive: true });
  writeFiles(folder, files);
  return folder;
}
const MANIFEST = readFileSync(join(COLLECTION, "kite/steps.yaml"), "utf8");

afterEach(() => vi.unstubAllEnvs());

describe("import", () => {
  test.each(["program", "builtin"])(
    "of a version 1 collection gives a repository to build, with git: %s",
    async (git) => {
      vi.stubEnv("STEPBOOK_GIT", git);
      const repository = join(scratchFolder(), "new place");
      const { branches, diagnostics } = await importFolder(COLLECTION, { repository });
      expect([branches[0], diagnostics]).toEqual([{ branch: "kite", tip: KITE_TIP }, []]);
      expect(await read(repository, "kite")).toMatchObject({
        initialCode: "# Kite\n",
        steps: [
          { slug: "wind", message: "{#wind} Set the wind\n\nTry a number." },
          { slug: "fly", before: "# Kite\nwind = 3\n" },
        ],
        alternatives: { "kite-loop": [{ slug: "loop", before: "# Kite\nwind=3\n" }] },
        credits: [{ paths: ["project-assets/kite.svg"], markdown: "Drawn for this test." }],
        checks: { wind: expect.stringContaining("assert") },
      });
      expect(readFileSync(join(repository, "index.yaml"), "utf8")).toContain("tip-commit: kite");
      expect((await importFolder(COLLECTION, { repository })).branches).toEqual(branches);
      execFileSync("git", ["fsck", "--strict"], { cwd: repository, stdio: "pipe" });
    },
  );

  test("over a branch says what it replaced, and is undone", async () => {
    const { path, git, tutorial } = scratchRepository();
    const replaced = tutorial("kite", { steps: STEPS });
    expect((await importFolder(kite(), { repository: path })).branches[0]).toMatchObject({ replaced });
    await undo(path, "kite");
    expect([git("branch", "--format=%(objectname)"), git("status", "--short")]).toEqual([replaced, ""]);
  });

  test.each([
    ["a BOM and CRLF", Buffer.from(`\ufeff${MANIFEST.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\ufeff${MANIFEST}`, "utf16le")],
    ["Windows paths", MANIFEST.replace("steps/tidy", ".\\steps\\tidy")],
  ])("reads a manifest with %s as the clean one", async (_, manifest) => {
    const { branches } = await importFolder(kite({ "steps.yaml": manifest }), {
      repository: scratchFolder(),
    });
    expect(branches[0].tip).toBe(KITE_TIP);
  });

  test.each([
    ["version: 1", "version: 2", { code: "newer-format", line: 1 }],
    ["credit:", "credits:", { line: 5, hint: 'did you mean "credit"?' }],
    ["step: fly", "step: fyl", { code: "missing-file", line: 13, hint: "did you mean steps/fly.py?" }],
    ["step: fly", "step: wind", { code: "repeated-slug", line: 13 }],
    [
      "steps/tidy.py",
      "../index.yaml",
      { line: 12, message: "code: must be a path inside the tutorial's folder" },
    ],
    ["[project-assets]", "[.GIT/config]", { code: "bad-step-folder", line: 4 }],
    ["from: wind", "from: wnd", { code: "unknown-slug", line: 16 }],
    ["kite-loop:", "-x:", { code: "bad-step-folder" }],
    ["kite-loop:", "kite:", { code: "repeated-branch" }],
    ["Tidy up", "Tidy: up", { code: "broken-yaml", line: 11 }],
  ])("with %s written as %s names the fault and writes nothing", async (from, to, expected) => {
    const repository = scratchFolder();
    const folder = kite({ "steps.yaml": MANIFEST.replace(from, to) });
    expect(await faults(importFolder(folder, { repository }))).toMatchObject([expected]);
    expect(readdirSync(repository)).toEqual([]);
  });

  test("follows no link, and makes no repository among other files", async () => {
    const [folder, other] = [kite(), scratchFolder({ "mine.txt": "mine" })];
    expect(await faultCodes(importFolder(folder, { repository: other }))).toEqual(["no-repository"]);
    symlinkSync(other, join(folder, "tutorial-assets"), "junction");
    expect(await faultCodes(importFolder(folder, { repository: scratchFolder() }))).toEqual(["not-a-file"]);
  });
});

describe("export", () => {
  const source = scratchRepository();
  const { objects } = destinationAt(locateRepository(source.path));

  /** Writes `{message, files}` commits without a working directory, so that any name will do. */
  function write(commits) {
    const files = new Map([["t/tutorial.md", objects.file("# T\n")]]);
    let tip;
    for (const [index, commit] of commits.entries()) {
      for (const [path, content] of Object.entries(commit.files)) {
        if (content === null) files.delete(`t/${path}`);
        else files.set(`t/${path}`, objects.file(content));
      }
      const author = `Zoë <z@example.com> ${1e9 + index} -0330`;
      tip = objects.commit({
        tree: objects.tree(files),
        parents: tip ? [tip] : [],
        author,
        committer: author,
        message: `${commit.message.trim()}\n`,
      });
    }
    return tip;
  }

  test("then import gives back the very same commits", async () => {
    const words = fc.oneof(
      fc.string({ unit: "grapheme" }),
      fc.constantFrom("", "no", "007", "a: b", "# x", "\n\n  hint\n- x", " \ttab ", "'\"\\"),
    );
    const tag = fc.constantFrom("", "{#a}", "{#A} ", "{#base} ", "{#01-a}\n", "{#../up} ", "{#é} ");
    const path = fc.constantFrom(
      "project-assets/a.png",
      "project-assets/A.PNG",
      "project-assets/my cat #1.jpeg",
      "tutorial-assets/café.png",
      "tutorial-assets/cafe\u0301.png",
      "steps/01-a.py",
      "steps.yaml",
      "checks/a.py",
      "-rf",
    );
    const files = fc.dictionary(path, fc.option(fc.uint8Array({ maxLength: 4 })), { maxKeys: 3 });
    const commit = fc.tuple(tag, words, words, files).map(([tag, text, code, files]) => ({
      message: tag + text,
      files: { ...files, "code.py": `${code}\n` },
    }));
    const target = scratchRepository();
    await fc.assert(
      fc.asyncProperty(commit, fc.array(commit, { maxLength: 6 }), async (base, commits) => {
        const tip = write([{ ...base, message: "{base} Start" }, ...commits]);
        const folder = scratchFolder();
        await exportFolder(folder, { repository: source.path, revision: tip });
        const { branches, diagnostics } = await importFolder(folder, { repository: target.path });
        expect(branches).toMatchObject([{ tip }]);
        // Some of the paths differ only in letter case.
        expect(diagnostics.filter(({ code }) => code !== "unportable-name")).toEqual([]);
      }),
      { numRuns: 30 },
    );
  });

  test("keeps side branches, and credits that a merge brought in", async () => {
    const { path, git, commit, tutorial } = scratchRepository();
    tutorial("bird", { steps: STEPS, text: "# Bird\n\n{{< alternative other >}}\n" });
    git("switch", "-q", "-c", "other");
    commit("{#glide}", { "bird/code.py": "glide()\n" });
    git("switch", "-q", "-c", "art", "bird");
    commit("Art\n\nPainted for this test.", { "bird/project-assets/a.png": "a" });
    git("switch", "-q", "bird");
    git("merge", "-q", "--no-ff", "--no-gpg-sign", "art");
    const [folder, repository] = [scratchFolder(), scratchFolder()];
    await exportFolder(folder, { repository: path });
    await importFolder(folder, { repository });
    const copy = await read(repository, "bird");
    expect(withoutIds(copy)).toEqual(withoutIds(await read(path, "bird")));
    expect([copy.credits.length, copy.alternatives.other.length]).toEqual([1, 1]);
  });

  test("replaces an earlier export, but loses nothing that is not in git", async () => {
    const base = { message: "{base}", files: { "code.py": "" } };
    const [first, second] = ["one", "two"].map((slug) =>
      write([base, { message: `{#${slug}}`, files: { "code.py": slug } }]),
    );
    const to = (folder, revision, force = false) =>
      faultCodes(exportFolder(folder, { repository: source.path, revision, force }));
    const foreign = scratchFolder({ "mine.txt": "mine" });
    expect([await to(foreign, first, true), readdirSync(foreign)]).toEqual([
      ["output-not-ours"],
      ["mine.txt"],
    ]);

    const folder = scratchFolder();
    await to(folder, first);
    writeFiles(folder, { "steps/mine.py": "mine" });
    expect(await to(folder, second)).toEqual([]);
    expect(readdirSync(join(folder, "steps"))).toEqual(["00-base.py", "01-two.py", "mine.py"]);
    for (const file of ["tutorial.md", "steps.yaml"]) {
      writeFiles(folder, { [file]: `${readFileSync(join(folder, file))}# Edited\n` });
      expect([await to(folder, first), await to(folder, first, true)]).toEqual([["uncommitted-work"], []]);
    }
  });

  test.each(["../out.txt", "a\\..\\..\\out.txt", ".git/config"])(
    "writes nothing for a tree entry called %s",
    async (name) => {
      const tip = write([{ message: "{base}", files: { "code.py": "", [name]: "x" } }]);
      const parent = scratchFolder();
      expect(
        await faultCodes(exportFolder(join(parent, "out"), { repository: source.path, revision: tip })),
      ).toEqual(["unsafe-name"]);
      expect(readdirSync(parent)).toEqual([]);
    },
  );

  test("leaves a symbolic link out", async () => {
    const { path, git, commit, tutorial } = scratchRepository();
    tutorial("bird", { steps: {} });
    git(
      "update-index",
      "--add",
      "--cacheinfo",
      `120000,${git("rev-parse", "HEAD:bird/summary.md")},bird/link`,
    );
    git("checkout-index", "--all");
    commit("Link");
    const folder = scratchFolder();
    expect((await exportFolder(folder, { repository: path })).diagnostics).toMatchObject([
      { file: "bird/link" },
    ]);
    expect(readdirSync(folder)).not.toContain("link");
    expect(existsSync(join(folder, "tutorial.md"))).toBe(true);
  });
});

test.each(["True", "TRUE", "yes"])("a manifest takes %s for true", (word) => {
  const { manifest } = parseManifest(Buffer.from(`version: 1\nsteps:\n  - base: ${word}\n`), "steps.yaml");
  expect(manifest.steps).toEqual([{ base: true }]);
});
