/** The parts of Skulpt 1.2.0 that we use. scripts/build/engines.js provides this module. */
declare module "skulpt-package" {
  export interface PyObject {
    readonly ob$type: PyType;
    readonly tp$name: string;
    /** The JavaScript value inside a number, a string, a list or a tuple. */
    v?: unknown;
    tp$call?: (args: PyObject[], keywords?: Keywords) => Outcome;
    nb$abs?(): PyObject;
    tp$getattr(name: PyStr, canSuspend?: boolean): PyObject | undefined;
    tp$setattr(name: PyStr, value: PyObject | undefined): void;
    /** An instance's `__dict__`, or a module's names. */
    $d?: PyDict | Names;
  }
  export interface PyStr extends PyObject {
    v: string;
  }
  export interface PyNumber extends PyObject {
    v: number;
    str$?: () => string;
    nb$int(): PyNumber;
  }
  export interface PySequence extends PyObject {
    v: PyObject[];
  }
  export interface PyRange extends PySequence {
    readonly start: number;
    readonly step: number;
    tp$new(args: PyObject[], keywords?: Keywords): PyRange;
    tp$iter(): PyObject;
    sq$contains(item: PyObject): boolean;
  }
  export interface PyDict extends PyObject {
    $items(): [PyObject, PyObject][];
    mp$ass_subscript(key: PyObject, value: PyObject): void;
  }
  export interface PySet extends PyObject {
    sk$asarray(): PyObject[];
    set$add(item: PyObject): void;
  }
  export interface PyModule extends PyObject {
    $d: Names;
  }
  export interface PyFunction extends PyObject {
    readonly $name: string;
    readonly co_argcount: number;
    tp$descr_get(instance: PyObject | null): PyObject;
    $resolveArgs(args: PyObject[], keywords?: Keywords): PyObject[];
  }
  export interface PyException extends PyObject {
    args: PySequence;
    /** Innermost first. */
    traceback: { filename: string; lineno?: number; colno?: number }[];
    /** What JavaScript threw, in an `ExternalError`. */
    nativeError?: unknown;
  }
  export interface PyType<Instance = PyObject, Args extends unknown[] = []> extends PyObject {
    new (...args: Args): Instance;
    readonly prototype: Instance & Record<string, unknown> & { tp$mro: PyType[]; sk$builtinBase?: PyObject };
    /** Set on classes that were defined in Python. */
    readonly sk$klass?: true;
    $isSubType(other: PyObject): boolean;
    $typeLookup(name: PyStr): PyObject | undefined;
  }
  export type ExceptionType = PyType<PyException, [message?: string, filename?: string, line?: number]>;

  /** A module's variables. Names that JavaScript reserves end in `_$rw$`. */
  export type Names = Record<string, PyObject | undefined>;
  /** Names and values in turn. */
  export type Keywords = (string | PyObject)[];

  /** A paused call. */
  export interface Suspension {
    readonly $isSuspension: true;
    resume(): Outcome;
    optional: boolean;
    data: {
      promise?: Promise<unknown>;
      result?: unknown;
      error?: unknown;
      /** Ours: whether a Pytch script's wait has ended. */
      isOver?: () => boolean;
    };
  }
  export type Outcome = PyObject | Suspension;

  export interface Token {
    type: number;
    string: string;
    start: [line: number, column: number];
    end: [line: number, column: number];
  }
  export interface AstNode {
    readonly _astname: string;
    lineno: number;
    col_offset: number;
    [field: string]: unknown;
  }

  export interface Skulpt {
    configure(options: object): void;
    readonly python3: object;
    readonly builtins: Names;
    readonly builtin: {
      str: PyType<PyStr, [string | PyObject]>;
      int_: PyType<PyNumber, [number | string]>;
      float_: PyType<PyNumber, [number]>;
      bool: PyType & { true$: PyObject; false$: PyObject };
      NotImplemented: { NotImplemented$: PyObject };
      none: { none$: PyObject };
      list: PyType<PySequence, [PyObject[]]>;
      tuple: PyType<PySequence, [PyObject[]]>;
      range_: PyType<PyRange, [start: number, stop: number, step: number, items: PyObject[]]>;
      dict: PyType<PyDict, [keysAndValues: PyObject[]]>;
      set: PyType<PySet, [PyObject[]]>;
      frozenset: PyType<PySet, [PyObject[]]>;
      module: PyType<PyModule>;
      object: PyType;
      method: PyType<PyObject, [func: PyObject, self: PyObject]>;
      type: PyType<PyType>;
      func: PyType<PyFunction, [(...args: never[]) => Outcome]>;
      sk_method: PyType<PyObject, [definition: object, self: null, module: string]>;
      BaseException: ExceptionType;
      __import__: (name: string) => Outcome;
    } & Record<`${string}Error` | "Exception" | "SystemExit", ExceptionType | undefined>;
    readonly abstr: {
      gattr(object: PyObject, name: PyStr): PyObject;
      objectGetItem(object: PyObject, key: PyObject): PyObject;
      numberBinOp(left: PyObject, right: PyObject, operator: string): PyObject;
      numberInplaceBinOp(left: PyObject, right: PyObject, operator: string): PyObject;
      setUpMethods(type: PyObject, methods: object): void;
      setUpSlots(type: PyObject, slots: object): void;
      buildIteratorClass<State>(
        name: string,
        parts: {
          constructor: (this: State, over: never) => void;
          iternext(this: State): PyObject | undefined;
        },
      ): new (over: PyObject) => PyObject;
      buildNativeClass(name: string, options: object): ExceptionType;
    };
    readonly misceval: {
      Suspension: new () => Suspension;
      callsimArray(callable: PyObject, args: PyObject[]): PyObject;
      callsimOrSuspendArray(callable: PyObject, args: PyObject[]): Outcome;
      chain(first: Outcome | undefined, ...next: ((value: PyObject) => Outcome)[]): Outcome;
      tryCatch(attempt: () => Outcome, recover: (thrown: unknown) => Outcome): Outcome;
      promiseToSuspension(promise: Promise<PyObject>): Suspension;
      arrayFromIterable(iterable: PyObject): PyObject[];
      objectRepr(object: PyObject): string;
      isTrue(object: unknown): boolean;
      richCompareBool(left: PyObject, right: PyObject, operator: string, canSuspend: true): boolean | Outcome;
    };
    readonly astnodes: Record<string, new (...fields: unknown[]) => AstNode>;
    readonly token: { tokens: Record<string, number> };
    _tokenize(filename: string, readLine: () => string, encoding: string, emit: (token: Token) => void): void;
    parse(filename: string, source: string): unknown;
    astFromParse(tree: unknown, filename: string, flags: unknown): AstNode;
    compile(source: string, filename: string, mode: "exec", canSuspend: boolean): { code: string };
    resetCompiler(): void;
    fixReserved(name: string): string;
    unfixReserved(name: string): string;
    readonly reservedWords_: Record<string, true>;
    importStar(module: PyModule, names: Names): void;
    importModule(name: string): Outcome;
    /** While these are set, the compiler starts each loop's body with a call of `breakpoints`. */
    killableWhile: boolean;
    killableFor: boolean;
    /** Pauses the loop by returning true. */
    breakpoints(filename: string, line: number): boolean;
    globals: Names | undefined;
  }

  /** Runs Skulpt's own script with `scope` in the place of the global object. */
  export function loadSkulpt(scope: object): void;
  /** The source of each standard module that we keep, by file name. */
  export const standardFiles: Readonly<Record<string, string>>;
}
