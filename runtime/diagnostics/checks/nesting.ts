import {
  found,
  replace,
  spanning,
  type Edit,
  type Finding,
  type Span,
} from "../../python-source/parser/finding.ts";
import { lineStart } from "../../python-source/parser/token.ts";
import { actorsIn, isAssetList, isScript, usesPytch } from "../reading/actors.ts";
import { around, type Statement } from "../reading/blocks.ts";
import type { ParsedProgram } from "../reading/program.ts";
import {
  attributeReadsIn,
  classOf,
  decoratorsOf,
  endOf,
  mentions,
  nameOf,
  readsIn,
  scopeOf,
} from "../reading/scopes.ts";
import { callIn } from "../reading/token-runs.ts";
import { bindingsIn, starredIn } from "../reading/variables.ts";
import { BUILT_INS } from "../vocabulary/modules.ts";
import { isDefForClass } from "./sprite-base.ts";

/** Gives the lines from `first` to `end` another indentation. Text in long strings stays as it is. */
function reindented(first: Statement, end: number, indent: string, { code, tokens }: ParsedProgram): Edit[] {
  const texts = tokens.filter(({ kind, text }) => kind === "string" && text.includes("\n"));
  const edits: Edit[] = [];
  let from = lineStart(code, first.first.from);
  for (const line of code.slice(from, end).split("\n")) {
    if (
      line.trim() &&
      line.startsWith(first.indent) &&
      !texts.some((text) => text.from < from && from < text.to)
    )
      edits.push(replace({ from, to: from + first.indent.length }, indent));
    from += line.length + 1;
  }
  return edits;
}

/** Moves a definition out, level with `outer`. That is certain only if nothing but its like follows it in there. */
function movedOut(statement: Statement, outer: Statement, program: ParsedProgram): Edit[] | undefined {
  let last = statement;
  while (last.next && [statement.reading.head, "@"].includes(last.next.reading.head)) last = last.next;
  const first = decoratorsOf(statement)[0] ?? statement;
  return first.previous && endOf(last) === endOf(outer)
    ? reindented(first, endOf(last), outer.indent, program)
    : undefined;
}

function takesSelf({ reading }: Statement): boolean {
  return reading.parameters[0]?.text === "self";
}

/** The class that a statement at the margin has slipped out of: only methods lie between the two. */
function classAbove(statement: Statement): Statement | undefined {
  let above = statement.previous;
  while (above && (above.reading.head === "@" || takesSelf(above) || isAssetList(above)))
    above = above.previous;
  return above?.reading.head === "class" ? above : undefined;
}

/** Moves a statement into the class above, with any that slipped out before it. */
function movedIn(statement: Statement, program: ParsedProgram): Edit[] | undefined {
  const { next, body } = classAbove(statement) ?? {};
  return next && body?.[0] && reindented(next, endOf(statement), body[0].indent, program);
}

function* nestedSprite(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const scope = scopeOf(statement);
  if (!scope) return;
  const name = nameOf(statement);
  const outer = [...around(statement)].findLast(({ reading }) => reading.defined) ?? scope;
  // A function may make a class and hand it on.
  const isHandedOn = readsIn(program)
    .get(name)
    ?.some(({ from }) => from > endOf(statement) && from < endOf(outer));
  if (outer.reading.head === "def" && isHandedOn) return;
  const span = spanning(statement.first, statement.last);
  yield found("nested-sprite", span, { name, outer: nameOf(outer) }, movedOut(statement, outer, program));
}

function* strayMethod(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const scope = scopeOf(statement);
  if (scope?.reading.head === "class" || (scope && isDefForClass(scope, program))) return;
  const name = nameOf(statement);
  const script = usesPytch(program) && isScript(statement);
  const decorators = decoratorsOf(statement);
  if (!script && (!takesSelf(statement) || decorators.length > 0)) return;
  const reads = readsIn(program);
  const owner = scope ? classOf(statement) : classAbove(statement);
  // A function that is used by its own name is meant to be where it is.
  if (reads.has(name) && !(script && owner)) return;
  if (!script && !(owner && (actorsIn(program).has(owner) || attributeReadsIn(program).has(name)))) return;
  const span = spanning((decorators[0] ?? statement).first, statement.last);
  if (!scope) {
    const fix = takesSelf(statement) ? movedIn(statement, program) : undefined;
    yield found(script ? "script-outside-class" : "method-outside-class", span, { name }, fix);
    return;
  }
  const outer =
    [...around(statement)].find((block) => block.reading.defined && scopeOf(block) === owner) ?? scope;
  const fix = owner && movedOut(statement, outer, program);
  yield found(script ? "nested-script" : "nested-method", span, { name, outer: nameOf(outer) }, fix);
}

function* strayList(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const scope = scopeOf(statement);
  const name = statement.first.text;
  if (scope?.reading.head === "class" || actorsIn(program).size === 0 || readsIn(program).has(name)) return;
  if (scope && isDefForClass(scope, program)) return;
  yield found("stray-asset-list", statement.first, { name }, scope ? undefined : movedIn(statement, program));
}

/** A function or class inside another that does not use it, while a line outside does. */
function* outOfReach(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const outer = [...around(statement)].findLast(({ reading }) => reading.defined);
  const name = nameOf(statement);
  if (!outer || takesSelf(statement)) return;
  const reads = readsIn(program).get(name) ?? [];
  const isInside = ({ from }: Span): boolean => from > outer.first.from && from < endOf(outer);
  const isKnown =
    BUILT_INS.has(name) ||
    starredIn(program).has(name) ||
    bindingsIn(program)
      .get(name)
      ?.some((other) => other.statement !== statement);
  if (isKnown || reads.length === 0 || reads.some(isInside) || attributeReadsIn(program).has(name)) return;
  const span = spanning(statement.first, statement.last);
  yield found("nested-definition", span, { name, outer: nameOf(outer) }, movedOut(statement, outer, program));
}

/** `square()` as the last line of `def square():`, where it was meant to start the function. */
function* callInsideItself(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { parent, next, previous, reading, first, last } = statement;
  const name = callIn(reading.tokens)?.name;
  if (!parent || parent.parent || next || !previous || name !== first.text || name !== nameOf(parent)) return;
  if (readsIn(program).get(name)?.length !== 1 || decoratorsOf(parent).length > 0) return;
  // With a way out, this is recursion that nothing starts yet.
  if (mentions(parent, /^(return|raise|exit|quit)$/)) return;
  yield found(
    "call-inside-itself",
    spanning(first, last),
    { name },
    reindented(statement, last.to, "", program),
  );
}

function* straySelf(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { reading, previous } = statement;
  const self = reading.names.find(({ text }) => text === "self");
  if (!self || reading.head === "def" || reading.tokens.some(({ text }) => text === "lambda")) return;
  const blocks = [statement, ...around(statement)];
  if (blocks.some((block) => block.reading.head === "def")) return;
  const isVariable = program.statements.some(
    (other) =>
      !other.reading.defined && !scopeOf(other) && other.reading.bound.some(({ text }) => text === "self"),
  );
  // One message is enough for a row of such lines.
  if (!isVariable && previous?.first.text !== "self") yield found("self-outside-method", self);
}

/** What is indented too far or too little, so that it is valid Python and belongs to the wrong thing. */
export function wronglyNested(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { head } = statement.reading;
  const scope = scopeOf(statement);
  if (statement.parent?.sound === false) return [];
  if (actorsIn(program).has(statement)) return nestedSprite(statement, program);
  if (head === "class") return outOfReach(statement, program);
  if (head === "def") {
    const stray = [...strayMethod(statement, program)];
    return stray.length > 0 ? stray : outOfReach(statement, program);
  }
  if (isAssetList(statement)) return strayList(statement, program);
  return scope?.reading.head === "def" ? callInsideItself(statement, program) : straySelf(statement, program);
}
