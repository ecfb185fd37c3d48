import type { Readable, Writable } from "node:stream";
import { createInterface, type Interface } from "node:readline";
import type { Exit, FromEngine, Script } from "../../runtime/engines/protocol.ts";
import { startEngine } from "../engines/headless.ts";
import type { Project } from "./project.ts";

export interface Terminal {
  readonly stdin: Readable;
  readonly stdout: Writable;
  readonly stderr: Writable;
}

export interface RunSettings extends Script {
  readonly seed?: number;
  readonly timeoutSeconds: number;
  readonly onMessage?: (message: FromEngine) => void;
}

/** Runs a project headless, with its input and output on a terminal. */
export async function runProject(project: Project, settings: RunSettings, terminal: Terminal): Promise<Exit> {
  const { seed, timeoutSeconds, onMessage, ...script } = settings;
  const engine = startEngine(project.engine);
  let reader: Interface | undefined;
  let lines: AsyncIterator<string> | undefined;
  /** In a trace, what a program without a stage printed; it becomes the only frame. */
  let untraced = "";

  async function answerRead(): Promise<void> {
    reader ??= createInterface({ input: terminal.stdin, crlfDelay: Infinity });
    lines ??= reader[Symbol.asyncIterator]();
    const { done, value } = await lines.next();
    engine.send({ type: "stdin", text: done ? null : value.replace(/^\ufeff/, "") });
  }

  function receive(message: FromEngine): void {
    onMessage?.(message);
    if (message.type === "trace") terminal.stdout.write(`${message.line}\n`);
    else if (message.type === "stdout" && script.trace) untraced += message.text;
    else if (message.type === "stdout" || message.type === "stderr")
      terminal[message.type].write(message.text);
    else if (message.type === "read") void answerRead();
    else if (message.type === "output-capped") {
      terminal.stderr.write(
        `\nThe program printed more than ${message.limit} characters; the rest is left out.\n`,
      );
    }
  }

  const exit = await engine.run(project.program, { seed, script }, { timeoutSeconds, onMessage: receive });
  engine.dispose();
  reader?.close();
  if (script.trace && exit.status === "error") {
    const { frame = 0, type, line, message } = exit.error;
    terminal.stdout.write(`${JSON.stringify({ frame, error: { type, line, message } })}\n`);
  } else if (untraced) {
    terminal.stdout.write(`${JSON.stringify({ frame: 1, draw: [], stdout: untraced })}\n`);
  }
  return exit;
}
