import { Option } from "commander";
import type { Command } from "../command.ts";
import { withWriter } from "../../git/write/writer.ts";
import { checkSlugIsFree, findStep, openBranch, type Branch } from "../../authoring/rewrite/branch.ts";
import type { Snapshot } from "../../history/snapshots.ts";
import { editCode } from "../../authoring/steps/editor.ts";
import { codeFrom } from "../../authoring/rewrite/read-code.ts";
import type { Operation } from "../../authoring/rewrite/operation.ts";
import { attempt, checkNothingPending } from "../../authoring/steps/pending.ts";
import { syncWarnings } from "../../authoring/sync/warnings.ts";
import { fault } from "../../common/diagnostic.ts";
import { withProgress } from "../progress.ts";
import { report } from "../report.ts";
import { printOutcome, messageFlag, subcommand, type StepFlags } from "./subcommand.ts";

interface Flags extends StepFlags {
  readonly from?: string;
  readonly message?: string;
  readonly after?: string;
  readonly before?: string;
  readonly word?: boolean;
}

type MakeOperation = (
  branch: Branch,
  codeLike: (step: Snapshot) => Promise<string>,
) => Operation | Promise<Operation>;

function change(flags: Flags, makeOperation: MakeOperation): Promise<void> {
  return withWriter(flags.repositoryPath, async (writer) => {
    checkNothingPending(writer);
    const branch = await openBranch(writer, flags.branch);
    report(await syncWarnings(writer.repository, [branch.name]));
    let typed = false;
    const operation = await makeOperation(branch, async ({ code }) => {
      if (flags.from !== undefined) return codeFrom(flags.from);
      const edited = await editCode(writer, code, branch.layout.engine.codeFile);
      typed = edited !== code;
      if (!typed)
        console.error(
          'The code came back unchanged. An editor with a window must wait: EDITOR="code --wait"',
        );
      return edited;
    });
    printOutcome(await withProgress("Rewriting", () => attempt(writer, branch, operation, { typed })), flags);
  });
}

/** The commit that a step is to follow. */
function placeOf(branch: Branch, { after, before }: Flags): Snapshot {
  if (before === undefined) return after === undefined ? branch.tip : findStep(branch, after);
  const parent = branch.line[branch.line.indexOf(findStep(branch, before)) - 1];
  if (parent) return parent;
  throw fault({ code: "base-needed", message: "nothing can come before {base}", hint: "use --after base" });
}

const fromFlag = (): Option =>
  new Option("--from <file>", "take the whole code from this file instead of $EDITOR; - is standard input");
const afterFlag = (): Option =>
  new Option("--after <slug>", "put it straight after this step, or after base");
const beforeFlag = (): Option =>
  new Option("--before <slug>", "put it straight before this step").conflicts("after");

export function defineRewriting(step: Command): void {
  subcommand(step, "edit <slug>", "Change a step's code, or with -m alone its message. Later steps follow.")
    .addOption(fromFlag())
    .addOption(messageFlag())
    .examples("stepbook step edit add-bird", "stepbook step edit base --from start.py")
    .action((slug: string, flags: Flags) =>
      change(flags, async (branch, codeLike) => {
        const { message, from } = flags;
        const edited = findStep(branch, slug);
        const code = message !== undefined && from === undefined ? undefined : await codeLike(edited);
        return { kind: "edit", step: slug, code, message };
      }),
    );
  subcommand(step, "insert <slug>", "Add a step among the others (by default, last). Later steps follow.")
    .addOption(fromFlag())
    .addOption(messageFlag())
    .addOption(afterFlag())
    .addOption(beforeFlag())
    .examples("stepbook step insert set-size --after add-bird")
    .action((slug: string, flags: Flags) =>
      change(flags, async (branch, codeLike) => {
        // Check the slug before the editor opens, so that no typing is wasted.
        checkSlugIsFree(branch, slug);
        const parent = placeOf(branch, flags);
        const code = await codeLike(parent);
        return { kind: "insert", slug, after: parent.commit.id, code, message: flags.message };
      }),
    );
  subcommand(step, "rename <slug> <new-slug>", "Rename a step, its shortcode and its check.")
    .examples("stepbook step rename add-bird add-parrot")
    .action((old: string, slug: string, flags: Flags) =>
      change(flags, () => ({ kind: "rename", step: old, slug })),
    );
  subcommand(step, "drop <slug>", "Take a step's change out of every later step, and out of the text.")
    .examples("stepbook step drop set-size")
    .action((slug: string, flags: Flags) => change(flags, () => ({ kind: "drop", step: slug })));
  subcommand(step, "move <slug>", "Give a step another place. The finished program stays the same.")
    .addOption(afterFlag())
    .addOption(beforeFlag())
    .examples("stepbook step move import-random --before add-star")
    .action((slug: string, flags: Flags, command: Command) => {
      if ((flags.after ?? flags.before) === undefined)
        command.error("error: say where, with --after or --before");
      return change(flags, (branch) => ({
        kind: "move",
        step: slug,
        after: placeOf(branch, flags).commit.id,
      }));
    });
  subcommand(
    step,
    "replace <old> <new>",
    "Replace some text in every step, the checks and the tutorial's text.",
  )
    .option("--word", "only where it is a whole word")
    .examples("stepbook step replace Bird Parrot --word", "stepbook step replace -- -10 -20")
    .action((old: string, wanted: string, flags: Flags) =>
      change(flags, () => ({ kind: "replace", old, new: wanted, wholeWords: flags.word ?? false })),
    );
}
