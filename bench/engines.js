// In Chromium: how long each engine takes to start, how soon Stop takes effect, and the page's longest pause.
// Usage: node bench/engines.js [ENGINE…]
import { BUILT_IN_ENGINES, enginePage } from "./engine-page.js";
import { judge } from "./measure.js";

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
const { page, close } = await enginePage(engines, ["site/runner/create-runner.ts"]);

for (const engine of engines) {
  const { start, stop, pause } = await page.evaluate(measure, [engine, PROGRAMS[engine.name]]);
  console.log(`${engine.name}, start: ${start.toFixed(0)} ms`);
  judge(`${engine.name}, slowest Stop`, stop, " ms", { atMost: 200 });
  judge(`${engine.name}, longest pause of the page`, pause, " ms", { atMost: 100 });
}
await close();
