import { fork } from "node:child_process";
import { readEngineMessage } from "../../runtime/engines/host/messages.ts";
import type { Exit, FromEngine, ToEngine } from "../../runtime/contracts/engine-protocol.ts";
import { failure } from "../../runtime/engines/common/failure.ts";
import { answerImageRequest } from "./images.ts";
import { distPath } from "../common/installation.ts";
import type { AlarmRequest } from "./engine-clock.ts";
import { dataPaths, scriptPath, type InstalledEngine } from "./engine-files.ts";
import { MEMORY_LIMIT_MB, START_LIMIT_SECONDS } from "./limits.ts";

export interface EngineProcess {
  /** Settles once the engine is ready, or has ended. */
  readonly started: Promise<void>;
  /** Set once the process has ended. */
  readonly ended: Exit | undefined;
  /** Receives every message, and a last `exit` if the process ends. */
  listener: ((message: FromEngine) => void) | undefined;
  send(message: ToEngine): void;
  /** Calls `ring` after this much of the engine's own time (see `timeCounted`). It replaces an earlier alarm. */
  setAlarm(milliseconds: number, ring: () => void): void;
  end(reason: Exit): void;
}

const FLAGS = [
  // Applies only to Node's own realm, so that an object leaked from that realm cannot be used to run code in it.
  "--disallow-code-generation-from-strings",
  // Without this, Node never calls the context's `importModuleDynamically`.
  "--experimental-vm-modules",
  "--no-warnings",
];

/**
 * A process and not just a thread: V8 aborts the whole process when one list outgrows the heap,
 * which a learner's `while True: names.append(name)` does in seconds.
 */
export function spawnEngine(engine: InstalledEngine): EngineProcess {
  const args = [scriptPath(engine), JSON.stringify(dataPaths(engine))];
  const child = fork(distPath("engine-process.worker.js"), args, {
    execArgv: FLAGS,
    env: {},
    serialization: "advanced",
    stdio: ["ignore", "ignore", process.env.STEPBOOK_DEBUG ? "inherit" : "ignore", "ipc"],
  });
  let ready = false;
  let alarm = { id: 0, ring: (): void => {} };
  let markStarted = (): void => {};
  const fault = (message: string): void =>
    handle.end(failure("EngineError", `The ${engine.name} engine ${message}`));
  const slow = setTimeout(fault, START_LIMIT_SECONDS * 1000, `did not answer "init" with "ready".`).unref();

  const handle = {
    started: new Promise<void>((resolve) => (markStarted = resolve)).then(() => clearTimeout(slow)),
    ended: undefined as EngineProcess["ended"],
    listener: undefined as EngineProcess["listener"],
    send: (message: ToEngine): void => void child.send(message, () => {}),
    setAlarm(milliseconds: number, ring: () => void): void {
      alarm = { id: alarm.id + 1, ring };
      child.send({ alarm: alarm.id, milliseconds } satisfies AlarmRequest, () => {});
    },
    end(reason: Exit): void {
      if (handle.ended) return;
      handle.ended = reason;
      child.kill("SIGKILL");
      markStarted();
      handle.listener?.(reason);
    },
  };

  function receive(data: unknown): void {
    const message = readEngineMessage(data);
    if (!message || handle.ended) return;
    ready ||= message.type === "ready";
    if (message.type === "ready") markStarted();
    else if (message.type === "crash") fault(`failed: ${message.message}`);
    else if (message.type === "image-request") void answerImageRequest(message).then(handle.send);
    else handle.listener?.(message);
  }

  child.on("message", (sent: unknown[] | number) => {
    if (Array.isArray(sent)) sent.forEach(receive);
    else if (sent === alarm.id) alarm.ring();
  });
  child.on("error", (error) => fault(`could not start: ${error.message}`));
  child.on("close", () => {
    if (!ready) return fault("could not start.");
    handle.end(failure("MemoryError", `The program ran out of memory (the limit is ${MEMORY_LIMIT_MB} MB).`));
  });
  // An idle engine must not keep Stepbook from exiting; it ends itself when that happens.
  child.unref();
  child.channel?.unref();
  return handle;
}
