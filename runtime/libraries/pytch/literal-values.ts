import { scan } from "../../python-source/scanner.ts";

/** A Python value that can be told without running anything. `undefined` stands for any other. */
export type Value = number | string | readonly Value[] | undefined;

const WORD = /(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?|[\p{L}\p{N}_.]+|\/\/|\*\*|\S/gu;

const OPERATORS: readonly Readonly<Record<string, (a: number, b: number) => number>>[] = [
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => a / b, "//": (a, b) => Math.floor(a / b) },
];

/** A plain string's token is its content after one quote. */
function tokensOf(code: string): string[] {
  return scan(code).flatMap(({ kind, text, prefix, content }) => {
    if (kind === "string") return content === undefined || prefix ? "?" : `"${content}`;
    return kind === "comment" || kind === "continuation" ? [] : (text.match(WORD) ?? []);
  });
}

/**
 * The values of expressions with commas between them: numbers, strings, lists, tuples, known names and arithmetic.
 * A bracket may be left open, as it is while someone types.
 */
export function literalValues(code: string, lookUp: (name: string) => Value): Value[] {
  const tokens = tokensOf(code);
  let at = 0;
  const atEnd = (): boolean => ")]}".includes(tokens[at] ?? "");

  function operand(depth: number): Value {
    const token = tokens[at++] ?? "";
    if (depth > 20) return undefined;
    if (token === "-") {
      const value = operand(depth + 1);
      return typeof value === "number" ? -value : undefined;
    }
    if (/^[[({]/.test(token)) {
      const values = list(depth + 1);
      const isGroup = token === "(" && values.length === 1 && tokens[at - 1] !== ",";
      at++;
      return token === "{" ? undefined : isGroup ? values[0] : values;
    }
    return token.startsWith('"') ? token.slice(1) : /^\.?\d/.test(token) ? Number(token) : lookUp(token);
  }

  function expression(depth: number, level = 0): Value {
    const operators = OPERATORS[level];
    if (!operators) return operand(depth);
    let left = expression(depth, level + 1);
    while (Object.hasOwn(operators, tokens[at] ?? "")) {
      const apply = operators[tokens[at++]!]!;
      const right = expression(depth, level + 1);
      left = typeof left === "number" && typeof right === "number" ? apply(left, right) : undefined;
    }
    return left;
  }

  function list(depth: number): Value[] {
    const values: Value[] = [];
    while (!atEnd()) {
      let value = expression(depth);
      // More follows, such as a call's brackets or a `for`, so the value is not what was read.
      for (; !atEnd() && tokens[at] !== ","; value = undefined) operand(depth);
      values.push(value);
      if (tokens[at] === ",") at++;
    }
    return values;
  }

  return list(0);
}
