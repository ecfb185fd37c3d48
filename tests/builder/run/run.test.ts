import { strToU8, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { stepbook } from "../../support/cli.ts";
import { ECHO } from "../../support/echo-engine.ts";
import { pixelsOf, plainPng } from "../../support/images.ts";
import { scratchRepository } from "../../support/repository.ts";
import { scratchFolder } from "../../support/scratch.ts";

const red = await plainPng("red");
const sprite = (...lines) => `import pytch


class Box(pytch.Sprite):
    Costumes = ["red.png"]

    @pytch.when_green_flag_clicked
    def go(self):
${lines.map((line) => `        ${line}`).join("\n")}
`;

async function run(files, args, options = {}) {
  const cwd = scratchFolder(files);
  return { cwd, ...(await stepbook(["run", ...args], { cwd, ...options })) };
}
const linesOf = (stdout) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("stepbook run", () => {
  it("traces scripted input, and ends with the error", async () => {
    const { status, stdout, stderr } = await run(
      {
        "code.py": sprite('while not pytch.key_pressed("a"):', "    self.change_x(1)", "self.say(sped)"),
        "project-assets/deep/red.png": red,
        "tutorial-assets/red.png": "not this one",
        "input.json": '[{"frame": 3, "keyDown": "a"}]',
      },
      [".", "--input", "input.json", "--trace"],
    );
    expect(linesOf(stdout)).toMatchObject([
      { frame: 1, draw: [{ costume: "red", x: 1 }] },
      { frame: 2, draw: [{ x: 2 }] },
      { frame: 3, error: { type: "NameError", line: 11 } },
    ]);
    expect(stderr).toMatch(/^code\.py:11 error: NameError: .*sped.* \(in Box\.go at frame 3\)\n/);
    expect(status).toBe(1);
  });

  it("gives a plain program standard input, however its file was saved", async () => {
    const code = Buffer.from('\ufeffprint("Grüß dich,", input())\r\n', "utf16le");
    const result = await run({ "greet.PY": code }, ["greet.PY"], { input: "Ada\r\n" });
    expect(result).toMatchObject({ status: 0, stdout: "Grüß dich, Ada\n", stderr: "" });
  });

  it("ends a program at the time limit", async () => {
    const { status, stderr } = await run({ "a.py": "import time\ntime.sleep(60)\n" }, [
      "a.py",
      "--timeout",
      0.3,
    ]);
    expect(stderr).toContain("still running after 0.3 seconds");
    expect(status).toBe(1);
  });

  it.each([
    ["a drawing", "import turtle\nturtle.hideturtle()\nturtle.dot(50, 'red')\nwhile True: pass\n"],
    ["a stage", sprite("pass")],
  ])("saves %s as it was at the time limit", async (_, code) => {
    const flags = ["--timeout", 2, "--frames", 1e12, "--png", "a.png"];
    const { cwd, stderr } = await run({ "a.py": code, "red.png": red }, ["a.py", ...flags]);
    expect(stderr).toMatch(/^a\.py error: Timeout.*\n.*\n$/);
    const pixel = await pixelsOf(join(cwd, "a.png"));
    expect(pixel(Math.floor(pixel.width / 2), Math.floor(pixel.height / 2))).toEqual([255, 0, 0]);
  });

  it("traces a hang at its frame, with all that was printed, and says why it has no picture", async () => {
    const code = `print("early")\n${sprite('print("late")', "pytch.wait_seconds(0)", "sum(range(10**10))")}`;
    const flags = ["--trace", "--timeout", 2, "--png", "a.png"];
    const { stdout, stderr } = await run({ "a.py": code, "red.png": red }, ["a.py", ...flags]);
    expect(linesOf(stdout)).toMatchObject([
      { frame: 1, stdout: "early\nlate\n" },
      { frame: 2, error: { type: "Timeout" } },
    ]);
    expect(stderr).toContain("too busy to hand over its picture");
  });

  it("finds the config on release-recipes while a tutorial is checked out, as lint does", async () => {
    const { path: cwd, git, commit, tutorial } = scratchRepository();
    git("switch", "-qc", "release-recipes");
    const config = JSON.stringify({ ...ECHO.config, language: "de" });
    commit("Set up", { "stepbook.config.json": config, "engines/echo.js": ECHO.script });
    const files = { "metadata.json": '{"engine": "echo"}', "open.py": "print(1" };
    tutorial("hi", { base: "say Hi\n", codeFile: "code.echo", files });
    expect((await stepbook(["run", "hi"], { cwd })).stdout).toBe("Hi\n");
    expect((await stepbook(["lint", "hi/open.py"], { cwd })).stdout).toContain("Klammer");
    expect((await run({}, [join(cwd, "hi/code.echo")])).stderr).toContain('there is no engine "echo"');
  });

  it("saves the stage with its sprites turned and scaled, and its speech", async () => {
    const code = sprite(
      "self.go_to_xy(100, 0)",
      "self.set_size(2)",
      "self.turn_degrees(45)",
      'self.say("<b> & ü")',
    );
    const { cwd, stderr } = await run({ "code.py": code, "red.png": red }, [
      "code.py",
      "--png",
      "a.png",
      "--svg",
      "a.svg",
    ]);
    expect(stderr).toBe("");
    const pixel = await pixelsOf(join(cwd, "a.png"));
    expect([pixel.width, pixel.height]).toEqual([480, 360]);
    expect(pixel(340 + 50, 180)).toEqual([255, 0, 0]);
    expect(pixel(340 + 36, 180 + 36)).toEqual([255, 255, 255]);
    expect(readFileSync(join(cwd, "a.svg"), "utf8")).toContain('rx="11"');
  });

  it("runs a project zip with its crop", async () => {
    const halves = await sharp(red).extend({ right: 40, background: "blue" }).toBuffer();
    const json = (value) => strToU8(JSON.stringify(value));
    const transform = { targetType: "image", originX: 0.5, originY: 0, width: 0.5, height: 1, scale: 2 };
    const zip = zipSync({
      "version.json": json({ pytchZipfileVersion: 3 }),
      "meta.json": json({ projectName: "Halves" }),
      "code/code.json": json({ kind: "flat", text: sprite("pass") }),
      "assets/files/red.png": halves,
      "assets/metadata.json": json([{ name: "red.png", transform }]),
    });
    const { cwd } = await run({ "p.zip": zip }, ["p.zip", "--frames", 1, "--png", "a.png"]);
    const pixel = await pixelsOf(join(cwd, "a.png"));
    expect([pixel(205, 145), pixel(275, 215), pixel(195, 180)]).toEqual([
      [0, 0, 255],
      [0, 0, 255],
      [255, 255, 255],
    ]);
  });

  it("writes the robot's packets and its drawing", async () => {
    const code = "from rootRobot import *\nforward(15)\nleft(90)\npenDown()\n";
    const { cwd } = await run({ "a.py": code }, ["a.py", "--robot-log", "log", "--svg", "a.svg"]);
    expect(readFileSync(join(cwd, "log"), "utf8").split("\n").slice(0, 3)).toEqual([
      "010800000000960000000000000000000000007e",
      "010c01fffffc7c000000000000000000000000ce",
      "02000201000000000000000000000000000000b5",
    ]);
    expect(readFileSync(join(cwd, "a.svg"), "utf8")).toContain("<svg");
  });

  it("exits with 2 for wrong usage", async () => {
    expect((await run({}, [".", "--frames", "many"])).status).toBe(2);
  });
});
