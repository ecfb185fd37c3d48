import type { Command } from "../command.ts";
import { languagesWith } from "../../config/languages.ts";
import { initRepository, type InitOptions } from "../../authoring/start/init.ts";
import { whatNext } from "../../authoring/start/next-steps.ts";
import { publishFromClone } from "../../authoring/start/publishing.ts";
import { withRepository } from "../../git/open.ts";
import { choiceFlag } from "../flags.ts";
import { print, report } from "../report.ts";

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
    .examples("stepbook init", 'stepbook init tutorials --title "Year 8 computing"')
    .action(async (given: string | undefined, flags: InitOptions & { repositoryPath?: string }) => {
      if (flags.title?.trim() === "") command.error("error: the title is empty");
      const folder = given ?? flags.repositoryPath;
      const written = await initRepository(folder ?? ".", flags);
      await withRepository(folder, async (repository) => {
        const { hooked, diagnostics } = await publishFromClone(repository, flags.package);
        const lead = `Next${folder ? `, in ${folder}` : ""}`;
        const next = flags.upgrade
          ? [`${lead}: git push origin release-recipes`]
          : await whatNext(repository, lead);
        if (written.length === 0) print("Already set up.");
        else
          print(`${flags.upgrade ? "Wrote" : "Added"} ${written.join(", ")} on the branch release-recipes.`);
        if (hooked) print("A pre-push hook in this clone starts the workflow when you push a tutorial.");
        next.forEach(print);
        report(diagnostics);
      });
    });
}
