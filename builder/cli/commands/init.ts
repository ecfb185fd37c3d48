import type { Command } from "commander";
import { languagesWith } from "../../config/languages.ts";
import { initRepository, type InitOptions } from "../../authoring/start/init.ts";
import { whatNext } from "../../authoring/start/next-steps.ts";
import { publishFromClone } from "../../authoring/start/publishing.ts";
import { withRepository } from "../../git/open.ts";
import { choiceFlag, examples } from "../flags.ts";
import { printable, report } from "../report.ts";

export default function define(command: Command): void {
  command
    .description("Make a tutorials repository, with a config and a GitHub Pages workflow.")
    .argument("[folder]", "where to make it (default: here)")
    .option("-r, --repository-path <path>", "another way to name the folder")
    .option("--title <text>", "the site's title")
    .addOption(choiceFlag("--language <code>", "the language of the site's own words", languagesWith()))
    .option(
      "--package <spec>",
      "a git or tarball URL for the workflow to install (default: a copy of this Stepbook)",
    )
    .option("--upgrade", "replace the workflow, and the repository's copy of Stepbook")
    .addHelpText("after", examples("stepbook init", 'stepbook init tutorials --title "Year 8 computing"'))
    .action(async (given: string | undefined, flags: InitOptions & { repositoryPath?: string }) => {
      if (flags.title?.trim() === "") command.error("error: the title is empty");
      const folder = given ?? flags.repositoryPath;
      const written = await initRepository(folder ?? ".", flags);
      const { hooked, diagnostics } = await withRepository(folder, (repository) =>
        publishFromClone(repository, flags.package),
      );
      const lead = `Next${folder ? `, in ${folder}` : ""}`;
      const next = flags.upgrade
        ? [`${lead}: git push origin release-recipes`]
        : await withRepository(folder, (repository) => whatNext(repository, lead));
      const lines = [
        written.length > 0
          ? `${flags.upgrade ? "Wrote" : "Added"} ${written.join(", ")} on the branch release-recipes.`
          : "Already set up.",
        ...(hooked ? ["A pre-push hook in this clone starts the workflow when you push a tutorial."] : []),
        ...next,
      ];
      console.log(printable(lines.join("\n")));
      report(diagnostics);
    });
}
