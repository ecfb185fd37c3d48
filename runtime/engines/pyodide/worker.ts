import type { Plain, Service } from "../../contracts/python-library.ts";
import { rewriteProgram } from "../../libraries/drawing/rewrite.ts";
import { connect } from "../common/connect.ts";
import type { FromEngine, Program, RunOptions } from "../../contracts/engine-protocol.ts";
import { loadAssembler } from "../wat/assembler.ts";
import { Execution } from "./execution.ts";
import { loadInterpreter, type Interpreter } from "./interpreter.ts";
import { MODULES } from "./modules.ts";
import { Session } from "./session.ts";
import { wasmServices } from "./wasm-library.ts";

let python: Interpreter;
let reset: () => void;
let wasm: Record<string, Service>;
/** The last run's session, in which console entries are run. */
let session: Session | undefined;

const send = connect((message) => {
  switch (message.type) {
    case "init":
      return void start(message.files);
    case "run":
      return void run(message.program, message.options);
    case "compile":
      return send(answer({ type: "compiled", text: "" }, { code: rewriteProgram(message.code) }));
    case "complete":
      return send(answer({ type: "completions", names: [], typed: "" }, { entry: message.entry }));
    default:
      session?.receive(message);
  }
});

async function start(files: Readonly<Record<string, Uint8Array>>): Promise<void> {
  wasm = wasmServices(await loadAssembler(files["wabt.js"]));
  python = await loadInterpreter(files, MODULES);
  reset = python.checkpoint();
  send({ type: "ready" });
}

function forget(): void {
  session = undefined;
  reset();
}

async function run(program: Program, options: RunOptions): Promise<void> {
  if (options.entry === undefined || !session) forget();
  session ??= new Session(python, program, wasm, send);
  const exit = await session.run(options);
  if (session.broken) forget();
  send(exit);
}

/** Has `_stepbook.answer()` fill in the fields of `blank`. */
function answer<Answer extends FromEngine>(blank: Answer, question: Plain): Answer {
  let fields = {};
  const services = { job: () => question, finish: (given: object) => void (fields = given) };
  try {
    python.enter("answer", new Execution(services, () => {}));
  } catch {
    forget();
  }
  return { ...blank, ...fields };
}
