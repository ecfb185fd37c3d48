import type { Plain, Service } from "../../contracts/python-library.ts";
import { PythonError } from "../../libraries/common/python-error.ts";
import type { Call } from "./calls.ts";

/** JSON as Python's module writes and reads it, with NaN and Infinity. */
function pythonJson(value: Plain | void): string {
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return `[${value.map(pythonJson).join(",")}]`;
  return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}:${pythonJson(item)}`)}}`;
}

function argumentsOf(args: Call["args"]): never[] {
  if (typeof args !== "string") return args as never[];
  try {
    return JSON.parse(args);
  } catch {
    return (0, eval)(args);
  }
}

/** A reply is `[result]`, or `[exception's name, message]`. */
export function errorReply(thrown: unknown): string {
  const type = thrown instanceof PythonError ? thrown.type : "RuntimeError";
  return pythonJson([type, thrown instanceof Error ? thrown.message : String(thrown)]);
}

export function replyTo(service: Service | undefined, args: Call["args"]): string | Promise<string> {
  const resultReply = (result: Plain | void): string => `[${pythonJson(result)}]`;
  try {
    if (!service) throw new PythonError("RuntimeError", "This cannot be done here.");
    const result = service(...argumentsOf(args));
    return result instanceof Promise ? result.then(resultReply, errorReply) : resultReply(result);
  } catch (thrown) {
    return errorReply(thrown);
  }
}
