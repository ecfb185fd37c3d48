import { LIBRARIES } from "../../python/libraries.ts";
import { PythonError, type LibrarySession, type Plain, type Service } from "../../python/library.ts";
import { connect } from "../connect.ts";
import {
  failure,
  type Exit,
  type FromEngine,
  type Program,
  type ProgramError,
  type RunOptions,
} from "../protocol.ts";
import { loadAssembler } from "../wat/assembler.ts";
import { Execution } from "./execution.ts";
import { loadInterpreter, type Interpreter } from "./interpreter.ts";
import { MODULES } from "./modules.ts";
import { installFiles } from "./project-files.ts";
import { wasmServices } from "./wasm-library.ts";

let python: Interpreter;
let reset: () => void;
let wasm: Record<string, Service>;
/** Those of the last run, whose state console entries carry on from. */
let sessions: LibrarySession[] | undefined;
let execution: Execution | undefined;
let answerRead: ((line: string | null) => void) | undefined;

const send = connect((message) => {
  if (message.type === "init") void start(message.files);
  else if (message.type === "run") void run(message.program, message.options);
  else if (message.type === "compile")
    send(answer({ type: "compiled", text: "" }, { code: rewritten(message.code) }));
  else if (message.type === "complete") {
    send(answer({ type: "completions", names: [], typed: "" }, { entry: message.entry }));
  } else if (execution) {
    for (const session of sessions ?? []) session.receive?.(message);
    if (message.type === "stop") execution.stop();
    if (message.type === "stdin") answerRead?.(message.text);
  }
});

async function start(files: Readonly<Record<string, Uint8Array>>): Promise<void> {
  wasm = wasmServices(await loadAssembler(files["wabt.js"]));
  python = await loadInterpreter(files, MODULES);
  reset = python.checkpoint();
  send({ type: "ready" });
}

function rewritten(code: string): string {
  return LIBRARIES.reduce((text, library) => library.rewrite?.(text) ?? text, code);
}

function discardState(): void {
  sessions = undefined;
  reset();
}

/** Has `_stepbook.answer()` fill in the fields of `blank`. */
function answer<Answer extends FromEngine>(blank: Answer, question: Plain): Answer {
  let fields = {};
  const services = { job: () => question, finish: (given: object) => void (fields = given) };
  try {
    python.enter("answer", new Execution(services, () => {}));
  } catch {
    discardState();
  }
  return { ...blank, ...fields };
}

/** For what Python could not catch: it leaves the interpreter in no state to go on. */
function exitAfter(thrown: unknown): Exit {
  if (thrown instanceof PythonError) return failure(thrown.type, thrown.message);
  const { name, message = String(thrown) } = Object(thrown) as Partial<Error>;
  if (name === "ExitStatus") return { type: "exit", status: "finished" };
  if (/call stack|recursion/i.test(message))
    return failure("RecursionError", "maximum recursion depth exceeded");
  return failure("EngineError", `Python crashed: ${message}`);
}

async function run(program: Program, options: RunOptions): Promise<void> {
  let exit: Exit = { type: "exit", status: "finished" };
  const services: Record<string, Service> = {
    ...wasm,
    job: () => ({
      code: rewritten(program.code),
      seed: options.seed ?? null,
      check: options.check ?? null,
      entry: options.entry ?? null,
      afterProgram: LIBRARIES.flatMap((library) => library.afterProgram ?? []),
    }),
    fail: (error: ProgramError) => void (exit = { type: "exit", status: "error", error }),
    sleep: (seconds: number) => running.sleep(seconds * 1000),
    read_line() {
      send({ type: "read" });
      return new Promise<string | null>((resolve) => (answerRead = resolve));
    },
  };
  const running = (execution = new Execution(services, send));
  let broken = false;
  try {
    if (options.entry === undefined || !sessions) {
      discardState();
      installFiles(python.fs, program.files);
      sessions = LIBRARIES.map((library) => library.start({ program, options, send }));
    }
    Object.assign(services, ...sessions.map((session) => session.services), { ...services });
    await running.perform(python);
  } catch (thrown) {
    [exit, broken] = [exitAfter(thrown), true];
  }
  for (const session of sessions ?? []) session.close?.();
  if (broken) discardState();
  execution = answerRead = undefined;
  send(running.stopped ? { type: "exit", status: "stopped" } : exit);
}
