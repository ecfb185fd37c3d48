import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { InputError, ProjectHistory, readTutorial } from "../../builder/index.ts";
import { repositoryOf, soundTutorial } from "../support/history.ts";
import { scratchFolder } from "../support/scratch.ts";
import { withStepbookInstalled } from "../released/release-1.ts";

const guide = readFileSync(new URL("../../docs/library.md", import.meta.url), "utf8");
const [reading, following] = [...guide.matchAll(/```js\n([^]*?)```/g)].map(([, code]) => code);
const folder = withStepbookInstalled(scratchFolder({ "example.mjs": reading, "follow.mjs": following }));
const KITE = "project-assets/café.svg";
const commits = soundTutorial("game", {
  [KITE]: "<svg/>",
  "tutorial.md":
    "# Game\n\n---\n\n## Go\n\n{{< commit one >}}\n\n{{< commit two >}}\n\n{{< alternative side >}}\n",
});
mkdirSync(join(folder, "tutorials"));
const { path } = repositoryOf(
  {
    "first-game": commits,
    side: [...commits.slice(0, 2), ["{#other}", { "game/code.py": "x = 3\n" }]],
    repeated: [...commits, ["{#one}", { "game/code.py": "x = 4\n" }]],
  },
  join(folder, "tutorials"),
);

test("followTutorial runs the manual's example from the built package", () => {
  const printed = execFileSync(process.execPath, ["follow.mjs"], { cwd: folder, encoding: "utf8" });
  expect(printed).toBe("{ one: 'done', two: 'to-do' } false\n");
});

describe("ProjectHistory", () => {
  test("runs the manual's example from the built package", () => {
    const printed = execFileSync(process.execPath, ["example.mjs"], { cwd: folder, encoding: "utf8" });
    expect(printed).toBe("one: 2 lines\ntwo: 2 lines\n");
  });

  test("finds steps, assets and credits", async () => {
    const history = await ProjectHistory.open(path, "first-game");
    expect(history.slugs).toEqual(["one", "two"]);
    expect(history.step("two")).toMatchObject({
      before: "import pytch\nx = 1\n",
      after: "import pytch\nx = 2\n",
    });
    expect(history.step("other").after).toBe("x = 3\n");
    expect(Buffer.from(history.asset(KITE.normalize("NFD")).bytes).toString()).toBe("<svg/>");
    expect(history.creditsFor(KITE)).toMatchObject([{ markdown: "Made for this test." }]);
    expect([history.step("three"), history.asset("x"), history.creditsFor("x")]).toEqual([
      undefined,
      undefined,
      [],
    ]);
  });

  test("is frozen, while readTutorial gives the same data for the caller to change", async () => {
    const { tutorial, diagnostics } = await ProjectHistory.open(path, "first-game");
    expect(() => tutorial.steps.pop()).toThrow(TypeError);
    expect(() => (tutorial.steps[0].after = "")).toThrow(TypeError);
    const plain = await readTutorial(path, "first-game");
    expect(plain).toStrictEqual({ tutorial, diagnostics });
    expect(plain.tutorial.steps.pop().slug).toBe("two");
  });

  test("lists the faults that it can read past, and throws the others", async () => {
    const { diagnostics } = await ProjectHistory.open(path, "repeated");
    expect(diagnostics).toMatchObject([{ severity: "error", code: "repeated-slug" }]);
    const error = await ProjectHistory.open(path, "absent").catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.diagnostics).toMatchObject([{ code: "unknown-revision" }]);
  });
});
