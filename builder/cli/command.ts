import { Command as Commander } from "commander";

/** Commander's command, with the parts that most of ours share. */
export class Command extends Commander {
  override createCommand(name?: string): Command {
    return new Command(name);
  }

  repositoryOption(): this {
    return this.option(
      "-r, --repository-path <path>",
      "the repository (default: GIT_DIR, or the one around here)",
    );
  }

  /** The closing part of `--help`. */
  examples(...commandLines: string[]): this {
    const heading = commandLines.length > 1 ? "\nExamples:" : "\nExample:";
    return this.addHelpText("after", [heading, ...commandLines].join("\n  "));
  }
}
