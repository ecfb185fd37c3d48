import type { Plain, Service } from "../../../contracts/python-library.ts";
import type { PythonError } from "../../../libraries/common/python-error.ts";
import {
  bool,
  builtinFunction,
  exception,
  float,
  int,
  isSequence,
  list,
  None,
  Sk,
  str,
  textOf,
  waitFor,
  type Names,
  type PyObject,
} from "../../../skulpt/adapter.ts";

export function toPlain(value: PyObject): Plain {
  const inner = value.v;
  if (typeof inner === "number") return value.ob$type === Sk.builtin.bool ? inner !== 0 : inner;
  if (typeof inner === "string") return inner;
  if (typeof inner === "bigint") return Number(inner);
  if (value === None) return null;
  if (isSequence(value)) return value.v.map(toPlain);
  if (value instanceof Sk.builtin.dict) {
    return Object.fromEntries(value.$items().map(([key, item]) => [textOf(key), toPlain(item)]));
  }
  throw exception("TypeError", `expected a number, a string or a list, not '${value.tp$name}'`);
}

export function toPython(value: Plain | void): PyObject {
  if (typeof value === "number") return Number.isSafeInteger(value) ? int(value + 0) : float(value);
  if (typeof value === "string") return str(value);
  if (typeof value === "boolean") return bool(value);
  if (value === null || value === undefined) return None;
  if (Array.isArray(value)) return list(value.map(toPython));
  return new Sk.builtin.dict(Object.entries(value).flatMap(([key, item]) => [str(key), toPython(item)]));
}

/** The names of the module `_host`. The services come from another script, which has its own `PythonError` class. */
export function hostNames(
  services: Readonly<Record<string, Service>>,
  ServiceError: typeof PythonError,
): Names {
  function raise(thrown: unknown): never {
    throw thrown instanceof ServiceError ? exception(thrown.type, thrown.message) : thrown;
  }
  const names: Names = {};
  for (const [name, service] of Object.entries(services)) {
    names[Sk.fixReserved(name)] = builtinFunction(name, (...args) => {
      try {
        const result = service(...(args.map(toPlain) as never[]));
        return result instanceof Promise ? waitFor(result.then(toPython, raise)) : toPython(result);
      } catch (thrown) {
        return raise(thrown);
      }
    });
  }
  return names;
}
