// node bench/build.js REPOSITORY RELEASE: `stepbook build` from cold, and after one tutorial changes.
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse, stringify } from "yaml";
import { judge, median, STEPBOOK, timeCommand } from "./measure.js";

const [source, release] = process.argv.slice(2);
if (!release) throw new Error("Usage: node bench/build.js REPOSITORY RELEASE");

const scratch = mkdtempSync(join(tmpdir(), "stepbook-bench-"));
const [clone, cache, output] = ["clone", "cache", "site"].map((name) => join(scratch, name));
const identity = ["-c", "user.name=Bench", "-c", "user.email=bench@example.com"];
const git = (...args) => timeCommand(["git", "-C", clone, ...identity, ...args]).stdout.trim();
const build = (...flags) =>
  timeCommand([...STEPBOOK, "build", "-r", clone, "-o", output, ...flags], {
    env: { ...process.env, STEPBOOK_CACHE: cache },
  }).seconds;
const thrice = (measure) => median([1, 2, 3].map(measure));

try {
  timeCommand(["git", "clone", "-q", "--no-checkout", source, clone]);
  const commit = timeCommand(["git", "-C", source, "rev-parse", `${release}^{commit}`]).stdout.trim();
  const cold = thrice(() => {
    for (const folder of [cache, output]) rmSync(folder, { recursive: true, force: true });
    return build("--from-release", commit);
  });
  judge("build from cold", cold, " s", { atMost: 15 });

  const sources = parse(git("show", `${commit}:build-sources.yaml`));
  const lengthOf = ({ commit_id }) => Number(git("rev-list", "--count", commit_id));
  const [longest] = sources.toSorted((a, b) => lengthOf(b) - lengthOf(a));
  git("switch", "-q", "--detach", longest.commit_id);
  const index = sources.map((entry) => ({
    name: entry.name,
    "tip-commit": entry === longest ? "HEAD" : entry.commit_id,
  }));
  writeFileSync(join(clone, "index.yaml"), stringify(index));
  const changed = thrice((round) => {
    appendFileSync(join(clone, longest.dir_name, "tutorial.md"), `\n\nChange number ${round}.\n`);
    git("commit", "-q", "--no-gpg-sign", "-am", "Change the text");
    return build();
  });
  judge(`build after ${longest.dir_name} changes`, changed, " s", { atMost: 5 });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
