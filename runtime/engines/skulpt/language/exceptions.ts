import { defineException, reprOf, Sk, str, type PyException, type PyObject } from "../adapter.ts";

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
