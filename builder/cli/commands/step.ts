import type { Command } from "commander";
import { defineChanges } from "../step/changes.ts";
import { defineRecovery } from "../step/recovery.ts";
import { defineWriting } from "../step/writing.ts";
import { examples } from "../flags.ts";

export default function define(command: Command): void {
  command
    .description("Add, list and change a tutorial's steps.")
    .addHelpText(
      "after",
      examples("stepbook step add move-left", "stepbook step edit add-bird", "stepbook step undo"),
    );
  defineWriting(command);
  defineChanges(command);
  defineRecovery(command);
}
