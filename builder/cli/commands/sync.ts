import type { Command } from "../command.ts";
import { withWriter } from "../../git/write/writer.ts";
import { sync } from "../../authoring/sync/sync.ts";
import { printSyncResult, type StepFlags } from "../step/subcommand.ts";

export default function define(command: Command): void {
  command
    .description("Merge a branch's steps, text and edits with those at the remote, and push the result.")
    .repositoryOption()
    .option("-b, --branch <name>", "the branch (default: the one checked out)")
    .examples("stepbook sync", "stepbook sync -b release-recipes")
    .action(async (flags: StepFlags) => {
      printSyncResult(await withWriter(flags.repositoryPath, (writer) => sync(writer, flags.branch)), flags);
    });
}
