import { UPDATES } from "../../python-source/keywords.ts";
import { found, replace, type Finding } from "../../python-source/parser/finding.ts";
import type { Token } from "../../python-source/parser/token.ts";
import { actorsIn, isScript, usesPytch } from "../reading/actors.ts";
import type { Statement } from "../reading/blocks.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { attributeReadsIn, classOf, endOf, nameOf, readsIn, scopeOf } from "../reading/scopes.ts";
import { callIn, outermost, simpleRuns, spanOf, textOf, type Run } from "../reading/token-runs.ts";
import { bindingsIn, reaching, starredIn } from "../reading/variables.ts";
import { membersOf, pytchEntry, SETTERS } from "../vocabulary/modules.ts";
import { BUILT_IN_FUNCTIONS } from "../vocabulary/standard-names.ts";

const DRAWERS = /^(Turtle|Pen|Screen|makeTurtle)$/;
const MODULES = /^(pytch|turtle|gturtle|gpanel|rootRobot|random|time)$/;

function isPytchMethod(name: string, kind: string | undefined): boolean {
  return kind !== undefined && pytchEntry(name)?.kind === "function" && membersOf(kind).includes(name);
}

function actorKind(statement: Statement, program: ParsedProgram): string | undefined {
  const owner = classOf(statement);
  return owner && actorsIn(program).get(owner);
}

/** Commands whose names are also likely names for a variable that is not used yet. */
const NOUNS =
  /^(distance|heading|position|pos|speed|width|height|shape|title|mode|delay|degrees|direction|size|text|point|line)$/;

/** `forward = 100` where `forward` is a function, and nothing uses it as a variable. */
function isLostCommand(name: string, statement: Statement, program: ParsedProgram): boolean {
  const reads = readsIn(program).get(name) ?? [];
  if (reads.some(({ to }) => program.code[to] !== "(")) return false;
  if (starredIn(program).has(name)) return reads.length > 0 || !NOUNS.test(name);
  if (!isPlainValue(statement.reading.tokens.slice(2)) || scopeOf(statement)) return false;
  if (name === "input") return reads.length > 0;
  const [{ reading, parent, first } = statement] = (bindingsIn(program).get(name) ?? []).map(
    (binding) => binding.statement,
  );
  const module = first.text === "from" ? (reading.imports[0]?.module ?? "") : "";
  return (
    !parent &&
    (reading.defined?.text === name ? reading.head === "def" : MODULES.test(module) && /^[a-z]/.test(name))
  );
}

function isPlainValue([first]: Run): boolean {
  return /^([-\d"'[]|True$|False$)/.test(first?.text ?? "");
}

/** Whether `owner.name` is a function that Python, Pytch or a drawing module provides. */
function isProvided(owner: Run, name: string, statement: Statement, program: ParsedProgram): boolean {
  const text = textOf(owner);
  if (text === "" && scopeOf(statement)?.reading.head !== "class")
    return name === "print" || isLostCommand(name, statement, program);
  if (text === "" || text === "self") return isPytchMethod(name, actorKind(statement, program));
  const [imported, ...others] = bindingsIn(program).get(text) ?? [];
  const module =
    imported?.statement.first.text === "import" && others.length === 0
      ? imported.statement.reading.imports.find(({ module }, _, all) => module === text || all.length === 1)
          ?.module
      : undefined;
  if (module) return MODULES.test(module) && /^[a-z]/.test(name) && membersOf(module).includes(name);
  if (usesPytch(program) && (/\.the_(original|only)\(\)$/.test(text) || name.includes("_")))
    return isPytchMethod(name, "Sprite") || isPytchMethod(name, "Stage");
  const values = reaching(text.replace(/.*\./, "."), statement, program).map(({ value }) => value ?? []);
  if (values.length === 0) return false;
  if (values.every((value) => /^the_(original|only)$/.test(callIn(value)?.name ?? "")))
    return isPytchMethod(name, "Sprite") || isPytchMethod(name, "Stage");
  if (values.every((value) => DRAWERS.test(callIn(value)?.name ?? "")))
    return membersOf("Turtle").includes(name);
  return values.every((value) => textOf(outermost(value)) === "[]") && membersOf("list").includes(name);
}

/** A class can give such a name a value of its own, and then it is an ordinary variable. */
function isReadOnly(name: string, statement: Statement, program: ParsedProgram): boolean {
  // Programs older than Pytch's `direction` use that name for a variable of their own.
  if (
    (name === "direction" && attributeReadsIn(program).has(name)) ||
    !SETTERS.has(name) ||
    !membersOf(actorKind(statement, program) ?? "").includes(name)
  )
    return false;
  return !bindingsIn(program)
    .get(`.${name}`)
    ?.some(({ scope }) => scope?.reading.head === "class");
}

/** The call that was meant, where the value can only be what goes between its brackets. */
function meantCall(target: string, name: string, sign: string, value: Run, code: string): string | undefined {
  const { from, to } = spanOf(value);
  const isBracketed = textOf(outermost(value)) === "()";
  const given = isBracketed ? code.slice(from + 1, to - 1) : code.slice(from, to);
  const parameters = pytchEntry(name)?.parameters;
  if (parameters === "" || /^(True|False)$/.test(given))
    return given === "True" || given === "" ? `${target}()` : undefined;
  const count =
    outermost(isBracketed ? value.slice(1, -1) : value).filter(({ text }) => text === ",").length + 1;
  if (parameters && count < parameters.split(",").filter((part) => !/[=*]/.test(part)).length)
    return undefined;
  if (value.some(({ text }) => text === name || text === "=")) return undefined;
  const isChange = name.startsWith("change_") && sign === "+=";
  return sign === "=" || sign === "==" || isChange ? `${target}(${given})` : undefined;
}

/** `self.jump = True`, in a class whose method `jump` is called somewhere, or is of use only if it is. */
function hidesOwnMethod(name: Token, statement: Statement, program: ParsedProgram): boolean {
  const method = classOf(statement)?.body.find((line) => nameOf(line) === name.text);
  if (!method || (method.previous?.reading.head === "@" && !isScript(method))) return false;
  const reads = attributeReadsIn(program).get(name.text) ?? [];
  if (reads.length === 0) return !isScript(method) && actorKind(statement, program) !== undefined;
  return reads.some(({ to }) => program.code[to] === "(");
}

/** `self.set_size = 2`: the function is replaced by the value, and is never called. */
function* assignedFunction(tokens: Run, statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const at = tokens.findIndex(({ text }) => text === "=" || text === "==" || UPDATES.has(text));
  const [name, sign] = [tokens[at - 1], tokens[at]?.text ?? ""];
  if (name?.kind !== "name" || tokens[0]?.kind !== "name") return;
  const target = tokens.slice(0, at);
  if ((at > 1 && tokens[at - 2]?.text !== ".") || !/^[^,(]*(\(\)[^,(]*)*$/.test(textOf(target))) return;
  const [owner, value] = [target.slice(0, -2), tokens.slice(at + 1)];
  const span = spanOf(tokens);
  if (textOf(owner) === "self" && isReadOnly(name.text, statement, program)) {
    const wanted = SETTERS.get(name.text) ?? "";
    // `size` is also a likely name for a variable of the learner's own.
    const isCertain = sign === "=" && name.text.includes("_");
    const call = `self.${wanted}(${program.code.slice(spanOf(value).from, span.to)})`;
    yield found(
      "read-only",
      span,
      { name: name.text, wanted },
      isCertain ? [replace(span, call)] : undefined,
    );
    return;
  }
  if (!isProvided(owner, name.text, statement, program)) {
    if (
      sign === "=" &&
      isPlainValue(value) &&
      textOf(owner) === "self" &&
      hidesOwnMethod(name, statement, program)
    )
      yield found("variable-hides-method", name, { name: name.text });
    return;
  }
  // One function may be put in the place of another on purpose.
  const last = value.at(-1)?.text ?? "";
  const isOwn = program.statements.some((line) => nameOf(line) === last);
  if (
    value[0]?.text === "lambda" ||
    isOwn ||
    BUILT_IN_FUNCTIONS.has(last) ||
    pytchEntry(last)?.kind === "function"
  )
    return;
  // A program that reads the value back, and never calls it, only has a variable with an unlucky name.
  const reads = (attributeReadsIn(program).get(name.text) ?? []).filter((read) => read !== name);
  const isVariable = reads.length > 0 && reads.every(({ to }) => program.code[to] !== "(");
  if (isVariable && !/^(set|change)_/.test(name.text)) return;
  const inClass = at === 1 && scopeOf(statement)?.reading.head === "class";
  const called = (inClass ? "self." : "") + textOf(target);
  const call = meantCall(called, name.text, sign, value, program.code);
  const wanted = call ?? `${called}(${pytchEntry(name.text)?.parameters === "" ? "" : "…"})`;
  // `speed = 5` may be a variable that is not used yet.
  const isCertain = at > 1 || (name.text === "print" && !inClass);
  const fix = call && isCertain ? [replace(span, call)] : undefined;
  yield found(
    inClass ? "function-as-setting" : "assignment-to-function",
    span,
    { name: name.text, wanted },
    fix,
  );
}

/** `def hide(self): self.hide()` calls itself for ever, and a script called `hide` runs at every `self.hide()`. */
function* hidingMethod(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { defined } = statement.reading;
  if (!defined || statement.parent?.reading.head !== "class") return;
  if (!isPytchMethod(defined.text, actorKind(statement, program))) return;
  const reads = attributeReadsIn(program).get(defined.text) ?? [];
  const own = reads.filter(({ from }) => from > defined.from && from < endOf(statement));
  const isOnSelf = ({ from }: Token): boolean => program.code.endsWith("self.", from);
  const { first } = statement.parent;
  const end = endOf(statement.parent);
  const isCalled = reads.some((read) => read.from > first.from && read.from < end && isOnSelf(read));
  if (own.length > 0 ? own.every(isOnSelf) : isCalled && isScript(statement))
    yield found("method-hides-pytch", defined, { name: defined.text });
}

/** Lines that put something else in the place of a function. */
export function overwritten(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { head, simples } = statement.reading;
  if (head === "def") return hidingMethod(statement, program);
  return simpleRuns(statement.reading)
    .filter((_, at) => (simples[at]?.alone?.kind ?? "comparison") === "comparison")
    .flatMap((run) => [...assignedFunction(run, statement, program)]);
}
