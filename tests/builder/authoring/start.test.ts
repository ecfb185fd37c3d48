import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { withWriter } from "../../../builder/git/write/writer.ts";
import { initRepository } from "../../../builder/authoring/start/init.ts";
import { checkSlug } from "../../../builder/git/names.ts";
import { newTutorial, slugFor } from "../../../builder/authoring/start/new.ts";
import { addStep } from "../../../builder/authoring/steps/add.ts";
import { openBranch } from "../../../builder/authoring/rewrite/branch.ts";
import { withShortcodeLast } from "../../../builder/authoring/rewrite/shortcodes.ts";
import { bundleRevision } from "../../../builder/bundle/bundle.ts";
import { withRepository } from "../../../builder/git/open.ts";
import { readCatalogue } from "../../../builder/history/catalogue.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";
import { faultCodes, undo } from "./authoring.ts";

const start = (path, slug, more = {}) =>
  withWriter(path, (writer) => newTutorial(writer, { title: slug, slug, branch: slug, ...more }));
const add = (path, slug, options = {}) =>
  withWriter(path, async (writer) => addStep(writer, await openBranch(writer), slug, options));
const listed = async (path) =>
  (await withRepository(path, (repository) => readCatalogue(repository, {}))).entries.map(
    ({ title }) => title,
  );

describe("init", () => {
  test("writes a workflow that fetches every branch and builds for the site's prefix", async () => {
    const path = scratchFolder();
    await initRepository(path, { package: "git+https://example.com/stepbook.git" });
    const { env, jobs } = parse(readFileSync(join(path, ".github/workflows/pages.yml"), "utf8"));
    expect(env.STEPBOOK_PACKAGE).toBe("git+https://example.com/stepbook.git");
    expect(jobs.publish.steps[0].with).toEqual({ "fetch-depth": 0 });
    expect(jobs.publish.steps).toContainEqual({
      run: 'stepbook build --base "$BASE_PATH/" -o _site',
      env: { BASE_PATH: "${{ steps.pages.outputs.base_path }}" },
    });
    expect(await initRepository(path)).toEqual([]);
  });

  test("keeps the files that are there", async () => {
    const { path, git } = scratchRepository(
      scratchFolder({ "stepbook.config.json": '{"title": "Mine"}', "notes.txt": "mine" }),
    );
    await initRepository(path);
    expect([git("show", "release-recipes:stepbook.config.json"), git("status", "--short")]).toEqual([
      '{"title": "Mine"}',
      "?? notes.txt",
    ]);
  });

  test("leaves a repository with a history on its branch", async () => {
    const { path, git, commit } = scratchRepository();
    commit("Mine", { "README.md": "mine" });
    await initRepository(path);
    expect(git("status", "--short", "--branch")).toBe("## main");
    expect(await listed(path)).toEqual([]);
  });
});

describe("new", () => {
  test.each([{}, { engine: "javascript" }, { perMethod: true }])(
    "with %j gives a tutorial that bundles, with only its placeholders to mend",
    async (options) => {
      const { path } = scratchRepository();
      const title = "<b>*Café*: no. 1";
      await start(path, slugFor(title), { title, ...options });
      const { course, diagnostics } = await withRepository(path, (repository) =>
        bundleRevision(repository, "HEAD"),
      );
      expect([course.name, course.title, diagnostics.map(({ code }) => code), await listed(path)]).toEqual([
        "b-cafe-no-1",
        title,
        Array(3).fill("placeholder-text"),
        [title],
      ]);
    },
  );

  test("adds to an index however it is written, in a bare clone too", async () => {
    const { path, git, commit } = scratchRepository();
    git("switch", "-q", "-c", "release-recipes");
    commit("List", { "index.yaml": "\ufeff# Ours\r\n  - {name: 007, tip-commit: release-recipes}" });
    const bare = scratchFolder();
    git("clone", "-q", "--bare", path, bare);
    for (const place of [path, bare]) {
      await start(place, "kite");
      expect(await listed(place)).toEqual(["007", "kite"]);
    }
    expect(git("show", "release-recipes:index.yaml")).toContain("# Ours\r\n");
  });

  test("refuses a name that is taken or unsafe, and work that it would overwrite, and changes nothing", async () => {
    const { path, git } = scratchRepository();
    await start(path, "kite");
    const refs = git("show-ref");
    writeFiles(path, { "mine/code.py": "mine" });
    const tries = [
      ["kite"],
      ["Kite", { branch: "b" }],
      ["../up", { branch: "b" }],
      ["a", { branch: "-x" }],
      ["a", { engine: "cobol" }],
      ["mine"],
    ];
    const codes = [];
    for (const [slug, more] of tries) codes.push(...(await faultCodes(start(path, slug, more))));
    expect(codes).toEqual([
      "branch-exists",
      "repeated-name",
      "bad-slug",
      "bad-branch-name",
      "unknown-engine",
      "uncommitted-work",
    ]);
    expect(git("show-ref")).toBe(refs);
  });
});

describe("step add", () => {
  test("commits the tutorial's files only, credits assets apart, and undoes without touching a file", async () => {
    const { path, git } = scratchRepository();
    await start(path, "kite");
    expect(await faultCodes(add(path, "fly"))).toEqual(["empty-step"]);
    writeFiles(path, {
      "kite/code.py": "fly()\n",
      "kite/project-assets/[a].png": "a",
      "kite/notes.txt": "mine",
      "staged.txt": "mine",
    });
    git("add", "staged.txt");
    await add(path, "fly");
    await undo(path, "kite");
    expect(git("diff", "--name-only")).toBe("kite/code.py\nkite/tutorial.md");

    const { diagnostics } = await add(path, "fly", { message: "Fly", credit: "Drawn for this test." });
    expect([diagnostics, git("status", "--short")]).toEqual([[], "A  staged.txt\n?? kite/notes.txt"]);
    expect(git("log", "-2", "--format=%B", "--name-only").split(/\n+/)).toEqual([
      ...["{#fly} Fly", "kite/code.py", "kite/tutorial.md"],
      ...["Update the assets", "Drawn for this test.", "kite/project-assets/[a].png"],
    ]);
    expect(git("show", "HEAD:kite/tutorial.md").match(/\{\{.*/g)).toEqual(["{{< commit fly >}}"]);
  });

  test.each([
    ["# T\n\n## A\nWords", "# T\n\n## A\nWords\n\nX\n"],
    ["# T\n", "# T\n\n## First steps\n\nX\n"],
    ["## A\n\n## Credits\n\n{{< asset-credits >}}\n", "## A\n\nX\n\n## Credits\n\n{{< asset-credits >}}\n"],
  ])("places the shortcode in %j", (text, expected) => {
    expect(withShortcodeLast(text, "X")).toBe(expected);
  });
});

test("a title's slug loses accents only from Latin letters, and is a name that Windows allows", () => {
  const titles = ["Été à Paris!", "猫のゲーム", "Мой кот", "मेरा खेल", "Stars ❤️"];
  expect(titles.map(slugFor)).toEqual(["ete-a-paris", "猫のゲーム", "мой-кот", "मेरा-खेल", "stars"]);
  expect(() => checkSlug(slugFor("Aux"))).toThrow("Windows");
});
