// node bench/frames.js: what each frame of swarm costs in Chromium, in the worker and on the page.
import { readdirSync, readFileSync } from "node:fs";
import { BUILT_IN_ENGINES, enginePage } from "./engine-page.js";
import { judge, median } from "./measure.js";

const FRAMES = 600;
const FRAME_TIME = 1000 / 60;

/** Runs in the page. */
async function measure([engine, code, images, count]) {
  const { createRunner, StageStore, paint } = window.stepbook;
  const runner = createRunner({ enginesUrl: "/" }, engine);
  const stage = new StageStore(runner);
  const canvas = Object.assign(document.createElement("canvas"), { width: 480, height: 360 });
  const context = document.body.appendChild(canvas).getContext("2d", { alpha: false });
  const [scripts, drawing, arrivals] = [[], [], []];
  stage.connect();
  runner.subscribe((event) => {
    if (event.type !== "frame" || scripts.length === count) return;
    arrivals.push(performance.now());
    if (scripts.push(event.scriptTime) === count) runner.stop();
  });
  stage.state.subscribe((state) => {
    if (!state.frame) return;
    const start = performance.now();
    paint(context, state);
    // A canvas only queues its work. Reading a pixel makes it do that work now.
    context.getImageData(0, 0, 1, 1);
    drawing.push(performance.now() - start);
  });
  const files = images.map(([name, bytes]) => ({ name, bytes: Uint8Array.from(bytes) }));
  const exit = await runner.run({ code, files }, { seed: 1 });
  runner.dispose();
  if (exit.error) throw new Error(exit.error.message);
  return { scripts, drawing, seconds: (arrivals.at(-1) - arrivals[0]) / 1000 };
}

const folder = new URL("swarm/", import.meta.url);
const read = (name) => readFileSync(new URL(name, folder));
const images = readdirSync(folder).filter((name) => name.endsWith(".png"));
const engine = BUILT_IN_ENGINES.find(({ name }) => name === "skulpt");
const { page, close } = await enginePage(
  [engine],
  ["site/runner/create-runner.ts", "site/panels/stage/stage-store.ts", "site/panels/stage/paint.ts"],
);
const { scripts, drawing, seconds } = await page.evaluate(measure, [
  engine,
  String(read("code.py")),
  images.map((name) => [name, [...read(name)]]),
  FRAMES,
]);
await close();

for (const [label, times] of Object.entries({ scripts, drawing })) {
  const slow = times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.95)];
  judge(`${label}, median of ${times.length} frames`, median(times), " ms", {
    atMost: Math.floor(FRAME_TIME),
  });
  console.log(`${label}, 95th percentile: ${slow.toFixed(2)} ms`);
}
console.log(`frames a second: ${((FRAMES - 1) / seconds).toFixed(1)}`);
