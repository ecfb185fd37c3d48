import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { exportFolder } from "../../../builder/authoring/step-folder/export.ts";
import { importFolder } from "../../../builder/authoring/step-folder/import.ts";
import { uncommittedWork } from "../../../builder/working-tree/uncommitted.ts";
import { withWriter } from "../../../builder/git/write/writer.ts";
import { addStep } from "../../../builder/authoring/steps/add.ts";
import { openBranch } from "../../../builder/authoring/rewrite/branch.ts";
import { gatherCollection } from "../../../builder/bundle/collection.ts";
import { NO_CACHE } from "../../../builder/cache/cache.ts";
import { sourceReader } from "../../../builder/dev/sources.ts";
import { withRepository } from "../../../builder/git/open.ts";
import { stepbook } from "../../support/cli.ts";
import { repositoryOf, soundTutorial } from "../../support/history.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";

const ASSET = "chase/project-assets/high scores [1].dat";
const LITTER = Object.fromEntries(
  [
    ...[".DS_Store", "Thumbs.db", "desktop.ini", "cat.png~", ".cat.svg.swp", "cat.svg.bak"].map(
      (name) => `project-assets/${name}`,
    ),
    ...["checks/__pycache__/one.pyc", "asset-src/big.dat", "notes.dat"],
  ].map((path) => [`chase/${path}`, "x"]),
);
const RULES = "*.dat\n.DS_Store\nThumbs.db\ndesktop.ini\n*~\n*.swp\n*.bak\n__pycache__/\n";

afterEach(() => vi.unstubAllEnvs());

function setUp(files, commits = soundTutorial("chase")) {
  const repository = repositoryOf({ chase: commits, other: soundTutorial("other") });
  repository.git("switch", "-q", "chase");
  writeFiles(repository.path, files);
  return repository;
}

const ignoredIn = (diagnostics) => diagnostics.filter(({ code }) => code === "ignored-file");
const selection = { tipRevision: ["chase"] };

function add(path, slug = "three") {
  writeFiles(path, { "chase/code.py": `print("${slug}")\n` });
  return withWriter(path, async (writer) =>
    addStep(writer, await openBranch(writer), slug, { credit: "Ours." }),
  );
}
const building = (path) =>
  withRepository(path, async (repository) =>
    uncommittedWork(repository, await gatherCollection(repository, selection)),
  );
const previewing = (path) =>
  withRepository(
    path,
    async (repository) => (await sourceReader(repository, selection, NO_CACHE)()).diagnostics,
  );

describe.each([".gitignore", "chase/project-assets/.gitignore", ".git/info/exclude", "global"])(
  "a rule in %s",
  (place) => {
    test("is named, for the asset alone, by a build, the preview and step add", async () => {
      const { path, git } = setUp({ ...LITTER, [ASSET]: "1", ...(place !== "global" && { [place]: RULES }) });
      const source = place === "global" ? join(scratchFolder({ ignore: RULES }), "ignore") : place;
      if (place === "global") git("config", "core.excludesFile", source);
      const expected = [
        { severity: "warning", file: ASSET, message: expect.stringContaining(`"*.dat" at ${source}:1`) },
      ];
      expect(ignoredIn(await building(path))).toMatchObject(expected);
      expect(ignoredIn(await previewing(path))).toMatchObject(expected);
      expect((await add(path)).diagnostics).toMatchObject(expected);
    });
  },
);

test("check --strict fails for it, and build says it", async () => {
  const { path: cwd } = setUp({ ".gitignore": RULES, [ASSET]: "1" });
  const [check, build] = await Promise.all([
    stepbook(["check", "-b", "chase", "--strict"], { cwd }),
    stepbook(["build", "-b", "chase", "-o", scratchFolder()], { cwd }),
  ]);
  for (const { stderr } of [check, build])
    expect(stderr).toContain(`${ASSET} warning: git ignores this file`);
  expect([check.status, build.status]).toEqual([1, 0]);
});

test("once it is staged as the hint says, step add commits it and the warning ends", async () => {
  const { path, git } = setUp({ ".gitignore": RULES, [ASSET]: "1" });
  git("--literal-pathspecs", "add", "--force", ASSET);
  expect(await add(path)).toMatchObject({ diagnostics: [] });
  expect(git("show", `chase:${ASSET}`)).toBe("1");
  expect(await building(path)).toEqual([]);
});

test("a file that a later rule lets in is not reported", async () => {
  const { path } = setUp({ ".gitignore": "*.dat\n!high*\n", [ASSET]: "1" });
  expect(ignoredIn(await building(path))).toEqual([]);
  expect((await add(path)).files).toContain(ASSET.slice("chase/".length));
});

test("a rule for a whole folder, the tutorial's own too, gives each file that is left out", async () => {
  const files = ["chase/checks/two.py", "chase/metadata.json", "chase/tutorial-assets/sub/a.txt"];
  const { path } = setUp({
    ".gitignore": "chase/\n",
    ...Object.fromEntries(files.map((file) => [file, "{}"])),
  });
  const { diagnostics, files: committed } = await add(path);
  expect(diagnostics.map(({ file }) => file).sort()).toEqual(files);
  expect(committed).toEqual(["code.py", "tutorial.md"]);
});

test("an ignored tutorial.md explains why a build lacks it, and step add commits all of it", async () => {
  const text = "# Chase\n\nMy own words.\n\n---\n\n## One\n";
  const { path, git } = setUp(
    { ".gitignore": "*.md\n", "chase/tutorial.md": text },
    soundTutorial("chase").slice(0, 3),
  );
  expect(ignoredIn(await building(path))).toMatchObject([{ file: "chase/tutorial.md" }]);
  await add(path);
  expect(git("show", "chase:chase/tutorial.md")).toContain("My own words.");
});

test("it is still reported when another branch is checked out, and without the git program", async () => {
  const { path, git } = setUp({ ".git/info/exclude": RULES, [ASSET]: "1" });
  git("switch", "-q", "other");
  expect(await building(path)).toMatchObject([{ file: ASSET }]);
  vi.stubEnv("PATH", scratchFolder());
  expect(await building(path)).toMatchObject([{ file: ASSET }]);
});

test("import takes an ignored file, and says that clones of the step folder will lack it", async () => {
  const outer = scratchRepository();
  const folder = join(outer.path, "chase");
  await exportFolder(folder, { repository: setUp({}).path, revision: "chase" });
  writeFiles(outer.path, { ".gitignore": RULES, [ASSET]: "1", "chase/project-assets/.DS_Store": "" });
  const target = scratchRepository();
  const imported = async () => (await importFolder(folder, { repository: target.path })).diagnostics;
  expect(await imported()).toMatchObject([{ code: "ignored-file", file: ASSET }]);
  expect(target.git("show", `chase:${ASSET}`)).toBe("1");
  writeFiles(outer.path, { ".gitignore": "chase/\n" });
  expect(await imported()).toEqual([]);
});
