import type { FromEngine, Program, RunOptions, ToEngine } from "./engine-protocol.ts";

/** What crosses between Python and a service. Tuples arrive as arrays; whole numbers go back as `int`. */
export type Plain = null | boolean | number | string | readonly Plain[] | { readonly [key: string]: Plain };

/** A function of the Python module `_host`. If it returns a promise, Python waits for it. */
export type Service = (...args: never[]) => Plain | void | Promise<Plain | void>;

export interface LibraryHost {
  readonly program: Program;
  readonly options: RunOptions;
  send(message: FromEngine): void;
}

/** A library's state for one run. */
export interface LibrarySession {
  readonly services: Readonly<Record<string, Service>>;
  /** Called with every message that arrives during the run. */
  receive?(message: ToEngine): void;
  /** Called just before `exit`, however the run ended. */
  close?(): void;
}

/** The TypeScript side of some Python modules, the same on every Python engine. */
export interface PythonLibrary {
  /** A module of this library whose `after_program()` runs after the program's last line, if it was imported. */
  readonly afterProgram?: string;
  start(host: LibraryHost): LibrarySession;
}
