// node bench/gather.js REPOSITORY RELEASE PEER…, where PEER… is the command that runs pytchbuild-gather-tutorials.
import { unzipSync } from "fflate";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { judge, median, STEPBOOK, timeCommand } from "./measure.js";

const ROUNDS = 9;

const [repository, release, ...peer] = process.argv.slice(2);
if (peer.length === 0) throw new Error("Usage: node bench/gather.js REPOSITORY RELEASE PEER…");

const scratch = mkdtempSync(join(tmpdir(), "stepbook-bench-"));
const env = { ...process.env, STEPBOOK_CACHE: join(scratch, "cache") };
const commands = { peer, cold: [...STEPBOOK, "gather", "--no-cache"], warm: [...STEPBOOK, "gather"] };
const zipOf = (name) => join(scratch, `${name}.zip`);

/** The commands take turns, so that a busy moment on the machine falls on each alike. */
function round() {
  const flags = ["-r", repository, "--from-release", release, "-o"];
  return Object.fromEntries(
    Object.entries(commands).map(([name, command]) => [
      name,
      timeCommand([...command, ...flags, zipOf(name)], { env }).seconds,
    ]),
  );
}

function tutorialsIn(zip) {
  return Object.keys(unzipSync(zip))
    .filter((path) => path.endsWith("/tutorial.html"))
    .sort()
    .join();
}

try {
  // The first round fills our cache, and the system's.
  round();
  const rounds = Array.from({ length: ROUNDS }, round);
  const zips = Object.fromEntries(Object.keys(commands).map((name) => [name, readFileSync(zipOf(name))]));
  if (!zips.cold.equals(zips.warm)) throw new Error("the cache changed the zip");
  if (tutorialsIn(zips.cold) !== tutorialsIn(zips.peer)) throw new Error("the peer gathered other tutorials");

  const seconds = (name) => median(rounds.map((times) => times[name]));
  console.log(
    Object.keys(commands)
      .map((name) => `${name} ${seconds(name).toFixed(2)} s`)
      .join(", "),
  );
  judge("gather --no-cache, times as fast as the peer", seconds("peer") / seconds("cold"), "×", {
    atLeast: 1.2,
  });
  judge("gather with nothing changed", seconds("peer") / seconds("warm"), "×", { atLeast: 8 });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
