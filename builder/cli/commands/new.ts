import type { Command } from "commander";
import { withWorkshop } from "../../authoring/git/workshop.ts";
import { newTutorial, slugFor } from "../../authoring/start/new.ts";
import { examples, repositoryFlag } from "../flags.ts";
import { printable } from "../report.ts";

interface Flags {
  readonly repositoryPath?: string;
  readonly tutorialName?: string;
  readonly tutorialSlug?: string;
  readonly tutorialBranch?: string;
  readonly engine?: string;
  readonly perMethod?: boolean;
}

export default function define(command: Command): void {
  command
    .description("Make a tutorial's branch, list it in the index and check it out.")
    .argument("[name]", "the tutorial's name, as learners see it")
    .addOption(repositoryFlag())
    .option("--tutorial-name <name>", "another way to give the name")
    .option("--tutorial-slug <slug>", "its folder and address (default: made from the name)")
    .option("--tutorial-branch <branch>", "its branch (default: the slug)")
    .option("--engine <name>", "what runs its code: skulpt (default), pyodide, javascript, wat or your own")
    .option("--per-method", "learners write one script at a time")
    .addHelpText(
      "after",
      examples('stepbook new "Catch a star"', 'stepbook new "Word games" --engine pyodide'),
    )
    .action(async (name: string | undefined, flags: Flags) => {
      const title = (flags.tutorialName ?? name)?.replace(/\s+/g, " ").trim();
      if (!title) return command.error('error: give the tutorial a name, such as "Catch a star"');
      const slug = flags.tutorialSlug ?? slugFor(title);
      const tutorial = { ...flags, title, slug, branch: flags.tutorialBranch ?? slug };
      const codeFile = await withWorkshop(flags.repositoryPath, (workshop) =>
        newTutorial(workshop, tutorial),
      );
      const next = `Next: write some code in ${slug}/${codeFile}, then run: stepbook step add SLUG`;
      console.log(printable(`Made the branch ${tutorial.branch} and listed it in index.yaml.\n${next}`));
    });
}
