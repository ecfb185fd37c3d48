import { parser } from "@lezer/javascript";
import type { ProgramError } from "../../contracts/engine-protocol.ts";
import { formatValue } from "./format-value.ts";

const FILE = "code.js";
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** The program as a function, so that it may use `await` and `return` anywhere. Throws a `SyntaxError`. */
export function compile(code: string): () => Promise<unknown> {
  // The constructor checks the code on its own, but moves it down by a number of lines that varies.
  new AsyncFunction(code);
  return (0, eval)(`(async function () {\n${code}\n})\n//# sourceURL=${FILE}`);
}

/** JavaScript engines do not say where a syntax error is, so a second parser is asked. */
export function syntaxErrorPlace(code: string): Pick<ProgramError, "line" | "column"> {
  const cursor = parser.parse(code).cursor();
  while (!cursor.type.isError) if (!cursor.next()) return {};
  const lines = code.slice(0, Math.min(cursor.from, code.trimEnd().length)).split("\n");
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** Removes Safari's line number from an error made by the engine; it would be read as a line of the program. */
export function ownError(error: Error): Error {
  Reflect.deleteProperty(error, "line");
  return error;
}

export function errorOf(thrown: unknown): ProgramError {
  if (!(thrown instanceof Error)) return { type: "Uncaught", message: formatValue(thrown) };
  // Safari's stacks leave out evaluated code, but its errors have a place of their own.
  const own = thrown as { line?: number; column?: number };
  const [, line = own.line, column = own.column] = /[ (@]code\.js:(\d+):(\d+)/.exec(`${thrown.stack}`) ?? [];
  const place = Number(line) > 1 ? { line: Number(line) - 1, column: Number(column) } : {};
  return { type: `${thrown.name}`, message: `${thrown.message}`, ...place };
}
