// node bench/check.js REPOSITORY RELEASE
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { judge, median, STEPBOOK, timeCommand } from "./measure.js";

const [repository, release] = process.argv.slice(2);
const command = [...STEPBOOK, "check", "-r", repository, "--from-release", release];

const rounds = Array.from({ length: 3 }, () => {
  const cache = mkdtempSync(join(tmpdir(), "stepbook-bench-"));
  const time = () => timeCommand(command, { env: { ...process.env, STEPBOOK_CACHE: cache } });
  const [cold, warm] = [time(), time()];
  rmSync(cache, { recursive: true });
  if (cold.stdout !== warm.stdout) throw new Error("the cache changed the findings");
  return { cold: cold.seconds, warm: warm.seconds };
});

judge("check from cold", median(rounds.map(({ cold }) => cold)), " s", { atMost: 30 });
judge("check with nothing changed", median(rounds.map(({ warm }) => warm)), " s", { atMost: 2 });
