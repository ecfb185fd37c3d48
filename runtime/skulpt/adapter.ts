import {
  loadSkulpt,
  type Keywords,
  type Names,
  type Outcome,
  type PyException,
  type PyFunction,
  type PyNumber,
  type PyObject,
  type PySequence,
  type PyStr,
  type PyType,
  type Skulpt,
  type Suspension,
} from "skulpt-package";

export type * from "skulpt-package";

/** Skulpt keeps itself and its helpers here, and never sees the worker's real global object. */
export const skulptScope = { BigInt, setImmediate: setTimeout } as unknown as { Sk: Skulpt } & Record<
  string,
  unknown
>;
loadSkulpt(skulptScope);

export const Sk = skulptScope.Sk;
// Either limit would make every block of compiled code read the clock.
Sk.configure({ __future__: Sk.python3, execLimit: null, yieldLimit: null });

const { builtin } = Sk;

export const None = builtin.none.none$;
export const str = (text: string): PyStr => new builtin.str(text);
export const int = (value: number): PyNumber => new builtin.int_(value);
export const float = (value: number): PyNumber => new builtin.float_(value);
export const bool = (value: boolean): PyObject => (value ? builtin.bool.true$ : builtin.bool.false$);
export const list = (items: PyObject[]): PySequence => new builtin.list(items);

export const isStr = (value: PyObject): value is PyStr => value instanceof builtin.str;
export const isInt = (value: PyObject): value is PyNumber => value instanceof builtin.int_;
export const isNumber = (value: PyObject): value is PyNumber =>
  value instanceof builtin.int_ || value instanceof builtin.float_;
export const isSequence = (value: PyObject): value is PySequence =>
  value instanceof builtin.list || value instanceof builtin.tuple;
export const isClass = (value: PyObject): value is PyType => value instanceof builtin.type;
export const isException = (thrown: unknown): thrown is PyException =>
  thrown instanceof builtin.BaseException;
export const isSuspension = (outcome: Outcome): outcome is Suspension => "$isSuspension" in outcome;

/** Python's `str(value)`. */
export const textOf = (value: PyObject): string => new builtin.str(value).v;
export const reprOf = (value: PyObject): string => Sk.misceval.objectRepr(value);
export const nameOf = (type: PyType): string => type.prototype.tp$name;
export const attribute = (owner: PyObject, name: string): PyObject => Sk.abstr.gattr(owner, str(name));

/** Calls Python from a place that cannot pause. */
export const call = (callable: PyObject, ...args: PyObject[]): PyObject =>
  Sk.misceval.callsimArray(callable, args);
export const start = (callable: PyObject, ...args: PyObject[]): Outcome =>
  Sk.misceval.callsimOrSuspendArray(callable, args);

/** An instance of the built-in exception `type`, to throw. */
export function exception(type: string, message: string): PyException {
  const Class = builtin[type as "Exception"] ?? builtin.RuntimeError!;
  return new Class(message);
}

/** Adds an exception class that Skulpt lacks. */
export function defineException(name: string, base: string): PyObject {
  const Base = builtin[base as "Exception"]!;
  return (builtin[name as "Exception"] = Sk.abstr.buildNativeClass(name, {
    base: Base,
    constructor: function (this: PyException, ...args: unknown[]) {
      Reflect.apply(Base, this, args);
    },
  }));
}

/** The body of a Python function, in JavaScript. Returning nothing gives `None`. */
export type Native = (...args: PyObject[]) => Outcome | void;
export type Natives = Readonly<Record<string, Native>>;

/** A built-in function that is given its arguments and keywords as they come. */
export function keywordFunction(
  name: string,
  $meth: (args: PyObject[], keywords?: Keywords) => Outcome,
): PyObject {
  return new builtin.sk_method({ $meth, $name: name, $flags: { FastCall: true } }, null, "builtins");
}

/** A built-in function that takes no keywords. */
export function builtinFunction(name: string, body: Native): PyObject {
  return keywordFunction(name, (args, keywords) => {
    if (keywords?.length) throw exception("TypeError", `${name}() takes no keyword arguments`);
    return (args.length === 1 ? body(args[0]!) : body(...args)) ?? None;
  });
}

/** Like Skulpt's bound method, but an ordinary call goes straight to the body, with no new list of arguments. */
class NativeMethod {
  constructor(
    readonly im_func: PyFunction,
    readonly im_self: PyObject,
    private readonly body: Native,
  ) {}

  tp$call(args: PyObject[], keywords?: Keywords): Outcome {
    const { im_func: declared, im_self: self } = this;
    const isOrdinary = !keywords && args.length <= 2 && args.length + 1 === declared.co_argcount;
    if (!isOrdinary) return declared.tp$call!([self, ...args], keywords);
    if (args.length === 0) return this.body(self) ?? None;
    return (args.length === 1 ? this.body(self, args[0]!) : this.body(self, args[0]!, args[1]!)) ?? None;
  }
}
Object.setPrototypeOf(NativeMethod.prototype, builtin.method.prototype);

/**
 * The `@_native` decorator of our Python modules. It swaps a function's body for the one of its name in
 * `natives`; the signature, keywords, defaults and docstring stay Python's.
 */
export function nativeDecorator(natives: Natives): Names {
  const _native = builtinFunction("_native", (decorated) => {
    const declared = decorated as PyFunction;
    const body = natives[declared.$name]!;
    declared.tp$call = (given, keywords) => {
      const args =
        given.length === declared.co_argcount && !keywords ? given : declared.$resolveArgs(given, keywords);
      return (args.length === 1 ? body(args[0]!) : body(...args)) ?? None;
    };
    declared.tp$descr_get = (self) =>
      self ? (new NativeMethod(declared, self, body) as unknown as PyObject) : declared;
    return declared;
  });
  return { _native };
}

/** Pauses the calling code until `promise` settles. */
export const waitFor = (promise: Promise<PyObject>): Suspension => Sk.misceval.promiseToSuspension(promise);

/** One of our own modules: its Python, if any, and the names that it starts with. */
export interface OwnModule {
  readonly source?: string;
  names?(): Names;
}
