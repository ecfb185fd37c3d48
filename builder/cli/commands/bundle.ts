import type { Command } from "../command.ts";
import { syncWarnings } from "../../authoring/sync/warnings.ts";
import { bundleRevision } from "../../bundle/bundle.ts";
import { packBundle } from "../../bundle/packed-bundle.ts";
import { loadConfigFor } from "../../config/load.ts";
import { withRepository } from "../../git/open.ts";
import { zipPieces } from "../../output/zip.ts";
import { choiceFlag } from "../flags.ts";
import { reportAndPass, printWritten, writeOutput } from "../output.ts";
import { report } from "../report.ts";

interface Flags {
  readonly repositoryPath?: string;
  readonly outputFile: string;
  readonly tipRevision: string;
  readonly tutorialTextSource: "TIP_REVISION" | "WORKING_DIRECTORY";
  readonly outputFormat: "bundle-zipfile" | "html-only";
}

async function bundle(flags: Flags): Promise<void> {
  const workingDirectory = flags.tutorialTextSource === "WORKING_DIRECTORY" ? "text" : undefined;
  const result = await withRepository(flags.repositoryPath, async (repository) => {
    const { engines } = await loadConfigFor(repository);
    report(await syncWarnings(repository, [flags.tipRevision]));
    return bundleRevision(repository, flags.tipRevision, { engines, workingDirectory });
  });
  if (!reportAndPass(result.diagnostics)) return;
  const html = flags.outputFormat === "html-only" ? result.files.get("tutorial.html") : undefined;
  await writeOutput(flags.outputFile, html ? [html] : zipPieces(packBundle(result).packed));
  printWritten(`the ${html ? "HTML" : "bundle"} of ${result.name}`, flags.outputFile);
}

export default function define(command: Command): void {
  const sources = ["TIP_REVISION", "WORKING_DIRECTORY"];
  const formats = ["bundle-zipfile", "html-only"];
  command
    .description("Bundle one tutorial as a zip of HTML and assets, as Pytch sites read it.")
    .repositoryOption()
    .requiredOption("-o, --output-file <file>", "where to write it; - is standard output")
    .option("-b, --tip-revision <rev>", "the tutorial's branch, or any revision", "HEAD")
    .addOption(
      choiceFlag("-t, --tutorial-text-source <source>", "where to read the text", sources).default(
        sources[0],
      ),
    )
    .addOption(choiceFlag("-f, --output-format <format>", "what to write", formats).default(formats[0]))
    .examples(
      "stepbook bundle -b chase -o chase.zip",
      "stepbook bundle -t working_directory -f html-only -o -",
    )
    .action(bundle);
}
