import { beforeAll, expect, test } from "vitest";
import { newProfile } from "../../support/browser.ts";
import { BIN, stepbook } from "../../support/cli.ts";
import { ECHO } from "../../support/echo-engine.ts";
import { scratchRepository } from "../../support/repository.ts";
import { builtSite } from "../../support/site.ts";
import { expectCode, openWorkspace } from "../../support/workspace.ts";

/** The flags, and then the code and the panel that a learner starts with. */
const TUTORIALS = {
  plain: [[], "", null],
  turtle: [["--template", "Turtle"], "from turtle import *\n", "drawing"],
  sprites: [["--template", "sprites"], "import pytch\n", "stage"],
  robot: [["--template", "robot"], "from rootRobot import *\n", "robot"],
  pyodide: [["--template", "pyodide"], "", null],
  cpython: [["--template", "turtle", "--engine", "pyodide"], "from turtle import *\n", "drawing"],
  javascript: [["--engine", "javascript"], "", null],
  wat: [["--template", "wat"], "(module)\n", null],
  echo: [["--template", "echo"], "", null],
};

const repository = scratchRepository();
const run = (args, options = {}) => stepbook(args, { cwd: repository.path, ...options });
const said = {};
let site;

beforeAll(async () => {
  repository.git("switch", "-q", "-c", "release-recipes");
  repository.commit("Configure", {
    "stepbook.config.json": JSON.stringify(ECHO.config),
    "engines/echo.js": ECHO.script,
  });
  for (const [name, [flags]] of Object.entries(TUTORIALS)) said[name] = await run(["new", name, ...flags]);
  await run(["new", "scripts", "--per-method"]);
  await run(["--tutorial-name", "old"], { bin: BIN.replace(/stepbook\.js$/, "pytchbuild-new-tutorial.js") });
  site = await builtSite({ repository, branches: Object.keys(TUTORIALS) });
});

test.each(Object.entries(TUTORIALS))("%s opens with its code and panel", async (name, [, code, panel]) => {
  const page = await openWorkspace(await newProfile(), `${site.url}learn/${name}/1/`);
  await expectCode(page, code);
  await expect.poll(() => page.locator(".result-parts").getAttribute("data-panel")).toBe(panel);
  await page.close();
});

test("check finds only the placeholders, each at its line", async () => {
  const { status, stdout } = await run(["check", "--json"]);
  const places = [...Object.keys(TUTORIALS), "scripts", "old"].flatMap((name) =>
    ["tutorial.md:3", "tutorial.md:9", "summary.md:3"].map((place) => `${name}/${place} placeholder-text`),
  );
  const found = JSON.parse(stdout).map(({ file, line, code }) => `${file}:${line} ${code}`);
  expect([status, found]).toEqual([0, places]);
});

test("build warns of them too", async () => {
  expect((await run(["build", "-b", "plain"])).stderr).toContain(
    "plain/summary.md:3 warning: learners will see",
  );
});

test("--per-method and pytchbuild-new-tutorial start a Pytch program", () => {
  for (const name of ["scripts", "old"])
    expect(repository.git("show", `${name}:${name}/code.py`)).toBe("import pytch");
});

test("new names the other templates, the site's own engine among them", () => {
  expect(said.plain.stdout.match(/(?<=^ {2})\w+/gm).join(" ")).toBe(
    "turtle sprites robot pyodide javascript wat echo",
  );
  expect(said.echo.stdout).toContain("echo/code.echo");
});

test.each([
  [["--template", "turtel"], "did you mean turtle?"],
  [["--engine", "robot"], "use --template robot"],
  [["--template", "sprites", "--engine", "pyodide"], "runs on skulpt, not on pyodide"],
  [["--template", "turtle", "--per-method"], "use --template sprites"],
])("new %j is refused, and makes nothing", async (flags, advice) => {
  const { status, stderr } = await run(["new", "refused", ...flags]);
  expect([status, stderr, repository.git("branch", "--list", "refused")]).toEqual([
    1,
    expect.stringContaining(advice),
    "",
  ]);
});
