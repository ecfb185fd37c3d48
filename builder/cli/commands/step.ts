import type { Command } from "commander";
import { defineRewriting } from "../step/rewriting.ts";
import { defineContinueAndUndo } from "../step/continue-and-undo.ts";
import { defineAddAndList } from "../step/add-and-list.ts";
import { examples } from "../flags.ts";

export default function define(command: Command): void {
  command
    .description("Add, list and change a tutorial's steps.")
    .addHelpText(
      "after",
      examples("stepbook step add move-left", "stepbook step edit add-bird", "stepbook step undo"),
    );
  defineAddAndList(command);
  defineRewriting(command);
  defineContinueAndUndo(command);
}
