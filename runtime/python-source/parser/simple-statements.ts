import { found } from "./finding.ts";
import { typeParameters } from "./arguments.ts";
import type { Cursor, Expression } from "./cursor.ts";
import { expression, listOf, startsExpression, value } from "./expressions.ts";
import { assignTo } from "./targets.ts";
import { UPDATES } from "../keywords.ts";

function dottedName(cursor: Cursor): string {
  const parts = [cursor.name().text];
  while (cursor.take(".")) parts.push(cursor.name().text);
  return parts.join(".");
}

function importModules(cursor: Cursor): void {
  do {
    const first = cursor.token;
    const module = dottedName(cursor);
    cursor.imports.push({ module, everything: false, from: first.from, to: cursor.peek(-1).to });
    cursor.bound.push(cursor.take("as") ? cursor.name() : first);
  } while (cursor.take(","));
}

function importNames(cursor: Cursor): void {
  const { from } = cursor.token;
  let module = "";
  while (cursor.is(".") || cursor.is("...")) module += cursor.next().text;
  if (!module || !cursor.is("import")) module += dottedName(cursor);
  const { to } = cursor.peek(-1);
  cursor.expect("import");
  cursor.imports.push({ module, everything: cursor.is("*"), from, to });
  if (cursor.take("*")) return;
  const bracketed = cursor.take("(");
  do {
    cursor.bindName();
    if (cursor.take("as")) cursor.bindName();
  } while (cursor.take(",") && !(bracketed && cursor.is(")")));
  if (bracketed) cursor.expect(")");
}

function keywordStatement(cursor: Cursor): boolean {
  if (cursor.take("pass") || cursor.take("break") || cursor.take("continue")) return true;
  if (cursor.take("import")) importModules(cursor);
  else if (cursor.take("from")) importNames(cursor);
  else if (cursor.take("del")) assignTo(cursor, listOf(cursor));
  else if (cursor.take("return")) {
    if (startsExpression(cursor)) listOf(cursor);
  } else if (cursor.take("raise")) {
    if (startsExpression(cursor) && expression(cursor) && cursor.take("from")) expression(cursor);
  } else if (cursor.take("assert")) {
    expression(cursor);
    if (cursor.take(",")) expression(cursor);
  } else if (cursor.is("global") || cursor.is("nonlocal")) {
    if (cursor.is("nonlocal")) cursor.feature("nonlocal");
    cursor.next();
    do cursor.bindName();
    while (cursor.take(","));
  } else return false;
  return true;
}

function typeAlias(cursor: Cursor): boolean {
  if (!cursor.is("type") || cursor.peek(1).kind !== "name") return false;
  cursor.feature("type X = …", cursor.next());
  cursor.bindName();
  typeParameters(cursor);
  cursor.expect("=");
  expression(cursor);
  return true;
}

/** Gives the expression, if it turns out that nothing is assigned. */
function assignment(cursor: Cursor): Expression | undefined {
  let left = value(cursor);
  if (cursor.is(":")) {
    if (left.kind !== "name" && left.kind !== "attribute" && left.kind !== "item") cursor.stop("");
    cursor.next();
    expression(cursor);
    assignTo(cursor, left);
    if (cursor.take("=")) value(cursor);
  } else if (UPDATES.has(cursor.token.text)) {
    cursor.next();
    if (left.kind === "sequence") cursor.findings.push(found("assignment-to-value", left));
    // `score += 1` needs a `score` that is already there.
    else if (left.kind !== "name") assignTo(cursor, left);
    value(cursor);
  } else if (!cursor.is("=")) return left;
  else {
    while (cursor.take("=")) {
      assignTo(cursor, left);
      left = value(cursor);
    }
  }
  return undefined;
}

/** Statements without blocks, joined by `;`, to the end of the line. */
export function simpleStatements(cursor: Cursor): void {
  do {
    const first = cursor.token;
    cursor.statementStart = cursor.at;
    const done = first.kind === "keyword" ? keywordStatement(cursor) : typeAlias(cursor);
    cursor.simples.push({ first, alone: done ? undefined : assignment(cursor) });
  } while (cursor.take(";") && !cursor.is(""));
  cursor.expect("");
}
