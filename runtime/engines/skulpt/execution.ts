import { Game } from "../../libraries/pytch/game.ts";
import { lineOfPytchImport } from "../../python-source/pytch-import.ts";
import { pytchModule } from "../../libraries/pytch/module.ts";
import type { LibraryHost, LibrarySession } from "../../contracts/python-library.ts";
import { rewriteProgram } from "../../libraries/drawing/rewrite.ts";
import type { ProgramFile, ToEngine } from "../../contracts/engine-protocol.ts";
import { compilePython, PROGRAM_FILE, type ModuleCode } from "../../skulpt/compiler/compile.ts";
import { isQuietExit, withErrorContext } from "../../skulpt/compiler/errors.ts";
import { dialect } from "../../skulpt/language/dialect.ts";
import { drawingFor, type Drawing } from "./drawing-script.ts";
import { hostNames } from "./modules/host.ts";
import { emptyModule, Modules } from "./modules/importing.ts";
import {
  attribute,
  None,
  Sk,
  start,
  textOf,
  waitFor,
  type Outcome,
  type PyModule,
  type PyObject,
  type OwnModule,
} from "../../skulpt/adapter.ts";
import { standardModules, type RunContext } from "./modules/standard.ts";

export interface ExecutionHost extends LibraryHost {
  write(stream: "stdout" | "stderr", text: string): void;
  /** Returns a line without its line end, or `None` at the end of input. */
  readLine(): Outcome;
  /** Whether the program has run for so long that the worker should look at its messages. */
  shouldYield(): boolean;
  /** Modules beyond those that every program has. */
  readonly modules?: Readonly<Record<string, OwnModule>>;
}

const LONGEST_TIMER = 2 ** 31 - 1;

/** `check --play` and exercises start one program many times. */
let lastCompiled: { readonly source: string; readonly code: ModuleCode } | undefined;

function compileProgram(source: string): ModuleCode {
  if (lastCompiled?.source !== source) {
    lastCompiled = { source, code: compilePython(rewriteProgram(source), PROGRAM_FILE) };
  }
  return lastCompiled.code;
}

/** One start of the learner's program, with its own modules and libraries. Only the newest can run. */
export class Execution implements RunContext {
  readonly seed: number | undefined;
  readonly files: readonly ProgramFile[];
  readonly main: PyModule = emptyModule("__main__");
  /** Set once the program imports `pytch`. */
  game: Game | undefined;
  private readonly modules: Modules;
  private readonly drawing: Drawing;
  private readonly sessions: readonly LibrarySession[];
  private readonly startedAt = Date.now() / 1000;
  private secondsSkipped = 0;
  private sleepTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly host: ExecutionHost) {
    this.seed = host.options.seed;
    this.files = host.program.files;
    this.drawing = drawingFor(host);
    this.sessions = this.drawing.LIBRARIES.map((library) => library.start(host));
    const services = Object.assign({}, ...this.sessions.map((session) => session.services));
    const own: Record<string, OwnModule> = {
      ...Object.fromEntries(
        Object.entries(this.drawing.LIBRARY_MODULES).map(([name, source]) => [name, { source }]),
      ),
      ...standardModules(this),
      ...host.modules,
      _host: { names: () => hostNames(services, this.drawing.PythonError) },
      pytch: pytchModule(() => (this.game = new Game(host, this.main))),
    };
    this.modules = new Modules(new Map(Object.entries(own)));
    const importLine = lineOfPytchImport(host.program.code);
    dialect.followsReference = importLine > 0;
    // Loops that are written above `import pytch` have no yield points.
    Sk.breakpoints = (_file, line) =>
      this.game ? line > importLine && this.game.scheduler.atLoop(line) : host.shouldYield();
  }

  /** Runs a plain program to its end. A Pytch program is loaded, and its green flag clicked. */
  start(): Outcome {
    const afterwards = this.drawing.LIBRARIES.map(({ afterProgram = "" }) => () => {
      const module = this.modules.imported.get(afterProgram);
      return module && !this.game ? start(attribute(module, "after_program")) : None;
    });
    return Sk.misceval.tryCatch(
      () =>
        Sk.misceval.chain(compileProgram(this.host.program.code)(this.main.$d), ...afterwards, () => {
          this.game?.begin();
          return None;
        }),
      (thrown) => {
        if (!this.game && isQuietExit(thrown)) return None;
        throw this.game ? withErrorContext(thrown, { frame: 0 }) : thrown;
      },
    );
  }

  write(stream: "stdout" | "stderr", text: string): void {
    this.host.write(stream, text);
  }

  readLine(prompt: PyObject): Outcome {
    if (this.game) return this.game.ask(prompt === None ? "" : textOf(prompt), "input");
    if (prompt !== None) this.write("stdout", textOf(prompt));
    return this.host.readLine();
  }

  sleep(seconds: number): Outcome {
    if (this.game) return this.game.scheduler.waitSeconds(seconds, "time.sleep");
    const { script } = this.host.options;
    if (script && !script.realSleep) {
      this.secondsSkipped += seconds;
      return None;
    }
    const milliseconds = Math.min(seconds * 1000, LONGEST_TIMER);
    return waitFor(new Promise((wake) => (this.sleepTimer = setTimeout(() => wake(None), milliseconds))));
  }

  now(): number {
    if (this.game && this.host.options.script) return this.startedAt + this.game.scheduler.seconds;
    return Date.now() / 1000 + this.secondsSkipped;
  }

  receive(message: ToEngine): void {
    for (const session of this.sessions) session.receive?.(message);
  }

  close(): void {
    clearTimeout(this.sleepTimer);
    for (const session of this.sessions) session.close?.();
  }
}
