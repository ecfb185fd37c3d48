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

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** Each place where a name is read: `score` as a variable, and `.score` after a dot. */
export const readsIn = perProgram(({ statements }) => {
  const reads = new Map<string, Token[]>();
  const attributes = (tokens: readonly Token[]): void =>
    tokens.forEach((token, at) => {
      token.fields?.forEach(attributes);
      if (tokens[at - 1]?.text === "." && tokens[at + 1]?.text !== "=")
        append(reads, `.${token.text}`, token);
    });
  for (const { reading } of statements) {
    const bound = new Set(reading.bound);
    for (const name of reading.names) if (!bound.has(name)) append(reads, name.text, name);
    attributes(reading.tokens);
  }
  return reads;
});
