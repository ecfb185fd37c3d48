import { builtinFunction, defineException, exception, int, Sk, textOf, type PyObject } from "../adapter.ts";

/** Ways to the host, and leftovers of Python 2 that would hide a learner's NameError. */
const REMOVED = `jseval jsmillis file execfile reload apply buffer coerce intern unichr fabs
  reduce method OperationError NegativePowerError`;

const MISSING_EXCEPTIONS = [
  ["EOFError", "Exception"],
  ["KeyboardInterrupt", "BaseException"],
  ["ModuleNotFoundError", "ImportError"],
  ["FileNotFoundError", "IOError"],
] as const;

/** Skulpt's own tables of ids and hashes would keep every object of every run alive. */
const ids = new WeakMap<PyObject, number>();
let lastId = 0;

function idOf(object: PyObject): number {
  if (!ids.has(object)) ids.set(object, ++lastId);
  return ids.get(object)!;
}

/** Skulpt keeps its own JavaScript on the same objects as Python's attributes, under names with a `$`. */
function refuseInternalNames(name: string): void {
  const original = Sk.builtins[name]!;
  Sk.builtins[name] = builtinFunction(name, (...args) => {
    const wanted = args[1]?.v;
    if (typeof wanted === "string" && wanted.includes("$")) {
      throw exception("AttributeError", `an attribute's name cannot contain '$'`);
    }
    return original.tp$call!(args);
  });
}

export function repairBuiltins(): void {
  for (const name of REMOVED.split(/\s+/)) delete Sk.builtins[Sk.fixReserved(name)];
  for (const [name, base] of MISSING_EXCEPTIONS) Sk.builtins[name] = defineException(name, base);
  Sk.builtins.OSError = Sk.builtin.IOError;
  Sk.builtins.UnboundLocalError = Sk.builtin.UnboundLocalError;

  for (const name of ["getattr", "setattr", "hasattr", "delattr"]) refuseInternalNames(name);
  Sk.builtins.__import__ = builtinFunction("__import__", (name) => Sk.importModule(textOf(name)));
  Sk.builtins.abs = builtinFunction("abs", (value) => {
    if (!value?.nb$abs) throw exception("TypeError", `bad operand type for abs(): '${value?.tp$name}'`);
    return value.nb$abs();
  });
  Sk.builtins.id = builtinFunction("id", (object) => int(idOf(object)));
  const objects: Record<string, unknown> = Sk.builtin.object.prototype;
  objects.tp$hash = function (this: PyObject) {
    return idOf(this);
  };
}
