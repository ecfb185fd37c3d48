import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { withWriter } from "../../../builder/git/write/writer.ts";
import { formatSteps, listSteps } from "../../../builder/authoring/steps/list.ts";
import {
  abandonOperation,
  checkNothingPending,
  continueOperation,
} from "../../../builder/authoring/steps/pending.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder, writeFiles } from "../../support/scratch.ts";
import { CAT, change, faultCodes, faults, historyOf, STEPS, stepsOf, stepsWith, undo } from "./authoring.ts";

const TEXT = `# Bird

---

## Looks

{{< commit costume >}}

{{< learner-task >}}

Set the bird's speed.

{{<  exercise   speed >}}

{{< /learner-task >}}

## Moves

\`\`\`
{{< commit move >}}
\`\`\`

{{< commit move >}}

{{< commit loop >}}
`;

const model = scratchRepository();
const TIP = model.tutorial("bird", {
  steps: STEPS,
  text: TEXT,
  files: { "checks/speed.py": "assert run().speed\n", "project-assets/bird.png": "picture" },
});

function bird() {
  const path = scratchFolder();
  cpSync(model.path, path, { recursive: true });
  const read = (file) => readFileSync(join(path, "bird", file), "utf8");
  return { ...scratchRepository(path), read };
}

describe("edit", () => {
  test("reaches every later step and the working directory, keeps people and dates, and is undone", async () => {
    const { path, git, read } = bird();
    const log = () => git("log", "--format=%an %ae %aI %cn %cI %B");
    const before = log();
    await change(path, CAT);
    expect(await stepsOf(path)).toEqual(stepsWith("bird", "cat"));
    expect(read("code.py")).toBe(stepsWith("bird", "cat").loop);
    expect([log(), git("status", "--short"), git("fsck", "--strict")]).toEqual([before, "", ""]);
    expect(git("reflog", "--format=%gs", "bird", "--").match(/stepbook.*/g)).toEqual([
      "stepbook step edit costume",
    ]);

    await change(path, {
      kind: "edit",
      step: "move",
      code: stepsWith("bird", "cat").move.replace("move(", "fly("),
    });
    expect(read("code.py")).toContain("while True:\n    fly(speed)\n");
    await undo(path, "bird");
    await undo(path, "bird");
    expect([git("rev-parse", "HEAD"), read("code.py")]).toEqual([TIP, STEPS.loop]);
    expect(await faultCodes(undo(path, "bird"))).toEqual(["nothing-to-undo"]);
  });

  test("can change the base, or only a message", async () => {
    const { path, git } = bird();
    await change(path, { kind: "edit", step: "base", code: "import pytch\n" });
    await change(path, { kind: "edit", step: "speed", message: "Größe\n\nA hint." });
    expect(await stepsOf(path)).toEqual(stepsWith(/^/, "import pytch\n"));
    expect(git("log", "-1", "--format=%B", "HEAD~3")).toBe("{#speed} Größe\n\nA hint.");
    await change(path, { kind: "edit", step: "speed", message: "Pace" });
    expect(git("log", "-1", "--format=%B", "HEAD~3")).toBe("{#speed} Pace\n\nA hint.");
    await change(path, { kind: "edit", step: "speed", message: "Pace\n\n" });
    expect(git("log", "-1", "--format=%B", "HEAD~3")).toBe("{#speed} Pace");
  });

  test("that changes nothing moves nothing, and a mistyped slug is named", async () => {
    const { path } = bird();
    expect((await change(path, { ...CAT, code: STEPS.costume })).moves).toEqual([]);
    expect(await faults(change(path, { ...CAT, step: "costme" }))).toMatchObject([
      { hint: "did you mean costume?" },
    ]);
  });

  test("warns of a later step that it leaves with nothing to do", async () => {
    const { diagnostics } = await change(bird().path, { ...CAT, code: STEPS.speed });
    expect(diagnostics).toMatchObject([{ code: "empty-step", slug: "speed" }]);
  });

  test("is not undone over later commits", async () => {
    const { path, commit } = bird();
    await change(path, CAT);
    commit("More", { "bird/summary.md": "More" });
    expect((await faults(undo(path, "bird")))[0].message).toContain("would lose that work");
  });
});

test("insert adds the step, and its shortcode outside the task before it", async () => {
  const { path, read } = bird();
  const { diagnostics } = await change(path, {
    kind: "insert",
    slug: "size",
    after: "speed",
    code: `${STEPS.speed}size = 2\n`,
  });
  const steps = await stepsOf(path);
  expect(Object.keys(steps)).toEqual(["costume", "speed", "size", "move", "loop"]);
  expect(steps.loop).toBe(STEPS.loop.replace("while", "size = 2\nwhile"));
  expect(read("tutorial.md")).toBe(TEXT.replace("## Moves", "{{< commit size >}}\n\n## Moves"));
  expect(diagnostics).toMatchObject([{ file: "bird/tutorial.md", line: 17 }]);

  const insert = (slug, code = "new\n") =>
    faultCodes(change(path, { kind: "insert", slug, after: "base", code }));
  expect([await insert("Size"), await insert("../up"), await insert("none", "")].flat()).toEqual([
    "repeated-slug",
    "bad-slug",
    "empty-step",
  ]);
});

test("rename changes the tag, the shortcode and the check, but not an example in code", async () => {
  const { path, read } = bird();
  await change(path, { kind: "rename", step: "speed", slug: "tempo" });
  await change(path, { kind: "rename", step: "move", slug: "voilà" });
  expect(Object.keys(await stepsOf(path))).toEqual(["costume", "tempo", "voilà", "loop"]);
  expect(read("tutorial.md")).toBe(
    TEXT.replace("   speed", "   tempo").replace("move >}}\n\n", "voilà >}}\n\n"),
  );
  expect(read("checks/tempo.py")).toBe("assert run().speed\n");
  expect(existsSync(join(path, "bird/checks/speed.py"))).toBe(false);
});

test("a repeated slug is mended by naming the commit", async () => {
  const { path, commit, read } = bird();
  const id = commit("{#move} Again", { "bird/code.py": "again\n" });
  expect(await faultCodes(change(path, { kind: "drop", step: "move" }))).toEqual(["repeated-slug"]);
  await change(path, { kind: "rename", step: id.slice(0, 8), slug: "again" });
  expect([Object.keys(await stepsOf(path)).at(-1), read("tutorial.md")]).toEqual(["again", TEXT]);
});

describe("drop", () => {
  test("takes the change, the shortcode and the check out", async () => {
    const { path, git, read } = bird();
    await change(path, { kind: "drop", step: "speed" });
    const { speed, ...rest } = stepsWith("speed = 3\n", "");
    expect(await stepsOf(path)).toEqual(rest);
    expect([speed, read("tutorial.md")]).toEqual([
      STEPS.costume,
      TEXT.replace("{{<  exercise   speed >}}\n\n", ""),
    ]);
    expect(git("ls-files", "bird/checks")).toBe("");
  });

  test("keeps the assets that the step brought, with their credit", async () => {
    const { path, git, commit, read } = bird();
    commit("{#sing} Sing\n\nRecorded for this test.", {
      "bird/code.py": `${STEPS.loop}sing()\n`,
      "bird/project-assets/song.wav": "la",
    });
    await change(path, { kind: "drop", step: "sing" });
    expect([read("code.py"), read("project-assets/song.wav")]).toEqual([STEPS.loop, "la"]);
    expect(git("log", "-1", "--format=%B")).toBe("Other files from sing Sing\n\nRecorded for this test.");
  });
});

describe("move", () => {
  test.each([
    [
      "later",
      { step: "costume", after: "move" },
      { speed: "speed = 3\n", move: "speed = 3\nmove(speed)\n", costume: STEPS.move },
    ],
    [
      "earlier",
      { step: "move", after: "base" },
      { move: "move(speed)\n", costume: 'costume = "bird.png"\nmove(speed)\n', speed: STEPS.move },
    ],
  ])("%s leaves the finished program as it was, and the text in order", async (_, where, expected) => {
    const { path, read } = bird();
    await change(path, { kind: "move", ...where });
    const steps = { ...expected, loop: STEPS.loop };
    expect(Object.entries(await stepsOf(path))).toEqual(Object.entries(steps));
    const shown = read("tutorial.md")
      .replace(/```[^]*```/, "")
      .match(/(?<=(commit|exercise) +)\w+/g);
    expect(shown).toEqual(Object.keys(steps));
  });

  test("says that a task must be moved by hand, and takes the step's other files along", async () => {
    const { path, git, commit, read } = bird();
    commit("{#sing}", { "bird/code.py": `${STEPS.loop}sing()\n`, "bird/project-assets/song.wav": "la" });
    const tree = git("rev-parse", "HEAD^{tree}");
    await change(path, { kind: "move", step: "sing", after: "costume" });
    expect(git("log", "--format=%s", "--", "bird/project-assets/song.wav")).toBe("{#sing}");
    const { diagnostics } = await change(path, { kind: "move", step: "speed", after: "base" });
    expect(diagnostics).toMatchObject([{ line: 13, hint: expect.stringContaining("move all of that") }]);
    expect([git("rev-parse", "HEAD^{tree}"), read("tutorial.md")]).toEqual([tree, TEXT]);
  });
});

test("replace changes code, checks and prose, but no slug", async () => {
  const { path, read } = bird();
  const replace = (old, wanted, wholeWords = false) =>
    change(path, { kind: "replace", old, new: wanted, wholeWords });
  await replace("speed", "$&pace");
  expect(await stepsOf(path)).toEqual(stepsWith(/speed/g, "$$&pace"));
  expect(read("tutorial.md")).toBe(TEXT.replace("bird's speed", "bird's $$&pace"));
  expect(read("checks/speed.py")).toBe("assert run().$&pace\n");
  expect(await faultCodes(replace("cost", "x", true))).toEqual(["nothing-to-replace"]);
  expect((await replace("bird.png", "cat.png")).diagnostics).toMatchObject([{ code: "asset-renamed" }]);
});

test("side branches follow the step that they leave from, and are undone with it", async () => {
  const { path, git, commit } = bird();
  git("switch", "-q", "-c", "other-way", "HEAD~3");
  const side = commit("{#glide}", { "bird/code.py": `${STEPS.speed}glide()\n` });
  git("switch", "-q", "bird");
  commit("Offer it", { "bird/tutorial.md": `${TEXT}\n{{< alternative other-way >}}\n` });
  await change(path, CAT);
  expect(git("show", "other-way:bird/code.py")).toBe('costume = "cat.png"\nspeed = 3\nglide()');
  expect(git("rev-parse", "other-way~")).toBe(git("rev-parse", "bird~4"));
  await undo(path, "bird");
  expect(git("rev-parse", "other-way")).toBe(side);
});

describe("a true conflict", () => {
  async function stuck() {
    const repository = bird();
    repository.commit("{#faster}", { "bird/code.py": STEPS.loop.replace("3", "5") });
    const tip = repository.commit("{#stop}", { "bird/code.py": `${STEPS.loop.replace("3", "5")}stop()\n` });
    const [conflict] = await faults(
      change(repository.path, { kind: "edit", step: "speed", code: STEPS.speed.replace("3", "4") }),
    );
    return {
      ...repository,
      tip,
      conflict,
      run: (work) => withWriter(repository.path, async (writer) => work(writer)),
    };
  }

  test("shows both sides, moves nothing, and is continued even after more commits", async () => {
    const { path, git, commit, tip, conflict, run } = await stuck();
    expect(conflict.message).toMatchInlineSnapshot(`
      "your change conflicts with {#faster}
        before either:
          | speed = 3
        with your change:
          | speed = 4
        that step has:
          | speed = 5"
    `);
    expect([git("rev-parse", "HEAD"), git("status", "--short")]).toEqual([tip, ""]);
    expect(await faultCodes(run(checkNothingPending))).toEqual(["change-pending"]);
    expect(await faults(run(continueOperation))).toMatchObject([{ code: "conflict", line: conflict.line }]);

    commit("Meanwhile", { "bird/summary.md": "New" });
    writeFileSync(
      conflict.file,
      readFileSync(conflict.file, "utf8").replace(/<<<<<<<[^]*>>>>>>>.*/, "speed = 6"),
    );
    await run(continueOperation);
    const speeds = Object.values(await stepsOf(path)).map((code) => /speed = (\d)/.exec(code)?.[1]);
    expect(speeds).toEqual([undefined, "4", "4", "4", "6", "6"]);
    expect(git("log", "-1", "--format=%s")).toBe("Meanwhile");
    expect(await faultCodes(run(continueOperation))).toEqual(["nothing-pending"]);
  });

  test("is abandoned", async () => {
    const { git, tip, conflict, run } = await stuck();
    await run(abandonOperation);
    await run(checkNothingPending);
    expect([git("rev-parse", "HEAD"), existsSync(conflict.file)]).toEqual([tip, false]);
  });
});

describe("uncommitted work", () => {
  test("in another file is left alone", async () => {
    const { path, git, read } = bird();
    writeFiles(path, { "bird/tutorial.md": "draft", "bird/summary.md": "staged" });
    git("add", "bird/summary.md");
    await change(path, CAT);
    expect([read("tutorial.md"), git("status", "--short")]).toEqual([
      "draft",
      "M  bird/summary.md\n M bird/tutorial.md",
    ]);
  });

  test.each([
    ["changed", "bird/code.py", CAT, () => {}],
    ["staged", "bird/code.py", CAT, (git) => git("add", "-A")],
    ["untracked", "bird/checks/new.py", { kind: "rename", step: "speed", slug: "new" }, () => {}],
    [
      "ignored",
      "bird/checks/new.py",
      { kind: "rename", step: "speed", slug: "new" },
      (_, path) => writeFiles(path, { ".gitignore": "new.py" }),
    ],
  ])("that is %s and in the way stops the change", async (_, file, operation, prepare) => {
    const { path, git } = bird();
    writeFiles(path, { [file]: "mine" });
    prepare(git, path);
    expect(await faults(change(path, operation))).toMatchObject([{ code: "uncommitted-work", file }]);
    expect([git("rev-parse", "HEAD"), readFileSync(join(path, file), "utf8")]).toEqual([TIP, "mine"]);
  });

  test("does not cost the author what they typed in the editor", async () => {
    const { path, git } = bird();
    writeFiles(path, { "bird/code.py": "mine" });
    expect(await faultCodes(change(path, CAT, undefined, { typed: true }))).toEqual([
      "uncommitted-work",
      "change-pending",
    ]);
    git("restore", ".");
    await withWriter(path, continueOperation);
    expect(await stepsOf(path)).toEqual(stepsWith("bird", "cat"));
  });
});

describe("notes in the git folder", () => {
  const fixture = (name) => readFileSync(new URL(`fixtures/notes-v1/${name}`, import.meta.url), "utf8");

  test("of version 1 still open", async () => {
    const { path, git } = bird();
    const note = (name) =>
      writeFiles(path, {
        [`.git/stepbook/${name}`]: fixture(name)
          .replaceAll("OLD", TIP)
          .replaceAll("NEW", git("rev-parse", "HEAD")),
      });
    note("pending.json");
    await withWriter(path, continueOperation);
    expect(await stepsOf(path)).toEqual(stepsWith("bird", "cat"));

    // As after a kill between moving the branch and updating the files.
    git("read-tree", "--reset", "-u", TIP);
    note("underway.json");
    await withWriter(path, async () => {});
    expect(git("status", "--short")).toBe("");

    note("undo.json");
    await undo(path, "bird");
    expect(git("rev-parse", "HEAD")).toBe(TIP);
  });

  test.each([
    ['{"version": 2}', "newer-format"],
    ['{"vers', "damaged-note"],
  ])("such as %s are refused plainly", async (content, code) => {
    const { path } = bird();
    writeFiles(path, { ".git/stepbook/pending.json": content });
    expect(await faultCodes(withWriter(path, continueOperation))).toEqual([code]);
  });
});

test("list shows steps under their chapters, and untagged changes", async () => {
  const { path, commit } = bird();
  const id = commit("Tidy", { "bird/code.py": STEPS.move });
  commit("{#unshown} Later", { "bird/code.py": STEPS.speed });
  expect(formatSteps(listSteps(await historyOf(path))).replace(id.slice(0, 10), "0123456789"))
    .toMatchInlineSnapshot(`
    "Chapter 1: Looks
      costume     +1       Step
      speed       +1       Step
    Chapter 2: Moves
      move        +1       Step
      loop        +2 -1    Step
      0123456789  +1 -2    (not a step) Tidy
    Not in the text
      unshown     -1       Later"
  `);
});
