import { checkOutput, type Player } from "../../runtime/engines/output-check.ts";
import {
  STOPPED,
  type Compiled,
  type Exit,
  type FromEngine,
  type Program,
  type RunOptions,
  type ToEngine,
} from "../../runtime/contracts/engine-protocol.ts";
import { failure } from "../../runtime/engines/common/failure.ts";
import { CHECKING_ENGINE } from "../../runtime/contracts/engines.ts";
import { counted } from "../common/counted.ts";
import { spawnEngine, type EngineProcess } from "./engine-process.ts";
import type { InstalledEngine } from "./engine-files.ts";
import { DEFAULT_TIMEOUT_SECONDS } from "./limits.ts";

export interface Supervision {
  /** Counts from when the engine is ready, and leaves out time spent waiting for a processor. */
  readonly timeoutSeconds?: number;
  /** At the time limit, asks the program to stop before ending it, so that it can send its last picture. */
  readonly stopsGently?: boolean;
  /** Receives everything but the `exit`, and answers `read` through `send`. Without it, input is at its end. */
  readonly onMessage?: (message: FromEngine) => void;
}

/** An engine under Node, with no access to the machine's files, environment or network. */
export interface HeadlessEngine {
  /** Waits for earlier runs. Never rejects. */
  run(program: Program, options?: RunOptions, supervision?: Supervision): Promise<Exit>;
  compile(code: string): Promise<Compiled>;
  send(message: ToEngine): void;
  dispose(): void;
}

const LONGEST_TIMER = 2 ** 31 - 1;
const GENTLE_STOP_MS = 2000;
const DISPOSED = failure("EngineError", "The engine has been shut down.");

function timeout(seconds: number): Exit {
  const limit = counted(seconds, "second");
  return failure("Timeout", `The program was still running after ${limit}, so it was stopped.`);
}

function supervise(engine: InstalledEngine): HeadlessEngine {
  let current: EngineProcess = spawnEngine(engine);
  let queue: Promise<unknown> = Promise.resolve();
  let disposed = false;

  function send(message: ToEngine): void {
    // Only a reusable engine has to obey `stop`.
    if (message.type === "stop" && !engine.reusable) current.end(STOPPED);
    else current.send(message);
  }

  async function exchange(request: ToEngine, supervision: Supervision): Promise<Exit | Compiled> {
    const { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, stopsGently, onMessage } = supervision;
    if (current.ended && !disposed) current = spawnEngine(engine);
    const child = current;
    // The child never keeps Node running, so this timer has to.
    const keepAlive = setInterval(() => {}, LONGEST_TIMER);
    await child.started;
    if (child.ended) {
      clearInterval(keepAlive);
      return child.ended;
    }

    let overdue = false;
    child.setAlarm(timeoutSeconds * 1000, () => {
      overdue = true;
      if (!stopsGently) return child.end(STOPPED);
      child.setAlarm(GENTLE_STOP_MS, () => child.end(STOPPED));
      send({ type: "stop" });
    });
    const last = await new Promise<Exit | Compiled>((resolve) => {
      child.listener = (message) => {
        if (message.type === "exit" || (message.type === "compiled" && request.type === "compile")) {
          child.listener = undefined;
          resolve(message);
        } else if (onMessage) onMessage(message);
        else if (message.type === "read") child.send({ type: "stdin", text: null });
      };
      child.send(request);
    });
    child.setAlarm(Infinity, () => {});
    clearInterval(keepAlive);
    if (overdue || (request.type === "run" && !engine.reusable)) child.end(DISPOSED);
    return overdue ? timeout(timeoutSeconds) : last;
  }

  function enqueue(request: ToEngine, supervision: Supervision): Promise<Exit | Compiled> {
    return (queue = queue.then(() => exchange(request, supervision))) as Promise<Exit | Compiled>;
  }

  return {
    run: (program, options = {}, supervision = {}) =>
      enqueue({ type: "run", program, options }, supervision) as Promise<Exit>,
    async compile(code) {
      const last = await enqueue({ type: "compile", code }, {});
      if (last.type === "compiled") return last;
      return { type: "compiled", text: "", ...(last.status === "error" && { error: last.error }) };
    },
    send,
    dispose() {
      disposed = true;
      current.end(DISPOSED);
    },
  };
}

/** Starts loading the engine at once. */
export function startEngine(engine: InstalledEngine): HeadlessEngine {
  const own = supervise(engine);
  let python: HeadlessEngine | undefined;
  return {
    ...own,
    run(program, options = {}, supervision = {}) {
      if (engine.runsChecks || options.check === undefined) return own.run(program, options, supervision);
      const playerOf = ({ run, send }: HeadlessEngine): Player => ({
        send,
        play: (part, partOptions, onMessage) => run(part, partOptions, { ...supervision, onMessage }),
      });
      python ??= supervise(CHECKING_ENGINE);
      return checkOutput({ own: playerOf(own), python: playerOf(python) }, program, options);
    },
    dispose() {
      own.dispose();
      python?.dispose();
    },
  };
}
