import {
  found,
  insertAt,
  replace,
  spanning,
  swap,
  type Finding,
} from "../../python-source/parser/finding.ts";
import { usesPytch } from "../reading/actors.ts";
import { bindingsIn } from "../reading/variables.ts";
import { around, type Statement } from "../reading/blocks.ts";
import { perProgram, type ParsedProgram } from "../reading/program.ts";
import { words } from "../../python-source/keywords.ts";
import { BUILT_IN_FUNCTIONS } from "../vocabulary/standard-names.ts";
import { membersOf, pytchEntry } from "../vocabulary/modules.ts";
import { isDoubtful } from "./placement.ts";

const LEAVES = words("return break continue raise");

function* unreachable({ reading, next }: Statement): Iterable<Finding> {
  const keyword = reading.simples.at(-1)?.first.text ?? "";
  // A `yield` that is never reached is how an empty generator is written.
  if (reading.head || !LEAVES.has(keyword) || !next || isDoubtful(next) || next.first.text === "yield")
    return;
  if (!/^(else|elif|except|finally)$/.test(next.first.text)) {
    yield found("unreachable-code", spanning(next.first, next.last), { keyword });
  }
}

/** What a whole program says about its names. */
interface Usage {
  /** How many parameters each function has. */
  readonly functions: Map<string, number>;
  /** Naming a variable does nothing either, but brackets would not help. */
  readonly variables: Set<string>;
}

const usageIn = perProgram(({ tokens, statements }): Usage => ({
  functions: new Map([
    ...statements
      .flatMap(({ reading }) => reading.imports.filter(({ everything }) => everything))
      .flatMap(({ module }) => membersOf(module).map((name) => [name, Infinity] as const)),
    ...statements.flatMap(({ reading: { head, defined, parameters } }) =>
      head === "def" && defined ? [[defined.text, parameters.length] as const] : [],
    ),
  ]),
  variables: new Set(
    tokens
      .filter((_, at) => tokens[at + 1]?.text === "=" || tokens[at - 2]?.text === "property")
      .map(({ text }) => text),
  ),
}));

/** Whether a function of this name is known to need no arguments; undefined if none is known. */
function takesNothing(name: string, isMethod: boolean, { functions }: Usage): boolean | undefined {
  const parameters = functions.get(name);
  if (parameters !== undefined) return parameters <= Number(isMethod);
  if (!isMethod) return BUILT_IN_FUNCTIONS.has(name) ? name === "print" : undefined;
  const entry = pytchEntry(name);
  return entry && entry.parameters === "";
}

function* withoutEffect(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  for (const { alone } of statement.reading.simples) {
    if (!alone?.token || alone.kind === "literal") continue;
    // Within `try`, naming something is a way to learn whether it exists.
    if ([statement, ...around(statement)].some(({ reading }) => reading.head === "try")) continue;
    const { kind, token, items } = alone;
    if (
      kind === "comparison" &&
      token.text === "==" &&
      /^(name|attribute|item)$/.test(items?.[0]?.kind ?? "")
    ) {
      yield swap("comparison-for-assignment", token, "=");
    } else if (kind === "attribute" || kind === "name") {
      const usage = usageIn(program);
      const bare = takesNothing(token.text, kind === "attribute", usage);
      const isProperty =
        kind === "attribute" && /^(property|setting)$/.test(pytchEntry(token.text)?.kind ?? "");
      if (isProperty || usage.variables.has(token.text) || (kind === "name" && bare === undefined)) continue;
      const name = program.code.slice(alone.from, alone.to);
      yield found("not-called", alone, { name }, bare ? [insertAt(alone.to, "()")] : undefined);
    }
  }
}

/** `if self.touching:` asks whether the function exists, which it always does. */
function* uncalledCondition(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  const { tokens, head } = statement.reading;
  if (head !== "if" && head !== "elif" && head !== "while") return;
  for (const [at, token] of tokens.entries()) {
    if (token.kind !== "name" || !/^(:|and|or|==)$/.test(tokens[at + 1]?.text ?? "")) continue;
    const isMethod = tokens[at - 1]?.text === ".";
    const start = tokens[isMethod ? at - 2 : at];
    const lead = tokens.slice(0, isMethod ? at - 2 : at).findLast(({ text }) => text !== "not");
    if (!start || !/^(if|elif|while|and|or)$/.test(lead?.text ?? "")) continue;
    const bindings = bindingsIn(program).get((isMethod ? "." : "") + token.text);
    const isFunction = bindings
      ? (!isMethod || start.text === "self") &&
        tokens[at + 1]?.text !== "==" &&
        bindings.every(
          ({ statement: { reading, previous }, name }) =>
            reading.head === "def" && reading.defined === name && previous?.reading.head !== "@",
        )
      : usesPytch(program) && /^(touching|key_pressed)$/.test(token.text) && isMethod;
    const usage = usageIn(program);
    if (!isFunction || usage.variables.has(token.text)) continue;
    const span = spanning(start, token);
    const fix = takesNothing(token.text, isMethod, usage) ? [insertAt(token.to, "()")] : undefined;
    yield found("not-called", span, { name: program.code.slice(span.from, span.to) }, fix);
  }
}

function* doubtfulSigns(
  { reading: { tokens, head } }: Statement,
  { code }: ParsedProgram,
): Iterable<Finding> {
  for (let index = 1; index < tokens.length - 1; index++) {
    const [before, token, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
    if (!before || !token || !after) return;
    if (token.text === "=" && after.from === token.to && code[token.from - 1] === " ") {
      if (after.text === "+" || (after.text === "-" && code[after.to] === " ")) {
        const span = spanning(token, after);
        const wanted = `${after.text}=`;
        yield found("reversed-update", span, { found: `=${after.text}`, wanted }, [replace(span, wanted)]);
      }
    } else if (
      before.text === "." &&
      /^(lower|upper|strip)$/.test(token.text) &&
      /^[=!]=$/.test(after.text)
    ) {
      if (tokens[index + 2]?.kind === "string")
        yield found("not-called", token, { name: token.text }, [insertAt(token.to, "()")]);
    } else if (before.text === "." && /^(lower|upper)$/.test(token.text)) {
      const [sign, text, following] = tokens.slice(index + 3, index + 6);
      if (
        !/^[=!]=$/.test(sign?.text ?? "") ||
        !text ||
        !/^["'][^\\]*$/.test(text.text) ||
        following?.text === "."
      )
        continue;
      const wanted = token.text === "lower" ? text.text.toLowerCase() : text.text.toUpperCase();
      if (wanted !== text.text)
        yield found("never-same-case", text, { name: token.text, found: text.text, wanted }, [
          replace(text, wanted),
        ]);
    } else if (
      token.text === "or" &&
      head &&
      tokens[index - 2]?.text === "==" &&
      before.kind === after.kind
    ) {
      if (/^(string|number)$/.test(after.kind) && /^(:|or|\))$/.test(tokens[index + 2]?.text ?? "")) {
        yield found("incomplete-comparison", after, { found: after.text });
      }
    }
  }
}

/** Valid Python that hardly ever does what a learner means by it. */
export function* likelyMistakes(statement: Statement, program: ParsedProgram): Iterable<Finding> {
  yield* unreachable(statement);
  yield* withoutEffect(statement, program);
  yield* uncalledCondition(statement, program);
  yield* doubtfulSigns(statement, program);
}
