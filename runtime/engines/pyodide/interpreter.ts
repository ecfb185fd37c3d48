import { isForCalls, readCall, type Call } from "./calls.ts";
import { saveFileSystem, writeFile } from "./file-system.ts";
import { loadEmscripten, type FileSystem, type Imports } from "./emscripten.ts";

/** All of Python's input and output, so that a run can be recorded and replayed. */
export interface PythonHost {
  /** A function of `_host`, with its reply as JSON. No reply means that it is not ready yet. */
  call(call: Call): string | undefined;
  /** Returns, or settles, once the reply is ready. */
  wait(): void | Promise<void>;
  write(type: "stdout" | "stderr", text: string): void;
  now(read: () => number): number;
  random(): number;
}

const ENTRY_POINTS = ["prepare", "run", "answer"] as const;

export interface Interpreter {
  readonly fs: FileSystem;
  /** Calls a function of `_stepbook`. If `host` throws, Python is left broken and a checkpoint must be restored. */
  enter(name: (typeof ENTRY_POINTS)[number], host: PythonHost): void | Promise<void>;
  /** Returns a function that restores the interpreter and its files to their present state. */
  checkpoint(): () => void;
}

interface PromiseIntegration {
  Suspending?: new (act: () => unknown) => unknown;
  promising(act: (argument: number) => unknown): (argument: number) => Promise<void>;
}

const jspi = WebAssembly as unknown as PromiseIntegration;
/** Whether WebAssembly can be suspended in the middle of a call, until a promise settles. */
export const CAN_SUSPEND = jspi.Suspending !== undefined;

const MEMORY_LIMIT = 2 ** 30;
const NOT_SUPPORTED = -52;
const LIBRARY_FOLDER = "/stepbook";

/** `modules` is Python source by module name, and holds `_stepbook`. */
export async function loadInterpreter(
  files: Readonly<Record<string, Uint8Array>>,
  modules: Readonly<Record<string, string>>,
): Promise<Interpreter> {
  let host: PythonHost | undefined;
  let memory: WebAssembly.Memory | undefined = undefined;
  let view = new DataView(new ArrayBuffer(0));
  let reply: string | undefined = "";
  const decoder = new TextDecoder();

  function changeImports(imports: Imports): void {
    type Import = (...args: never[]) => number;
    const original = { ...imports } as Record<string, Import>;
    const timed = (read: Import) => (): number => host?.now(read) ?? read();
    const [date, monotonic] = [timed(original.emscripten_date_now!), timed(original.emscripten_get_now!)];
    // `_host` waits by calling os.system(), the one import that Python reaches with no JavaScript in between.
    const wait = (): unknown => (reply === undefined ? (host?.wait() ?? 0) : NOT_SUPPORTED);
    Object.assign(imports, {
      _emscripten_system: jspi.Suspending ? new jspi.Suspending(wait) : wait,
      emscripten_date_now: date,
      emscripten_get_now: monotonic,
      emscripten_resize_heap: (size: never) =>
        size >>> 0 > MEMORY_LIMIT ? 0 : original.emscripten_resize_heap?.(size),
      clock_time_get(clock: never, precision: never, address: never) {
        if (!memory) return original.clock_time_get?.(clock, precision, address);
        const milliseconds = clock === 0 ? date() : monotonic();
        new DataView(memory.buffer).setBigInt64(address, BigInt(Math.round(milliseconds * 1e6)), true);
        return 0;
      },
      // A drawing makes a call for every line, and this way costs a fraction of what Pyodide's proxies do.
      fd_write(descriptor: never, pieces: never, count: never, written: never) {
        if (!isForCalls(descriptor) || !memory)
          return original.fd_write?.(descriptor, pieces, count, written);
        // Growing the memory leaves a view of it empty.
        if (view.buffer.byteLength === 0) view = new DataView(memory.buffer);
        const start = view.getUint32(pieces, true);
        reply = host?.call(readCall(descriptor, view, start, start + view.getUint32(pieces + 4, true)));
        view.setUint32(written, Number(reply !== "[false]"), true);
        return 0;
      },
      random_get(address: number, size: number) {
        // Leave the bytes as they are while Python starts: every run seeds `random` again.
        const bytes = memory ? new Uint8Array(memory.buffer, address, size) : [];
        for (let index = 0; index < bytes.length; index++) bytes[index] = (host ?? Math).random() * 256;
        return 0;
      },
    });
  }

  const { pyodide, fs, exports } = await loadEmscripten(files, changeImports);
  memory = exports.memory;
  const heap = (): Uint8Array => new Uint8Array(exports.memory.buffer);
  const writer = (type: "stdout" | "stderr"): { write(bytes: Uint8Array): number } => ({
    write(bytes) {
      host?.write(type, decoder.decode(bytes));
      return bytes.length;
    },
  });
  pyodide.setStdout(writer("stdout"));
  pyodide.setStderr(writer("stderr"));
  pyodide.registerJsModule("_bridge", { reply: () => reply });
  for (const [name, source] of Object.entries(modules)) {
    writeFile(fs, `${LIBRARY_FOLDER}/${name.replaceAll(".", "/")}.py`, source);
  }
  pyodide.runPython(`import sys; sys.path.insert(1, "${LIBRARY_FOLDER}"); import _stepbook`);

  // Call Python through its C API, because Pyodide's API treats any JavaScript exception as fatal.
  const statements = new Map(
    ENTRY_POINTS.map((name) => {
      const bytes = new TextEncoder().encode(`__import__("_stepbook").${name}()\0`);
      const address = exports.malloc(bytes.length);
      heap().set(bytes, address);
      return [name, address];
    }),
  );
  const suspendable = CAN_SUSPEND ? jspi.promising(exports.PyRun_SimpleString) : undefined;

  return {
    fs,
    enter(name, entered) {
      host = entered;
      const address = statements.get(name) ?? 0;
      return name === "run" && suspendable ? suspendable(address) : void exports.PyRun_SimpleString(address);
    },
    checkpoint() {
      const saved = heap().slice(0, exports.sbrk(0));
      const stack = exports.__stack_pointer.value;
      const restoreFileSystem = saveFileSystem(fs);
      return () => {
        heap().set(saved);
        exports.__stack_pointer.value = stack;
        restoreFileSystem();
      };
    },
  };
}
