import { InvalidArgumentError, type Command } from "commander";
import { relative, resolve } from "node:path";
import type { Shard } from "../../bundle/collection.ts";
import { parseDeploymentId } from "../../deploy/address.ts";
import { buildSite, DEFAULT_KEEP, fillCache, type BuildOptions } from "../../deploy/build.ts";
import { examples, wholeNumber } from "../flags.ts";
import { withProgress } from "../progress.ts";
import { report } from "../report.ts";
import { addSelectionFlags } from "../selection.ts";
import { asFlagParser, baseFlag, DEFAULT_OUTPUT } from "../site-flags.ts";

function atLeastOne(value: string): number {
  if (wholeNumber(value) < 1)
    throw new InvalidArgumentError("The deployment being built counts, so give 1 or more.");
  return Number(value);
}

export default function build(command: Command): void {
  command.description("Build the site into a folder that any file server can serve.");
  addSelectionFlags(command)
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
    .addHelpText(
      "after",
      examples(
        "stepbook build -b chase",
        "stepbook build --from-release releases --base /tutorials/ -o public",
      ),
    )
    .action(async ({ shard, ...options }: BuildOptions & { shard?: Shard }) => {
      if (shard) {
        return report(
          await withProgress("Bundling", (onProgress) => fillCache({ ...options, shard, onProgress })),
        );
      }
      const built = await withProgress("Building", (onProgress) => buildSite({ ...options, onProgress }));
      report(built.diagnostics);
      if (!process.stdout.isTTY) return;
      const folder = relative("", resolve(options.outputDirectory)) || ".";
      const count = `${built.tutorials.length} tutorial${built.tutorials.length === 1 ? "" : "s"}`;
      console.log(
        `Built ${count} into ${folder} as deployment ${built.deploymentId}. See it with \`stepbook serve\`.`,
      );
    });
}
