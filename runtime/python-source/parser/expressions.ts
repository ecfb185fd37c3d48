import { found } from "./finding.ts";
import { callArguments, parameters } from "./arguments.ts";
import { Cursor, STUCK, type Expression } from "./cursor.ts";
import { assignTo } from "./targets.ts";
import { startsValue, type Token } from "./token.ts";
import { ARITHMETIC, COMPARISONS, CONSTANTS, words } from "../keywords.ts";

type Read = (cursor: Cursor) => Expression;

const PREFIXES = words("( [ - + ~ * ... not lambda await");

export function startsExpression({ token }: Cursor): boolean {
  return startsValue(token) || PREFIXES.has(token.text);
}

/** One item, or several with commas and no brackets. */
export function listOf(cursor: Cursor, item: Read = starred): Expression {
  const inList = cursor.peek(-1).text === "[";
  const first = item(cursor);
  if (first.kind === "starred" && !cursor.is(",") && !inList) {
    cursor.findings.push(found("missing-left-value", first, { found: "*" }));
  }
  if (!cursor.is(",")) return first;
  const items = [first];
  while (cursor.take(",") && startsExpression(cursor)) items.push(item(cursor));
  return cursor.since(first, "sequence", undefined, items);
}

/** What may stand on the right of `=`. */
export function value(cursor: Cursor, item: Read = starred): Expression {
  const first = cursor.token;
  if (!cursor.take("yield")) return listOf(cursor, item);
  cursor.yields = true;
  if (cursor.take("from")) {
    cursor.feature("yield from", first);
    expression(cursor);
  } else if (startsExpression(cursor)) listOf(cursor);
  return cursor.since(first, "other");
}

export function starred(cursor: Cursor, item: Read = expression): Expression {
  const first = cursor.token;
  return cursor.take("*") ? cursor.since(first, "starred", undefined, [arithmetic(cursor)]) : item(cursor);
}

export function starredOrNamed(cursor: Cursor): Expression {
  return starred(cursor, named);
}

/** An expression where `name := value` is allowed too. */
export function named(cursor: Cursor): Expression {
  if (cursor.peek(1).text !== ":=" || cursor.token.kind !== "name") return expression(cursor);
  const first = cursor.bindName();
  cursor.feature(":=", cursor.next());
  expression(cursor);
  return cursor.since(first, "other");
}

export function expression(cursor: Cursor): Expression {
  return cursor.deeper(conditional);
}

function conditional(cursor: Cursor): Expression {
  const first = cursor.token;
  if (cursor.take("lambda")) {
    parameters(cursor, ":");
    expression(cursor);
    return cursor.since(first, "other");
  }
  const result = logic(cursor);
  // A pattern of `case` is read as an expression that may have `as` and has no `if`.
  if (cursor.inPattern && cursor.take("as")) cursor.bindName();
  if (cursor.inPattern || !cursor.take("if")) return result;
  logic(cursor);
  cursor.expect("else");
  expression(cursor);
  return cursor.since(first, "other");
}

function logic(cursor: Cursor): Expression {
  const first = cursor.token;
  let result: Expression;
  do {
    while (cursor.take("not"));
    result = comparison(cursor);
  } while (cursor.take("and") || cursor.take("or"));
  return result.from === first.from ? result : cursor.since(first, "other");
}

function comparison(cursor: Cursor): Expression {
  const left = arithmetic(cursor);
  const operator = cursor.token;
  for (;;) {
    if (COMPARISONS.has(cursor.token.text) || cursor.is("in")) cursor.next();
    else if (cursor.take("is")) cursor.take("not");
    else if (cursor.take("not")) cursor.expect("in");
    else return cursor.token === operator ? left : cursor.since(left, "comparison", operator, [left]);
    arithmetic(cursor);
  }
}

/** Precedence is ignored: it changes what an expression means, but not whether it is valid. */
export function arithmetic(cursor: Cursor): Expression {
  const first = cursor.token;
  for (;;) {
    while (cursor.take("-") || cursor.take("+") || cursor.take("~"));
    if (cursor.is("await")) cursor.feature("await", cursor.next());
    const operand = primary(cursor);
    if (!ARITHMETIC.has(cursor.token.text))
      return operand.from === first.from ? operand : cursor.since(first, "other");
    cursor.next();
  }
}

function primary(cursor: Cursor): Expression {
  let result = atom(cursor);
  for (;;) {
    if (cursor.take(".")) result = cursor.since(result, "attribute", cursor.name());
    else if (cursor.take("(")) {
      callArguments(cursor);
      result = cursor.since(result, "call");
    } else if (cursor.take("[")) {
      do slice(cursor);
      while (cursor.take(",") && !cursor.is("]"));
      cursor.expect("]");
      result = cursor.since(result, "item");
    } else return result;
  }
}

function slice(cursor: Cursor): void {
  if (!cursor.is(":")) starredOrNamed(cursor);
  for (let colons = 0; colons < 2 && cursor.take(":"); colons++) {
    if (startsExpression(cursor)) expression(cursor);
  }
}

export function loopTargets(cursor: Cursor): void {
  const targets = listOf(cursor, () => starred(cursor, arithmetic));
  cursor.expect("in");
  assignTo(cursor, targets);
}

/** Takes the `for … in … if …` of a comprehension, if one follows. */
export function comprehension(cursor: Cursor): boolean {
  const start = cursor.at;
  while (cursor.is("for") || cursor.is("async")) {
    cursor.take("async");
    cursor.expect("for");
    loopTargets(cursor);
    do cursor.deeper(logic);
    while (cursor.take("if"));
  }
  return cursor.at > start;
}

function atom(cursor: Cursor): Expression {
  const first = cursor.token;
  if (first.kind === "name") {
    (cursor.inPattern ? cursor.bound : cursor.names).push(cursor.next());
    return cursor.since(first, "name", first);
  }
  if (first.kind === "string") {
    while (cursor.token.kind === "string") checkFields(cursor, cursor.next());
    return cursor.since(first, "literal");
  }
  if (first.kind === "number" || CONSTANTS.has(first.text) || first.text === "...") {
    return cursor.since(cursor.next(), "literal", first);
  }
  if (cursor.take("(")) return bracketed(cursor, first, ")");
  if (cursor.take("[")) return bracketed(cursor, first, "]");
  if (cursor.take("{")) return braced(cursor, first);
  return cursor.stop("value");
}

function bracketed(cursor: Cursor, first: Token, closer: string): Expression {
  if (cursor.take(closer)) return cursor.since(first, "sequence", undefined, []);
  const start = cursor.at;
  const inside = closer === ")" ? value(cursor, starredOrNamed) : listOf(cursor, starredOrNamed);
  const several = inside.kind === "sequence" && inside.items?.[0]?.from === cursor.tokens[start]?.from;
  const generated = !several && comprehension(cursor);
  cursor.expect(closer);
  if (generated || (closer === ")" && inside.kind === "starred")) return cursor.since(first, "other");
  if (closer === "]" && !several) return cursor.since(first, "sequence", undefined, [inside]);
  return cursor.since(first, inside.kind, inside.token, inside.items);
}

function braced(cursor: Cursor, first: Token): Expression {
  let isDictionary: boolean | undefined;
  while (!cursor.is("}")) {
    const isFirst = isDictionary === undefined;
    if (isDictionary !== false && cursor.is("**")) {
      cursor.feature("{**other}", cursor.next());
      arithmetic(cursor);
      isDictionary = true;
    } else {
      starredOrNamed(cursor);
      isDictionary ??= cursor.is(":");
      if (isDictionary) {
        cursor.expect(":");
        expression(cursor);
      }
    }
    if ((isFirst && comprehension(cursor)) || !cursor.take(",")) break;
  }
  cursor.expect("}");
  return cursor.since(first, "literal");
}

function checkFields(outer: Cursor, string: Token): void {
  if (!string.fields) return;
  if (/^r?t/i.test(string.text)) outer.feature('t"…"', string);
  const quote = /"""|'''|["']/.exec(string.text)?.[0] ?? "";
  for (const tokens of string.fields) {
    const cursor = new Cursor(tokens);
    try {
      value(cursor);
      if (cursor.is("=")) outer.feature('f"{x=}"', cursor.next());
      cursor.expect("");
    } catch (error) {
      if (error !== STUCK) throw error;
      outer.findings.push(found("f-string-braces", string));
      return;
    }
    const nested = tokens.find(({ kind, text }) => kind === "string" && text.includes(quote));
    if (nested) outer.feature('f"{"…"}"', nested);
    for (const name of cursor.names) outer.names.push(name);
    for (const name of cursor.bound) outer.bound.push(name);
    for (const feature of cursor.features) outer.features.push(feature);
  }
}
