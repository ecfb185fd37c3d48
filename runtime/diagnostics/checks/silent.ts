import { MOST_MISTAKES, type Finding } from "../../python-source/parser/finding.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { definedTwice } from "./duplicates.ts";
import { hatMistakes } from "./hats.ts";
import { lostAssignment } from "./lost-assignments.ts";
import { mismatchedMessages } from "./messages.ts";
import { wronglyNested } from "./nesting.ts";
import { overwritten } from "./overwritten.ts";
import { missingBase } from "./sprite-base.ts";
import { textAgainstNumber } from "./typed-text.ts";
import { thrownAway } from "./unused-values.ts";

/** The first of these that finds something in a statement speaks for it. */
const CHECKS = [
  hatMistakes,
  missingBase,
  wronglyNested,
  definedTwice,
  overwritten,
  textAgainstNumber,
  thrownAway,
  lostAssignment,
];

/** Valid Python that does nothing, or the wrong thing, and most often without an error. */
export function silentMistakes(program: ParsedProgram): Finding[] {
  const findings = [...mismatchedMessages(program)];
  for (const statement of program.statements) {
    if (!statement.sound || statement.misindented) continue;
    const before = findings.length;
    if (before >= MOST_MISTAKES) break;
    for (const check of CHECKS) {
      for (const finding of check(statement, program)) findings.push(finding);
      if (findings.length > before) break;
    }
  }
  return findings;
}
