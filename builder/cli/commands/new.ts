import { Option } from "commander";
import type { Command } from "../command.ts";
import { BUILT_IN_ENGINES } from "../../../runtime/contracts/engines.ts";
import { withWriter } from "../../git/write/writer.ts";
import { newTutorial, slugFor } from "../../authoring/start/new.ts";
import { describeTemplates, type TemplateChoice } from "../../authoring/start/templates/templates.ts";
import { shellWord } from "../../common/shell-word.ts";
import { commandName } from "../command-name.ts";
import { print, printable, report } from "../report.ts";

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

/** The error for extra arguments, which are usually an unquoted name or a template without --template. */
function oneNameOnly(words: readonly string[]): string {
  const template = words.length === 2 && words.find((word) => describeTemplates(BUILT_IN_ENGINES).has(word));
  const name = shellWord(words.filter((word) => word !== template).join(" "));
  const meant = `${commandName()} new ${name}${template ? ` --template ${template}` : ""}`;
  return `error: give one name, in quotes if it has spaces\n  hint: ${meant}`;
}

export default function define(command: Command): void {
  command
    .description("Make a tutorial's branch, list it in the index and check it out.")
    .argument("[name]", "the tutorial's name, as learners see it")
    .repositoryOption()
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
    .examples(
      'stepbook new "Guess my number"',
      'stepbook new "Catch a star" --template sprites',
      'stepbook new "Spirals" --template turtle --engine pyodide',
    )
    .allowExcessArguments()
    .action(async (name: string | undefined, flags: Flags) => {
      if (command.args.length > 1) return command.error(printable(oneNameOnly(command.args)));
      const title = (flags.tutorialName ?? name)?.replace(/\s+/g, " ").trim();
      if (!title) return command.error('error: give the tutorial a name, such as "Catch a star"');
      const slug = flags.tutorialSlug ?? slugFor(title);
      const tutorial = { ...flags, title, slug, branch: flags.tutorialBranch ?? slug };
      const { template, engines, restarted, putAway, diagnostics } = await withWriter(
        flags.repositoryPath,
        (writer) => newTutorial(writer, tutorial),
      );
      report(diagnostics);
      const others = describeTemplates(engines);
      others.delete(template.name);
      print(
        restarted
          ? `Started ${slug} again, from the ${template.name} template.`
          : `Made the branch ${tutorial.branch} from the ${template.name} template, and listed it in index.yaml.`,
      );
      if (putAway) print(`The files of ${putAway} are safe on their own branch: \`git switch -\` goes back.`);
      if (flags.template === undefined)
        print(`To make it another kind, run this again with --template and one of these:\n${table(others)}`);
      const codeFile = `${slug}/${template.engine.codeFile}`;
      print(`Next: write some code in ${codeFile}, then run: ${commandName()} step add SLUG`);
    });
}
