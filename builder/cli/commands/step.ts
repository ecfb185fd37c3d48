import type { Command } from "../command.ts";
import { defineRewriting } from "../step/rewriting.ts";
import { defineContinueAndUndo } from "../step/continue-and-undo.ts";
import { defineAddAndList } from "../step/add-and-list.ts";

export default function define(command: Command): void {
  command
    .description("Add, list and change a tutorial's steps.")
    .examples("stepbook step add move-left", "stepbook step edit add-bird", "stepbook step undo");
  defineAddAndList(command);
  defineRewriting(command);
  defineContinueAndUndo(command);
}
