import { LIBRARY_MODULES } from "../../libraries/modules.ts";
import type { LibrarySession, Service } from "../../contracts/python-library.ts";
import { PythonError } from "../../libraries/common/python-error.ts";
import { rewriteProgram } from "../../libraries/drawing/rewrite.ts";
import { LIBRARIES } from "../../libraries/registry.ts";
import {
  FINISHED,
  STOPPED,
  type Exit,
  type FromEngine,
  type Program,
  type ProgramError,
  type RunOptions,
  type ToEngine,
} from "../../contracts/engine-protocol.ts";
import { failure } from "../common/failure.ts";
import { Execution } from "./execution.ts";
import type { Interpreter } from "./interpreter.ts";
import { installFiles } from "./project-files.ts";

/** The exit message for an error that Python could not catch. */
function exitAfter(thrown: unknown): Exit {
  if (thrown instanceof PythonError) return failure(thrown.type, thrown.message);
  const { name, message = String(thrown) } = Object(thrown) as Partial<Error>;
  if (name === "ExitStatus") return FINISHED;
  if (/call stack|recursion/i.test(message))
    return failure("RecursionError", "maximum recursion depth exceeded");
  return failure("EngineError", `Python crashed: ${message}`);
}

/** A run on a clean interpreter, and the console entries that follow it. */
export class Session {
  /** Set after a crash: the interpreter must be reset before it runs anything else. */
  broken = false;
  private libraries: LibrarySession[] | undefined;
  private execution: Execution | undefined;
  private answerRead: ((line: string | null) => void) | undefined;

  constructor(
    private readonly python: Interpreter,
    private readonly program: Program,
    private readonly services: Readonly<Record<string, Service>>,
    private readonly send: (message: FromEngine) => void,
  ) {}

  async run(given: RunOptions): Promise<Exit> {
    // Run a check as a script, so that it never waits in real time.
    const options = given.check === undefined ? given : { script: { frames: 0 }, ...given };
    let exit = FINISHED;
    const useLibraries = (): void => {
      this.libraries ??= LIBRARIES.map((library) =>
        library.start({ program: this.program, options, send: this.send }),
      );
      Object.assign(services, ...this.libraries.map((library) => library.services), own);
    };
    const own: Record<string, Service> = {
      ...this.services,
      job: () => ({
        code: rewriteProgram(this.program.code),
        seed: options.seed ?? null,
        check: options.check ?? null,
        entry: options.entry ?? null,
        afterProgram: LIBRARIES.flatMap((library) => library.afterProgram ?? []),
        libraryModules: Object.keys(LIBRARY_MODULES),
      }),
      fail: (error: ProgramError) => void (exit = { type: "exit", status: "error", error }),
      sleep: (seconds: number) =>
        options.script && !options.script.realSleep
          ? execution.skip(seconds * 1000)
          : execution.sleep(seconds * 1000),
      read_line: () => {
        this.send({ type: "read" });
        return new Promise((resolve) => (this.answerRead = resolve));
      },
      restart_libraries: () => {
        this.closeLibraries();
        this.libraries = undefined;
        useLibraries();
      },
    };
    const services: Record<string, Service> = {};
    const execution = (this.execution = new Execution(services, this.send));
    try {
      if (!this.libraries) installFiles(this.python.fs, this.program.files);
      useLibraries();
      await execution.perform(this.python);
    } catch (thrown) {
      [exit, this.broken] = [exitAfter(thrown), true];
    }
    this.closeLibraries();
    this.execution = undefined;
    return execution.stopped ? STOPPED : exit;
  }

  receive(message: ToEngine): void {
    if (!this.execution) return;
    for (const library of this.libraries ?? []) library.receive?.(message);
    if (message.type === "stop") this.execution.stop();
    if (message.type === "stdin") this.answerRead?.(message.text);
  }

  private closeLibraries(): void {
    for (const library of this.libraries ?? []) library.close?.();
  }
}
