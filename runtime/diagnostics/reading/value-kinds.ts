import { words } from "../../python-source/keywords.ts";
import { membersOf } from "../vocabulary/modules.ts";
import type { Statement } from "./blocks.ts";
import { givenTo, picked, type Value } from "./collections.ts";
import { perProgram, type ParsedProgram } from "./program.ts";
import { nameOf, readsIn } from "./scopes.ts";
import { argumentsAt, callIn, isPath, operandsOf, textOf, unbracketed, type Run } from "./token-runs.ts";
import { bindingsIn, reaching, type Binding } from "./variables.ts";

/** `answer` is text that the user typed. */
type Kind = "answer" | "number" | undefined;

const ASKERS = words("input ask_and_wait inputString textinput");
const TIDIERS = words("strip lower upper title capitalize");
/** `range` stands for each of its numbers. */
const GIVE_NUMBERS = words(
  "int float len round abs sum sqrt randint randrange range uniform inputInt inputFloat",
);
const DEEPEST = 12;
const MOST_VALUES = 60;

/** The functions that give typed text here. GPanel's own `input` turns digits into a number by itself. */
const askersIn = perProgram((program) => {
  const starred = program.statements.flatMap(({ reading }) =>
    reading.imports.filter(({ everything }) => everything),
  );
  const isReplaced = (name: string): boolean =>
    name === "input" &&
    (bindingsIn(program).has(name) || starred.some(({ module }) => membersOf(module).includes(name)));
  return new Set([...ASKERS].filter((name) => program.code.includes(name) && !isReplaced(name)));
});

const kindsIn = perProgram(() => new Map<Binding, Kind | "pending">());

export function bindingsFor(path: Run, statement: Statement, program: ParsedProgram): readonly Binding[] {
  return isPath(path) ? reaching(textOf(path.slice(-2)), statement, program) : [];
}

/** The kind that all of these values have, each in its statement. */
export function sharedKind(values: readonly Value[], program: ParsedProgram, depth = 0): Kind {
  if (depth >= DEEPEST) return undefined;
  const [kind, ...others] = values.map(({ run, statement }) => kindOf(run, statement, program, depth + 1));
  return others.every((other) => other === kind) ? kind : undefined;
}

/** What a parameter is given, in each place that uses its function. */
function passedTo({ statement: definition, parameter = -1 }: Binding, program: ParsedProgram): Value[] {
  if (parameter < 0 || definition.parent || definition.reading.gathers) return [];
  const uses = readsIn(program).get(nameOf(definition)) ?? [];
  return uses.slice(0, MOST_VALUES).flatMap((use) => {
    const statement = program.statements.findLast(({ first }) => first.from <= use.from) ?? definition;
    const { tokens } = statement.reading;
    const at = tokens.indexOf(use) + 1;
    return { statement, run: (tokens[at]?.text === "(" && argumentsAt(tokens, at)[parameter]) || [] };
  });
}

function returnedBy({ body }: Statement): Value[] {
  return body.flatMap((statement) => {
    const { tokens, defined } = statement.reading;
    const at = tokens.findIndex(({ text }) => text === "return");
    return defined ? [] : at < 0 ? returnedBy(statement) : [{ statement, run: tokens.slice(at + 1) }];
  });
}

/** The kind of a variable's value; for a function, the kind of its result. */
function kindGiven(binding: Binding, program: ParsedProgram, depth: number): Kind | "pending" {
  const kinds = kindsIn(program);
  if (kinds.has(binding) || depth >= DEEPEST) return kinds.get(binding);
  kinds.set(binding, "pending");
  const values = isFunction(binding)
    ? returnedBy(binding.statement)
    : binding.statement.reading.head === "def"
      ? passedTo(binding, program)
      : givenTo(binding, program);
  return kinds.set(binding, sharedKind(values, program, depth)).get(binding);
}

function isFunction({ statement, scope }: Binding): boolean {
  return statement.reading.head === "def" && scope !== statement;
}

/** A value such as `0` or `""` that a variable has only until the first question. */
export function isPlaceholder({ value }: Binding): boolean {
  return /^(-?[\d.]+|""|''|None)$/.test(textOf(value ?? []));
}

export function kindOf(run: Run, statement: Statement, program: ParsedProgram, depth = 0): Kind {
  const inner = unbracketed(run);
  if (inner !== run) return sharedKind([{ run: inner, statement }], program, depth);
  const operands = operandsOf(run);
  if (operands[0]?.length !== run.length) {
    const isSum =
      operands.length > 0 && operands.every((part) => kindOf(part, statement, program, depth) === "number");
    return isSum ? "number" : undefined;
  }
  if (run.length === 1 && run[0]?.kind === "number") return "number";
  const items = picked({ run, statement }, program);
  if (items) return sharedKind(items, program, depth);
  const call = callIn(run);
  if (call) {
    const [own, ...others] =
      bindingsIn(program).get(call.owner.length > 0 ? `.${call.name}` : call.name) ?? [];
    if (own && isFunction(own)) {
      const kind =
        others.length === 0 && /^(self)?$/.test(textOf(call.owner)) && kindGiven(own, program, depth);
      return kind === "answer" || kind === "number" ? kind : undefined;
    }
    if (askersIn(program).has(call.name) && textOf(call.owner) !== "gpanel") return "answer";
    if (GIVE_NUMBERS.has(call.name)) return "number";
    const text = call.name === "str" ? call.given : TIDIERS.has(call.name) ? call.owner : [];
    return sharedKind([{ run: text, statement }], program, depth) === "answer" ? "answer" : undefined;
  }
  // A `lambda` or a comprehension has variables of its own.
  const { tokens, bound } = statement.reading;
  const hasScope = tokens.some(({ text }, at) => at > 0 && (text === "lambda" || text === "for"));
  if (hasScope && bound.some(({ text }) => text === textOf(run))) return undefined;
  const bindings = bindingsFor(run, statement, program);
  if (bindings.some(isFunction)) return undefined;
  const kinds = bindings.map((binding) => kindGiven(binding, program, depth));
  if (kinds.includes("number") && kinds.every((kind) => kind === "number" || kind === "pending"))
    return "number";
  const asked = kinds.indexOf("answer");
  const isAnswer = bindings.every(
    (binding, at) => kinds[at] === "answer" || (at < asked && isPlaceholder(binding)),
  );
  return asked >= 0 && isAnswer ? "answer" : undefined;
}
