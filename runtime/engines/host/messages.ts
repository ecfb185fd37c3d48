import type { FromEngine, ProgramError } from "../../contracts/engine-protocol.ts";
import type { Crash } from "./scope.ts";

type Fields = Readonly<Record<string, unknown>>;

const MAX_MESSAGE_LENGTH = 10_000;

const fieldsOf = (value: unknown): Fields => (typeof value === "object" && value ? (value as Fields) : {});
const textOf = (value: unknown): string => (typeof value === "string" ? value : "");

function errorOf(value: unknown): ProgramError {
  const fields = fieldsOf(value);
  const optional = (type: string, ...names: string[]): Fields =>
    Object.fromEntries(
      names.filter((name) => typeof fields[name] === type).map((name) => [name, fields[name]]),
    );
  return {
    type: textOf(fields.type).slice(0, 100) || "Error",
    message: textOf(fields.message).slice(0, MAX_MESSAGE_LENGTH),
    ...optional("number", "line", "column", "frame"),
    ...optional("string", "actor", "script"),
    ...optional("boolean", "inCheck"),
  };
}

/** A worker runs untrusted code, so the protocol's own messages are rebuilt from checked fields. */
export function readEngineMessage(data: unknown): FromEngine | Crash | undefined {
  const fields = fieldsOf(data);
  const { type, status, error, names } = fields;
  switch (type) {
    case "stdout":
    case "stderr":
      return { type, text: textOf(fields.text) };
    case "crash":
      return { type, message: textOf(fields.message).slice(0, MAX_MESSAGE_LENGTH) };
    case "exit":
      if (status === "error") return { type, status, error: errorOf(error) };
      return { type, status: status === "stopped" ? status : "finished" };
    case "compiled":
      return { type, text: textOf(fields.text), ...(error ? { error: errorOf(error) } : {}) };
    case "completions": {
      const offered = Array.isArray(names) ? names.slice(0, 500) : [];
      return { type, names: offered.map(textOf), typed: textOf(fields.typed) };
    }
    default:
      // "started" is the page's own event.
      return typeof type === "string" && type !== "started" ? (data as FromEngine) : undefined;
  }
}
