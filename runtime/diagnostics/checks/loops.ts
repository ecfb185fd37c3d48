import { found, spanning, type Finding } from "../../python-source/parser/finding.ts";
import { usesPytch } from "../reading/actors.ts";
import type { Statement } from "../reading/blocks.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { mentions } from "../reading/scopes.ts";
import { textOf } from "../reading/token-runs.ts";

/** Lines below a script's `while True:`, where Scratch's "forever" block would not let anything be attached. */
export function* afterEndlessLoop(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { reading, next, parent } = statement;
  if (reading.head !== "while" || !parent || !next?.sound || next.misindented || !usesPytch(program)) return;
  if (textOf(reading.tokens) !== "whileTrue:" || next.reading.defined || next.reading.head === "@") return;
  if (!mentions(statement, /^break$/)) yield found("after-endless-loop", spanning(next.first, next.last));
}
