// In Chromium: how long each engine takes to start, how soon Stop takes effect, and the page's longest pause.
// Usage: node bench/engines.js [ENGINE…]
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createJiti } from "jiti";
import { launchChromium } from "../scripts/chromium.js";
import { judge } from "./measure.js";

const jiti = createJiti(import.meta.url);
const { engineFiles } = await jiti.import("../builder/engines/files.ts");
const { BUILT_IN_ENGINES } = await jiti.import("../runtime/engines/registry.ts");

const PYTHON = [
  'while True: print("x")',
  "sum(range(10**10))",
  "import time; time.sleep(60)",
  "def f():\n    try: f()\n    finally: f()\nf()",
];
const PROGRAMS = {
  skulpt: PYTHON,
  pyodide: PYTHON,
  javascript: ['for (;;) console.log("x")', "for (;;);"],
  wat: ['(import "env" "print" (func $print)) (func (export "main") (loop call $print br 0))'],
};

/** Runs in the page. */
async function measure([engine, programs]) {
  const runner = window.stepbook.createRunner({ enginesUrl: "/" }, engine);
  const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const timed = async (promise, start = performance.now()) => (await promise, performance.now() - start);
  const runNothing = () => runner.run({ code: "", files: [] });
  const figures = { start: await timed(runNothing()), stop: 0, pause: 0 };
  for (const code of programs) {
    const exit = runner.run({ code, files: [] });
    for (let turn = 0; turn < 100; turn++)
      figures.pause = Math.max(figures.pause, (await timed(sleep(10))) - 10);
    runner.stop();
    figures.stop = Math.max(figures.stop, await timed(exit));
    await runNothing();
  }
  runner.dispose();
  return figures;
}

const named = process.argv.slice(2);
const engines = BUILT_IN_ENGINES.filter(({ name }) => named.length === 0 || named.includes(name));
const files = new Map(engines.flatMap((engine) => [...engineFiles(engine)]));
const server = createServer(({ url }, response) => {
  const file = files.get(url.slice(1));
  response.setHeader("Content-Type", "text/html").end(file ? readFileSync(file) : "");
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
const browser = await launchChromium();
const page = await browser.newPage();
await page.goto(`http://127.0.0.1:${server.address().port}/`);
const bundle = {
  entryPoints: ["site/runner/create-runner.ts"],
  bundle: true,
  loader: { ".py": "text" },
  globalName: "stepbook",
  write: false,
};
await page.addScriptTag({ content: buildSync(bundle).outputFiles[0].text });

for (const engine of engines) {
  const { start, stop, pause } = await page.evaluate(measure, [engine, PROGRAMS[engine.name]]);
  console.log(`${engine.name}, start: ${start.toFixed(0)} ms`);
  judge(`${engine.name}, slowest Stop`, stop, " ms", { atMost: 200 });
  judge(`${engine.name}, longest pause of the page`, pause, " ms", { atMost: 100 });
}
await browser.close();
server.close();
