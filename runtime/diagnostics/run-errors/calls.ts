import type { ProgramError } from "../../contracts/engine-protocol.ts";
import { classMistakes } from "../checks/classes.ts";
import { found, insertAt, spanning } from "../../python-source/parser/finding.ts";
import type { ParsedProgram } from "../reading/program.ts";
import type { Token } from "../../python-source/parser/token.ts";
import { SETTERS } from "../vocabulary/modules.ts";
import { BUILT_IN_FUNCTIONS } from "../vocabulary/standard-names.ts";
import type { Cause } from "./values.ts";

const DRAWING_CLASSES = /^(Turtle|Pen|Screen|makeTurtle)$/;

/** The tokens of the statement that holds a line. */
export function tokensAt(line: number, { code, statements }: ParsedProgram): readonly Token[] {
  const lineEnd = code.split("\n", line).join("\n").length;
  return statements.findLast(({ first }) => first.from <= lineEnd)?.reading.tokens ?? [];
}

function classNamed(
  name: string,
  { statements }: ParsedProgram,
): ParsedProgram["statements"][number] | undefined {
  return statements.find(({ reading }) => reading.head === "class" && reading.defined?.text === name);
}

/** `t = turtle.Turtle` and then `t.forward(9)`, or `Cat.hide()`. */
function classForObject(owner: string, program: ParsedProgram): Cause | undefined {
  const own = classNamed(owner, program);
  if (own || DRAWING_CLASSES.test(owner)) {
    const isActor = own?.reading.tokens.slice(2).some(({ text }) => text === "Sprite" || text === "Stage");
    return {
      code: "class-for-object",
      values: { name: owner, wanted: owner + (isActor ? ".the_original()" : "()") },
    };
  }
  for (const { reading, last } of program.statements) {
    const [target, equals, value] = reading.tokens;
    if (target?.text !== owner || equals?.text !== "=" || !value) continue;
    const span = spanning(value, last);
    const name = program.code.slice(span.from, span.to);
    if (/^(\w+\.)?[^\s.]+$/.test(name) && (DRAWING_CLASSES.test(last.text) || classNamed(name, program)))
      return found("not-called", span, { name }, [insertAt(last.to, "()")]);
  }
  return undefined;
}

/** The name that makes an object in this statement, since Python speaks only of `__init__`. */
export function classCalledAt({ line = 0 }: ProgramError, program: ParsedProgram): string | undefined {
  const tokens = tokensAt(line, program);
  const called = tokens.filter(({ text }, at) => tokens[at + 1]?.text === "(" && classNamed(text, program));
  return called.length === 1 && tokens[0]?.text !== "class" ? called[0]?.text : undefined;
}

/** Errors whose message speaks of a call or an attribute, and whose cause is what stands before it. */
export function callCause(
  { type, message, line = 0 }: ProgramError,
  program: ParsedProgram,
): Cause | undefined {
  const text = `${type}: ${message.slice(0, 500)}`;
  const tokens = tokensAt(line, program);
  const before = (sign: string): string[] =>
    tokens.filter((_, at) => tokens[at + 1]?.text === sign).map((token) => token.text);

  const member = /^TypeError: (?:\S*\.)?(\w+)\(\) missing \d|^AttributeError: 'function' .* '(\w+)'/.exec(
    text,
  );
  if (member || /^TypeError: .*'property'/.test(text)) {
    // The editor asks again from the line that was blamed, which is the assignment's.
    const assigned =
      tokens[1]?.text === "=" && !before("(").length && classForObject(tokens[0]?.text ?? "", program);
    if (assigned) return assigned;
    for (const [at, { text: name }] of tokens.entries()) {
      const isBlamed = member ? name === (member[1] ?? member[2]) : SETTERS.has(name);
      // `Base.__init__(self)` is rightly called on the class.
      if (!isBlamed || tokens[at - 1]?.text !== "." || tokens[at + 2]?.text === "self") continue;
      const cause = classForObject(tokens[at - 2]?.text ?? "", program);
      if (cause) return cause;
    }
  }
  if (/^AttributeError: can't set attribute/.test(text)) {
    const name = tokens.find((token) => SETTERS.has(token.text))?.text ?? "";
    const wanted = SETTERS.get(name);
    if (wanted) return { code: "read-only", values: { name, wanted } };
  }
  if (/^TypeError: .* is not callable/.test(text)) {
    const variables = program.statements.flatMap(({ reading }) => (reading.defined ? [] : reading.bound));
    const name = before("(").find(
      (called) => BUILT_IN_FUNCTIONS.has(called) && variables.some((token) => token.text === called),
    );
    if (name) return { code: "hidden-function", values: { name } };
  }
  const made = classNamed(/^TypeError: (\w+)\(\) takes no arguments/.exec(text)?.[1] ?? "", program);
  return made?.body
    .flatMap((method) => [...classMistakes(method)])
    .find(({ code }) => code === "misspelt-init");
}
