import type { Command } from "commander";
import { creditsDocument } from "../../bundle/credits-document.ts";
import { examples } from "../flags.ts";
import { counted, passes, sayShardDone, sayWritten, writeOutput } from "../output.ts";
import { addSelectionFlags, gatherFromFlags, type SelectionFlags } from "../selection.ts";

interface Flags extends SelectionFlags {
  readonly outputFile: string;
}

async function credits(flags: Flags): Promise<void> {
  const collection = await gatherFromFlags(flags);
  if (!passes(collection.diagnostics)) return;
  if (flags.shard) return sayShardDone(flags.shard);
  const format = /\.(md|markdown)$/i.test(flags.outputFile) ? "markdown" : "rst";
  await writeOutput(flags.outputFile, [Buffer.from(await creditsDocument(collection, format))]);
  sayWritten(`the credits of ${counted(collection.tutorials.length, "tutorial")}`, flags.outputFile);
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
