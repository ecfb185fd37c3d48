import { found, insertAt, replace, swap } from "../../python-source/parser/finding.ts";
import { endsValue, isWord, startsValue, type Token } from "../../python-source/parser/token.ts";
import { ARITHMETIC, CLOSER_OF, CLOSERS, COMPARISONS } from "../../python-source/keywords.ts";
import { BUILT_IN_FUNCTIONS } from "../vocabulary/standard-names.ts";
import { pytchEntry } from "../vocabulary/modules.ts";
import { guess, openBrackets, type Repair, type Rule, type RepairContext } from "./context.ts";

function surplus(tokens: readonly Token[]): number {
  return tokens.reduce(
    (count, { text }) => count + (CLOSER_OF.has(text) ? 1 : CLOSERS.has(text) ? -1 : 0),
    0,
  );
}

/** Whether a bracket that is closed after `inside` could as well have been closed earlier. */
function couldCloseEarlier(tokens: readonly Token[], opener: Token, inside: readonly Token[]): boolean {
  if (inside[0]?.text === opener.text && inside.at(-1)?.text === CLOSER_OF.get(opener.text)) return true;
  const called = tokens[tokens.indexOf(opener) - 1];
  const operates = inside.some(({ text }) => ARITHMETIC.has(text) || COMPARISONS.has(text));
  const prints =
    called?.text === "print" || (tokens[0]?.kind === "name" && !tokens.some(({ text }) => text === "="));
  const nested =
    inside.at(-1)?.text === CLOSER_OF.get(opener.text) ? openBrackets(inside.slice(0, -1)).at(-1) : undefined;
  if (nested && inside.slice(inside.indexOf(nested)).some(({ text }) => text === ","))
    return called?.text !== "print";
  return operates && !prints;
}

function* unclosed({ tokens, cursor, bracket, before, token, last }: RepairContext): Iterable<Repair> {
  if (!bracket || surplus(tokens) <= 0) return;
  const wanted = CLOSER_OF.get(bracket.text) ?? "";
  const inside = tokens.slice(tokens.indexOf(bracket) + 1, cursor.at);
  // In `if scores[0:` the grammar has read a slice.
  const beforeColon = before === last && last.text === ":" && cursor.head !== undefined;
  const end = beforeColon ? cursor.peek(-2) : before;
  const finding = found("unclosed-bracket", bracket, { found: bracket.text, wanted }, [
    insertAt(end.to, wanted),
  ]);
  const complete = endsValue(end) || end.text === "(";
  const repair = guess(finding, complete && !couldCloseEarlier(tokens, bracket, inside));
  const endsHere = token.kind === "end" || (token === last && token.text === ":");
  if (endsHere || !startsValue(token)) yield { ...repair, evident: endsHere };
}

function* wrongCloser({ tokens, token, bracket, cursor, before }: RepairContext): Iterable<Repair> {
  if (!CLOSERS.has(token.text)) return;
  const wanted = CLOSER_OF.get(bracket?.text ?? "");
  if (bracket && wanted && wanted !== token.text) {
    const finding = swap("mismatched-bracket", token, wanted);
    yield { finding: { ...finding, values: { ...finding.values, opener: bracket.text } } };
    const trial = [replace(bracket, [...CLOSER_OF].find(([, closer]) => closer === token.text)?.[0] ?? "")];
    yield {
      finding: { ...finding, values: { ...finding.values, opener: bracket.text }, fix: undefined },
      trial,
    };
  }
  if (surplus(tokens) >= 0 || (bracket && wanted === token.text)) return;
  const finding = found("unopened-bracket", token, { found: token.text }, [replace(token, "")]);
  const doubled =
    before.text === token.text && cursor.peek(-2).text !== "(" && /^:?$/.test(cursor.peek(1).text);
  yield { ...guess(finding, doubled), evident: true };
}

/** `forward 100`, `range 10`, and `greet "Ada")`. */
function* unopenedCall({
  tokens,
  token,
  before,
  last,
  bracket,
  cursor,
  first,
  source,
}: RepairContext): Iterable<Repair> {
  if (before.kind !== "name" || !(startsValue(token) || token.text === ")")) return;
  const opening = replace({ from: before.to, to: token.from }, "(");
  if (surplus(tokens) < 0) {
    const closer = tokens.findLast(({ text }) => text === ")") ?? last;
    const finding = found("unopened-bracket", closer, { found: closer.text }, [opening]);
    if (token.text !== ")" || first.text === "def")
      yield guess(finding, token.text !== ")" && token.from > before.to);
    return;
  }
  const isCalled =
    /^(range|input|len|int|str|float)$/.test(before.text) ||
    (!bracket &&
      tokens.slice(cursor.statementStart, cursor.at).every((part) => isWord(part) || part.text === ".") &&
      first.kind === "name" &&
      token.from > before.to &&
      (token.kind !== "name" || first !== before) &&
      !tokens.some(({ text }) => text === "=") &&
      cursor.peek(1).text !== "(");
  if (!isCalled || bracket || before.text.length < 2) return;
  const end = last.text === ":" ? last.from : last.to;
  const finding = found("call-without-brackets", before, { name: before.text }, [
    opening,
    insertAt(end, ")"),
  ]);
  const uses = source.tokens.flatMap(({ text }, at) =>
    text === before.text ? (source.tokens[at + 1]?.text ?? "") : [],
  );
  // `score 10` lacks its `=`.
  if (uses.some((next) => /^[-+]?=$/.test(next))) return;
  yield guess(
    finding,
    uses.includes("(") || BUILT_IN_FUNCTIONS.has(before.text) || pytchEntry(before.text)?.kind === "function",
  );
}

export const bracketRules: readonly Rule[] = [unclosed, unopenedCall, wrongCloser];
