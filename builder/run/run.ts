import type { Readable, Writable } from "node:stream";
import { createInterface, type Interface } from "node:readline";
import type { Exit, FromEngine, Script } from "../../runtime/contracts/engine-protocol.ts";
import { startEngine, type Supervision } from "../headless/headless.ts";
import type { Project } from "./project.ts";

export interface Terminal {
  readonly stdin: Readable;
  readonly stdout: Writable;
  readonly stderr: Writable;
}

export interface RunSettings extends Script, Supervision {
  readonly seed?: number;
}

/** Runs a project headless, with its input and output on a terminal. */
export async function runProject(project: Project, settings: RunSettings, terminal: Terminal): Promise<Exit> {
  const { seed, timeoutSeconds, stopsGently, onMessage, ...script } = settings;
  const engine = startEngine(project.engine);
  let reader: Interface | undefined;
  let lines: AsyncIterator<string> | undefined;
  /** In a trace, what was printed with no stage. It joins the first frame, or becomes the only one. */
  let untraced = "";
  let framesTraced = 0;

  function trace(line: string): void {
    const frame: { stdout?: string } | undefined = untraced ? JSON.parse(line) : undefined;
    const whole = frame ? JSON.stringify({ ...frame, stdout: untraced + (frame.stdout ?? "") }) : line;
    terminal.stdout.write(`${whole}\n`);
    untraced = "";
    framesTraced++;
  }

  async function answerRead(): Promise<void> {
    reader ??= createInterface({ input: terminal.stdin, crlfDelay: Infinity });
    lines ??= reader[Symbol.asyncIterator]();
    const { done, value } = await lines.next();
    engine.send({ type: "stdin", text: done ? null : value.replace(/^\ufeff/, "") });
  }

  function receive(message: FromEngine): void {
    onMessage?.(message);
    if (message.type === "trace") trace(message.line);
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

  const exit = await engine.run(
    project.program,
    { seed, script },
    { timeoutSeconds, stopsGently, onMessage: receive },
  );
  engine.dispose();
  reader?.close();
  if (script.trace && exit.status === "error") {
    // An error from the host, such as the time limit, knows no frame.
    const { frame = framesTraced && framesTraced + 1, type, line, message } = exit.error;
    trace(JSON.stringify({ frame, error: { type, line, message } }));
  } else if (untraced) trace(JSON.stringify({ frame: 1, draw: [] }));
  return exit;
}
