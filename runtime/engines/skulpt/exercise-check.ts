import type { ToEngine } from "../../contracts/engine-protocol.ts";
import {
  bool,
  builtinFunction,
  None,
  Sk,
  str,
  type Natives,
  type Outcome,
  type PyObject,
  type PySequence,
} from "../../skulpt/adapter.ts";
import { CHECK_FILE, compilePython } from "../../skulpt/compiler/compile.ts";
import { withErrorContext } from "../../skulpt/compiler/errors.ts";
import { Execution, type ExecutionHost } from "./execution.ts";
import { toPlain } from "./modules/host.ts";
import { emptyModule } from "./modules/importing.ts";
import type { StageEvent } from "../../contracts/stage-messages.ts";
import { keyNamed } from "../../libraries/pytch/module.ts";
import { stageFeed } from "../../libraries/pytch/stage-feed.ts";
import source from "../../libraries/exercise/exercise.py";

/** An exercise's check on the Skulpt engine: it runs in the program's place, and starts the program itself. */
export class Check {
  private readonly host: ExecutionHost;
  private execution: Execution;
  private printed = "";
  private input: PyObject[] = [];
  private sendFrame: (() => void) | undefined;

  constructor(
    outer: ExecutionHost,
    private readonly code: string,
  ) {
    const _learner = {
      names: () =>
        Object.fromEntries(
          Object.entries(this.learner).map(([name, body]) => [name, builtinFunction(name, body)]),
        ),
    };
    this.host = {
      program: outer.program,
      options: { script: { frames: 0 }, ...outer.options },
      modules: { exercise: { source }, _learner },
      send: outer.send,
      shouldYield: () => outer.shouldYield(),
      readLine: () => this.input.shift() ?? None,
      write: (stream, text) => {
        if (stream === "stdout") this.printed += text;
        outer.write(stream, text);
      },
    };
    this.execution = new Execution(this.host);
  }

  /** The module `_learner`, which exercise.py is built on. */
  private readonly learner: Natives = {
    run: (lines) => this.runProgram(lines as PySequence),
    output: () => str(this.printed),
    is_game: () => bool(this.execution.game !== undefined),
    frame: () => void this.execution.game?.playFrame(),
    event: (given) => {
      const event = toPlain(given) as StageEvent;
      if ("keyDown" in event) keyNamed(str(`${event.keyDown}`));
      this.execution.game?.deliver(event);
    },
  };

  private runProgram(lines: PySequence): Outcome {
    this.execution.close();
    const execution = (this.execution = new Execution(this.host));
    this.input = [...lines.v];
    this.printed = "";
    this.sendFrame = undefined;
    const started = Sk.misceval.tryCatch(
      () => execution.start(),
      (thrown) => {
        throw withErrorContext(thrown, {});
      },
    );
    return Sk.misceval.chain(started, () => {
      this.sendFrame = execution.game && stageFeed(execution.game, this.host.send);
      return execution.main;
    });
  }

  start(): Outcome {
    return compilePython(this.code, CHECK_FILE)(emptyModule("check").$d);
  }

  receive(message: ToEngine): void {
    this.execution.receive(message);
  }

  close(): void {
    this.sendFrame?.();
    this.execution.close();
  }
}
