import type { Command } from "commander";
import { LANGUAGES } from "../../../runtime/text/language.ts";
import { initRepository, type InitOptions } from "../../authoring/start/init.ts";
import { choiceFlag, examples } from "../flags.ts";
import { printable } from "../report.ts";

export default function define(command: Command): void {
  command
    .description("Make a tutorials repository, with a config and a GitHub Pages workflow.")
    .argument("[folder]", "where to make it (default: here)")
    .option("-r, --repository-path <path>", "another way to name the folder")
    .option("--title <text>", "the site's title")
    .addOption(choiceFlag("--language <code>", "the language of the site's own words", LANGUAGES))
    .option("--package <spec>", "where the workflow installs Stepbook from, such as a git URL")
    .addHelpText("after", examples("stepbook init", 'stepbook init tutorials --title "Year 8 computing"'))
    .action(async (given: string | undefined, flags: InitOptions & { repositoryPath?: string }) => {
      if (flags.title?.trim() === "") command.error("error: the title is empty");
      const folder = given ?? flags.repositoryPath;
      const added = await initRepository(folder ?? ".", flags);
      const done =
        added.length > 0 ? `Added ${added.join(", ")} on the branch release-recipes.` : "Already set up.";
      console.log(printable(`${done}\nNext${folder ? `, in ${folder}` : ""}: stepbook new "My first game"`));
    });
}
