import { Sk, skulptScope, type Names, type Outcome } from "./adapter.ts";

/** Runs a module's code among `names`. */
export type ModuleCode = (names: Names) => Outcome;

export const PROGRAM_FILE = "code.py";
export const CHECK_FILE = "check.py";

/** Skulpt's JavaScript for some Python. Only the learner's loops get yield points. */
export function toJavaScript(python: string, filename: string): string {
  const source = python.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const parse = Sk.parse;
  Sk.killableWhile = Sk.killableFor = filename === PROGRAM_FILE;
  Sk.resetCompiler();
  // The compiler quotes each line in a // comment, which these two characters would end.
  const quoted = source.replace(/[\u2028\u2029]/g, " ");
  Sk.parse = (name, text) => parse(name, name === filename ? source : text);
  try {
    return Sk.compile(quoted, filename, "exec", true).code;
  } finally {
    Sk.parse = parse;
  }
}

/** Names that Skulpt's code expects to be global. As locals they are quicker, and stay out of the worker's. */
const SHARED = ["Sk", "JSBI", "strftime", "strptime"];
const ASSIGNED = "var $compiledmod, $free;";

function evaluator<Result>(javascript: string, result: string): () => Result {
  const evaluate = new Function(...SHARED, `${ASSIGNED}${javascript}\nreturn ${result};`);
  return () => evaluate(...SHARED.map((name) => skulptScope[name])) as Result;
}

/** Every call of the result makes the module's functions and classes afresh. */
export function compilePython(source: string, filename: string): ModuleCode {
  // Reading the clock would be a fifth of the cost of resuming a script.
  const javascript = toJavaScript(source, filename).replaceAll("$colno; Sk.lastYield=Date.now();", "$colno;");
  const evaluate = evaluator<ModuleCode>(javascript, "$compiledmod");
  return (names) => evaluate()(names);
}

/** For those of Skulpt's standard modules that are written in JavaScript. */
export function compileStandardJavaScript(source: string): ModuleCode {
  const evaluate = evaluator<() => Outcome>(source, "$builtinmodule");
  return (names) => Sk.misceval.chain(evaluate()(), (made) => Object.assign(names, made));
}
