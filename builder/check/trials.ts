import type { ProgramError, RunOptions } from "../../runtime/engines/protocol.ts";
import type { Cache } from "../cache/cache.ts";
import type { EnginePool } from "./engine-pool.ts";
import type { Subject } from "./subject.ts";

export interface Trial extends RunOptions {
  readonly code: string;
  /** Lines for `input()`. A program that asks for more has run as far as we can take it. */
  readonly input?: readonly string[];
}

/** Runs some code of one tutorial, and gives the error that it ended with, if any. */
export type Attempt = (trial: Trial) => Promise<ProgramError | undefined>;

export interface Bench {
  readonly pool: EnginePool;
  readonly cache: Cache;
  readonly timeoutSeconds: number;
  /** Hears of each trial as it is asked for, and again when it is over. */
  readonly onTrial: (state: "queued" | "done", tutorial: string) => void;
}

/** These depend on the machine and the moment, so they are never remembered. */
export function isCircumstantial(error: ProgramError | undefined): boolean {
  return error?.type === "Timeout" || error?.type === "EngineError";
}

export function attemptsOn({ course, engine, files }: Subject, bench: Bench): Attempt {
  const { pool, cache, timeoutSeconds, onTrial } = bench;
  const setting = JSON.stringify([engine, course.files]);

  function run({ code, input = [], ...options }: Trial): Promise<ProgramError | undefined> {
    return pool.use(engine, async (headless) => {
      let asked = 0;
      const exit = await headless.run({ code, files }, options, {
        timeoutSeconds,
        onMessage({ type }) {
          if (type !== "read") return;
          const text = input[asked++];
          headless.send(
            text === undefined && !options.check ? { type: "stop" } : { type: "stdin", text: text ?? null },
          );
        },
      });
      return exit.status === "error" ? exit.error : undefined;
    });
  }

  return async (trial) => {
    onTrial("queued", course.name);
    // An engine from the config can change without our knowing.
    const key = engine.script ? undefined : [setting, JSON.stringify(trial)];
    const known = key && (await cache.get<{ error?: ProgramError }>("trials", key));
    const error = known ? known.error : await run(trial);
    if (key && !known && !isCircumstantial(error)) await cache.put("trials", key, { error });
    onTrial("done", course.name);
    return error;
  };
}
