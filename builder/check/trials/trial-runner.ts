import type { ProgramError, RunOptions } from "../../../runtime/contracts/engine-protocol.ts";
import type { Cache } from "../../cache/cache.ts";
import type { EnginePool } from "./engine-pool.ts";
import { Answerer, type AnswerPlan } from "../../../runtime/simulated-input/answerer.ts";
import { cluesIn, type Clues } from "../../../runtime/simulated-input/clues.ts";
import { MARK } from "./line-marker.ts";
import type { Exchange } from "../../../runtime/simulated-input/question.ts";
import type { CheckedTutorial } from "./checked-tutorial.ts";

/** One run of some code, with its input. */
export interface Trial extends RunOptions {
  readonly code: string;
  /** Without a plan, the program is stopped at its first question. */
  readonly answers?: AnswerPlan;
  /** Gets a quarter of the time limit, for answers that may well start a loop that never ends. */
  readonly shortTimeout?: boolean;
}

export interface Outcome {
  readonly error?: ProgramError;
  readonly exchanges: readonly Exchange[];
  /** The end of what was printed after the last answer. */
  readonly lastOutput: string;
  /** The program was stopped at a question. */
  readonly stillAsking: boolean;
  /** How many answers had been given, each time that a marked line was reached. */
  readonly marks: ReadonlySet<number>;
}

/** Runs some code of one tutorial. */
export type RunTrial = (trial: Trial) => Promise<Outcome>;

const LONGEST_PROMPT = 1000;

export interface TrialContext {
  readonly pool: EnginePool;
  readonly cache: Cache;
  readonly timeoutSeconds: number;
  /** Called when a trial is queued, and again when it is done. */
  readonly onTrial: (state: "queued" | "done", tutorial: string) => void;
}

/** These errors depend on the machine and its load, so they are never cached. */
function isTransient(error: ProgramError | undefined): boolean {
  return error?.type === "Timeout" || error?.type === "EngineError";
}

export function trialRunner({ course, engine, files }: CheckedTutorial, context: TrialContext): RunTrial {
  const { pool, cache, timeoutSeconds, onTrial } = context;
  const setting = JSON.stringify([engine, course.files]);

  const clues = new Map<string, Clues>();
  const started = new Map<string, Promise<Outcome>>();

  function cluesFor(code: string): Clues {
    const found = clues.get(code) ?? cluesIn(code);
    clues.set(code, found);
    return found;
  }

  function run(trial: Trial): Promise<Outcome> {
    const { code, answers = { given: [], more: 0 }, shortTimeout, ...options } = trial;
    return pool.use(engine, async (headless) => {
      let answerer: Answerer | undefined;
      let [output, stillAsking] = ["", false];
      const marks = new Set<number>();
      const print = (text: string): void => void (output = (output + text).slice(-LONGEST_PROMPT));
      function ask(frame?: number): void {
        const text = (answerer ??= new Answerer(cluesFor(code), answers)).answer(output, frame);
        output = "";
        stillAsking = text === undefined && !options.check;
        if (stillAsking) headless.send({ type: "stop" });
        else if (frame === undefined) headless.send({ type: "stdin", text: text ?? null });
        else headless.send({ type: "event", event: { answer: text ?? "" } });
      }
      const exit = await headless.run({ code, files }, options, {
        timeoutSeconds: shortTimeout ? timeoutSeconds / 4 : timeoutSeconds,
        onMessage(message) {
          if (message.type === "stdout") print(message.text);
          else if (message.type === "stderr" && message.text.includes(MARK))
            marks.add(answerer?.exchanges.length ?? 0);
          else if (message.type === "read") ask();
          else if (message.type === "question") {
            print(`\n${message.prompt}`);
            ask(message.frame);
          }
        },
      });
      const exchanges = answerer?.exchanges ?? [];
      const error = exit.status === "error" ? exit.error : undefined;
      // The input ended because we ran out of answers, which is no fault of the program's.
      const ranOut = error?.type === "EOFError" && exchanges.at(-1)?.answer === null;
      return { error: ranOut ? undefined : error, exchanges, lastOutput: output, stillAsking, marks };
    });
  }

  async function runCached(trial: Trial, text: string): Promise<Outcome> {
    onTrial("queued", course.name);
    // A custom engine's script is not part of the cache key, so its results are not cached.
    const key = engine.script ? undefined : [setting, text];
    const known = key && (await cache.get<Outcome>("trials", key));
    const outcome = known ?? (await run(trial));
    if (key && !known && !isTransient(outcome.error)) await cache.put("trials", key, outcome);
    onTrial("done", course.name);
    return outcome;
  }

  // Identical trials share one run: the last step and the finished program are usually the same code.
  return (trial) => {
    const text = JSON.stringify(trial);
    const outcome = started.get(text) ?? runCached(trial, text);
    started.set(text, outcome);
    return outcome;
  };
}
