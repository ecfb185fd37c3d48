import type { Command } from "../command.ts";
import { mediaLibraryOf } from "../../bundle/media-library.ts";
import { openCache } from "../../cache/cache.ts";
import { withRepository } from "../../git/open.ts";
import { writeFiles } from "../../output/write.ts";
import { reportAndPass, printWritten } from "../output.ts";
import { addSelectionFlags, gatherFrom, type SelectionFlags } from "../selection-flags.ts";
import { counted } from "../../common/counted.ts";

interface Flags extends SelectionFlags {
  readonly outputDirectory?: string;
}

async function media(flags: Flags, command: Command): Promise<void> {
  const { outputDirectory, shard } = flags;
  if (outputDirectory === undefined && !shard) command.error("error: name the folder to write to with -o");
  await withRepository(flags.repositoryPath, async (repository) => {
    const collection = await gatherFrom(repository, flags);
    const { files, diagnostics } = await mediaLibraryOf(collection, openCache(repository, flags.cache));
    if (!reportAndPass([...collection.diagnostics, ...diagnostics], shard)) return;
    if (outputDirectory === undefined) return;
    // Indexes are written last, so that they never name a missing file.
    const isIndex = ([name]: [string, unknown]): boolean => name.endsWith(".json");
    const contents = [...files].filter((file) => !isIndex(file));
    await writeFiles(outputDirectory, contents);
    await writeFiles(outputDirectory, [...files].filter(isIndex));
    printWritten(`the media library of ${counted(collection.tutorials.length, "tutorial")}`, outputDirectory);
  });
}

export default function define(command: Command): void {
  addSelectionFlags(command)
    .description("Write the media library: the tutorials' images and sounds, with thumbnails and credits.")
    .option("-o, --output-directory <folder>", "where to write it; other files there are left alone")
    .examples("stepbook media -o medialib", "stepbook media --from-release v1.0 -o medialib")
    .action(media);
}
