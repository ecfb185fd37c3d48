import { callArguments, parameters, typeParameters } from "./arguments.ts";
import { Cursor, STUCK } from "./cursor.ts";
import { arithmetic, expression, listOf, loopTargets, named, starredOrNamed } from "./expressions.ts";
import { simpleStatements } from "./simple-statements.ts";
import { assignTo } from "./targets.ts";
import type { Token } from "./token.ts";
import { BLOCK_KEYWORDS, CLOSER_OF, CLOSERS } from "../keywords.ts";

/** Whether the bracket here holds a `with` statement's items, and not just an expression. */
function bracketsItems({ tokens, at }: Cursor): boolean {
  let depth = 0;
  for (const { text } of tokens.slice(at)) {
    depth += CLOSER_OF.has(text) ? 1 : CLOSERS.has(text) ? -1 : 0;
    if (depth === 0) return false;
    if (depth === 1 && text === "as") return true;
  }
  return false;
}

function withItems(cursor: Cursor): void {
  const bracketed = cursor.is("(") && bracketsItems(cursor);
  if (bracketed) cursor.feature("with (a as b, …)", cursor.next());
  do {
    expression(cursor);
    if (cursor.take("as")) assignTo(cursor, arithmetic(cursor));
  } while (cursor.take(",") && !(bracketed && cursor.is(")")));
  if (bracketed) cursor.expect(")");
}

function exceptions(cursor: Cursor): void {
  if (cursor.is("*")) cursor.feature("except*", cursor.next());
  if (cursor.is(":") || cursor.is("")) return;
  expression(cursor);
  if (cursor.take("as")) cursor.bindName();
  else if (cursor.is(",")) {
    cursor.feature("except A, B", cursor.next());
    listOf(cursor);
  }
}

/** What stands between a block's keyword and its colon. */
function heading(cursor: Cursor, keyword: Token): void {
  switch (keyword.text) {
    case "if":
    case "elif":
    case "while":
      named(cursor);
      break;
    case "for":
      loopTargets(cursor);
      listOf(cursor);
      break;
    case "def":
      cursor.defined = cursor.bindName();
      typeParameters(cursor);
      cursor.expect("(");
      cursor.parameters = parameters(cursor, ")");
      if (cursor.take("->")) expression(cursor);
      break;
    case "class":
      cursor.defined = cursor.bindName();
      typeParameters(cursor);
      if (cursor.take("(")) callArguments(cursor);
      break;
    case "with":
      return withItems(cursor);
    case "except":
      return exceptions(cursor);
    case "repeat":
      if (!cursor.is(":") && !cursor.is("")) expression(cursor);
      break;
    case "match":
      cursor.feature("match", keyword);
      listOf(cursor, starredOrNamed);
      break;
    case "case":
      cursor.inPattern = true;
      listOf(cursor);
      cursor.inPattern = false;
      if (cursor.take("if")) named(cursor);
  }
}

function compound(cursor: Cursor): void {
  const keyword = cursor.next();
  cursor.head = keyword.text;
  heading(cursor, keyword);
  cursor.expect(":");
  if (keyword.text === "match") cursor.expect("");
  else if (!cursor.is("")) simpleStatements(cursor);
}

function statement(cursor: Cursor): void {
  if (cursor.is("async") && /^(def|for|with)$/.test(cursor.peek(1).text))
    cursor.feature("async", cursor.next());
  if (BLOCK_KEYWORDS.has(cursor.token.text)) compound(cursor);
  else if (cursor.take("@")) {
    cursor.head = "@";
    named(cursor);
    cursor.expect("");
  } else simpleStatements(cursor);
}

function attempt(tokens: readonly Token[], read: (cursor: Cursor) => void): Cursor {
  const cursor = new Cursor(tokens);
  try {
    read(cursor);
  } catch (error) {
    if (error !== STUCK) throw error;
  }
  return cursor;
}

/** Reads one statement as far as it is Python. The cursor then tells what was found, or where it is stuck. */
export function readStatement(tokens: readonly Token[], allowsRepeat: boolean): Cursor {
  const first = tokens[0]?.text;
  // These words start a block where they can, and are ordinary names everywhere else.
  const soft = first === "match" || first === "case" || (first === "repeat" && allowsRepeat);
  const block = soft ? attempt(tokens, compound) : undefined;
  if (block && !block.stuck) return block;
  const plain = attempt(tokens, statement);
  return block && plain.stuck && block.at > plain.at ? block : plain;
}
