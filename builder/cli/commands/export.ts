import type { Command } from "../command.ts";
import { exportFolder } from "../../authoring/step-folder/export.ts";
import { print, report } from "../report.ts";
import { counted } from "../../common/counted.ts";

interface Flags {
  readonly repositoryPath?: string;
  readonly tipRevision?: string;
  readonly outputDirectory?: string;
  readonly force?: boolean;
}

export default function define(command: Command): void {
  command
    .description("Write a tutorial's history as a folder with one file a step, to review or to import.")
    .argument("[folder]", "a new or empty folder, or an earlier export")
    .repositoryOption()
    .option("-b, --tip-revision <rev>", "the tutorial's branch, or any revision (default: HEAD)")
    .option("-o, --output-directory <folder>", "another way to name the folder")
    .option("--force", "overwrite files that have been edited in the folder")
    .examples("stepbook export ../chase-steps -b chase")
    .action(async (given: string | undefined, flags: Flags) => {
      const folder = given ?? flags.outputDirectory;
      if (!folder || (given && flags.outputDirectory))
        return command.error("error: name one folder to write");
      const { repositoryPath: repository, tipRevision: revision, force } = flags;
      const { steps, diagnostics } = await exportFolder(folder, { repository, revision, force });
      report(diagnostics);
      print(`Wrote ${counted(steps, "step")} to ${folder}`);
    });
}
