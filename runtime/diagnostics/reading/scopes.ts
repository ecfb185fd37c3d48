import type { Token } from "../../python-source/parser/token.ts";
import type { Statement } from "./blocks.ts";
import { perProgram } from "./program.ts";

/** The innermost `def` or `class` around a statement. */
export function scopeOf({ parent }: Statement): Statement | undefined {
  return !parent || parent.reading.defined ? parent : scopeOf(parent);
}

/** The innermost class around a statement. */
export function classOf({ parent }: Statement): Statement | undefined {
  return !parent || parent.reading.head === "class" ? parent : classOf(parent);
}

export function nameOf(statement: Statement | undefined): string {
  return statement?.reading.defined?.text ?? "";
}

/** The `@` lines above a `def` or `class`, from the top. */
export function decoratorsOf({ previous }: Statement): Statement[] {
  const lines: Statement[] = [];
  for (let line = previous; line?.reading.head === "@"; line = line.previous) lines.push(line);
  return lines.reverse();
}

/** Where a statement ends, with all of its block. */
export function endOf({ body, last }: Statement): number {
  const inner = body.at(-1);
  return inner ? endOf(inner) : last.to;
}

/** Whether a statement, or one in its block, has one of these words. */
export function mentions({ reading, body }: Statement, word: RegExp): boolean {
  return reading.tokens.some(({ text }) => word.test(text)) || body.some((line) => mentions(line, word));
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** Each place where a variable is read, by its name. */
export const readsIn = perProgram(({ statements }) => {
  const reads = new Map<string, Token[]>();
  for (const { reading } of statements) {
    for (const name of reading.names) if (!reading.bound.includes(name)) append(reads, name.text, name);
  }
  return reads;
});

/** Each place where a name after a dot is read. */
export const attributeReadsIn = perProgram(({ tokens }) => {
  const reads = new Map<string, Token[]>();
  const collect = (run: readonly Token[]): void =>
    run.forEach((token, at) => {
      token.fields?.forEach(collect);
      if (run[at - 1]?.text === "." && run[at + 1]?.text !== "=") append(reads, token.text, token);
    });
  collect(tokens);
  return reads;
});
