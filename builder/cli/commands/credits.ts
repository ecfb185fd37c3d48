import type { Command } from "commander";
import { creditsDocument } from "../../bundle/credits-document.ts";
import { examples } from "../flags.ts";
import { reportAndPass, printShardDone, printWritten, writeOutput } from "../output.ts";
import { addSelectionFlags, gatherFrom, type SelectionFlags } from "../selection-flags.ts";
import { counted } from "../../common/counted.ts";
import { withRepository } from "../../git/open.ts";

interface Flags extends SelectionFlags {
  readonly outputFile: string;
}

async function credits(flags: Flags): Promise<void> {
  const collection = await withRepository(flags.repositoryPath, (repository) =>
    gatherFrom(repository, flags),
  );
  if (!reportAndPass(collection.diagnostics)) return;
  if (flags.shard) return printShardDone(flags.shard);
  const format = /\.(md|markdown)$/i.test(flags.outputFile) ? "markdown" : "rst";
  await writeOutput(flags.outputFile, [Buffer.from(await creditsDocument(collection, format))]);
  printWritten(`the credits of ${counted(collection.tutorials.length, "tutorial")}`, flags.outputFile);
}

export default function define(command: Command): void {
  addSelectionFlags(command)
    .description("Write the credits of all the tutorials' assets as one document.")
    .requiredOption("-o, --output-file <file>", "Markdown if it ends in .md, otherwise reStructuredText")
    .addHelpText(
      "after",
      examples("stepbook credits -o CREDITS.md", "stepbook credits --from-release v1.0 -o credits.rst"),
    )
    .action(credits);
}
