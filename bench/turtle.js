// How long 100,000 turtle segments at full speed take to become a picture, headless and in Chromium.
// Usage: node bench/turtle.js [ENGINE…], by default skulpt
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BUILT_IN_ENGINES, enginePage } from "./engine-page.js";
import { judge, median, STEPBOOK, timeCommand } from "./measure.js";

const SEGMENTS = 100_000;
const RUNS = [1, 2, 3];
const TARGET = { atMost: 2 };

/** Spirals of 1000 segments, 5 to 45 pixels long, which stay on the paper. */
const spirals = (start, count) => `${start}
for i in range(${count}):
    forward(5 + i % 1000 / 25)
    right(11.3)
`;
const STARTS = {
  gturtle: "from gturtle import *\nmakeTurtle()\nspeed(-1)",
  turtle: "from turtle import *\nspeed(0)",
};

/** Runs in the page: from Run until the last segment is on the canvas. */
async function secondsToDraw([engine, code, segments]) {
  const { createRunner, Renderer, Picture } = window.stepbook;
  const runner = createRunner({ enginesUrl: "/" }, engine);
  const [renderer, picture] = [
    new Renderer(document.body.appendChild(document.createElement("canvas"))),
    new Picture(),
  ];
  await runner.run({ code: "", files: [] });
  // An engine that is started afresh for each run is ready again long before a learner is.
  await new Promise((resolve) => setTimeout(resolve, 1500));
  runner.subscribe((event) => picture.receive(event) && renderer.show(picture));
  const start = performance.now();
  await runner.run({ code, files: [] });
  while (renderer.canvas.ariaBusy === "true") await renderer.finished();
  const seconds = (performance.now() - start) / 1000;
  const drawn = picture.shapes.reduce((sum, { points }) => sum + points.length / 2 - 1, 0);
  if (drawn !== segments) throw new Error(`${drawn} segments were drawn`);
  runner.dispose();
  renderer.canvas.remove();
  return seconds;
}

const named = process.argv.length > 2 ? process.argv.slice(2) : ["skulpt"];
const engines = BUILT_IN_ENGINES.filter(({ name }) => named.includes(name));
const cases = engines.flatMap((engine) => Object.entries(STARTS).map((entry) => [engine, ...entry]));

const cwd = mkdtempSync(join(tmpdir(), "stepbook-bench-"));
for (const [engine, module, start] of cases) {
  const [finished, startUp] = [SEGMENTS, 0].map((count) => {
    writeFileSync(join(cwd, "a.py"), spirals(start, count));
    const command = [...STEPBOOK, "run", "a.py", "--engine", engine.name, "--png", "a.png"];
    return median(RUNS.map(() => timeCommand(command, { cwd }).seconds));
  });
  const label = `${module} on ${engine.name}, run --png less ${startUp.toFixed(2)} s of start-up`;
  judge(label, finished - startUp, " s", TARGET);
}
rmSync(cwd, { recursive: true });

const modules = [
  "site/runner/create-runner.ts",
  "site/panels/drawing/renderer.ts",
  "runtime/libraries/drawing/picture.ts",
];
const { page, close } = await enginePage(engines, modules);
for (const [engine, module, start] of cases) {
  const times = [];
  while (times.length < RUNS.length)
    times.push(await page.evaluate(secondsToDraw, [engine, spirals(start, SEGMENTS), SEGMENTS]));
  judge(`${module} on ${engine.name}, in Chromium`, median(times), " s", TARGET);
}
await close();
