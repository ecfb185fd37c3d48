import {
  attribute,
  builtinFunction,
  exception,
  int,
  isException,
  keywordFunction,
  None,
  Sk,
  str,
  textOf,
  type Names,
  type PyObject,
} from "../adapter.ts";

/** Built-ins that reach the host, and Python 2 built-ins that would hide a learner's NameError. */
const REMOVED = `jseval jsmillis file execfile reload apply buffer coerce intern unichr fabs reduce method
  OperationError NegativePowerError`;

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

/** Skulpt respells names that JavaScript reserves, such as `goto` and `name`, but not in these places. */
function respellReservedNames(): void {
  // A variable of these names would hide what the compiled code needs.
  Object.assign(Sk.reservedWords_, { Sk: true, undefined: true });

  Sk.importStar = (module, names) => {
    const listed = module.$d.__all__;
    const wanted = listed ? Sk.misceval.arrayFromIterable(listed).map(textOf) : Object.keys(module.$d);
    for (const name of wanted.map(Sk.unfixReserved)) {
      if (listed || !name.startsWith("_")) names[Sk.fixReserved(name)] = attribute(module, name);
    }
  };

  const Generator = Sk.builtins.generator as unknown as new (...args: unknown[]) => { gi$locals: Names };
  Sk.builtins.generator = new Proxy(Generator, {
    construct(_, args) {
      const generator = new Generator(...args);
      const locals = generator.gi$locals;
      for (const name in locals) locals[Sk.fixReserved(name)] = locals[name];
      return generator;
    },
  }) as unknown as PyObject;
}

function repairObjects(): void {
  const objects: Record<string, unknown> = Sk.builtin.object.prototype;
  objects.tp$hash = function (this: PyObject) {
    return idOf(this);
  };
  // `!=` must follow a class's own `__eq__`.
  objects.ob$ne = function (this: { ob$eq(other: PyObject): unknown }, other: PyObject) {
    const equal = this.ob$eq(other);
    return equal === Sk.builtin.NotImplemented.NotImplemented$ ? equal : !Sk.misceval.isTrue(equal);
  };
}

/** Skulpt's error for `max` of an empty sequence names `min`. */
function repairMax(): void {
  const max = Sk.builtins.max!;
  Sk.builtins.max = keywordFunction("max", (args, keywords) => {
    try {
      return max.tp$call!(args, keywords);
    } catch (thrown) {
      const isOwn = isException(thrown) && thrown.traceback.length === 0;
      if (isOwn && textOf(thrown).startsWith("min()"))
        throw exception("ValueError", "max() arg is an empty sequence");
      throw thrown;
    }
  });
}

export function repairBuiltins(): void {
  for (const name of REMOVED.split(/\s+/)) delete Sk.builtins[Sk.fixReserved(name)];
  for (const name of ["getattr", "setattr", "hasattr", "delattr"]) refuseInternalNames(name);
  respellReservedNames();
  repairObjects();
  repairMax();

  Sk.builtins.__import__ = builtinFunction("__import__", (name) => Sk.importModule(textOf(name)));
  const slots = { $r: () => str("Ellipsis") };
  Sk.builtins.Ellipsis = new (Sk.abstr.buildNativeClass("ellipsis", {
    constructor: function () {},
    slots,
  }))();
  // Skulpt's `print` returns the result of the stream's `write`, a count, instead of `None`.
  const print = Sk.builtins.print!;
  Sk.builtins.print = keywordFunction("print", (args, keywords) =>
    Sk.misceval.chain(print.tp$call!(args, keywords), () => None),
  );
  Sk.builtins.id = builtinFunction("id", (object) => int(idOf(object)));
  Sk.builtins.abs = builtinFunction("abs", (value) => {
    if (!value?.nb$abs) throw exception("TypeError", `bad operand type for abs(): '${value?.tp$name}'`);
    return value.nb$abs();
  });
  Sk.builtins.vars = builtinFunction("vars", (object) => {
    const names = object?.tp$getattr(str("__dict__"));
    if (!names) throw exception("TypeError", "vars() argument must have __dict__ attribute");
    return names;
  });
  Sk.builtins.open = keywordFunction("open", (args, keywords) =>
    Sk.misceval.chain(Sk.importModule("_files"), (files) =>
      attribute(files, "open").tp$call!(args, keywords),
    ),
  );
}
