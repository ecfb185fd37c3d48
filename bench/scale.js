// node bench/scale.js: `gather` and `build` on made-up repositories of a usual size, and of ten times that.
import { unzipSync } from "fflate";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { makeRepository } from "./made-up-repository.js";
import { judge, STEPBOOK, timeCommand } from "./measure.js";

const SHAPES = {
  "130 tutorials": (times) => ({ tutorials: 13 * times, steps: 50 }),
  "1,000 steps": (times) => ({ tutorials: 1, steps: 100 * times }),
  "a 200 MB pack": (times) => ({ tutorials: 5, steps: 50, megabytes: 4 * times }),
};
const RUNS = {
  gather: ["gather", "program"],
  "gather without git": ["gather", "builtin"],
  build: ["build", "program"],
};
const MB = 2 ** 20;

/** Loaded ahead of Stepbook. The figure covers all its threads, but not the git program. */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(
  'import { writeSync } from "node:fs"; process.on("exit", () => writeSync(1, `\\npeak ${process.resourceUsage().maxRSS}`));',
)}`;

/** A zip counts by what it unpacks to, since the made-up text compresses far better than any real one. */
function outputBytes(path) {
  let total = 0;
  if (statSync(path).isFile()) {
    unzipSync(readFileSync(path), { filter: ({ originalSize }) => void (total += originalSize) });
    return total;
  }
  for (const entry of readdirSync(path, { recursive: true, withFileTypes: true })) {
    if (entry.isFile()) total += statSync(join(entry.parentPath, entry.name)).size;
  }
  return total;
}

function measure(repository, [command, reader]) {
  const [node, stepbook] = STEPBOOK;
  const [output, cache] = [`${repository}-output`, `${repository}-cache`];
  const { seconds, stdout } = timeCommand(
    [node, "--import", REPORT_PEAK, stepbook, command, "-r", repository, "-o", output],
    { env: { ...process.env, STEPBOOK_GIT: reader, STEPBOOK_CACHE: cache } },
  );
  const megabytes = outputBytes(output) / MB;
  for (const path of [output, cache]) rmSync(path, { recursive: true });
  return { seconds, megabytes, peak: Number(/\d+$/.exec(stdout)) / 1024 };
}

const scratch = mkdtempSync(join(tmpdir(), "stepbook-bench-"));
try {
  for (const [shape, sized] of Object.entries(SHAPES)) {
    const repositories = [1, 10].map((times) => {
      const path = join(scratch, `times-${times}`);
      rmSync(path, { recursive: true, force: true });
      makeRepository(path, sized(times));
      return path;
    });
    for (const [name, run] of Object.entries(RUNS)) {
      const [usual, large] = repositories.map((repository) => measure(repository, run));
      const [from, to] = [usual, large].map(
        ({ seconds, megabytes }) => `${megabytes.toFixed(0)} MB in ${seconds.toFixed(1)} s`,
      );
      console.log(`${shape}, ${name}: from ${from} to ${to}`);
      const growth = large.seconds / usual.seconds / (large.megabytes / usual.megabytes);
      judge("  growth of time over growth of output", growth, "×", { atMost: 1 });
      judge("  peak memory", large.peak, " MB", { atMost: 1024 });
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
