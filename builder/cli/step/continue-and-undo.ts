import type { Command } from "../command.ts";
import { branchTips } from "../../git/write/branches.ts";
import { undoChange } from "../../git/write/undo.ts";
import { withWriter } from "../../git/write/writer.ts";
import { chooseBranch } from "../../authoring/rewrite/branch.ts";
import {
  abandonOperation,
  checkNothingPending,
  continueOperation,
  pendingSync,
} from "../../authoring/steps/pending.ts";
import { continueSync } from "../../authoring/sync/sync.ts";
import { syncWarnings } from "../../authoring/sync/warnings.ts";
import { print, report } from "../report.ts";
import { printOutcome, printSyncResult, subcommand, type StepFlags } from "./subcommand.ts";

export function defineContinueAndUndo(step: Command): void {
  subcommand(step, "continue", "Go on with a change once you have settled its conflict.")
    .examples("stepbook step continue")
    .option("--from <file>", "take the step's code from this file instead of the conflict file")
    .action(({ repositoryPath, from }: StepFlags & { from?: string }) =>
      withWriter(repositoryPath, async (writer) => {
        const waiting = pendingSync(writer);
        if (waiting) printSyncResult(await continueSync(writer, waiting, from), { repositoryPath });
        else printOutcome(await continueOperation(writer, from), { repositoryPath });
      }),
    );
  subcommand(step, "abandon", "Give up a change that stopped at a conflict.")
    .examples("stepbook step abandon")
    .alias("abort")
    .action(async ({ repositoryPath }: StepFlags) => {
      print(`Abandoned. ${await withWriter(repositoryPath, abandonOperation)} is as it was.`);
    });
  subcommand(step, "undo", "Move the branch back to before the last change. Repeat it to go further back.")
    .examples("stepbook step undo")
    .action((flags: StepFlags) =>
      withWriter(flags.repositoryPath, async (writer) => {
        checkNothingPending(writer);
        const branch = await chooseBranch(writer, await branchTips(writer), flags.branch);
        print(`Undone: ${(await undoChange(writer, branch)).label} on ${branch}.`);
        report(await syncWarnings(writer.repository, [branch]));
      }),
    );
}
