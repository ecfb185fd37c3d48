import { renameSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, beforeEach, describe, expect, it } from "vitest";
import { builtIn, customEngine } from "../../support/engines.ts";
import { runnerPage } from "../../support/runner-page.ts";

/** Runs its program with all that an engine's script is given, `postMessage` included. */
const bare = customEngine(
  `onmessage = ({ data }) => {
    if (data.type === "init") postMessage({ type: "ready" });
    if (data.type === "run") eval(data.program.code);
  };`,
  { reusable: true },
);

let site;
beforeAll(async () => {
  site = await runnerPage([builtIn("javascript"), builtIn("skulpt"), bare]);
});

describe("the runner", () => {
  beforeEach(() => site.use(builtIn("javascript")));

  it("runs a program that reads input", async () => {
    const result = await site.play(`console.log("Hi", await input("Name? "));\nnull.x`, { input: ["Ada"] });
    expect(result).toMatchObject({ stdout: "Name? Hi Ada\n", error: { type: "TypeError", line: 2 } });
  });

  it("stops an endless loop, and never mixes two runs", async () => {
    const first = site.play(`globalThis.left = 1; for (;;) console.log("first")`);
    await site.printed("first");
    expect(await site.play(`console.log(typeof left)`)).toMatchObject({
      stdout: "undefined\n",
      types: ["exit"],
    });
    expect((await first).status).toBe("stopped");
  });

  it("settles every one of many quick runs, and plays the last", async () => {
    const statuses = await site.page.evaluate(() =>
      Promise.all(["for(;;);", "for(;;);", "1"].map(async (code) => (await window.play(code)).status)),
    );
    expect(statuses).toEqual(["stopped", "stopped", "finished"]);
  });

  it("shows a check as one run, which Stop ends", async () => {
    const check = `from exercise import *\nrun(input=[2])\nassert output() == "4\\n", "Double it."`;
    expect(await site.play("console.log(2 * await input())", { check })).toMatchObject({
      status: "finished",
      types: ["exit"],
    });
    expect((await site.play("console.log(3)", { check })).error).toMatchObject({
      message: "Double it.",
      inCheck: true,
    });
    const endless = site.play("for (;;);", { check });
    await site.page.waitForFunction(() => window.runner.state.value === "running");
    await site.stop();
    expect((await endless).status).toBe("stopped");
  });

  it("caps output, and says so", async () => {
    const { stdout, types } = await site.play(`for (let i = 0; i < 600000; i++) console.log("x")`);
    expect([stdout.length, types]).toEqual([1_000_000, ["output-capped", "exit"]]);
  });

  it.each(["javascript/worker.js", "sandbox.html"])(
    "says that %s did not arrive, and tries again",
    async (name) => {
      const file = join(site.folder, "engines", name);
      renameSync(file, `${file}.away`);
      const { error } = await site.play("1");
      renameSync(`${file}.away`, file);
      expect(error.message).toMatch(/^The javascript engine could not be downloaded/);
      expect((await site.play("1")).status).toBe("finished");
    },
  );
});

it("fetches Skulpt's drawing modules for the first program that draws, and again if they did not arrive", async () => {
  const fetches = () => site.server.requests.filter(({ path }) => path.endsWith("/drawing.js")).length;
  const drawing = "from gturtle import *\nmakeTurtle()\nsetPenColor('no such colour')";
  await site.use(builtIn("skulpt"));
  expect([(await site.play("import math\nprint('turtle')")).stdout, fetches()]).toEqual(["turtle\n", 0]);

  const file = join(site.folder, "engines/skulpt/drawing.js");
  renameSync(file, `${file}.away`);
  const { error } = await site.play(drawing);
  renameSync(`${file}.away`, file);
  expect(error.message).toMatch(/^The skulpt engine could not be downloaded/);

  const before = fetches();
  expect((await site.play(drawing)).error).toMatchObject({ type: "ValueError", line: 3 });
  const check = "from exercise import *\nrun()\nassert drawing() == []";
  expect((await site.play("pass", { check })).status).toBe("finished");
  expect(fetches() - before).toBe(1);
});

describe("a worker that misbehaves", () => {
  beforeEach(() => site.use(bare));

  it("is paced in a flood, and replaced when it ignores Stop", async () => {
    const start = performance.now();
    const flood = site.play(`for (;;) postMessage({ type: "frame" })`);
    await site.page.waitForFunction(() => window.seen?.types.length > 3500);
    await site.stop();
    const { status, types } = await flood;
    expect(status).toBe("stopped");
    expect(types.length).toBeLessThan(3001 + 2 * (performance.now() - start));
    expect((await site.play(`postMessage({ type: "exit" })`)).status).toBe("finished");
  });

  it("has its messages checked", async () => {
    const result = await site.play(`
      postMessage({ type: 7 });
      postMessage({ type: "started" });
      postMessage({ type: "exit", status: "error", error: { type: {}, line: "one", frame: 2 } });`);
    expect(result).toMatchObject({ types: ["exit"] });
    expect(result.error).toEqual({ type: "Error", message: "", frame: 2 });
  });
});
