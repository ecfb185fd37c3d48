import { MOST_MISTAKES, type Finding } from "../../python-source/parser/finding.ts";
import type { Statement } from "../reading/blocks.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { definedTwice } from "./duplicates.ts";
import { hatMistakes } from "./hats.ts";
import { emptyResult, lostAssignment } from "./lost-assignments.ts";
import { afterEndlessLoop } from "./loops.ts";
import { mismatchedMessages } from "./messages.ts";
import { wronglyNested } from "./nesting.ts";
import { overwritten } from "./overwritten.ts";
import { missingBase } from "./sprite-base.ts";
import { textAgainstNumber } from "./typed-text.ts";
import { thrownAway } from "./unused-values.ts";

type Check = (statement: Statement, program: ParsedProgram) => Iterable<Finding>;

const OF_DEFINITIONS = [hatMistakes, missingBase, wronglyNested, definedTwice, overwritten];
const OF_EXPRESSIONS = [hatMistakes, wronglyNested, overwritten, thrownAway];
const OF_OTHERS = [hatMistakes, wronglyNested, definedTwice, overwritten, lostAssignment, emptyResult];
const OF_HEADINGS = [hatMistakes, wronglyNested, overwritten, thrownAway, afterEndlessLoop];

/** The checks that can apply to a statement. The first that finds something speaks for it. */
function checksFor({ reading }: Statement): readonly Check[] {
  if (reading.defined) return OF_DEFINITIONS;
  return reading.head ? OF_HEADINGS : reading.simples.some(({ alone }) => alone) ? OF_EXPRESSIONS : OF_OTHERS;
}

/** Valid Python that does nothing, or the wrong thing, and most often without an error. */
export function silentMistakes(program: ParsedProgram): Finding[] {
  const findings = [...mismatchedMessages(program), ...textAgainstNumber(program)];
  for (const statement of program.statements) {
    if (!statement.sound || statement.misindented) continue;
    const before = findings.length;
    if (before >= MOST_MISTAKES) break;
    for (const check of checksFor(statement)) {
      for (const finding of check(statement, program)) findings.push(finding);
      if (findings.length > before) break;
    }
  }
  return findings;
}
