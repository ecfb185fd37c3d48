import type { Command } from "../command.ts";
import { creditsDocument } from "../../bundle/credits-document.ts";
import { reportAndPass, printWritten, writeOutput } from "../output.ts";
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
  if (!reportAndPass(collection.diagnostics, flags.shard)) return;
  const format = /\.(md|markdown)$/i.test(flags.outputFile) ? "markdown" : "rst";
  await writeOutput(flags.outputFile, [Buffer.from(await creditsDocument(collection, format))]);
  printWritten(`the credits of ${counted(collection.tutorials.length, "tutorial")}`, flags.outputFile);
}

export default function define(command: Command): void {
  addSelectionFlags(command)
    .description("Write the credits of all the tutorials' assets as one document.")
    .requiredOption("-o, --output-file <file>", "Markdown if it ends in .md, otherwise reStructuredText")
    .examples("stepbook credits -o CREDITS.md", "stepbook credits --from-release v1.0 -o credits.rst")
    .action(credits);
}
