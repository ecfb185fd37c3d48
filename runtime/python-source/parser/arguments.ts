import { found } from "./finding.ts";
import type { Cursor } from "./cursor.ts";
import { comprehension, expression, named, starred } from "./expressions.ts";
import type { Token } from "./token.ts";

/** From just inside a call's bracket to just after it. */
export function callArguments(cursor: Cursor): void {
  const start = cursor.at;
  let labels: Set<string> | undefined;
  while (!cursor.is(")")) {
    const { token, at } = cursor;
    if (cursor.take("*")) expression(cursor);
    else if (cursor.take("**")) {
      expression(cursor);
      labels ??= new Set();
    } else if (token.kind === "name" && cursor.peek(1).text === "=") {
      if (labels?.has(token.text)) cursor.findings.push(found("repeated-name", token, { found: token.text }));
      (labels ??= new Set()).add(cursor.next().text);
      cursor.next();
      expression(cursor);
    } else {
      const argument = named(cursor);
      if (labels) cursor.findings.push(found("argument-order", argument));
      if (at === start && comprehension(cursor)) break;
    }
    if (!cursor.take(",")) break;
  }
  cursor.expect(")");
}

/** The parameters of a `def`, up to and including `)`, or of a `lambda`, up to `:`. */
export function parameters(cursor: Cursor, closer: ")" | ":"): Token[] {
  const names: Token[] = [];
  const seen = new Set<string>();
  let defaults = false;
  let byKeyword = false;
  while (!cursor.is(closer)) {
    if (cursor.is("/") && names.length > 0) cursor.feature("def f(a, /)", cursor.next());
    else if (cursor.is("*") && cursor.peek(1).text === ",") byKeyword = cursor.take("*");
    else {
      if (cursor.is("*") && byKeyword) cursor.stop("name");
      cursor.gathers ||= cursor.is("*") && closer === ")";
      const gathers = cursor.take("*") || cursor.take("**");
      const name = cursor.bindName();
      if (seen.has(name.text)) cursor.findings.push(found("repeated-name", name, { found: name.text }));
      seen.add(name.text);
      names.push(name);
      byKeyword ||= gathers;
      if (closer === ")" && cursor.take(":")) starred(cursor);
      if (!gathers && cursor.take("=")) {
        expression(cursor);
        defaults = true;
      } else if (defaults && !byKeyword)
        cursor.findings.push(found("parameter-order", name, { found: name.text }));
    }
    if (!cursor.take(",")) break;
  }
  cursor.expect(closer);
  return names;
}

/** The `[T]` after the name of a generic function, class or type. */
export function typeParameters(cursor: Cursor): void {
  if (!cursor.is("[")) return;
  cursor.feature("def f[T]()", cursor.next());
  do {
    if (!cursor.take("*")) cursor.take("**");
    cursor.bindName();
    if (cursor.take(":")) expression(cursor);
    if (cursor.take("=")) starred(cursor);
  } while (cursor.take(",") && !cursor.is("]"));
  cursor.expect("]");
}
