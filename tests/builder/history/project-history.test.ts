import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { formatDiagnostic } from "../../../builder/common/diagnostic.ts";
import { BUILT_IN_ENGINES } from "../../../runtime/contracts/engines.ts";
import { pageOf, textIn } from "../../support/bundles.ts";
import {
  bundleAt,
  codesOf,
  READERS,
  repositoryOf,
  soundTutorial,
  writeBranch,
} from "../../support/history.ts";
import { plainPng } from "../../support/images.ts";
import { writeFiles } from "../../support/scratch.ts";

const { path } = repositoryOf({});
const png = await plainPng("red", 4, 3);
let branches = 0;

function bundleOf(commits, options = {}) {
  writeBranch(path, `case-${++branches}`, commits);
  return bundleAt(path, `case-${branches}`, options);
}
const withFiles = (files, options = {}) => bundleOf(soundTutorial("chase", files), options);
const wording = ({ diagnostics }) =>
  diagnostics
    .map(formatDiagnostic)
    .join("\n")
    .replace(/\b[0-9a-f]{10}\b/g, "ID");

describe("the history", () => {
  test("starts at {base}, and keeps an untagged change out of the next step", async () => {
    const [base, one, ...rest] = soundTutorial("chase");
    const untagged = ["Tidy", { "chase/code.py": "import pytch\nx = 1  # tidy\n" }];
    const { course, diagnostics } = await bundleOf([
      ["{#earlier}", { "chase/code.py": "old" }],
      base,
      one,
      untagged,
      ...rest,
    ]);
    expect(diagnostics).toEqual([]);
    expect(course.initialCode).toBe("import pytch\n");
    expect(course.steps.map(({ slug, before }) => [slug, before])).toEqual([
      ["one", "import pytch\n"],
      ["two", "import pytch\nx = 1  # tidy\n"],
    ]);
  });

  test("follows the folder and the code through a move", async () => {
    const [, , , rest] = soundTutorial("chase");
    const { course, codePath } = await bundleOf([
      ["{base}", { "draft/code.py": "a\n" }],
      ["{#one}", { "draft/code.py": "a\nb\n" }],
      ["{#two}", { draft: null, "chase/code/code.py": "a\nb\nc\n", ".github/x.yml": "", "README.md": "" }],
      rest,
    ]);
    expect([codePath, ...course.steps.map(({ before }) => before)]).toEqual([
      "code/code.py",
      "a\n",
      "a\nb\n",
    ]);
  });

  test("marks a step that is meant to fail", async () => {
    const commits = soundTutorial("chase");
    commits[1][0] = "{#one} Go wrong\n\nFails: x is not defined yet";
    expect((await bundleOf(commits)).course.steps.map((step) => step.expectedToFail)).toEqual([
      "x is not defined yet",
      undefined,
    ]);
  });

  test.each(READERS)(
    "takes steps from first parents, and credits from merged branches (%s)",
    async (reader) => {
      const repository = repositoryOf({ chase: soundTutorial("chase") });
      writeBranch(
        repository.path,
        "art",
        [["{#aside} Add a cat\n\nBy the artist.", { "chase/project-assets/cat.png": png }]],
        "chase~1",
      );
      repository.git("switch", "-q", "chase");
      repository.git("merge", "-q", "--no-gpg-sign", "-m", "Merge\n\nNot a credit.", "art");
      const bundle = await bundleAt(repository.path, "chase", { reader });
      expect(bundle.diagnostics).toEqual([]);
      expect(bundle.credits).toMatchObject([{ paths: ["project-assets/cat.png"], text: "By the artist." }]);
    },
  );

  test("keeps a credit through a rename, and drops one whose file is gone", async () => {
    const { credits, diagnostics } = await bundleOf([
      ...soundTutorial("chase"),
      ["Add\n\nBy Ada.\n\nSigned-off-by: Ada <ada@example.com>", { "chase/project-assets/a.png": png }],
      ["Add\n\nBy Bo.", { "chase/project-assets/gone.wav": "x" }],
      ["Move", { "chase/project-assets": null, "chase/project-assets/b.png": png }],
    ]);
    expect([diagnostics, credits]).toMatchObject([
      [],
      [{ paths: ["project-assets/b.png"], markdown: "By Ada." }],
    ]);
  });

  test("offers a side branch's own steps, even after the main line is rewritten", async () => {
    const text = "# T\n\n## A\n\n{{< commit one >}}\n{{< commit two >}}\n{{< alternative side >}}\n";
    const commits = soundTutorial("chase", { "tutorial.md": text });
    writeBranch(path, "main-line", commits);
    writeBranch(
      path,
      "side",
      [["{#loop} Use a loop", { "chase/code.py": "import pytch\nx = 3\n" }]],
      "main-line~2",
    );
    const rewritten = await bundleOf([["Earlier work"], ...commits]);
    for (const bundle of [await bundleAt(path, "main-line"), rewritten]) {
      expect(bundle.course.steps.at(-1)).toMatchObject({
        slug: "loop",
        alternative: "side",
        before: "import pytch\nx = 1\n",
      });
      const page = pageOf(textIn(bundle, "tutorial.html"));
      expect(
        page.texts("details.alternative[data-revision=side] .alternative-step, details .diff-add mark"),
      ).toEqual(["Use a loop", "3"]);
    }
  });
});

describe("files as people save them", () => {
  const windows1252 = (text) => Buffer.from(text.replace("“", "\x93").replace("”", "\x94"), "latin1");
  const savings = {
    "a BOM": (text) => `\ufeff${text}`,
    CRLF: (text) => text.replaceAll("\n", "\r\n"),
    "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "big-endian UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "Windows-1252": windows1252,
    "no final newline": (text) => text.trimEnd(),
  };
  const commits = soundTutorial("chase", {
    "metadata.json": '{\n"difficulty": "très facile"\n}\n',
    "code.py": "x = 'é'\n",
  });
  const contents = (bundle) =>
    [...bundle.files.keys()].map((name) => textIn(bundle, name).replaceAll(bundle.tip, ""));

  test.each(Object.keys(savings))("with %s, give the clean result", async (saving) => {
    const resaved = commits.map(([message, files], index) => {
      // The first step stays clean, so that the saving changes from one commit to the next.
      const save = index === 1 ? (text) => text : savings[saving];
      return [message, Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)]))];
    });
    expect(contents(await bundleOf(resaved))).toEqual(contents(await bundleOf(commits)));
  });

  test("in a code page that has to be guessed, are shown as they were read", async () => {
    const bundle = await withFiles({
      "summary.md": Buffer.from("# A\n\nIn Polish: ma\xb3y kot\n", "latin1"),
    });
    expect(bundle.diagnostics).toMatchObject([
      { severity: "note", file: "chase/summary.md", line: 3, message: expect.stringContaining('"ma³y"') },
    ]);
  });

  test("with loosely written metadata, are understood", async () => {
    const bundle = await withFiles({ "metadata.json": '{"programKind": " Per-Method", "difficulty": null}' });
    expect([bundle.diagnostics, bundle.metadata]).toEqual([[], { programKind: "per-method" }]);
  });

  test("in a folder that is nearly the assets', are not left out in silence", async () => {
    const bundle = await withFiles({
      "Project-Assets/a.png": png,
      "tutorial_assets/b.png": png,
      "notes/c.md": "",
    });
    expect(codesOf(bundle)).toEqual(["misnamed-folder", "misnamed-folder"]);
  });

  test("with other letter case in their names, are found", async () => {
    const bundle = await withFiles({
      "summary.md": null,
      "Summary.MD": "# Found\n",
      "Metadata.json": '{"difficulty": "x"}',
    });
    expect([bundle.diagnostics, bundle.metadata]).toEqual([[], { difficulty: "x" }]);
  });
});

describe("assets", () => {
  test("leave out READMEs, dotfiles and sources, and follow the metadata's order", async () => {
    const names = [
      "project-assets/README.md",
      "project-assets/.DS_Store",
      "asset-src/a.png",
      "project-assets/a.png",
      "project-assets/z/b.png",
      "project-assets/c.png",
    ];
    const bundle = await withFiles({
      ...Object.fromEntries(names.map((name) => [name, png])),
      "metadata.json": '{"orderedProjectAssets": ["z/b.png", "c.png"]}',
    });
    const paths = ["z/b.png", "c.png", "a.png"].map((name) => `project-assets/${name}`);
    expect(JSON.parse(textIn(bundle, "project-assets.json"))).toEqual(paths.map((name) => `chase/${name}`));
    expect([...bundle.files.keys()].filter((name) => name.includes("/"))).toEqual(paths);
  });

  test("have one Unicode form, whichever the tree and the metadata use", async () => {
    const metadata = JSON.stringify({ orderedProjectAssets: ["café.png".normalize("NFD")] });
    for (const form of ["NFC", "NFD"]) {
      const bundle = await withFiles({
        ["project-assets/café.png".normalize(form)]: png,
        "metadata.json": metadata,
      });
      expect([bundle.diagnostics, bundle.course.files]).toMatchObject([[], [{ name: "caf\u00e9.png" }]]);
    }
  });

  test("include the wheels that are listed", async () => {
    const wheel = "tiny-1.0-py3-none-any.whl";
    const metadata = JSON.stringify({ engine: "pyodide", wheels: [wheel] });
    const { course } = await withFiles({
      "metadata.json": metadata,
      [`wheels/${wheel}`]: "PK",
      "wheels/other.whl": "PK",
    });
    expect([course.engine, course.files]).toMatchObject([
      "pyodide",
      [{ name: wheel, path: `wheels/${wheel}` }],
    ]);
  });
});

describe("the engine", () => {
  const renamed = (codeFile, engine) =>
    JSON.parse(
      JSON.stringify(soundTutorial("chase", { "metadata.json": JSON.stringify({ engine }) }))
        .replaceAll("code.py", codeFile)
        .replaceAll("x = ", "let x = "),
    );

  test("picks the code file and the highlighting", async () => {
    const bundle = await bundleOf(renamed("code.js", "javascript"));
    expect(pageOf(textIn(bundle, "tutorial.html")).texts(".diff-add .tok-keyword")).toEqual(["let", "let"]);
  });

  test("can be a course's own", async () => {
    const engines = [
      ...BUILT_IN_ENGINES,
      { name: "tiny", codeFile: "main.tiny", syntax: "plain", files: [] },
    ];
    const bundle = await bundleOf(renamed("main.tiny", "tiny"), { engines });
    expect([bundle.diagnostics, bundle.course.finalCode]).toEqual([[], "import pytch\nlet x = 2\n"]);
    expect(textIn(bundle, "tutorial.html")).not.toContain("tok-");
  });
});

describe("the working directory", () => {
  const repository = repositoryOf({ chase: soundTutorial("chase"), other: soundTutorial("other") });
  repository.git("switch", "-q", "chase");
  writeFiles(repository.path, {
    "chase/tutorial.md": "# Draft\n",
    "chase/code.py": "draft\n",
    "chase/project-assets/new.png": png,
  });

  test.each([
    [undefined, "Café chase", "import pytch\nx = 2\n", 0],
    ["text", "Draft", "import pytch\nx = 2\n", 0],
    ["all", "Draft", "draft\n", 1],
  ])("gives %s", async (workingDirectory, ...expected) => {
    const { course } = await bundleAt(repository.path, "chase", { workingDirectory });
    expect([course.title, course.finalCode, course.files.length]).toEqual(expected);
  });

  test("must hold the tutorial, and its links are not followed", async () => {
    expect(codesOf(await bundleAt(repository.path, "other", { workingDirectory: "text" }))).toEqual([
      "not-checked-out",
    ]);
    symlinkSync(
      join(repository.path, ".git/config"),
      join(repository.path, "chase/project-assets/secret.txt"),
    );
    const bundle = await bundleAt(repository.path, "chase", { workingDirectory: "all" });
    expect([codesOf(bundle).includes("not-a-file"), bundle.files.has("project-assets/secret.txt")]).toEqual([
      true,
      false,
    ]);
  });
});

describe("faults", () => {
  test("are all reported in one run", async () => {
    const bundle = await bundleOf([
      ...soundTutorial("chase", {
        "tutorial.md": "# T\n\n## A\n\n{{< commit onee >}}\n\n{{< comit two >}}\n\n{{< learner-task >}}\n",
        "metadata.json": '{\n  "difficulty": "easy",\n}\n',
        "summary.md": null,
        "project-assets/a/cat.png": png,
        "project-assets/b/cat.png": png,
        "project-assets/cut.png": png.subarray(0, 60),
        "project-assets/large.png": "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n",
        "project-assets/link.png": { symlink: "/etc/passwd" },
        "project-assets/..\\up.png": png,
      }),
      ["{#one} Again", { "chase/project-assets/quiet.png": png }],
      ["{# three} Spaced"],
    ]);
    expect(wording(bundle)).toMatchSnapshot();
  });

  test("in the text and assets are reported even where the history cannot be read", async () => {
    const files = {
      "tutorial.md": "{{< commit one >}}\n{{< comit two >}}\n{{< learner-task >}}",
      "project-assets/a.png": "",
    };
    const bundle = await bundleOf(soundTutorial("chase", files).slice(1));
    expect(codesOf(bundle)).toEqual(["no-base", "unknown-shortcode", "unclosed-task", "unreadable-image"]);
  });

  test("in the metadata", async () => {
    const metadata = {
      programKind: "per-sprite",
      dificulty: "easy",
      orderedProjectAssets: ["cat.png"],
      wheels: ["fast-1.0-cp312-cp312-win_amd64.whl"],
      anything: { else: true },
    };
    const files = { "project-assets/images/cat.png": png, [`wheels/${metadata.wheels[0]}`]: "PK" };
    expect(
      wording(await withFiles({ ...files, "metadata.json": JSON.stringify(metadata, null, 1) })),
    ).toMatchSnapshot();
  });

  test.each([
    ["no-base", soundTutorial("chase").slice(1)],
    ["not-a-tutorial", [["{base}", { "README.md": "" }]]],
    ["not-a-tutorial", [["{base}", { "a/tutorial.md": "", "b/tutorial.md": "" }]]],
    ["missing-file", soundTutorial("chase", { "tutorial.md": null })],
    ["missing-file", soundTutorial("chase", { "code.py": null })],
    ["not-a-file", soundTutorial("chase", { "tutorial.md": { symlink: "../../secret" } })],
    ["unknown-engine", soundTutorial("chase", { "metadata.json": '{"engine": "pyodid"}' })],
    ["bad-metadata", soundTutorial("chase", { "metadata.json": "[]" })],
    [
      "bad-metadata",
      soundTutorial("chase", { "metadata.json": `{"a":${"[".repeat(9999)}${"]".repeat(9999)}}` }),
    ],
    ["unsafe-name", soundTutorial("..")],
    ["unsafe-name", soundTutorial("C:")],
    ["unsafe-name", soundTutorial("chase", { "project-assets/../../../up.png": png })],
    [
      "repeated-asset-name",
      soundTutorial("chase", { "tutorial-assets/A.png": png, "tutorial-assets/a.png": png }),
    ],
    [
      "repeated-asset-name",
      soundTutorial("chase", { "project-assets/\u00e9.wav": "a", "project-assets/e\u0301.wav": "b" }),
    ],
  ])("%s (case %#)", async (code, commits) => {
    expect((await bundleOf(commits)).diagnostics).toMatchObject([
      { severity: "error", code, hint: expect.any(String) },
    ]);
  });
});
