import { CommanderError } from "commander";
import { InputError } from "../common/diagnostic.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import { installed } from "../common/installation.ts";
import { messageOf } from "../common/faults.ts";
import { report } from "./report.ts";
import { Command } from "./command.ts";

/** To add a command, list it here and write commands/NAME.ts, whose default export fills in a `Command`. */
const COMMANDS = [
  ...["init", "new", "step", "sync", "dev", "check", "build", "serve", "run", "lint", "import", "export"],
  ...["bundle", "gather", "media", "credits", "watch"],
];

/** Only the commands that a command line needs are loaded, which keeps start-up short. */
function commandsFor([first, second]: readonly string[]): readonly string[] {
  if (first === "-V" || first === "--version") return [];
  const chosen = COMMANDS.filter((name) => name === (first === "help" ? second : first));
  return chosen.length > 0 ? chosen : COMMANDS;
}

function diagnosticsOf(error: unknown): readonly Diagnostic[] {
  if (error instanceof InputError) return error.diagnostics;
  const message = messageOf(error);
  if (error instanceof Error && "syscall" in error) {
    const full = "code" in error && (error.code === "ENOSPC" || error.code === "EDQUOT");
    const hint = full
      ? "the disk is full; free some space and try again"
      : "check the path and its permissions";
    return [{ severity: "error", code: "system-error", message, hint }];
  }
  const hint = "this is a fault in Stepbook; set STEPBOOK_DEBUG=1 to see where";
  return [{ severity: "error", code: "internal-error", message, hint }];
}

/** Runs one command line. Exit status: 0 done, 1 faults in the input, 2 wrong usage. */
export async function main(args: readonly string[]): Promise<void> {
  // It is not an error if the program that reads our output stops early, as `head` does.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));
  const program = new Command("stepbook")
    .description("Turn a program's git history into a tutorial site where every step runs.")
    .version(installed().version)
    .enablePositionalOptions()
    .showHelpAfterError("(add --help for usage)")
    .exitOverride();
  try {
    for (const name of commandsFor(args)) {
      const file: { default(command: Command): void } = await import(`./commands/${name}.ts`);
      file.default(program.command(name));
    }
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    if (process.env.STEPBOOK_DEBUG) console.error(error);
    report(diagnosticsOf(error));
    process.exitCode = 1;
  }
}
