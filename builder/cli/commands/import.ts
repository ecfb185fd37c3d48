import type { Command } from "../command.ts";
import { importFolder } from "../../authoring/step-folder/import.ts";
import { print, report } from "../report.ts";
import { undoCommand } from "../step/subcommand.ts";

export default function define(command: Command): void {
  command
    .description("Turn a step folder, or a folder of them with an index.yaml, into branches.")
    .argument("<folder>", "a folder as `stepbook export` writes it")
    .repositoryOption()
    .option("-b, --branch <name>", "the branch to write (default: the one that the folder names)")
    .examples("stepbook import chase -b chase-02", "stepbook import courses -r new-repository")
    .action(async (folder: string, flags: { repositoryPath?: string; branch?: string }) => {
      const result = await importFolder(folder, { repository: flags.repositoryPath, branch: flags.branch });
      report(result.diagnostics);
      for (const { branch, tip, replaced } of result.branches) {
        const note = replaced
          ? ` (was ${replaced.slice(0, 10)}; ${undoCommand(branch, flags)} goes back)`
          : "";
        print(`${branch} is at ${tip.slice(0, 10)}${note}`);
      }
    });
}
