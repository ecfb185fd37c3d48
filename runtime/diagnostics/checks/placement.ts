import { found, type Finding } from "../../python-source/parser/finding.ts";
import { around, type Statement } from "../reading/blocks.ts";
import { words } from "../../python-source/keywords.ts";

const LOOPS = words("for while repeat");
const FOLLOWS = new Map([
  ["elif", words("if elif")],
  ["else", words("if elif for while except repeat")],
  ["except", words("try except")],
  ["finally", words("try except else")],
]);

/** Whether a statement is too broken to be a reason for reporting its neighbour. */
export function isDoubtful(statement: Statement | undefined): boolean {
  return statement !== undefined && (statement.misindented || !statement.sound);
}

function* clauses(statement: Statement): Iterable<Finding> {
  const { first, previous, next, parent, reading } = statement;
  const keyword = reading.head ?? "";
  const follows = FOLLOWS.get(keyword);
  const nextHead = next?.reading.head ?? "";
  if (follows && !follows.has(previous?.reading.head ?? "") && !isDoubtful(previous)) {
    yield found("unmatched-clause", first, { keyword, wanted: /^el/.test(keyword) ? "if" : "try" });
  }
  if (keyword === "case" && parent?.reading.head !== "match" && reading.simples.length === 0) {
    yield found("unmatched-clause", first, { keyword, wanted: "match" });
  }
  if (isDoubtful(next)) return;
  if (keyword === "try" && nextHead !== "except" && nextHead !== "finally")
    yield found("try-without-except", first);
  if (keyword === "@" && !/^(@|def|class)$/.test(nextHead)) yield found("decorator-without-def", first);
}

function* jumps(statement: Statement): Iterable<Finding> {
  for (const { first } of statement.reading.simples) {
    const keyword = first.text;
    if (first.kind !== "keyword" || !/^(return|yield|nonlocal|break|continue)$/.test(keyword)) continue;
    const blocks = [statement, ...around(statement)];
    if (blocks.some(isDoubtful)) continue;
    const heads = blocks.map(({ reading }) => reading.head ?? "");
    const scope = heads.findIndex((head) => head === "def" || head === "class");
    if (keyword === "break" || keyword === "continue") {
      const inLoop = heads.slice(0, scope < 0 ? undefined : scope).some((head) => LOOPS.has(head));
      if (!inLoop) yield found("outside-loop", first, { keyword });
    } else if (keyword === "nonlocal" ? !heads.includes("def") : heads[scope] !== "def") {
      yield found("outside-function", first, { keyword });
    }
  }
}

/** Statements that are valid by themselves, but not in the place where they are. */
export function misplaced(statements: readonly Statement[]): Finding[] {
  // One wrongly indented line ends blocks early, so the statements around it may only seem misplaced.
  const outermost = (statement: Statement): Statement => [...around(statement)].at(-1) ?? statement;
  const shaken = new Set(
    statements
      .filter(({ misindented }) => misindented)
      .map(outermost)
      .flatMap((top) => [top.previous, top, top.next]),
  );
  return statements.flatMap((statement) => {
    if (!statement.sound || (shaken.size > 0 && shaken.has(outermost(statement)))) return [];
    return [...(statement.reading.head ? clauses(statement) : []), ...jumps(statement)];
  });
}
