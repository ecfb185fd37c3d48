import { found, replace, type Finding } from "../../python-source/parser/finding.ts";
import { actorsIn, isAssetList, isHat, isScript } from "../reading/actors.ts";
import type { Statement } from "../reading/blocks.ts";
import { perProgram, type ParsedProgram } from "../reading/program.ts";
import { attributeReadsIn, decoratorsOf, endOf, nameOf, readsIn, scopeOf } from "../reading/scopes.ts";

function definedName(statement: Statement, program: ParsedProgram): string {
  const { parent, first } = statement;
  const isSetting = parent && statement.reading.tokens[1]?.text === "=" && actorsIn(program).has(parent);
  return nameOf(statement) || (isSetting ? first.text : "");
}

/** For each definition that repeats a name in its block, the one before it. */
const earlierIn = perProgram((program) => {
  const blocks = new Map<Statement | undefined, Map<string, Statement>>();
  const earlier = new Map<Statement, Statement>();
  for (const statement of program.statements) {
    const name = definedName(statement, program);
    if (!name || name === "_" || statement.misindented) continue;
    const names = blocks.get(statement.parent) ?? new Map<string, Statement>();
    const before = names.get(name);
    if (before) earlier.set(statement, before);
    blocks.set(statement.parent, names.set(name, statement));
  }
  return earlier;
});

/** Any other decorator, such as `@size.setter` or `@overload`, may keep the first definition in use. */
function isPlain(statement: Statement): boolean {
  return decoratorsOf(statement).every(
    (line) => isHat(line) || /^(staticmethod|classmethod|non_yielding_loops)$/.test(line.last.text),
  );
}

/** A second method, function, class or list of costumes that silently takes the place of the first. */
export function* definedTwice(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const before = earlierIn(program).get(statement);
  if (!before || !isPlain(before) || !isPlain(statement)) return;
  const name = definedName(statement, program);
  const { defined } = statement.reading;
  const reads = readsIn(program);
  const isActor = actorsIn(program).has(statement);
  // Within a function, a name that is read before a definition may be read again by way of a loop or a call.
  const start = scopeOf(statement)?.reading.head === "def" ? 0 : endOf(before);
  const isUsed = reads.get(name)?.some(({ from }) => from > start && from < statement.last.to);
  if (isUsed && !isActor) return;
  const line = program.code.slice(0, before.first.from).split("\n").length;
  if (!defined) {
    if (isAssetList(statement)) yield found("list-twice", statement.first, { name });
    else if (before.reading.defined) yield found("defined-twice", statement.first, { name, line });
    return;
  }
  // A new name is safe where Pytch starts the thing, and no line calls it by name.
  const isFree = (isActor || isScript(statement)) && !reads.has(name) && !attributeReadsIn(program).has(name);
  const taken = new Set(program.tokens.map(({ text }) => text));
  let number = 2;
  while (taken.has(name + number)) number++;
  yield found(
    "defined-twice",
    defined,
    { name, line },
    isFree ? [replace(defined, name + number)] : undefined,
  );
}
