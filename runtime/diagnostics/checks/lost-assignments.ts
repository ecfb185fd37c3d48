import { found, insertAt, replace, spanning, type Finding } from "../../python-source/parser/finding.ts";
import { actorsIn } from "../reading/actors.ts";
import type { Statement } from "../reading/blocks.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { classOf, endOf, readsIn, scopeOf } from "../reading/scopes.ts";
import { callIn, isPath, spanOf, textOf } from "../reading/token-runs.ts";
import { bindingsIn } from "../reading/variables.ts";
import { membersOf, pytchEntry } from "../vocabulary/modules.ts";
import { isTestSuite, onlyGives } from "./unused-values.ts";

/** `score = 0` in a function that never reads it, where `self.score` or a global `score` was meant. */
export function* lostAssignment(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { first, reading } = statement;
  const scope = reading.tokens[1]?.text === "=" ? scopeOf(statement) : undefined;
  const name = first.text;
  if (scope?.reading.head !== "def" || !/^\p{Ll}/u.test(name) || isTestSuite(program)) return;
  const reads = readsIn(program);
  const end = endOf(scope);
  if (reads.get(name)?.some(({ from }) => from > scope.first.from && from < end)) return;
  const bindings = bindingsIn(program);
  const namesakes = bindings.get(name) ?? [];
  if (namesakes.some((other) => other.scope === scope && !other.value)) return;
  // A call may be there for what it does, with a name for its result only as a note.
  const value = reading.tokens.slice(2);
  const call = callIn(value);
  if (call && !/^(input|ask_and_wait)$/.test(call.name) && !onlyGives(value, program)) return;
  const owner = scope.parent;
  const isAttribute =
    owner &&
    actorsIn(program).has(owner) &&
    bindings.get(`.${name}`)?.some((other) => other.value && classOf(other.statement) === owner);
  if (isAttribute && scope.reading.parameters[0]?.text === "self")
    yield found("assignment-without-self", first, { name }, [insertAt(first.from, "self.")]);
  else if (reads.has(name) && namesakes.some((other) => !other.scope && other.value))
    yield found("assignment-without-global", first, { name });
  else if (
    name.includes("_") &&
    membersOf((owner && actorsIn(program).get(owner)) ?? "").includes(name) &&
    pytchEntry(name)?.kind === "function"
  ) {
    const wanted = `self.${name}(${pytchEntry(name)?.parameters ? program.code.slice(spanOf(value).from, statement.last.to) : ""})`;
    yield found("assignment-to-function", spanning(first, statement.last), { name, wanted });
  }
}

/** `names = names.sort()`, which leaves `None` in the place of the list. */
export function* emptyResult({ reading: { tokens } }: Statement, program: ParsedProgram): Iterable<Finding> {
  const at = tokens.findIndex(({ text }) => text === "=");
  const [target, value] = [tokens.slice(0, Math.max(at, 0)), tokens.slice(at + 1)];
  const call = isPath(target) ? callIn(value) : undefined;
  if (!call || !/^(append|extend|insert|remove|sort|reverse|shuffle)$/.test(call.name)) return;
  if (textOf(call.name === "shuffle" ? call.given : call.owner) !== textOf(target)) return;
  if (
    !bindingsIn(program)
      .get(textOf(target.slice(-2)))
      ?.some(({ value }) => value?.[0]?.text === "[")
  )
    return;
  const span = spanOf(tokens);
  const wanted = program.code.slice(spanOf(value).from, span.to);
  yield found("result-is-none", span, { name: call.name, wanted }, [replace(span, wanted)]);
}
