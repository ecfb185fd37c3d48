// What the benchmarks share: timing whole commands, and judging a figure against its target.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const STEPBOOK = [process.execPath, fileURLToPath(new URL("../bin/stepbook.js", import.meta.url))];

/** Runs `[program, ...args]` once. An exit status outside `allowed` ends the benchmark. */
export function timeCommand([program, ...args], { allowed = [0], ...options } = {}) {
  const start = performance.now();
  const done = spawnSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 30, ...options });
  if (!allowed.includes(done.status)) throw new Error(`${program} failed: ${done.error ?? done.stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout: done.stdout };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Prints a figure beside its target, `{atMost}` or `{atLeast}`; a miss makes the exit status 1. */
export function judge(label, value, unit, { atMost = Infinity, atLeast = -Infinity }) {
  const met = value <= atMost && value >= atLeast;
  const target = atMost < Infinity ? `at most ${atMost}` : `at least ${atLeast}`;
  console.log(`${label}: ${value.toFixed(2)}${unit} (${target}${unit}) ${met ? "met" : "MISSED"}`);
  if (!met) process.exitCode = 1;
}
