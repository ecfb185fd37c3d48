// Loads Pyodide's own scripts from bytes. This is the only file that knows how they are built.
import type { loadPyodide, PyodideAPI } from "pyodide";

export type Imports = Record<string, unknown>;

interface FileStream {
  readonly position: number;
  readonly fd: number;
}

export interface FileSystem {
  readonly streams: (FileStream | null | undefined)[];
  chdir(path: string): void;
  cwd(): string;
  close(stream: FileStream): void;
  isDir(mode: number): boolean;
  isFile(mode: number): boolean;
  lstat(path: string): { mode: number };
  mkdirTree(path: string): void;
  readdir(path: string): string[];
  readFile(path: string): Uint8Array;
  rmdir(path: string): void;
  unlink(path: string): void;
  writeFile(path: string, content: Uint8Array | string): void;
  ignorePermissions: boolean;
}

export interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly __stack_pointer: WebAssembly.Global;
  sbrk(increment: number): number;
  malloc(size: number): number;
  PyRun_SimpleString(source: number): number;
}

interface Settings {
  instantiateWasm(
    imports: { env: Imports },
    done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): void;
}

export async function loadEmscripten(
  files: Readonly<Record<string, Uint8Array>>,
  changeImports: (imports: Imports) => void,
): Promise<{ pyodide: PyodideAPI; fs: FileSystem; exports: Exports }> {
  const textOf = (name: string): string => new TextDecoder().decode(files[name]);
  // With these functions in scope Pyodide assumes a bare JavaScript shell, and uses no browser or Node API.
  const shell = { read: textOf, load: () => {}, readbuffer: (name: string) => files[name.slice(1)] };
  const evaluate = (source: string, result: string): unknown =>
    new Function(...Object.keys(shell), `${source}\nreturn ${result}`)(...Object.values(shell));
  // Disable finalizers: one that ran after a checkpoint was restored would free an unrelated object.
  Object.assign(globalThis, {
    FinalizationRegistry: class {
      register(): void {}
      unregister(): void {}
    },
  });

  const glue = textOf("pyodide.asm.mjs")
    .replaceAll("import.meta.url", '""')
    .replace(/export default (\w+);?\s*$/, "const create = $1;");
  const create = evaluate(`"use strict";${glue}`, "create") as (settings: Settings) => unknown;
  const load = evaluate(textOf("pyodide.js"), "globalThis.loadPyodide") as typeof loadPyodide;
  let exports: unknown;

  function createPyodideModule(settings: Settings): unknown {
    const { instantiateWasm } = settings;
    settings.instantiateWasm = (imports, done) => {
      changeImports(imports.env);
      instantiateWasm(imports, (instance, module) => {
        exports = instance.exports;
        done(instance, module);
      });
    };
    return create(settings);
  }

  const pyodide = await load({
    indexURL: "/",
    packageBaseUrl: "/",
    lockFileContents: textOf("pyodide-lock.json"),
    createPyodideModule: createPyodideModule as never,
    jsglobals: {},
    stdin: () => null,
    env: { HOME: "/project", PYTHONHASHSEED: "0", PYTHONUNBUFFERED: "1", PYTHONDONTWRITEBYTECODE: "1" },
  });
  return { pyodide, fs: pyodide.FS as unknown as FileSystem, exports: exports as Exports };
}
