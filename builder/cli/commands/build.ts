import { InvalidArgumentError } from "commander";
import type { Command } from "../command.ts";
import { isAbsolute, relative, resolve, sep } from "node:path";
import type { Shard } from "../../bundle/collection.ts";
import { parseDeploymentId } from "../../site-build/base-and-id.ts";
import { buildSite, DEFAULT_KEEP, fillCache, type BuildOptions } from "../../site-build/build.ts";
import { shellWord } from "../../common/shell-word.ts";
import { wholeNumber } from "../flags.ts";
import { reportAndPass } from "../output.ts";
import { commandName } from "../command-name.ts";
import { withProgress } from "../progress.ts";
import { print, report } from "../report.ts";
import { addSelectionFlags } from "../selection-flags.ts";
import { asFlagParser, baseFlag, DEFAULT_OUTPUT } from "../site-flags.ts";
import { counted } from "../../common/counted.ts";

function atLeastOne(value: string): number {
  if (wholeNumber(value) < 1)
    throw new InvalidArgumentError("The deployment being built counts, so give 1 or more.");
  return Number(value);
}

const MOST_NAMES = 5;

function summaryOf(
  { tutorials, deploymentId }: Awaited<ReturnType<typeof buildSite>>,
  { outputDirectory, base = "/" }: BuildOptions,
): string {
  const within = relative("", resolve(outputDirectory)) || ".";
  const folder = within.startsWith(`..${sep}`) && isAbsolute(outputDirectory) ? outputDirectory : within;
  const names = tutorials.length > 0 && tutorials.length <= MOST_NAMES ? ` (${tutorials.join(", ")})` : "";
  const under = base === "/" ? "" : `, to be served under ${base}`;
  // `serve` finds the base in the folder, but would take a leading hyphen for a flag.
  const argument = folder === DEFAULT_OUTPUT ? "" : ` ${shellWord(folder.replace(/^(?=-)/, "./"))}`;
  return [
    `Built ${counted(tutorials.length, "tutorial")}${names} into ${folder} as deployment ${deploymentId}${under}.`,
    `To look at it, run: ${commandName()} serve${argument}`,
  ].join("\n");
}

export default function define(command: Command): void {
  addSelectionFlags(command)
    .description("Build the site into a folder that any file server can serve.")
    .option(
      "-o, --output-directory <folder>",
      "a new or empty folder, or one that holds a site",
      DEFAULT_OUTPUT,
    )
    .addOption(baseFlag("/"))
    .option(
      "--deployment-id <id>",
      "the id to publish under (default: the release's commit, or a hash)",
      asFlagParser(parseDeploymentId),
    )
    .option("--keep <count>", "how many deployments' files stay in the folder", atLeastOne, DEFAULT_KEEP)
    .examples(
      "stepbook build -b chase",
      "stepbook build --from-release releases --base /tutorials/ -o public",
    )
    .action(async ({ shard, ...options }: BuildOptions & { shard?: Shard }) => {
      if (shard) {
        const found = await withProgress("Bundling", (onProgress) =>
          fillCache({ ...options, shard, onProgress }),
        );
        return void reportAndPass(found, shard);
      }
      const built = await withProgress("Building", (onProgress) => buildSite({ ...options, onProgress }));
      report(built.diagnostics);
      print(summaryOf(built, options));
    });
}
