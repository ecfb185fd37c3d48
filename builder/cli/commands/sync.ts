import type { Command } from "commander";
import { withWriter } from "../../git/write/writer.ts";
import { sync } from "../../authoring/sync/sync.ts";
import { examples, repositoryFlag } from "../flags.ts";
import type { StepFlags } from "../step/subcommand.ts";
import { printSyncResult } from "../step/sync-report.ts";

export default function define(command: Command): void {
  command
    .description("Merge a branch's steps, text and edits with those at the remote, and push the result.")
    .addOption(repositoryFlag())
    .option("-b, --branch <name>", "the branch (default: the one checked out)")
    .addHelpText("after", examples("stepbook sync", "stepbook sync -b release-recipes"))
    .action(async (flags: StepFlags) => {
      printSyncResult(await withWriter(flags.repositoryPath, (writer) => sync(writer, flags.branch)), flags);
    });
}
