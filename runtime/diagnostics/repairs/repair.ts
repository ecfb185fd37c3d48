import { found, type Edit, type Finding } from "../../python-source/parser/finding.ts";
import type { Cursor } from "../../python-source/parser/cursor.ts";
import { Tokenizer } from "../../python-source/parser/tokenizer.ts";
import { readStatement } from "../../python-source/parser/statements.ts";
import type { Token } from "../../python-source/parser/token.ts";
import { bracketRules } from "./brackets.ts";
import { separatorRules } from "./separators.ts";
import { headingRules } from "./headings.ts";
import { keywordRules } from "./keywords.ts";
import { nameRules } from "./names.ts";
import { operatorRules } from "./operators.ts";
import { pytchRules } from "./pytch.ts";
import { contextOf, type Repair, type RepairContext, type Surroundings } from "./context.ts";

/** Between repairs that do equally well, the earlier wins. */
const RULES = [
  ...pytchRules,
  ...operatorRules,
  ...keywordRules,
  ...headingRules,
  ...bracketRules,
  ...nameRules,
  ...separatorRules,
];

const MOST_IN_A_STATEMENT = 8;

function edited(tokens: readonly Token[], edits: readonly Edit[]): readonly Token[] {
  return edits.reduce((current, { from, to, insert }) => {
    const inserted = new Tokenizer(insert)
      .scanAll()
      .tokens.map(({ kind, text }) => ({ kind, text, from, to }));
    const before = current.filter((token) => token.to <= from);
    return [...before, ...inserted, ...current.filter((token) => token.to > from && token.from >= to)];
  }, tokens);
}

function unread({ stuck, tokens, at }: Cursor): number {
  return stuck && tokens.length > 0 ? tokens.length - at : -1;
}

/** Tries each rule's repairs, and gives the one that lets the parser get furthest. */
function bestRepair(context: RepairContext): { repair: Repair; cursor: Cursor } | undefined {
  let best: { repair: Repair; cursor: Cursor } | undefined;
  for (const rule of RULES) {
    for (const repair of rule(context)) {
      const edits = repair.trial ?? repair.finding.fix ?? [];
      const cursor = readStatement(edited(context.tokens, edits), context.source.allowsRepeat);
      if (unread(cursor) < 0) return { repair, cursor };
      if (repair.evident) return best && unread(best.cursor) <= unread(cursor) ? best : { repair, cursor };
      if (unread(cursor) < unread(best?.cursor ?? context.cursor)) best = { repair, cursor };
    }
  }
  return best;
}

function unexplained({ token, before, cursor }: RepairContext): Finding {
  if (cursor.expected === "less nesting") return found("too-deep", token);
  return token.kind === "end"
    ? found("unfinished-line", before, { found: before.text })
    : found("unexpected-text", token, { found: token.text });
}

/**
 * Reports what is wrong in a statement by repairing it, one mistake at a time, until it parses.
 * Gives the parse of the repaired statement.
 */
export function repairStatement(
  tokens: readonly Token[],
  surroundings: Surroundings,
  findings: Finding[],
): Cursor {
  const original = readStatement(tokens, surroundings.source.allowsRepeat);
  if (!original.stuck || tokens.some(({ spoiled }) => spoiled)) return original;
  const repairs: Repair[] = [];
  let cursor = original;
  while (unread(cursor) >= 0 && cursor.expected !== "less nesting" && repairs.length < MOST_IN_A_STATEMENT) {
    const best = bestRepair(contextOf(cursor, surroundings));
    if (!best) break;
    repairs.push(best.repair);
    cursor = best.cursor;
    // A repair without edits leaves the statement as it was, so there is nothing more to try.
    if (!best.repair.trial && !best.repair.finding.fix) break;
  }
  const reads = unread(cursor) < 0;
  const kept = repairs.filter((repair, index) => reads || repair.evident || index === 0);
  for (const { finding, evident } of kept)
    findings.push(reads || evident ? finding : { ...finding, fix: undefined });
  if (kept.length === 0) findings.push(unexplained(contextOf(original, surroundings)));
  return cursor;
}
