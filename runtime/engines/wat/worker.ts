import { connect } from "../common/connect.ts";
import {
  FINISHED,
  STOPPED,
  type Compiled,
  type Exit,
  type ProgramError,
  type RunOptions,
} from "../../contracts/engine-protocol.ts";
import { seededRandom } from "../common/seeded-random.ts";
import { loadAssembler, WasmFault, type Assembler } from "./assembler.ts";
import { runModule } from "./run-module.ts";

const NEEDS_INPUT = Symbol("needs input");
const STOP = Symbol("stop");
type Answer = string | null | typeof STOP;

let assembler: Assembler;
let answer: ((line: Answer) => void) | undefined;

const send = connect(async (message) => {
  if (message.type === "init") {
    assembler = await loadAssembler(message.files["wabt.js"]);
    send({ type: "ready" });
  } else if (message.type === "run") send(await run(message.program.code, message.options));
  else if (message.type === "compile") send(compile(message.code));
  else if (message.type === "stdin") answer?.(message.text);
  else if (message.type === "stop") answer?.(STOP);
});

function errorOf(thrown: unknown): ProgramError {
  if (thrown instanceof WasmFault) return { type: thrown.type, message: thrown.message, ...thrown.place };
  throw thrown;
}

function compile(code: string): Compiled {
  try {
    return { type: "compiled", text: assembler.disassemble(assembler.assemble(code)) };
  } catch (thrown) {
    return { type: "compiled", text: "", error: errorOf(thrown) };
  }
}

/**
 * A worker cannot wait in the middle of a call. But a module does the same thing whenever it is given the
 * same input, so it is started again with each new line, and what it has already printed is not repeated.
 */
async function run(text: string, { seed = Math.random() * 2 ** 53 }: RunOptions): Promise<Exit> {
  const lines: (string | null)[] = [];
  let binary: Uint8Array | undefined;
  let shown = 0;
  for (;;) {
    let [writes, reads] = [0, 0];
    const terminal = {
      random: seededRandom(seed),
      write(output: string): void {
        if (++writes <= shown) return;
        shown = writes;
        send({ type: "stdout", text: output });
      },
      readLine(): string | null {
        if (reads === lines.length) throw NEEDS_INPUT;
        return lines[reads++] ?? null;
      },
    };
    try {
      binary ??= assembler.assemble(text);
      const { result } = runModule({ binary, text }, terminal, "main") ?? {};
      if (result !== undefined) terminal.write(`${[result].flat().join(" ")}\n`);
      return FINISHED;
    } catch (thrown) {
      if (thrown !== NEEDS_INPUT) return { type: "exit", status: "error", error: errorOf(thrown) };
    }
    send({ type: "read" });
    const line = await new Promise<Answer>((resolve) => (answer = resolve));
    if (line === STOP) return STOPPED;
    lines.push(line);
  }
}
