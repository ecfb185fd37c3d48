import type { ProgramError } from "../../contracts/engine-protocol.ts";
import type { Finding } from "../../python-source/parser/finding.ts";
import type { ParsedProgram } from "../reading/program.ts";
import { likelyName } from "../vocabulary/spelling.ts";
import type { MessageCode } from "../vocabulary/wording.ts";

/** A finding whose place may be no more exact than the error's line. */
export type Cause = Pick<Finding, "code"> & Partial<Finding> & { readonly suggestion?: string };

/** Each matches `Type: message` as Skulpt and CPython word it. Named groups become the message's values. */
const PATTERNS: readonly (readonly [MessageCode, RegExp])[] = [
  ["used-none", /^\w+Error: .*'NoneType'/],
  [
    "text-plus-number",
    /^TypeError: can(?:not concatenate 'str' and '| only concatenate str \(not ")(?:int|float)/,
  ],
  ["text-plus-number", /^TypeError: unsupported operand type\(s\) for \+=?: '(?:int|float)' and 'str'/],
  [
    "text-for-number",
    /^TypeError: (?:unsupported operand.*|.* not supported between instances of )(?:'str' and '(?:int|float)'|'(?:int|float)' and 'str')/,
  ],
  [
    "text-for-number",
    /^TypeError: (?:'str' object cannot be interpreted as|can't multiply sequence by non-int of type 'str'|.*'str' and 'str')/,
  ],
  [
    "function-for-value",
    /^TypeError: (?:unsupported operand|.* not supported between|can.* concatenate).*['"](?:function|method|builtin_function_or_method)['"]/,
  ],
  [
    "text-for-number",
    /^TypeError: .*(?:number(?: is required)?, not (?:'?str\b|the text)|type str doesn't define __round__)/,
  ],
  ["text-for-number", /^ValueError: Unknown format code '[df]' for object of type 'str'/],
  [
    "text-plus-value",
    /^TypeError: can(?:not concatenate 'str' and '| only concatenate str \(not ")(?<type>\w+)/,
  ],
  ["text-plus-value", /^TypeError: sequence item \d+: expected str(?: instance)?, (?<type>\w+) found/],
  ["whole-number-needed", /^TypeError: can't multiply sequence by non-int of type '(?<type>\w+)'/],
  ["item-plus-list", /^TypeError: can only concatenate list /],
  ["round-for-square", /^TypeError: '(?<type>list|dict|tuple)' object is not callable/],
  [
    "square-for-round",
    /^TypeError: (?:'(?:function|method|builtin_function_or_method|type)' (?:object )?|type '\w+' )(?:is not subscriptable|does not support indexing)/,
  ],
  [
    "mismatched-types",
    /^TypeError: unsupported operand type\(s\) for (?<operator>\S+?):? .*'(?<left>\w+)' and '(?<right>\w+)'/,
  ],
  [
    "mismatched-types",
    /^TypeError: '(?<operator>\S+)' not supported between instances of '(?<left>\w+)' and '(?<right>\w+)'/,
  ],
  ["whole-number-needed", /^TypeError: (?:'(?<type>\w+)' object cannot be interpreted as an integer)/],
  ["whole-number-needed", /^TypeError: \w+ indices must be integers.*, not '?(?<type>\w+)/],
  ["not-callable", /^TypeError: '(?<type>\w+)' object is not callable/],
  [
    "not-a-collection",
    /^TypeError: '(?<type>\w+)' (?:object )?(?:is not (?:iterable|subscriptable)|does not support indexing)/,
  ],
  ["not-a-collection", /^TypeError: object of type '(?<type>\w+)' has no len/],
  ["unchangeable", /^TypeError: '(?<type>str|tuple)' (?:object )?does not support item assignment/],
  [
    "missing-argument",
    /^TypeError: (?:\S*\.)?(?<name>\w+)\(\) missing \d+ required (?:[\w-]+ )?arguments?: (?<wanted>.+)/,
  ],
  [
    "extra-argument",
    /^TypeError: (?:\S*\.)?(?<name>\w+)\(\) takes (?:from \d+ to )?\d+ positional arguments? but/,
  ],
  [
    "unknown-argument",
    /^TypeError: (?:\S*\.)?(?<name>\w+)\(\) got an unexpected keyword argument '(?<found>\w+)'/,
  ],
  ["extra-argument", /^TypeError: (?:\S*\.)?(?<name>\w+)(?:\(\) takes no arguments| expected at most)/],
  ["empty-range", /^ValueError: empty range (?:for|in) rand/],
  ["not-in-list", /^ValueError: .* not in list$/],
  ["division-by-zero", /^ZeroDivisionError/],
  [
    "index-out-of-range",
    /^IndexError: (?:(?:list|string|tuple|pop)(?: assignment)? index out of range|pop from empty list)/,
  ],
  ["not-a-whole-number", /^ValueError: invalid literal for int\(\) with base 10: (?<found>.*)/],
  ["not-a-number", /^ValueError: could not convert string to float: (?<found>.*)/],
  ["unpacking", /^ValueError: (?:too many|not enough) values to unpack/],
  ["endless-recursion", /^RecursionError/],
  ["end-of-input", /^EOFError/],
];

function keyCause(message: string, { tokens }: ParsedProgram): Cause | undefined {
  const texts = tokens.filter(({ kind }) => kind === "string").map(({ text }) => text.slice(1, -1));
  const key = /^(['"])(.*)\1$/.exec(message)?.[2] ?? message;
  // Pytch's own KeyErrors are sentences already.
  if (key === "" || message.includes("did you mean") || (key.includes(" ") && !texts.includes(key)))
    return undefined;
  const wanted = likelyName(key, texts);
  return wanted
    ? { code: "misspelt-key", values: { found: key, wanted } }
    : { code: "unknown-key", values: { found: key } };
}

/** Errors that come from a value of the wrong kind, size or number. */
export function valueCause(
  { type, message }: ProgramError,
  program: ParsedProgram,
  engine: string,
): Cause | undefined {
  if (type === "KeyError") return keyCause(message, program);
  const lacking = /^(\S+) is not (?:yet )?(?:implemented|supported)/.exec(message)?.[1];
  if (lacking && engine === "skulpt" && type === "NotImplementedError") {
    return { code: "unsupported-feature", values: { name: lacking } };
  }
  const text = `${type}: ${message.slice(0, 500)}`;
  const [, name, wanted, given] =
    /^TypeError: (?:\S*\.)?(\w+)\(\) takes (?:exactly|at least|at most) (one|\d+) arguments? \((\d+) given/.exec(
      text,
    ) ?? [];
  if (name) {
    const isShort = Number(given) < (wanted === "one" ? 1 : Number(wanted));
    return { code: isShort ? "too-few-arguments" : "extra-argument", values: { name } };
  }
  for (const [code, pattern] of PATTERNS) {
    const match = pattern.exec(text);
    if (match) return { code, values: { ...match.groups } };
  }
  return undefined;
}
