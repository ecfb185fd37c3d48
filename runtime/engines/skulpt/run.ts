import { Check } from "./exercise-check.ts";
import { LivePlayer } from "../../libraries/pytch/live-player.ts";
import { ScriptedPlayer } from "../../libraries/pytch/scripted-player.ts";
import type { Exit, FromEngine, Program, RunOptions, ToEngine } from "../../contracts/engine-protocol.ts";
import { isSuspension, None, str, waitFor, type Outcome, type PyObject } from "../../skulpt/adapter.ts";
import { describeError } from "../../skulpt/compiler/errors.ts";
import { Execution, type ExecutionHost } from "./execution.ts";

/** How long a program computes before the worker looks at its messages, in milliseconds. */
const SLICE = 40;
const LOOPS_BETWEEN_CLOCK_READINGS = 32;

/** One `run` message, from its arrival to its `exit`. */
export class Run implements ExecutionHost {
  private ended = false;
  private subject: Execution | Check | undefined;
  private player: LivePlayer | ScriptedPlayer | undefined;
  private answerRead: ((line: PyObject) => void) | undefined;
  private sliceEnd = Date.now() + SLICE;
  private loops = 0;

  constructor(
    readonly program: Program,
    readonly options: RunOptions,
    private readonly post: (message: FromEngine) => void,
  ) {}

  async start(): Promise<void> {
    try {
      const { check } = this.options;
      await (check === undefined
        ? this.runProgram()
        : this.complete((this.subject = new Check(this, check))));
      this.end({ type: "exit", status: "finished" });
    } catch (thrown) {
      this.end({ type: "exit", status: "error", error: describeError(thrown) });
    }
  }

  private async runProgram(): Promise<void> {
    const execution = (this.subject = new Execution(this));
    const { script } = this.options;
    const player = (this.player = script ? new ScriptedPlayer(this, script) : new LivePlayer(this));
    await this.complete(execution);
    if (execution.game) await player.play(execution.game);
  }

  /** Resumes Python after each of its pauses. Once the run has ended, it is never resumed. */
  private async complete(subject: { start(): Outcome }): Promise<void> {
    let outcome = subject.start();
    while (isSuspension(outcome)) {
      const { data } = outcome;
      try {
        if (data.promise) data.result = await data.promise;
        else await this.yieldToEventLoop();
      } catch (thrown) {
        data.error = thrown;
      }
      if (this.ended) throw new Error("The run has ended.");
      outcome = outcome.resume();
    }
  }

  shouldYield(): boolean {
    return ++this.loops % LOOPS_BETWEEN_CLOCK_READINGS === 0 && this.sliceIsOver();
  }

  sliceIsOver(): boolean {
    return Date.now() >= this.sliceEnd;
  }

  async yieldToEventLoop(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    this.sliceEnd = Date.now() + SLICE;
  }

  readonly send = (message: FromEngine): void => {
    if (!this.ended) this.post(message);
  };

  write(stream: "stdout" | "stderr", text: string): void {
    const inGame = this.subject instanceof Execution && this.subject.game;
    const traced =
      inGame && stream === "stdout" && this.player instanceof ScriptedPlayer && this.player.keep(text);
    if (!traced) this.send({ type: stream, text });
  }

  readLine(): Outcome {
    const line = new Promise<PyObject>((resolve) => (this.answerRead = resolve));
    this.send({ type: "read" });
    return waitFor(line);
  }

  receive(message: ToEngine): void {
    if (this.ended) return;
    this.subject?.receive(message);
    if (message.type === "stdin") this.answerRead?.(message.text === null ? None : str(message.text));
    else if (message.type === "stop") this.end({ type: "exit", status: "stopped" });
    else this.player?.receive(message);
  }

  private end(exit: Exit): void {
    if (this.ended) return;
    this.player?.close(exit.status === "stopped");
    this.subject?.close();
    this.ended = true;
    this.post(exit);
  }
}
