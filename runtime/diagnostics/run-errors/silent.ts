import type { ProgramError } from "../../contracts/engine-protocol.ts";
import type { Finding } from "../../python-source/parser/finding.ts";
import { silentMistakes } from "../checks/silent.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { spanOf } from "../reading/token-runs.ts";
import { tokensAt } from "./calls.ts";

/**
 * The errors that follow from a silent mistake. The thing that the mistake is about must be named in the error's
 * `message`, or stand in its `statement`; or the error is in the `same` statement as the mistake.
 */
const CONSEQUENCES: readonly (readonly [RegExp, RegExp, "message" | "statement" | "same"])[] = [
  [/^nested-|-outside-class$/, /^NameError|^AttributeError.* has no attribute '\w+'$/, "message"],
  [/^missing-base$/, /^AttributeError: (type object )?'/, "message"],
  [
    /^missing-base$/,
    /class of sprite|is not one of|expected a sprite|^AttributeError: 'function'/,
    "statement",
  ],
  [
    /^assignment-to-function|^function-as-setting|^variable-hides-method/,
    /^TypeError.* not callable/,
    "statement",
  ],
  [/^assignment-to-function/, /^TypeError: unsupported operand|^AttributeError/, "same"],
  [/^method-hides-pytch/, /^RecursionError|^TypeError: \S+\(\) (takes|missing)/, "statement"],
  [/^defined-twice/, /^TypeError: \S+\(\) (takes|missing)/, "statement"],
  [/^missing-base$/, /^(?!Syntax)/, "same"],
  [/^hat-|^not-a-hat/, /^(?!Syntax)/, "same"],
  [/^self-outside-method/, /^NameError: name 'self'/, "same"],
  [/^answer-compared|^number-compared/, /^TypeError.* not supported between/, "same"],
];

/** A mistake that lint knows, where the error is only what came of it and its usual advice would mislead. */
export function silentCause(
  { type, message, line = 0 }: ProgramError,
  program: ParsedProgram,
): Finding | undefined {
  const text = `${type}: ${message.slice(0, 500)}`;
  const rules = CONSEQUENCES.filter(([, error]) => error.test(text));
  const tokens = tokensAt(line, program);
  const here = spanOf(tokens);
  const quoted = [...text.matchAll(/'(\w+)'/g)].map(([, name]) => name);
  return silentMistakes(program).find(({ code, from, to, values }) =>
    rules.some(([codes, , link]) => {
      if (!codes.test(code)) return false;
      if (link === "same") return from < here.to && to > here.from;
      if (link === "statement") return tokens.some((token) => token.text === values?.name);
      return (code === "missing-base" ? quoted[0] : quoted.at(-1)) === values?.name;
    }),
  );
}
