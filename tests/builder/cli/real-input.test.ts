import { readdirSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { stepbook } from "../../support/cli.ts";
import { READERS, repositoryOf, soundTutorial } from "../../support/history.ts";
import { plainPng } from "../../support/images.ts";
import { brokenLinks } from "../../support/links.ts";
import { scratchFolder } from "../../support/scratch.ts";

const png = await plainPng("red", 60, 40);
const images = {
  "Apple.PNG": png,
  "my cat #1.jpeg": await sharp(png).withMetadata({ orientation: 6 }).jpeg().toBuffer(),
  ["café.png".normalize("NFD")]: png,
  "a.gif": await sharp(png).gif().toBuffer(),
  "100%.webp": await sharp(png).webp().toBuffer(),
  "a.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9"/></svg>',
};
const names = Object.keys(images).map((name) => name.normalize("NFC"));
const pictures = names.map((name) => `![A picture](${name.toLowerCase()})`).join(" ");
const fromWindows = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
const inFolder = (folder) =>
  Object.entries(images).map(([name, bytes]) => [`mon jeu/${folder}/${name}`, bytes]);

const repository = repositoryOf({
  game: [
    ["{base}", { "mon jeu/code.py": "import pytch\n" }],
    [
      "Add art\n\nMade for this test.",
      Object.fromEntries(["project-assets", "tutorial-assets"].flatMap(inFolder)),
    ],
    [
      "{#../../up}",
      {
        "mon jeu/code.py": fromWindows(
          `import pytch\nclass A(pytch.Sprite):\n    Costumes = ${JSON.stringify(names)}`,
        ),
        "mon jeu/tutorial.md": fromWindows(
          `Jeu\n===\n${pictures}\n***\nUn\n---\nDo\n{{<commit ../../up>}}\nthis.`,
        ),
        "mon jeu/summary.md": "![A cat](my cat #1.jpeg)\n# Jeu",
      },
    ],
  ],
  unfinished: soundTutorial("unfinished", { "summary.md": "# T\n\n![A shot](shot.png)" }),
});
const worktree = join(scratchFolder(), "à l’école");
repository.git("worktree", "add", "-q", "--detach", worktree, "game");

test.each(READERS)("odd names and savings are built and checked without a word (%s)", async (reader) => {
  const folder = scratchFolder();
  const run = (...args) =>
    stepbook([...args, "-b", "HEAD", "--no-cache"], { cwd: worktree, env: { STEPBOOK_GIT: reader } });
  expect(await run("build", "-o", join(folder, "site"), "--base", "/x/")).toMatchObject({
    status: 0,
    stderr: "",
  });
  expect([readdirSync(folder), brokenLinks(join(folder, "site"), "/x/")]).toEqual([["site"], []]);
  const { status, stdout, stderr } = await run("check");
  expect([status, stdout + stderr]).toEqual([0, expect.stringContaining("0 errors, 0 warnings, 0 notes")]);
});

test("a build warns of an image that is not there", async () => {
  const { status, stderr } = await stepbook(["build", "-b", "unfinished", "-o", scratchFolder()], {
    cwd: worktree,
  });
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining("unfinished/summary.md:3 warning: there is no image shot.png"),
  ]);
});
