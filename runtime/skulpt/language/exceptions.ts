import { defineException, exception, reprOf, Sk, str, type PyException, type PyObject } from "../adapter.ts";

const MISSING = {
  ArithmeticError: "Exception",
  EOFError: "Exception",
  FileNotFoundError: "IOError",
  KeyboardInterrupt: "BaseException",
  MemoryError: "Exception",
  ModuleNotFoundError: "ImportError",
};

/** Skulpt derives all of these straight from `Exception`. */
const MISPLACED = {
  IndentationError: "SyntaxError",
  IndexError: "LookupError",
  NotImplementedError: "RuntimeError",
  OverflowError: "ArithmeticError",
  RecursionError: "RuntimeError",
  UnboundLocalError: "NameError",
  ZeroDivisionError: "ArithmeticError",
};

const classNamed = (name: string) => Sk.builtin[name as "Exception"]!;

/** The Python exception for a JavaScript stack or memory error, as Chromium, Firefox or Safari words it. */
export function exceptionForLimit(thrown: unknown): PyException | undefined {
  const message = String((thrown as Partial<Error> | null)?.message);
  if (/call stack|too much recursion/i.test(message))
    return exception("RecursionError", "maximum recursion depth exceeded");
  if (/invalid (string|array) length|allocation size overflow|out of memory/i.test(message))
    return exception("MemoryError", "the value is too big");
  return undefined;
}

export function repairExceptions(): void {
  for (const [name, base] of Object.entries(MISSING)) Sk.builtins[name] = defineException(name, base);
  for (const [name, baseName] of Object.entries(MISPLACED)) {
    const [type, base] = [classNamed(name), classNamed(baseName)];
    Object.setPrototypeOf(type.prototype, base.prototype);
    Object.assign(type.prototype, {
      tp$base: base,
      tp$bases: [base],
      tp$mro: [type, ...base.prototype.tp$mro],
    });
    Sk.builtins[name] = type;
  }
  Sk.builtins.OSError = Sk.builtin.IOError;
  // Compiled code wraps whatever JavaScript throws in one of these, before any `except` sees it.
  Sk.builtin.ExternalError = new Proxy(classNamed("ExternalError"), {
    construct: (type, args) => exceptionForLimit(args[0]) ?? Reflect.construct(type, args),
  });

  Sk.abstr.setUpSlots(Sk.builtin.BaseException, {
    // Without this, `super().__init__(message)` in an exception class does nothing.
    tp$init(this: PyException, args: PyObject[]) {
      this.args = new Sk.builtin.tuple([...args]);
    },
  });
  Sk.abstr.setUpSlots(classNamed("KeyError"), {
    tp$str(this: PyException) {
      const keys = this.args.v;
      return str(keys.length === 0 ? "" : reprOf(keys.length === 1 ? keys[0]! : this.args));
    },
  });
}
