import { standardFiles } from "skulpt-package";
import {
  exception,
  None,
  Sk,
  str,
  type OwnModule,
  type Outcome,
  type PyModule,
} from "../../../skulpt/adapter.ts";
import {
  compilePython,
  compileStandardJavaScript,
  type ModuleCode,
} from "../../../skulpt/compiler/compile.ts";

const SOURCES = new Map(Object.entries(standardFiles));

/** Compiled code holds no state, so every run shares it. */
const compiled = new Map<string, ModuleCode>();

function codeOf(filename: string, source = SOURCES.get(filename)): ModuleCode[] {
  if (source === undefined) return [];
  if (!compiled.has(filename)) {
    const compile = filename.endsWith(".js") ? compileStandardJavaScript : compilePython;
    compiled.set(filename, compile(source, filename));
  }
  return [compiled.get(filename)!];
}

export function emptyModule(name: string): PyModule {
  const module = new Sk.builtin.module();
  // Without a prototype, `toString` and `__proto__` are names like any other.
  module.$d = Object.assign(Object.create(null), { __name__: str(name), __doc__: None, __package__: None });
  return module;
}

/** The modules that one start of a program has imported. Nothing can be imported that is not listed here. */
export class Modules {
  readonly imported = new Map<string, PyModule>();

  constructor(private readonly own: ReadonlyMap<string, OwnModule>) {
    Sk.importModule = Sk.builtin.__import__ = (name) => this.imported.get(name) ?? this.load(name);
  }

  private load(name: string): Outcome {
    const own = this.own.get(name);
    const importer = Sk.globals;
    const parts = [...codeOf(`${name}.js`), ...codeOf(`${name}.py`, own?.source)];
    if (!own && parts.length === 0) throw exception("ModuleNotFoundError", `No module named '${name}'`);

    const module = emptyModule(name);
    Object.assign(module.$d, own?.names?.());
    this.imported.set(name, module);
    return Sk.misceval.tryCatch(
      () =>
        Sk.misceval.chain(undefined, ...parts.map((code) => () => code(module.$d)), () => {
          Sk.globals = importer;
          return module;
        }),
      (thrown) => {
        Sk.globals = importer;
        this.imported.delete(name);
        throw thrown;
      },
    );
  }
}
