import { ARITHMETIC, words } from "../../python-source/keywords.ts";
import { found, replace, type Finding } from "../../python-source/parser/finding.ts";
import type { Expression } from "../../python-source/parser/cursor.ts";
import { actorsIn, usesPytch } from "../reading/actors.ts";
import { around, type Statement } from "../reading/blocks.ts";
import { perProgram, type ParsedProgram } from "../reading/program.ts";
import { classOf, nameOf, scopeOf } from "../reading/scopes.ts";
import {
  callIn,
  isPath,
  operandsOf,
  outermost,
  spanOf,
  textOf,
  unbracketed,
  type Run,
} from "../reading/token-runs.ts";
import { bindingsIn } from "../reading/variables.ts";
import { pytchEntry } from "../vocabulary/modules.ts";

/** These give a changed copy of a value, and leave the variable as it was. */
const COPYING_FUNCTIONS = words("int float str round abs sorted");
const COPYING_METHODS = words("upper lower strip lstrip rstrip title capitalize swapcase split");
const TEXT_GIVERS = new Set([...COPYING_METHODS, ...words("input ask_and_wait str choice join replace")]);
const ASKING = words("len min max sum reversed randint randrange uniform choice sqrt touching key_pressed");
const GIVERS = new Set([...COPYING_FUNCTIONS, ...COPYING_METHODS, ...ASKING, "replace"]);
const CHANGERS = new Map([
  ["x_position", "change_x"],
  ["y_position", "change_y"],
  ["direction", "turn_degrees"],
]);

/** Tests work things out only to see that no error comes. */
export const isTestSuite = perProgram(({ statements }) =>
  statements.some(({ reading }) => reading.imports.some(({ module }) => /^(unittest|pytest)\b/.test(module))),
);

/** Whether a value may be text. A window, for one, also has a method called `lower`. */
function mayBeText(run: Run, program: ParsedProgram): boolean {
  if (!isPath(run)) return run.at(-1)?.text !== ")" || TEXT_GIVERS.has(callIn(run)?.name ?? "");
  const bindings = bindingsIn(program).get(textOf(run.slice(-2))) ?? [];
  return bindings.some(
    ({ value = [] }) => value.at(-1)?.text !== ")" || TEXT_GIVERS.has(callIn(value)?.name ?? ""),
  );
}

/** The program's own functions that only return what they work out, without a call or any other statement. */
const formulasIn = perProgram((program) => {
  const isFormula = ({ reading: { tokens, head }, first }: Statement): boolean =>
    !head &&
    first.text === "return" &&
    tokens.length > 2 &&
    !tokens.some(
      ({ kind, text }, at) => text === "yield" || (kind === "name" && tokens[at + 1]?.text === "("),
    );
  const formulas = program.statements.filter(
    ({ reading, parent, previous, body }) =>
      reading.head === "def" &&
      !parent &&
      previous?.reading.head !== "@" &&
      body.length === 1 &&
      body.every(isFormula),
  );
  return new Set(formulas.map(nameOf).filter((name) => bindingsIn(program).get(name)?.length === 1));
});

/** Whether a call does nothing but give a value. */
export function onlyGives(run: Run, program: ParsedProgram): boolean {
  const { name = "", owner = [], given = [] } = callIn(run) ?? {};
  if (owner.length === 0) {
    const isOwn = bindingsIn(program)
      .get(name)
      ?.some(({ statement }) => statement.first.text !== "from");
    return isOwn ? formulasIn(program).has(name) : COPYING_FUNCTIONS.has(name) || ASKING.has(name);
  }
  if (bindingsIn(program).has(`.${name}`)) return false;
  if (ASKING.has(name)) return /^(random|math|pytch)$/.test(textOf(owner)) || name === "touching";
  const copies =
    name === "replace"
      ? given[0]?.kind === "string"
      : COPYING_METHODS.has(name) && (given.length === 0 || /strip|split/.test(name));
  return copies && mayBeText(owner, program);
}

/** Whether giving this variable a value here would change the same variable that is read here. */
function isChangeable(path: Run, statement: Statement, program: ParsedProgram): boolean {
  const scope = scopeOf(statement);
  const last = path.at(-1)?.text ?? "";
  if (path.length > 1) return !usesPytch(program) || !pytchEntry(last) || bindingsIn(program).has(`.${last}`);
  const bindings = bindingsIn(program).get(textOf(path)) ?? [];
  return bindings.some((binding) => binding.scope === scope);
}

/** The last line of a function may have been meant to `return` the value. */
function mayBeResult(path: Run, statement: Statement): boolean {
  const scope = scopeOf(statement);
  if (!scope || statement.next || path.length > 1) return false;
  if ([...around(statement)].some(({ reading }) => /^(for|while|repeat)$/.test(reading.head ?? "")))
    return false;
  return !scope.body.some(({ first }) => first.text === "global");
}

/** `score + 1` and `name.upper()`, as the assignments that were meant. */
function meantChange(run: Run, statement: Statement, program: ParsedProgram): Finding | undefined {
  const source = (part: Run): string => program.code.slice(spanOf(part).from, spanOf(part).to);
  const [first = [], ...others] = operandsOf(run);
  const call = others.length === 0 ? callIn(run) : undefined;
  const copies =
    call &&
    (call.owner.length > 0
      ? !ASKING.has(call.name) && call.name !== "split"
      : COPYING_FUNCTIONS.has(call.name));
  const comma = call?.given.findIndex(({ text }) => text === ",") ?? -1;
  const copied =
    copies && (call.owner.length > 0 ? call.owner : call.given.slice(0, comma < 0 ? undefined : comma));
  const path = copied || first;
  const isItem = path[0]?.kind === "name" && path.at(-1)?.text === "]";
  if ((!isPath(path) && !isItem) || mayBeResult(path, statement)) return undefined;
  const name = source(path);
  if (/^(\+\+|--)$/.test(textOf(run.slice(0, -path.length)))) {
    const wanted = `${name} ${run[0]?.text}= 1`;
    return found("change-not-kept", spanOf(run), { name, wanted }, [replace(spanOf(run), wanted)]);
  }
  const [sign = "", rest] = [run[path.length]?.text, run.slice(path.length + 1)];
  const isUpdate = !copied && path[0] === run[0] && others.length === 1 && ARITHMETIC.has(sign);
  if (!copied && others.length === 0 && !/^(-|not)$/.test(run[0]?.text ?? "")) return undefined;
  const changer = path.length > 1 && CHANGERS.get(path.at(-1)?.text ?? "");
  const owner = classOf(statement);
  const isPytch = changer && owner && actorsIn(program).has(owner);
  if (isPytch && !(isUpdate && /^[-+]$/.test(sign))) return undefined;
  const wanted = isPytch
    ? `${source(path.slice(0, -2))}.${changer}(${sign === "-" ? "-" : ""}${source(rest)})`
    : isUpdate
      ? `${name} ${sign}= ${source(rest).replace(/^\+\s*/, "")}`
      : `${name} = ${source(run)}`;
  if (!isPytch && path.length > 1 && !isChangeable(path, statement, program)) return undefined;
  // In `width * height`, nothing says that `width` is to change.
  const isCertain =
    copied || others.length === 0 || (isUpdate && (/^[-+]$/.test(sign) || rest[0]?.kind === "number"));
  const adds = path[0] === run[0] && /^[-+]$/.test(sign);
  if (!isCertain && !isUpdate && !adds) return undefined;
  const fix =
    isCertain && (isPytch || isChangeable(path, statement, program))
      ? [replace(spanOf(run), wanted)]
      : undefined;
  return found("change-not-kept", spanOf(run), { name, wanted }, fix);
}

/** Within `try` or `with`, working something out is a way to learn whether it can be done. */
function isTried(statement: Statement): boolean {
  return [statement, ...around(statement)].some(({ reading }) => /^(try|with)$/.test(reading.head ?? ""));
}

/** A variable or a text alone on a line, where `print` was forgotten. Elsewhere a text may serve as a comment. */
function isUnsaid({ kind, from, to }: Expression, statement: Statement, program: ParsedProgram): boolean {
  const { parent, first } = statement;
  if (isTried(statement)) return false;
  const text = program.code.slice(from, to);
  if (kind === "name")
    return (
      bindingsIn(program)
        .get(text)
        ?.every(({ value }) => value && isLiteral(value)) ?? false
    );
  if (kind !== "literal" || !/^\(?f?("[^"]|'[^'])/.test(text)) return false;
  return (
    first.text.startsWith("f") ||
    (/^(if|elif|else)$/.test(parent?.reading.head ?? "") && parent?.body.length === 1)
  );
}

function isLiteral([first]: Run): boolean {
  return first?.kind === "number" || first?.kind === "string";
}

/** Lines that work out a value and do nothing with it. */
export function* thrownAway(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  if (isTestSuite(program)) return;
  for (const { alone } of statement.reading.simples) {
    if (alone && isUnsaid(alone, statement, program)) yield found("value-not-used", alone);
    if (!alone || !/^(other|call|comparison)$/.test(alone.kind) || alone.token?.text === "==") continue;
    // Most statements are calls of something else, which a glance tells.
    const { tokens } = statement.reading;
    if (
      alone.kind === "call" &&
      !tokens.some(({ text }) => GIVERS.has(text) || formulasIn(program).has(text))
    )
      continue;
    const run = unbracketed(tokens.filter(({ from }) => from >= alone.from && from < alone.to));
    if (run.some(({ text }) => text === "for") && alone.kind !== "call") continue;
    if (tokens.some(({ text }) => text === ":=")) continue;
    if (alone.kind === "call" && !onlyGives(run, program)) continue;
    const outer = outermost(run);
    // Other calls, and these words and signs, may be there for what they do on the way.
    if (outer.some(({ text }) => /^(and|or|if|yield|await|lambda|<<|>>|[|&@])$/.test(text))) continue;
    if (alone.kind !== "call" && outer.length === 2 && /^[[(]/.test(textOf(outer))) continue;
    // Dividing by zero is a short way to raise an error.
    if (/\/0$/.test(textOf(run))) continue;
    const [first = []] = operandsOf(run);
    if (callIn(first) && !onlyGives(first, program)) continue;
    if (isTried(statement) && !/^[\w.]+[-+][1-9]\d*$/.test(textOf(run))) continue;
    const [not, ...negated] = run;
    const name = textOf(negated);
    const toggles = not?.text === "not" && isPath(negated) && !mayBeResult(negated, statement);
    if (toggles) yield found("change-not-kept", alone, { name, wanted: `${name} = not ${name}` });
    else {
      const change = alone.kind === "comparison" ? undefined : meantChange(run, statement, program);
      yield change ?? found("value-not-used", alone);
    }
  }
}
