import { COMPARISONS } from "../../python-source/keywords.ts";
import { found, MOST_MISTAKES, replace, type Finding } from "../../python-source/parser/finding.ts";
import type { Statement } from "../reading/blocks.ts";
import { itemsOf } from "../reading/collections.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { depthChange, operandsOf, spanOf, textOf, type Run } from "../reading/token-runs.ts";
import { bindingsFor, isPlaceholder, kindOf, sharedKind } from "../reading/value-kinds.ts";
import { isTestSuite } from "./unused-values.ts";

const LONGEST_STATEMENT = 200;

/** The value to the left (`step` -1) or the right (1) of the comparison at `at`. */
function side(tokens: Run, at: number, step: -1 | 1): Run {
  let end = at + step;
  for (let depth = 0, token = tokens[end]; token; token = tokens[(end += step)]) {
    depth += step * depthChange(token);
    const ends =
      token.kind === "keyword" || /^([,:;]|.*=|[<>])$/.test(token.kind === "sign" ? token.text : "");
    if (depth < 0 || (depth === 0 && ends)) break;
  }
  return step < 0 ? tokens.slice(end + 1, at) : tokens.slice(at + 1, end);
}

function* mismatch(
  one: Run,
  other: Run,
  isIn: boolean,
  statement: Statement,
  program: ParsedProgram,
): Iterable<Finding> {
  const operands = operandsOf(one);
  // Answers that are added or multiplied give more text, so each needs turning into a number.
  if (operands.length > 1 && kindOf(one, statement, program) === undefined) {
    for (const operand of operands)
      if (kindOf(operand, statement, program) === "answer")
        yield* mismatch(operand, other, isIn, statement, program);
    return;
  }
  const kind = kindOf(one, statement, program);
  const span = spanOf(one);
  const name = program.code.slice(span.from, span.to);
  const [literal] = other;
  if (kind === "number" && !isIn && other.length === 1 && literal?.kind === "string") {
    const digits = /^["'](0|-?[1-9]\d*)["']$/.exec(literal.text)?.[1];
    yield found(
      "number-compared-with-text",
      literal,
      { name, found: literal.text },
      digits ? [replace(literal, digits)] : undefined,
    );
  }
  if (kind !== "answer") return;
  const value = { run: other, statement };
  if (sharedKind(isIn ? itemsOf(value, undefined, program) : [value], program) !== "number") return;
  const placeholders = bindingsFor(one, statement, program).filter(isPlaceholder);
  // Comparing with the placeholder itself asks whether there has been an answer yet.
  if (placeholders.some(({ value = [] }) => textOf(value) === textOf(other))) return;
  const wanted = `${/\d\.\d/.test(textOf(other)) ? "float" : "int"}(${name})`;
  // `int` fails on a word, so it is no certain fix where a word is expected too.
  const takesWords = ['== "', "== '", '!= "', "!= '"].some((sign) =>
    program.code.includes(`${name} ${sign}`),
  );
  const converts = !takesWords && placeholders.every(({ value = [] }) => /\d/.test(textOf(value)));
  yield converts
    ? found("answer-compared-with-number", span, { name, wanted }, [replace(span, wanted)])
    : found("answer-compared-with-number", span, { name, wanted: wanted.replace(name, "…") });
}

function* comparisons(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { tokens } = statement.reading;
  if (!statement.sound || statement.misindented || tokens.length > LONGEST_STATEMENT) return;
  const pattern = statement.body.find(({ reading }) => reading.tokens[1]?.kind === "number");
  if (statement.reading.head === "match" && pattern)
    yield* mismatch(tokens.slice(1, -1), pattern.reading.tokens.slice(1, 2), false, statement, program);
  for (const [at, { text }] of tokens.entries()) {
    const isIn = text === "in";
    if (!isIn && text !== "is" && !COMPARISONS.has(text)) continue;
    const left = side(tokens, isIn && tokens[at - 1]?.text === "not" ? at - 1 : at, -1);
    if (tokens[at - left.length - 1]?.text === "for") continue;
    const right = side(tokens, at, 1);
    yield* mismatch(left, right, isIn, statement, program);
    if (!isIn) yield* mismatch(right, left, false, statement, program);
  }
}

/** Comparisons of typed text with a number, and of a number with text. They are never equal. */
export function textAgainstNumber(program: ParsedProgram): Finding[] {
  if (isTestSuite(program)) return [];
  return program.statements
    .flatMap((statement) => [...comparisons(statement, program)])
    .slice(0, MOST_MISTAKES);
}
