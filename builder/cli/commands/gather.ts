import { Option } from "commander";
import type { Command } from "../command.ts";
import { setFlagsFromString } from "node:v8";
import { collectionSyncWarnings } from "../../authoring/sync/warnings.ts";
import { collectionZip } from "../../bundle/collection-files.ts";
import { releaseWarnings } from "../../bundle/collection.ts";
import { openCache } from "../../cache/cache.ts";
import { withRepository } from "../../git/open.ts";
import { reportAndPass, printWritten, writeOutput } from "../output.ts";
import { addSelectionFlags, gatherFrom, type SelectionFlags } from "../selection-flags.ts";
import { counted } from "../../common/counted.ts";

interface Flags extends SelectionFlags {
  readonly outputFile?: string;
  readonly makeRelease?: boolean;
}

async function gather(flags: Flags, command: Command): Promise<void> {
  const { outputFile, shard, makeRelease } = flags;
  if (outputFile === undefined && !shard && !makeRelease)
    command.error("error: name the zip to write with -o");
  if (makeRelease && (flags.fromRelease !== undefined || flags.tipRevision || shard)) {
    command.error("error: --make-release takes all of index.yaml, so not --from-release, -b or --shard");
  }
  // Most of a run is over before V8's optimised code is ready. Turning off inlining halves the cost of optimising.
  setFlagsFromString("--no-turbo-inlining");
  await withRepository(flags.repositoryPath, async (repository) => {
    const collection = await gatherFrom(repository, flags);
    const { tutorials, catalogue, diagnostics } = collection;
    const unfinished = makeRelease ? tutorials.flatMap(({ bundle }) => releaseWarnings(bundle)) : [];
    const stale = await collectionSyncWarnings(repository, collection, openCache(repository, flags.cache));
    if (!reportAndPass([...stale, ...diagnostics, ...unfinished], shard)) return;
    const authoring = makeRelease ? await import("../../authoring/release.ts") : undefined;
    // The release is made first, so that the zip can name it, and matches the zip that --from-release gives.
    const release =
      (await authoring?.makeRelease(repository, catalogue.indexText ?? "", tutorials)) ?? collection.release;
    if (makeRelease) (outputFile === "-" ? console.error : console.log)(`Made release ${release}.`);
    if (outputFile === undefined) return;
    await writeOutput(outputFile, collectionZip({ ...collection, release }));
    // Scripts read the release's id from standard output, so that line stays the only one.
    if (!makeRelease) printWritten(counted(tutorials.length, "tutorial"), outputFile);
  });
}

export default function define(command: Command): void {
  addSelectionFlags(command)
    .description("Bundle a collection of tutorials as one zip, as Pytch sites read it.")
    .option("-o, --output-file <file>", "where to write it; - is standard output")
    .option("--make-release", "also record it as a commit on the branch `releases`")
    .addOption(new Option("--no-make-release").hideHelp())
    .examples(
      "stepbook gather -o tutorials.zip --make-release",
      "stepbook gather --from-release v1.0 -o tutorials.zip",
    )
    .action(gather);
}
