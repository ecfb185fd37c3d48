import { CLOSER_OF, CLOSERS } from "../../python-source/keywords.ts";
import { readStatement } from "../../python-source/parser/statements.ts";
import type { Token } from "../../python-source/parser/token.ts";
import { Tokenizer } from "../../python-source/parser/tokenizer.ts";

/** What one Python statement does with names, apart from its place in the program. */
export interface PythonLine {
  /** The tokens of an f-string's fields follow it. */
  readonly tokens: readonly Token[];
  /** Each token as it counts in comparing: a string has no quotes, and an f-string no fields. */
  readonly texts: readonly string[];
  /** For each token, the index of the bracket that it is in or that it closes; -1 outside any. */
  readonly openers: readonly number[];
  readonly defined?: Token;
  readonly parameters: readonly Token[];
  /** Variables and attributes that are given a value. */
  readonly bound: ReadonlySet<Token>;
}

const flattened = (token: Token): Token[] => [token, ...(token.fields?.flat().flatMap(flattened) ?? [])];

function textOf({ kind, text, from, fields }: Token): string {
  if (kind !== "string") return text;
  let [rest, at] = ["", 0];
  for (const field of fields ?? []) {
    if (!field[0]) continue;
    rest += text.slice(at, field[0].from - from);
    at = field.at(-1)!.to - from;
  }
  return `"${(rest + text.slice(at)).replace(/^[a-z]*["']+|["']+$/gi, "")}"`;
}

function read(text: string): PythonLine {
  const { tokens: outer } = new Tokenizer(text).scanAll();
  const { defined, parameters, bound } = readStatement(outer, true);
  const tokens = outer.flatMap(flattened);
  const open: number[] = [];
  const openers = tokens.map((token, index) => {
    const opener = (CLOSERS.has(token.text) ? open.pop() : open.at(-1)) ?? -1;
    if (CLOSER_OF.has(token.text)) open.push(index);
    return opener;
  });
  const lastEquals = tokens.findLastIndex((token, index) => token.text === "=" && openers[index] === -1);
  const isTarget = (_: Token, index: number): boolean =>
    index < lastEquals &&
    tokens[index - 1]?.text === "." &&
    (openers[index] === -1 || openers[index] === 0) &&
    (/^[=,)]$/.test(tokens[index + 1]!.text) || (index === 2 && tokens[3]?.text === ":"));
  const all = new Set([...bound, ...tokens.filter(isTarget)]);
  return { tokens, texts: tokens.map(textOf), openers, defined, parameters, bound: all };
}

const REMEMBERED_LINES = 20_000;
const known = new Map<string, PythonLine>();

/** Each line is read only once, however many versions of the program hold it. */
export function readLine(text: string): PythonLine {
  if (known.size >= REMEMBERED_LINES) known.clear();
  const line = known.get(text) ?? read(text);
  known.set(text, line);
  return line;
}
