import { words } from "../../python-source/keywords.ts";

/** The commonest come first, since the first of two equally near names is the one suggested. */
export const BUILT_IN_FUNCTIONS = words(`
  print input range len int str float list abs aiter all anext breakpoint any ascii bin bool bytearray bytes callable chr
  classmethod compile complex delattr dict dir divmod enumerate eval exec exit filter format frozenset
  getattr globals hasattr hash help hex id isinstance issubclass iter locals map max memoryview min next
  object oct open ord pow property quit repr reversed round set setattr slice sorted staticmethod sum
  super tuple type vars zip
`);

export const EXCEPTIONS = words(`
  ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup BlockingIOError
  BrokenPipeError BufferError BytesWarning ChildProcessError ConnectionAbortedError ConnectionError
  ConnectionRefusedError ConnectionResetError DeprecationWarning EOFError Ellipsis EncodingWarning
  EnvironmentError Exception ExceptionGroup FileExistsError FileNotFoundError FloatingPointError
  FutureWarning GeneratorExit IOError ImportError ImportWarning IndentationError IndexError
  InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError MemoryError
  ModuleNotFoundError NameError NotADirectoryError NotImplemented NotImplementedError OSError
  OverflowError PendingDeprecationWarning PermissionError ProcessLookupError RecursionError ReferenceError
  ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration StopIteration SyntaxError SyntaxWarning
  SystemError SystemExit TabError TimeoutError TypeError UnboundLocalError UnicodeDecodeError
  UnicodeEncodeError UnicodeError UnicodeTranslateError UnicodeWarning UserWarning ValueError Warning
  ZeroDivisionError
`);

/** What beginners reach for after a dot, by the name of the type or module. */
export const STANDARD_MEMBERS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    str: words(`
      capitalize casefold center count encode endswith expandtabs find format format_map index isalnum
      isalpha isascii isdecimal isdigit isidentifier islower isnumeric isprintable isspace istitle
      isupper join ljust lower lstrip maketrans partition removeprefix removesuffix replace rfind rindex
      rjust rpartition rsplit rstrip split splitlines startswith strip swapcase title translate upper
      zfill
    `),
    list: words(`
      append clear copy count extend index insert pop remove reverse sort
    `),
    dict: words(`
      clear copy fromkeys get items keys pop popitem setdefault update values
    `),
    set: words(`
      add clear copy difference difference_update discard intersection intersection_update isdisjoint
      issubset issuperset pop remove symmetric_difference symmetric_difference_update union update
    `),
    math: words(`
      acos acosh asin asinh atan atan2 atanh cbrt ceil comb copysign cos cosh degrees dist e erf erfc
      exp exp2 expm1 fabs factorial floor fmod frexp fsum gamma gcd hypot inf isclose isfinite isinf
      isnan isqrt lcm ldexp lgamma log log10 log1p log2 modf nan nextafter perm pi pow prod radians
      remainder sin sinh sqrt tan tanh tau trunc ulp
    `),
    random: words(`
      randint random choice randrange shuffle uniform sample seed choices gauss
    `),
    time: words(`
      sleep time monotonic perf_counter strftime localtime
    `),
  }),
);
