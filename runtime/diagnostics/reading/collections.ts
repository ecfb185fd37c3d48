import type { Statement } from "./blocks.ts";
import type { ParsedProgram } from "./program.ts";
import { attributeReadsIn, readsIn } from "./scopes.ts";
import { argumentsAt, callIn, isPath, outermost, textOf, type Run } from "./token-runs.ts";
import { reaching, type Binding } from "./variables.ts";

/** An expression in its statement. An empty run stands for a value that is not known. */
export interface Value {
  readonly run: Run;
  readonly statement: Statement;
}

const DEEPEST = 6;
const MOST_ITEMS = 200;

function mayChange(path: Run, program: ParsedProgram): boolean {
  const reads = (path.length > 1 ? attributeReadsIn : readsIn)(program).get(path.at(-1)?.text ?? "") ?? [];
  return reads.some(({ to }) => /^(\.|\[.*\] *=[^=]| *\+=)/.test(program.code.slice(to, to + 80)));
}

/** What `list[index]` or `choice(list)` may give; undefined for any other expression. */
export function picked({ run, statement }: Value, program: ParsedProgram, depth = 0): Value[] | undefined {
  const call = callIn(run);
  if (call?.name === "choice") return itemsOf({ run: call.given, statement }, undefined, program, depth + 1);
  const opening = outermost(run).at(-2);
  const at = opening?.text === "[" ? run.indexOf(opening) : 0;
  const key = textOf(run.slice(at + 1, -1));
  if (at === 0 || key.includes(":")) return undefined;
  return itemsOf({ run: run.slice(0, at), statement }, key, program, depth + 1);
}

/** The items of a collection that is written out and never changed: those that `key` may pick, or those of a loop. */
export function itemsOf(value: Value, key: string | undefined, program: ParsedProgram, depth = 0): Value[] {
  const { run, statement } = value;
  const unknown = [{ run: [], statement }];
  if (depth > DEEPEST) return unknown;
  const [binding, ...others] = isPath(run) ? reaching(textOf(run.slice(-2)), statement, program) : [];
  if (binding && (others.length > 0 || mayChange(run, program))) return unknown;
  const sources = binding ? givenTo(binding, program, depth + 1) : picked(value, program, depth);
  const items = sources?.flatMap((source) => itemsOf(source, key, program, depth + 1));
  if (items) return items.length > MOST_ITEMS ? unknown : items;
  if (callIn(run)?.name === "range") return [value];
  if (!/^(\[\]|\(\)|\{\})$/.test(textOf(outermost(run)))) return unknown;
  const written = argumentsAt(run, 0).filter(({ length }) => length > 0);
  if (written.length === 0 || written.length > MOST_ITEMS) return unknown;
  const isDictionary = written.every((item) => item[1]?.text === ":");
  const named = isDictionary ? written.find(([first]) => first?.text === key) : written[Number(key)];
  return (named ? [named] : written).map((item) => ({
    statement,
    run: !isDictionary ? item : key === undefined ? item.slice(0, 1) : item.slice(2),
  }));
}

/** The values that an assignment or a `for` gives to a variable, also as one of several, as in `a, b = 1, 2`. */
export function givenTo({ statement, name, value }: Binding, program: ParsedProgram, depth = 0): Value[] {
  if (value) return [{ statement, run: value }];
  const { tokens, head } = statement.reading;
  const isLoop = head === "for";
  const at = tokens.findIndex(({ text }) => text === (isLoop ? "in" : "="));
  const targets = tokens.slice(isLoop ? 1 : 0, Math.max(at, 0));
  const place = targets.findIndex((token) => token === name) / 2;
  if (place < 0 || targets.some(({ text }, index) => index % 2 && text !== ","))
    return [{ statement, run: [] }];
  const end = isLoop ? outermost(tokens).find(({ text }) => text === ":") : undefined;
  const run = tokens.slice(at + 1, end && tokens.indexOf(end));
  if (!isLoop && outermost(run).some(({ text }) => text === ","))
    return [{ statement, run: argumentsAt(tokens, at)[place] ?? [] }];
  const wholes = isLoop ? itemsOf({ run, statement }, undefined, program, depth + 1) : [{ run, statement }];
  return targets.length === 1
    ? wholes
    : wholes.flatMap((whole) => itemsOf(whole, String(place), program, depth + 1));
}
