// node bench/packs.js [MEGABYTES]: the memory that reading a large pack takes without the git program, and with it.
// It needs GNU time, since that measures git too.
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { makeRepository } from "./made-up-repository.js";
import { judge, median, STEPBOOK, timeCommand } from "./measure.js";

const ROUNDS = 3;
const MEGABYTES_EACH = 4;
const large = Number(process.argv[2] ?? 573);
const scratch = mkdtempSync(join(tmpdir(), "stepbook-bench-"));

// The sounds are noise, and trying to compress them would be most of the run.
Object.assign(process.env, {
  GIT_CONFIG_COUNT: "1",
  GIT_CONFIG_KEY_0: "pack.compression",
  GIT_CONFIG_VALUE_0: "0",
});

/** Bundles one of the tutorials. The peak is that of the largest process, which is Stepbook's or git's. */
function bundle(repository, reader) {
  const [zip, report] = [join(scratch, `${reader}.zip`), join(scratch, "peak")];
  const command = [...STEPBOOK, "bundle", "-r", repository, "-b", "game0", "-o", zip];
  const peaks = Array.from({ length: ROUNDS }, () => {
    const env = {
      ...process.env,
      STEPBOOK_GIT: reader,
      STEPBOOK_CACHE: mkdtempSync(join(scratch, "cache-")),
    };
    timeCommand(["time", "-f", "%M", "-o", report, ...command], { env });
    return Number(readFileSync(report, "utf8")) / 1024;
  });
  return { peak: median(peaks), zip: readFileSync(zip) };
}

function measure(megabytes) {
  const repository = join(scratch, `${megabytes}.git`);
  const tutorials = Math.ceil(megabytes / MEGABYTES_EACH);
  makeRepository(repository, { tutorials, steps: 50, megabytes: MEGABYTES_EACH });
  const packs = join(repository, "objects", "pack");
  const bytes = Math.max(...readdirSync(packs).map((name) => statSync(join(packs, name)).size));
  const [builtin, program] = ["builtin", "program"].map((reader) => bundle(repository, reader));
  if (!builtin.zip.equals(program.zip)) throw new Error("the two readers gave different bundles");
  const [size, without, using] = [bytes / 2 ** 20, builtin.peak, program.peak].map(Math.round);
  console.log(`a pack of ${size} MB: ${without} MB without git, ${using} MB with it`);
  return { builtin: builtin.peak, program: program.peak };
}

try {
  const [usual, heavy] = [large / 10, large].map(measure);
  judge("memory without git over memory with it", heavy.builtin / heavy.program, "×", { atMost: 1.5 });
  judge("memory without git, over that for a tenth of the pack", heavy.builtin / usual.builtin, "×", {
    atMost: 1.1,
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
