import type { Command } from "../command.ts";
import { withWriter } from "../../git/write/writer.ts";
import { unusedCredit } from "../../authoring/steps/unused-credit.ts";
import { addStep, type AddOptions } from "../../authoring/steps/add.ts";
import { openBranch } from "../../authoring/rewrite/branch.ts";
import { readHistory } from "../../history/snapshots.ts";
import { formatSteps, listSteps } from "../../authoring/steps/list.ts";
import { syncWarnings } from "../../authoring/sync/warnings.ts";
import { withRepository } from "../../git/open.ts";
import { print, report } from "../report.ts";
import { messageFlag, subcommand, type StepFlags } from "./subcommand.ts";

function add(slug: string, flags: StepFlags & AddOptions): Promise<void> {
  return withWriter(flags.repositoryPath, async (writer) => {
    const branch = await openBranch(writer, flags.branch);
    report(await syncWarnings(writer.repository, [branch.name]));
    const { line, files, diagnostics } = await addStep(writer, branch, slug, flags);
    report(diagnostics);
    if (flags.credit && !files.some((path) => /^(project|tutorial)-assets\//.test(path)))
      report(await unusedCredit(writer.repository, branch.tip.commit.id, flags.credit));
    print(`Committed {#${slug}} with ${files.join(", ")}.`);
    print(`Its shortcode is at ${branch.layout.name}/${branch.textPath}:${line}.`);
  });
}

async function list(flags: StepFlags & { json?: boolean }): Promise<void> {
  const history = await withRepository(flags.repositoryPath, async (repository) => {
    report(await syncWarnings(repository, [flags.branch ?? "HEAD"]));
    return readHistory(repository, flags.branch ?? "HEAD");
  });
  const steps = listSteps(history);
  if (flags.json) console.log(JSON.stringify(steps, null, 2));
  else print(formatSteps(steps) || "There are no steps yet: `stepbook step add SLUG` makes one.");
}

export function defineAddAndList(step: Command): void {
  subcommand(
    step,
    "add <slug>",
    "Commit the current code as the next step, and add its shortcode to the text.",
  )
    .examples('stepbook step add move-left -m "Move left"')
    .addOption(messageFlag())
    .option("--chapter <title>", "start a new chapter with this step")
    .option("--credit <markdown>", "who made the new assets, and under what licence")
    .action(add);
  subcommand(step, "list", "Show the steps and their chapters.")
    .examples("stepbook step list -b chase")
    .option("--json", "print them as JSON")
    .action(list);
}
