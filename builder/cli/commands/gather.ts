import { Option, type Command } from "commander";
import { collectionZip } from "../../bundle/collection-files.ts";
import { withRepository } from "../../git/open.ts";
import { examples } from "../flags.ts";
import { passes, writeOutput } from "../output.ts";
import { addSelectionFlags, gatherFrom, type SelectionFlags } from "../selection.ts";

interface Flags extends SelectionFlags {
  readonly outputFile?: string;
}

async function gather(flags: Flags, command: Command): Promise<void> {
  const { outputFile, shard } = flags;
  if (outputFile === undefined && !shard) command.error("error: name the zip to write with -o");
  await withRepository(flags.repositoryPath, async (repository) => {
    const collection = await gatherFrom(repository, flags);
    if (!passes(collection.diagnostics) || shard || outputFile === undefined) return;
    await writeOutput(outputFile, collectionZip(collection));
  });
}

export default function define(command: Command): void {
  addSelectionFlags(command)
    .description("Bundle a collection of tutorials as one zip, as Pytch sites read it.")
    .addOption(new Option("-o, --output-file <file>", "where to write it; - is standard output"))
    .addHelpText(
      "after",
      examples("stepbook gather -o tutorials.zip", "stepbook gather --from-release v1.0 -o tutorials.zip"),
    )
    .action(gather);
}
