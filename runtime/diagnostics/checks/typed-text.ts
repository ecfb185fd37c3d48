import { COMPARISONS, words } from "../../python-source/keywords.ts";
import { found, replace, type Finding } from "../../python-source/parser/finding.ts";
import type { Statement } from "../reading/blocks.ts";
import { perProgram, type ParsedProgram } from "../reading/program.ts";
import { callIn, depthChange, isPath, operandsOf, spanOf, textOf, type Run } from "../reading/token-runs.ts";
import { bindingsIn, reaching, type Binding } from "../reading/variables.ts";
import { membersOf } from "../vocabulary/modules.ts";

/** `answer` is text that the user typed. */
type Kind = "answer" | "number" | undefined;

const ASKERS = words("input ask_and_wait inputString textinput");
const TIDIERS = words("strip lower upper title capitalize");
const GIVE_NUMBERS = words("int float len round randint randrange uniform inputInt inputFloat");
const DEEPEST = 8;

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

function bindingsFor(path: Run, statement: Statement, program: ParsedProgram): readonly Binding[] {
  return isPath(path) ? reaching(textOf(path.slice(-2)), statement, program) : [];
}

function kindGiven(binding: Binding, program: ParsedProgram, depth: number): Kind | "pending" {
  const kinds = kindsIn(program);
  const { statement, value } = binding;
  if (!value) return /^for\w+inrange\(/.test(textOf(statement.reading.tokens)) ? "number" : undefined;
  if (!kinds.has(binding) && depth < DEEPEST)
    kinds.set(binding, "pending").set(binding, kindOf(value, statement, program, depth + 1));
  return kinds.get(binding);
}

/** A value such as `0` or `""` that a variable has only until the first question. */
function isPlaceholder({ value }: Binding): boolean {
  return /^(-?[\d.]+|""|''|None)$/.test(textOf(value ?? []));
}

function kindOf(run: Run, statement: Statement, program: ParsedProgram, depth = 0): Kind {
  const operands = operandsOf(run);
  if (operands[0]?.length !== run.length) {
    const isSum =
      operands.length > 0 && operands.every((part) => kindOf(part, statement, program, depth) === "number");
    return isSum ? "number" : undefined;
  }
  if (run.length === 1 && run[0]?.kind === "number") return "number";
  const call = callIn(run);
  if (call) {
    if (askersIn(program).has(call.name) && textOf(call.owner) !== "gpanel") return "answer";
    if (!TIDIERS.has(call.name)) return GIVE_NUMBERS.has(call.name) ? "number" : undefined;
    return depth < DEEPEST && kindOf(call.owner, statement, program, depth + 1) === "answer"
      ? "answer"
      : undefined;
  }
  const bindings = bindingsFor(run, statement, program);
  const kinds = bindings.map((binding) => kindGiven(binding, program, depth));
  if (kinds.includes("number") && kinds.every((kind) => kind === "number" || kind === "pending"))
    return "number";
  const asked = kinds.indexOf("answer");
  const isAnswer = bindings.every(
    (binding, at) => kinds[at] === "answer" || (at < asked && isPlaceholder(binding)),
  );
  return asked >= 0 && isAnswer ? "answer" : undefined;
}

/** The value to the left (`step` -1) or the right (1) of the comparison at `at`. */
function side(tokens: Run, at: number, step: -1 | 1): Run {
  let end = at + step;
  for (let depth = 0, token = tokens[end]; token; token = tokens[(end += step)]) {
    depth += step * depthChange(token);
    const ends =
      token.kind === "keyword" || /^([,:;]|.*=|[<>])$/.test(token.kind === "sign" ? token.text : "");
    if (depth < 0 || (depth === 0 && ends)) break;
  }
  return step < 0 ? tokens.slice(end + 1, at) : tokens.slice(at + 1, end);
}

function holdsNumbers(run: Run): boolean {
  return /^(range\(.*\)|[[({][-\d.,]+[\])}])$/.test(textOf(run));
}

function* mismatch(
  one: Run,
  other: Run,
  isIn: boolean,
  statement: Statement,
  program: ParsedProgram,
): Iterable<Finding> {
  const kind = kindOf(one, statement, program);
  const span = spanOf(one);
  const name = program.code.slice(span.from, span.to);
  const [literal] = other;
  if (kind === "number" && !isIn && other.length === 1 && literal?.kind === "string") {
    const digits = /^["'](0|-?[1-9]\d*)["']$/.exec(literal.text)?.[1];
    yield found(
      "number-compared-with-text",
      literal,
      { name, found: literal.text },
      digits ? [replace(literal, digits)] : undefined,
    );
  }
  if (kind !== "answer" || !(isIn ? holdsNumbers(other) : kindOf(other, statement, program) === "number"))
    return;
  const placeholders = bindingsFor(one, statement, program).filter(isPlaceholder);
  // Comparing with the placeholder itself asks whether there has been an answer yet.
  if (placeholders.some(({ value = [] }) => textOf(value) === textOf(other))) return;
  const wanted = `${/\d\.\d/.test(textOf(other)) ? "float" : "int"}(${name})`;
  // `int` fails on a word, so it is no certain fix where a word is expected too.
  const takesWords = ['== "', "== '", '!= "', "!= '"].some((sign) =>
    program.code.includes(`${name} ${sign}`),
  );
  const converts = !takesWords && placeholders.every(({ value = [] }) => /\d/.test(textOf(value)));
  yield converts
    ? found("answer-compared-with-number", span, { name, wanted }, [replace(span, wanted)])
    : found("answer-compared-with-number", span, { name, wanted: wanted.replace(name, "…") });
}

/** Comparisons of typed text with a number, and of a number with text. They are never equal. */
export function* textAgainstNumber(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { tokens } = statement.reading;
  if (askersIn(program).size === 0 || tokens.length > 200) return;
  for (const [at, { text }] of tokens.entries()) {
    const isIn = text === "in";
    if (!isIn && !COMPARISONS.has(text)) continue;
    const left = side(tokens, isIn && tokens[at - 1]?.text === "not" ? at - 1 : at, -1);
    if (tokens[at - left.length - 1]?.text === "for") continue;
    const right = side(tokens, at, 1);
    yield* mismatch(left, right, isIn, statement, program);
    if (!isIn) yield* mismatch(right, left, false, statement, program);
  }
}
