import type { Token } from "../../python-source/parser/token.ts";
import { isLibraryModule, membersOf } from "../vocabulary/modules.ts";
import { around, type Statement } from "./blocks.ts";
import { perProgram, type ParsedProgram } from "./program.ts";
import { append, scopeOf } from "./scopes.ts";
import type { Run } from "./token-runs.ts";

/** A place where a variable is given a value. */
export interface Binding {
  readonly statement: Statement;
  /** Absent for an attribute that is set after a dot. */
  readonly name?: Token;
  /** The function or class whose line this is. */
  readonly scope: Statement | undefined;
  /** Which parameter of the function it is, counted from 0, or -1. */
  readonly parameter?: number;
  /** Known only for a plain `variable = value`. */
  readonly value?: Run;
}

/** A variable with more bindings than this is not followed, to keep linting quick. */
const MOST_BINDINGS = 60;

/** The bindings by name: `score` for a variable, and `.score` for an attribute of any object. */
export const bindingsIn = perProgram(({ statements }) => {
  const bindings = new Map<string, Binding[]>();
  for (const statement of statements) {
    const { tokens, bound, defined, simples, head } = statement.reading;
    const equals = tokens.findIndex(({ text }) => text === "=");
    const value = !head && simples.length === 1 ? tokens.slice(equals + 1) : undefined;
    for (const name of bound) {
      const scope = defined && name !== defined ? statement : scopeOf(statement);
      const binding = {
        statement,
        name,
        scope,
        parameter: statement.reading.parameters.indexOf(name),
        value:
          name === tokens[0] && (equals === 1 || (equals > 1 && tokens[1]?.text === ":")) ? value : undefined,
      };
      append(bindings, scope?.reading.head === "class" ? `.${name.text}` : name.text, binding);
    }
    const isSingle = !tokens.some(({ text }, at) => at < equals && text === ",");
    tokens.forEach(({ text }, at) => {
      if (tokens[at - 1]?.text !== ".") return;
      const next = tokens[at + 1]?.text;
      if (next !== "=" && (next !== "," || at > equals)) return;
      const own = isSingle && at === equals - 1 ? value : undefined;
      append(bindings, `.${text}`, { statement, scope: scopeOf(statement), value: own });
    });
  }
  return bindings;
});

/** The names that `import *` brings from our own modules. */
export const starredIn = perProgram(
  ({ statements }) =>
    new Set(
      statements
        .flatMap(({ reading }) => reading.imports)
        .flatMap(({ module, everything }) =>
          everything && isLibraryModule(module) ? membersOf(module) : [],
        ),
    ),
);

function declares({ statement }: Binding): boolean {
  return statement.first.text === "global" || statement.first.text === "nonlocal";
}

/** The bindings of the variable that a name means in a statement. */
function bindingsOf(name: string, statement: Statement, program: ParsedProgram): readonly Binding[] {
  const all = bindingsIn(program).get(name) ?? [];
  if (all.length > MOST_BINDINGS) return [];
  if (name.startsWith(".")) return all;
  const sharing = new Set(all.filter(declares).map(({ scope }) => scope)).add(undefined);
  const owner = [...around(statement)].find(
    (block) => !sharing.has(block) && all.some(({ scope }) => scope === block),
  );
  return all.filter(
    (binding) => !declares(binding) && (owner ? binding.scope === owner : sharing.has(binding.scope)),
  );
}

/** The bindings whose value a variable may have when a statement runs, in the order of the file. */
export function reaching(name: string, statement: Statement, program: ParsedProgram): readonly Binding[] {
  const all = bindingsOf(name, statement, program);
  const here = scopeOf(statement);
  const blocks = [statement, ...around(statement)];
  const isAbove = (binding: Binding): boolean => binding.statement.first.from < statement.first.from;
  // This binding always runs before the statement, so it replaces those above it.
  const latest = all.findLast(
    (binding) =>
      binding.scope === here &&
      isAbove(binding) &&
      blocks.some(({ parent }) => parent === binding.statement.parent),
  );
  if (!latest) return all;
  const start = latest.statement.first.from;
  const loop = blocks.findLast(
    ({ reading, first }) => /^(for|while|repeat)$/.test(reading.head ?? "") && first.from > start,
  );
  return all.filter((binding) => {
    if (binding.scope !== here) return !name.startsWith(".");
    if (isAbove(binding)) return binding.statement.first.from >= start;
    return loop !== undefined && [...around(binding.statement)].includes(loop);
  });
}
