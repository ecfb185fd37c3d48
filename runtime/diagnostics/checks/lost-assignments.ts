import { found, insertAt, type Finding } from "../../python-source/parser/finding.ts";
import { actorsIn } from "../reading/actors.ts";
import type { Statement } from "../reading/blocks.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { classOf, endOf, readsIn, scopeOf } from "../reading/scopes.ts";
import { callIn } from "../reading/token-runs.ts";
import { bindingsIn } from "../reading/variables.ts";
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
}
