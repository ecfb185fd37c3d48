import {
  found,
  insertAt,
  replace,
  spanning,
  swap,
  type Finding,
} from "../../python-source/parser/finding.ts";
import { actorsIn, pytchNameIn, usesPytch } from "../reading/actors.ts";
import type { Statement } from "../reading/blocks.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { attributeReadsIn, decoratorsOf, nameOf, scopeOf } from "../reading/scopes.ts";
import { outermost, textOf } from "../reading/token-runs.ts";
import { membersOf, pytchEntry } from "../vocabulary/modules.ts";
import { likelyName } from "../vocabulary/spelling.ts";

const HATS = membersOf("pytch").filter((name) => name.startsWith("when_"));
const HAT_FOR = new Map([
  ["key_pressed", "when_key_pressed"],
  ["key_is_pressed", "when_key_pressed"],
  ["broadcast", "when_I_receive"],
]);

function* withoutAt(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { reading, first, last, next } = statement;
  const { tokens, simples } = reading;
  const pytch = pytchNameIn(program);
  const isOwned = first.text === pytch || first.text === "self";
  const [name, ...rest] = tokens.slice(isOwned ? 2 : 0);
  const isAssigned = first.text === pytch && rest.length === 2 && rest[0]?.text === "=";
  if (!name || !(simples[0]?.alone || isAssigned) || !/^(when|non_yielding_loops$)/i.test(name.text)) return;
  const hat =
    [...HATS, "non_yielding_loops"].find((known) => known === name.text) ?? likelyName(name.text, HATS);
  if (!hat || !(isAssigned || /^(\(\))?$/.test(textOf(outermost(rest))))) return;
  if (first.text !== pytch && program.statements.some((other) => nameOf(other) === name.text)) return;
  const takesNothing = pytchEntry(hat)?.suffix === "";
  // A hat may also be called with a function, which is what `@` does.
  if (takesNothing && rest[1]?.kind === "name") return;
  const kept =
    takesNothing && rest.length === 2
      ? ""
      : isAssigned
        ? `(${last.text})`
        : program.code.slice(name.to, last.to);
  const wanted = `@${pytch}.${hat}${kept}`;
  const span = spanning(first, last);
  const isAboveDef = next?.reading.head === "def" || next?.reading.head === "@";
  if (isAboveDef) yield found("hat-without-at", span, { wanted }, [replace(span, wanted)]);
  else yield found("hat-as-command", span, { name: hat, wanted });
}

function* asCondition({ reading: { tokens } }: Statement): Iterable<Finding> {
  for (const [at, token] of tokens.entries()) {
    if (tokens[at - 2]?.text !== "pytch" || !HATS.includes(token.text)) continue;
    yield token.text === "when_key_pressed"
      ? swap("hat-as-condition", token, "key_pressed")
      : found("hat-as-command", token, { name: token.text, wanted: `@pytch.${token.text}` });
  }
}

function* asName(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { first, indent, reading } = statement;
  const name = nameOf(statement);
  const owner = scopeOf(statement);
  if (!HATS.includes(name) || !reading.defined || !owner || !actorsIn(program).has(owner)) return;
  if (decoratorsOf(statement).length > 0 || statement.previous?.first.text === "pytch") return;
  const isCalled = attributeReadsIn(program)
    .get(name)
    ?.some(({ from }) => !program.code.endsWith("pytch.", from));
  if (isCalled) return;
  const takesNothing = pytchEntry(name)?.suffix === "";
  const wanted = `@pytch.${name}${takesNothing ? "" : "(…)"}`;
  const fix = takesNothing ? [insertAt(first.from, `${wanted}\n${indent}`)] : undefined;
  yield found("hat-as-name", reading.defined, { wanted }, fix);
}

/** Hats, the `@pytch.when_…` lines, written in ways that start no script. */
export function hatMistakes(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  if (!usesPytch(program)) return [];
  const { head, tokens } = statement.reading;
  if (!head) return withoutAt(statement, program);
  if (head === "def") return asName(statement, program);
  if (head === "if" || head === "elif" || head === "while") return asCondition(statement);
  const [, owner, , name] = tokens;
  if (head !== "@" || !owner || !name) return [];
  if (owner.text === "self" && HATS.includes(name.text)) return [swap("not-a-hat", owner, "pytch")];
  const wanted = owner.text === "pytch" && HAT_FOR.get(name.text);
  return wanted ? [swap("not-a-hat", name, wanted)] : [];
}
