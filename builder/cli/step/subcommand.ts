import { Option } from "commander";
import type { Command } from "../command.ts";
import type { Outcome } from "../../authoring/steps/apply.ts";
import { shellWord } from "../../common/shell-word.ts";
import { print, report } from "../report.ts";
import { counted } from "../../common/counted.ts";
import type { Synced } from "../../authoring/sync/sync.ts";
import { hasErrors } from "../../common/diagnostic.ts";

export interface StepFlags {
  readonly repositoryPath?: string;
  readonly branch?: string;
}

/** One of the `stepbook step` commands, with the flags that all of them take. */
export function subcommand(step: Command, usage: string, description: string): Command {
  return step
    .command(usage)
    .description(description)
    .repositoryOption()
    .option("-b, --branch <name>", "the tutorial's branch (default: the one checked out)");
}

/** As with `git commit`, each use adds a paragraph. */
export function messageFlag(): Option {
  const description = "the commit's subject; each further use adds a paragraph, which is an exercise's hint";
  return new Option("-m, --message <text>", description).argParser<string>((text, earlier) =>
    earlier === undefined ? text : `${earlier}\n\n${text}`,
  );
}

/** The undo command with its branch, since without -b it would undo a change to whichever branch is checked out. */
export function undoCommand(branch: string, { repositoryPath }: StepFlags): string {
  const repository = repositoryPath === undefined ? "" : ` -r ${shellWord(repositoryPath)}`;
  return `\`stepbook step undo${repository} -b ${shellWord(branch)}\``;
}

export function printOutcome({ label, moves, commits, diagnostics }: Outcome, flags: StepFlags): void {
  report(diagnostics);
  if (!moves[0]) return print("Nothing changed.");
  const branches = moves.map(({ branch }) => branch).join(", ");
  print(
    `Done: ${label} (${counted(commits, "new commit")}) on ${branches}. ${undoCommand(moves[0].branch, flags)} takes it back.`,
  );
}

export function printSyncResult({ remote, branches, undoOn, diagnostics }: Synced, flags: StepFlags): void {
  for (const { branch, received, sent } of branches) {
    if (received) print(`Received from ${remote}/${branch}: ${received}.`);
    if (sent) print(`Sent to ${remote}/${branch}: ${sent}.`);
  }
  report(diagnostics);
  const done = hasErrors(diagnostics)
    ? "Nothing was sent."
    : `${branches[0]?.branch} is the same here and at ${remote}.`;
  print(undoOn ? `${done} ${undoCommand(undoOn, flags)} takes back what changed here.` : done);
}
