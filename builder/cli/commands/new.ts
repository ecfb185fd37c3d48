import { Option, type Command } from "commander";
import { BUILT_IN_ENGINES } from "../../../runtime/engines/registry.ts";
import { withWorkshop } from "../../authoring/git/workshop.ts";
import { newTutorial, slugFor } from "../../authoring/start/new.ts";
import { describeTemplates, type TemplateChoice } from "../../authoring/start/templates/templates.ts";
import { examples, repositoryFlag } from "../flags.ts";
import { ownCommand } from "../own-command.ts";
import { printable } from "../report.ts";

interface Flags extends TemplateChoice {
  readonly repositoryPath?: string;
  readonly tutorialName?: string;
  readonly tutorialSlug?: string;
  readonly tutorialBranch?: string;
}

function table(templates: ReadonlyMap<string, string>): string {
  const width = Math.max(...[...templates.keys()].map(({ length }) => length));
  return [...templates].map(([name, description]) => `  ${name.padEnd(width)}  ${description}`).join("\n");
}

export default function define(command: Command): void {
  command
    .description("Make a tutorial's branch, list it in the index and check it out.")
    .argument("[name]", "the tutorial's name, as learners see it")
    .addOption(repositoryFlag())
    .option("--tutorial-name <name>", "another way to give the name")
    .option("--tutorial-slug <slug>", "its folder and address (default: made from the name)")
    .option("--tutorial-branch <branch>", "its branch (default: the slug)")
    .option("--template <name>", "the kind of program, from the list below (default: console)")
    .addOption(new Option("--default-template <name>").hideHelp())
    .option("--engine <name>", "what runs its code: skulpt (default), pyodide, javascript, wat or your own")
    .option("--per-method", "a sprites tutorial in which learners write one script at a time")
    .addHelpText(
      "after",
      `\nTemplates, besides the engines in your config:\n${table(describeTemplates(BUILT_IN_ENGINES))}`,
    )
    .addHelpText(
      "after",
      examples(
        'stepbook new "Guess my number"',
        'stepbook new "Catch a star" --template sprites',
        'stepbook new "Spirals" --template turtle --engine pyodide',
      ),
    )
    .action(async (name: string | undefined, flags: Flags) => {
      const title = (flags.tutorialName ?? name)?.replace(/\s+/g, " ").trim();
      if (!title) return command.error('error: give the tutorial a name, such as "Catch a star"');
      const slug = flags.tutorialSlug ?? slugFor(title);
      const tutorial = { ...flags, title, slug, branch: flags.tutorialBranch ?? slug };
      const { template, engines } = await withWorkshop(flags.repositoryPath, (workshop) =>
        newTutorial(workshop, tutorial),
      );
      const others = describeTemplates(engines);
      others.delete(template.name);
      const lines = [
        `Made the branch ${tutorial.branch} from the ${template.name} template, and listed it in index.yaml.`,
        ...(flags.template === undefined
          ? ["For another kind of tutorial, give --template:", table(others)]
          : []),
        `Next: write some code in ${slug}/${template.engine.codeFile}, then run: ${ownCommand()} step add SLUG`,
      ];
      console.log(printable(lines.join("\n")));
    });
}
