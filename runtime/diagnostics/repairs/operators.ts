import { found, insertAt, replace, spanning, swap } from "../../python-source/parser/finding.ts";
import { endsValue, lineEnd, startsValue, type Token } from "../../python-source/parser/token.ts";
import { ARITHMETIC, COMPARISONS, UPDATES } from "../../python-source/keywords.ts";
import { evident, guess, rewrite, type Repair, type Rule, type RepairContext } from "./context.ts";

const REVERSED = new Map(Object.entries({ "=>": ">=", "=<": "<=", "=!": "!=" }));
const FOREIGN = new Map(
  Object.entries({ "&&": "and", "||": "or", "!": "not", "===": "==", "!==": "!=", "<>": "!=" }),
);

/** A word that replaces an operator, as `and` does `&&`, needs spaces around it. */
function spaced({ source }: RepairContext, { from, to }: Token, wanted: string): string {
  if (!/^\w/.test(wanted)) return wanted;
  return (
    (/[\s([]/.test(source.code.charAt(from - 1)) ? "" : " ") + wanted + (source.code[to] === " " ? "" : " ")
  );
}

function* wrongOperator(context: RepairContext): Iterable<Repair> {
  const { token, before, after, cursor } = context;
  const reversed = REVERSED.get(token.text);
  if (reversed) yield evident(swap("reversed-operator", token, reversed));
  for (const [left, right] of [
    [before, token],
    [token, after],
  ] as const) {
    if (left.kind !== "sign" || right.kind !== "sign") continue;
    const text = left.text + right.text;
    const span = spanning(left, right);
    const turned = REVERSED.get(text);
    // `done =! done` may mean `= not`, where a condition cannot.
    if (turned && (text !== "=!" || left === token))
      yield evident(rewrite(context, "reversed-operator", span, turned));
    else if (
      left.to < right.from &&
      (COMPARISONS.has(text) || UPDATES.has(text) || /^(\*\*|\/\/)$/.test(text))
    ) {
      yield { finding: rewrite(context, "split-operator", span, text) };
    }
  }
  const wanted = FOREIGN.get(token.text);
  if (wanted && (token.text !== "!" || cursor.expected === "value")) {
    const fix = [replace(token, spaced(context, token, wanted))];
    yield evident(found("foreign-operator", token, { found: token.text, wanted }, fix));
  }
}

function* increment(context: RepairContext): Iterable<Repair> {
  const { cursor, before } = context;
  const sign = cursor.peek(-2);
  if (!/^[+-]$/.test(before.text) || sign.text !== before.text || sign.to !== before.from) return;
  const span = spanning(sign, before);
  const values = { found: sign.text.repeat(2), wanted: `${sign.text}= 1` };
  const fix = [replace({ from: cursor.peek(-3).to, to: span.to }, ` ${values.wanted}`)];
  yield { finding: found("increment", span, values, fix) };
  yield guess(found("increment", span, values, [replace(span, "")]), false);
}

function* wrongEquals(context: RepairContext): Iterable<Repair> {
  const { token, first, bracket, cursor } = context;
  if (token.text === ":=" || (token.text === "==" && first.text === "def")) {
    yield { finding: swap("foreign-operator", token, "=") };
  }
  if (token.text !== "=" || !endsValue(context.before)) return;
  if (bracket?.text === "{") yield { finding: swap("equals-in-dictionary", token, ":") };
  if (bracket || /^(if|elif|while|assert|return)$/.test(first.text) || cursor.expected === "else") {
    const inCondition = /^(if|elif|while|assert)$/.test(first.text);
    yield guess(swap("assignment-in-condition", token, "=="), inCondition || !bracket);
  }
}

/** `x = 1 // the start`: Python reads a division, and stops somewhere in the words. */
function* trailingComment({ tokens, cursor, source, last }: RepairContext): Iterable<Repair> {
  const index = tokens.findLastIndex(({ text }, at) => text === "//" && at <= cursor.at);
  const slashes = tokens[index];
  if (!slashes || lineEnd(source.code, slashes.to) < last.to || cursor.token.kind === "end") return;
  if (!/^[\p{L}\s]{4}[^()[\]]*$/u.test(source.code.slice(slashes.to, last.to))) return;
  const finding = found("foreign-comment", slashes, { found: "//" }, [replace(slashes, "#")]);
  yield { finding, trial: [replace(spanning(slashes, last), "")] };
}

function* missingValue({ token, before, cursor }: RepairContext): Iterable<Repair> {
  if (cursor.expected !== "value" || startsValue(token)) return;
  const operates = ({ text }: Token): boolean =>
    ARITHMETIC.has(text) || COMPARISONS.has(text) || UPDATES.has(text) || /^(=|and|or|not|in|is)$/.test(text);
  const trial = [insertAt(before.to, " _ ")];
  const secondComparison = /^(and|or)$/.test(before.text) && COMPARISONS.has(token.text);
  if (
    operates(before) &&
    !secondComparison &&
    (token.kind !== "keyword" || operates(token) || !/^[,)\]:]?$/.test(cursor.peek(1).text))
  ) {
    yield { finding: found("missing-value", before, { found: before.text }), trial };
  } else if ((operates(token) || token.text === ".") && cursor.peek(1).text !== "=") {
    yield { finding: found("missing-left-value", token, { found: token.text }), trial };
  }
}

export const operatorRules: readonly Rule[] = [
  wrongOperator,
  increment,
  wrongEquals,
  trailingComment,
  missingValue,
];
