import type { Command } from "commander";
import { branchTips } from "../../git/write/branches.ts";
import { undoChange } from "../../git/write/undo.ts";
import { withWorkshop } from "../../git/write/workshop.ts";
import { chooseBranch } from "../../authoring/steps/branch.ts";
import {
  abandonOperation,
  checkNothingPending,
  continueOperation,
  pendingSync,
} from "../../authoring/steps/pending.ts";
import { continueSync } from "../../authoring/sync/sync.ts";
import { syncWarnings } from "../../authoring/sync/warnings.ts";
import { report } from "../report.ts";
import { announce, say, subcommand, type StepFlags } from "./subcommand.ts";
import { announceSync } from "./synced.ts";

export function defineRecovery(step: Command): void {
  subcommand(step, "continue", "Go on with a change once you have settled its conflict.", "continue")
    .option("--from <file>", "take the step's code from this file instead of the conflict file")
    .action(({ repositoryPath, from }: StepFlags & { from?: string }) =>
      withWorkshop(repositoryPath, async (workshop) => {
        const waiting = pendingSync(workshop);
        if (waiting) announceSync(await continueSync(workshop, waiting, from), { repositoryPath });
        else announce(await continueOperation(workshop, from), { repositoryPath });
      }),
    );
  subcommand(step, "abandon", "Give up a change that stopped at a conflict.", "abandon")
    .alias("abort")
    .action(async ({ repositoryPath }: StepFlags) => {
      say(`Abandoned. ${await withWorkshop(repositoryPath, abandonOperation)} is as it was.`);
    });
  subcommand(
    step,
    "undo",
    "Move the branch back to before the last change. Repeat it to go further back.",
    "undo",
  ).action((flags: StepFlags) =>
    withWorkshop(flags.repositoryPath, async (workshop) => {
      checkNothingPending(workshop);
      const branch = await chooseBranch(workshop, await branchTips(workshop), flags.branch);
      say(`Undone: ${(await undoChange(workshop, branch)).label} on ${branch}.`);
      report(await syncWarnings(workshop.repository, [branch]));
    }),
  );
}
