import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { stepbook } from "../../support/cli.ts";
import { plainPng } from "../../support/images.ts";
import { scratchRepository } from "../../support/repository.ts";

const png = await plainPng("red");
const repository = scratchRepository();

function check(branch, flags = [], env = {}) {
  return stepbook(["check", "-b", branch, ...flags], { cwd: repository.path, env });
}

describe("a tutorial with one of each fault", () => {
  const box = "import pytch\nclass Box(pytch.Sprite):\n";
  const dressed = `${box}    Costumes = [f"box-{n}.png" for n in [1]]\n`;
  const script = `${dressed}    @pytch.when_green_flag_clicked\n    def go(self):\n`;
  let found;

  beforeAll(async () => {
    repository.tutorial("faults", {
      base: "import pytch\n",
      steps: { empty: box, dress: dressed, typo: `${script}        self.sya(1)\n` },
      files: {
        "project-assets/box-1.png": png,
        "project-assets/spare.png": png,
        "tutorial-assets/shot.png": png,
      },
    });
    const code = (message, text) => repository.commit(message, { "faults/code.py": text });
    code("{#on-purpose} Show an error\n\nFails: the text explains it", `${script}        1 / 0\n`);
    code("{#stale} Mend it\n\nFails: once it did", `${script}        pytch.broadcast("strat")\n`);
    const heard = `${script}        pytch.broadcast("strat")\n    @pytch.when_I_receive("start")\n    def start(self):\n        pass\n`;
    code("Slip a script in", heard);
    code(
      "{#last} Finish",
      `${heard}    @pytch.when_green_flag_clicked\n    def late(self):\n        pytch.wait_seconds(5)\n        [][0]\n`,
    );
    const shown = (...slugs) => slugs.map((slug) => `{{< commit ${slug} >}}`).join("\n\n");
    repository.commit("Write the text", {
      "faults/tutorial.md": `# Faults\n\n![](shot.png) ![gone](gone.png)\n\n[a](#secnd) [b](2/) [c](#second) [d](9/) [e](https://example.com/)\n\n---\n\n## First\n\n${shown("empty", "dress", "typo")}\n\n## Second\n\n${shown("on-purpose", "stale", "last")}\n`,
    });
    const { stdout, status } = await check("faults", ["--json"]);
    found = Object.assign(JSON.parse(stdout), { status });
  });

  const withCode = (wanted) => found.filter(({ code }) => code === wanted);

  it.each([
    ["step-fails", { severity: "note", slug: "empty", file: "faults/code.py" }],
    ["chapter-fails", { severity: "warning", slug: "typo", line: 6 }],
    ["program-fails", { severity: "error", slug: null, line: 13 }],
    ["step-does-not-fail", { severity: "warning", slug: "stale" }],
    ["untagged-change", { severity: "warning", slug: "last", file: "faults/tutorial.md" }],
    ["unheard-broadcast", { severity: "warning", line: 6, hint: 'did you mean "start"?' }],
    ["missing-alt-text", { severity: "warning", line: 3 }],
    ["missing-image", { severity: "warning", line: 3 }],
    ["unused-asset", { severity: "warning", file: "faults/project-assets/spare.png" }],
  ])("gets one %s", (code, fields) => {
    expect(withCode(code)).toMatchObject([{ tutorial: "faults", ...fields }]);
  });

  it("gets a warning for each link that leads nowhere", () => {
    expect(withCode("broken-link").map(({ hint }) => hint)).toEqual([
      "did you mean #second?",
      "the last chapter is 2",
    ]);
  });

  it("exits with 1, and gives every finding the same keys", () => {
    expect(found.status).toBe(1);
    expect(new Set(found.map((finding) => Object.keys(finding).join()))).toEqual(
      new Set(["severity,code,tutorial,file,line,slug,message,hint"]),
    );
  });

  it("is annotated on GitHub Actions, from the cache", async () => {
    const { stdout } = await check("faults", [], { GITHUB_ACTIONS: "true" });
    expect(stdout).toMatch(
      /^::error file=faults\/code\.py,line=13,title=program-fails::.*IndexError.*%0Ahint: /m,
    );
    expect(stdout).toMatch(/^::notice file=faults\/code\.py/m);
  });
});

it("counts warnings only with --strict, and ends an endless step at the time limit", async () => {
  repository.tutorial("endless", { steps: { spin: "while True: pass\n", ask: "print(int(input()) + 1)\n" } });
  const lenient = await check("endless", ["--timeout", 2]);
  expect(lenient).toMatchObject({ status: 0, stdout: "0 errors, 1 warning, 1 note\n" });
  expect(lenient.stderr).toContain("{#spin}, which does not run: Timeout");
  expect((await check("endless", ["--timeout", 2, "--strict"])).status).toBe(1);
});

it("gives a program the author's sample input", async () => {
  repository.tutorial("sample", {
    steps: { ask: 'age = input()\nprint("Next year:", age + 1)\n' },
    files: { "metadata.json": '{"sampleInput": ["12"]}' },
  });
  expect((await check("sample")).stderr).toMatch(
    /code\.py:2 error: the finished program does not run: TypeError/,
  );
});

it("stops a program that never stops asking, on an engine that does not hear stop", async () => {
  repository.tutorial("asks", {
    steps: { ask: 'while (true) await input("Name?");\n' },
    codeFile: "code.js",
    files: { "metadata.json": '{"engine": "javascript"}' },
  });
  expect(await check("asks")).toMatchObject({ status: 0, stderr: "" });
});

it("says that uncommitted changes were left out", async () => {
  repository.tutorial("dirty", { steps: { one: "print(1)\n" } });
  writeFileSync(join(repository.path, "dirty/code.py"), "print(1 / 0)\n");
  const { stdout, status } = await check("dirty", ["--json", "--strict"]);
  repository.git("restore", ".");
  expect(JSON.parse(stdout)).toMatchObject([{ code: "uncommitted-work", file: "dirty/code.py" }]);
  expect(status).toBe(0);
});

it("proves that an exercise's check passes on its step and fails before it", async () => {
  const asserting = (condition) => `from exercise import *\nassert ${condition}, "Not yet"\n`;
  repository.tutorial("exercises", {
    steps: { sound: "a = 1\n", lax: "a = 1\nb = 2\n", harsh: "a = 1\nb = 2\nc = 3\n" },
    text: "# E\n\n## One\n\n{{< exercise sound >}}\n\n{{< exercise lax >}}\n\n{{< exercise harsh >}}\n",
    files: {
      "checks/sound.py": asserting("run().a == 1"),
      "checks/lax.py": asserting("run().a == 1"),
      "checks/harsh.py": asserting("run().c == 4"),
    },
  });
  expect(JSON.parse((await check("exercises", ["--json"])).stdout)).toMatchObject([
    { severity: "error", code: "check-accepts-anything", slug: "lax" },
    { severity: "error", code: "check-rejects-solution", file: "exercises/checks/harsh.py", line: 2 },
  ]);
});

it("finds a fault by playing, and saves the shortest input that repeats it", async () => {
  const code = `import pytch
class Box(pytch.Sprite):
    Costumes = ["box.png"]
    presses = 0
    @pytch.when_key_pressed("a")
    @pytch.when_key_pressed("b")
    def count(self):
        self.presses += 1
    @pytch.when_this_sprite_clicked
    def share(self):
        self.say(["none", "one"][self.presses])
`;
  repository.tutorial("played", { steps: { all: code }, files: { "project-assets/box.png": png } });
  const [finding, ...others] = JSON.parse((await check("played", ["--play", "--games", 4, "--json"])).stdout);
  expect(others).toEqual([]);
  expect(finding).toMatchObject({ severity: "error", code: "play-fails", line: 11 });

  const args = finding.hint.split(": stepbook ")[1].split(" ");
  const events = JSON.parse(readFileSync(join(repository.path, args.at(-1)), "utf8"));
  expect(events.map((event) => Object.keys(event)[1])).toEqual(["keyDown", "keyDown", "click"]);
  expect((await stepbook(args, { cwd: repository.path })).stderr).toContain("code.py:11 error: IndexError");
  expect(repository.git("status", "--porcelain")).toBe("");
});
