import { lineOfPytchImport } from "../../python-source/pytch-import.ts";
import { Sk, skulptScope, type Names, type Outcome } from "../adapter.ts";
import { repairSyntaxTree } from "../language/syntax-tree.ts";
import { resumable, withGenerators } from "./resumable.ts";
import { SHORTCUTS, withShortcuts } from "./shortcuts.ts";

/** Runs a module's code with `names` as its globals. */
export type ModuleCode = (names: Names) => Outcome;

export const PROGRAM_FILE = "code.py";
export const CHECK_FILE = "check.py";

/**
 * Skulpt's JavaScript for some Python. Only the learner's loops get yield points.
 * With `quoteLines` it has the Python in comments, and is then for reading only: a pasted U+2028 would end one.
 */
export function toJavaScript(python: string, filename: string, { quoteLines = false } = {}): string {
  const source = python.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const followsReference = filename === PROGRAM_FILE && lineOfPytchImport(source) > 0;
  const { parse, astFromParse } = Sk;
  Sk.killableWhile = Sk.killableFor = filename === PROGRAM_FILE;
  Sk.resetCompiler();
  Sk.parse = (name, text) => parse(name, name === filename ? source : text);
  // The parts of an f-string pass through both under another name, and end up in the module's tree.
  Sk.astFromParse = (tree, name, flags) => {
    const module = astFromParse(tree, name, flags);
    return name === filename ? repairSyntaxTree(module, filename, followsReference) : module;
  };
  try {
    return Sk.compile((quoteLines && source) || " ", filename, "exec", true).code;
  } finally {
    Object.assign(Sk, { parse, astFromParse });
  }
}

/** Names that Skulpt's code expects to be global. As locals they are quicker, and stay out of the worker's. */
const SHARED = ["Sk", "JSBI", "strftime", "strptime"];

function evaluator<Result>(javascript: string, result: string): () => Result {
  const evaluate = new Function(
    "$resumable",
    "$shortcuts",
    ...SHARED,
    `var $compiledmod;${javascript}\nreturn ${result};`,
  );
  return () => evaluate(resumable, SHORTCUTS, ...SHARED.map((name) => skulptScope[name])) as Result;
}

/** Escapes `$` and `.` in string literals. Every pattern that we rewrite has one, so none can match in a string. */
function withStringsEscaped(javascript: string): string {
  return javascript.replace(
    /(new Sk\.builtin\.str\(")([^"]*)/g,
    (_, opening: string, text: string) => opening + text.replaceAll("$", "\\x24").replaceAll(".", "\\x2e"),
  );
}

/** Every call of the result makes the module's functions and classes afresh. */
export function compilePython(source: string, filename: string): ModuleCode {
  const javascript = withShortcuts(withGenerators(withStringsEscaped(toJavaScript(source, filename))))
    // A class inside a function would look for that function's variables among the globals.
    .replaceAll("$free=$globals;", () => "var $free=$cell;")
    // Only a bare `super()` needs `__class__`, and language/syntax-tree.ts has given it arguments.
    .replace(/\$gbl\.__class__=\$gbl\.[^;]+;/g, "");
  const evaluate = evaluator<ModuleCode>(javascript, "$compiledmod");
  return (names) => evaluate()(names);
}

/** For those of Skulpt's standard modules that are written in JavaScript. */
export function compileStandardJavaScript(source: string): ModuleCode {
  const evaluate = evaluator<() => Outcome>(source, "$builtinmodule");
  return (names) => Sk.misceval.chain(evaluate()(), (made) => Object.assign(names, made));
}
