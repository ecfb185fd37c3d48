import {
  exception,
  isSuspension,
  None,
  Sk,
  start,
  type Outcome,
  type PyObject,
  type Suspension,
} from "../../skulpt/adapter.ts";
import { PROGRAM_FILE } from "../../skulpt/compiler/compile.ts";
import { withErrorContext } from "../../skulpt/compiler/errors.ts";
import type { Instance, Actor, Handler } from "./actor.ts";

export const FRAMES_PER_SECOND = 60;
export const MAX_THREADS = 50_000;

/** How many loop iterations a thread may do in a frame, and how many of them are left. */
interface LoopBudget {
  readonly size: number;
  credits: number;
  readonly outer?: LoopBudget;
}

/** One script, running for one instance. */
class Thread {
  paused: Suspension | undefined = undefined;
  isOver: (() => boolean) | undefined = undefined;
  loopBudget: LoopBudget = { size: 1, credits: 1, outer: undefined };

  constructor(
    readonly instance: Instance,
    readonly handler: Handler,
  ) {}
}

/** The threads that one event started. */
export interface Group {
  threads: Thread[];
}

/** Lets a script wait for something outside Pytch, such as a turtle's move. */
function settling(data: Suspension["data"]): () => boolean {
  let settled = false;
  data.promise
    ?.then(
      (result) => (data.result = result),
      (thrown: unknown) => (data.error = thrown),
    )
    .then(() => (settled = true));
  return () => settled;
}

/** Runs a program's threads, one frame at a time. */
export class Scheduler {
  frame = 0;
  /** Until the program has loaded, loops are only counted. */
  loading = true;
  maxLoadingLoops = 1000;
  private loadingLoops = 0;
  private groups: Group[] = [];
  private threadCount = 0;
  private current: Thread | undefined;

  get seconds(): number {
    return this.frame / FRAMES_PER_SECOND;
  }

  /** The running thread. `caller` names the function that needs one. */
  thread(caller: string): Thread {
    if (this.current) return this.current;
    const place = this.loading ? "while the program is loading" : "from here";
    throw exception(
      "RuntimeError",
      `${caller}() cannot be used ${place}; use it in a script, under a @pytch.when_… line`,
    );
  }

  /** Starts the handlers of `event`, for every instance of these actors or for `only` that one. */
  startGroup(event: string, actors: readonly Actor[], only?: Instance): Group {
    const threads: Thread[] = [];
    for (const actor of actors) {
      for (const handler of actor.handlers.get(event) ?? []) {
        for (const instance of only ? [only] : actor.instances) threads.push(new Thread(instance, handler));
        if (this.threadCount + threads.length <= MAX_THREADS) continue;
        const message = `starting ${actor.name}.${handler.name} would make more than ${MAX_THREADS} scripts run at once`;
        const error = exception("RuntimeError", message);
        throw this.current ? error : withErrorContext(error, { actor: actor.name, script: handler.name });
      }
    }
    const group = { threads };
    this.threadCount += threads.length;
    // During a frame the running group is not yet back in the list, so this one lands just before it.
    if (threads.length > 0) this.groups.push(group);
    return group;
  }

  /** Runs each thread until it pauses. If any raised, the first error is thrown once all have had their turn. */
  runThreads(): void {
    const groups = this.groups;
    for (const { threads } of groups) {
      for (const thread of threads) if (thread.isOver?.()) thread.isOver = undefined;
    }
    const errors: unknown[] = [];
    this.groups = [];
    for (const group of groups) {
      const { threads } = group;
      let kept = 0;
      for (const thread of threads) {
        if (!thread.instance.gone && (thread.isOver || this.advance(thread, errors)))
          threads[kept++] = thread;
      }
      this.threadCount -= threads.length - kept;
      threads.length = kept;
      if (kept > 0) this.groups.push(group);
    }
    if (errors.length > 0) throw errors[0];
  }

  /** Whether the thread has more to do. */
  private advance(thread: Thread, errors: unknown[]): boolean {
    const { paused, handler, instance } = thread;
    this.current = thread;
    try {
      const outcome = paused ? paused.resume() : start(handler.method, instance.self);
      if (!isSuspension(outcome)) return false;
      thread.paused = outcome;
      thread.isOver = outcome.data.promise ? settling(outcome.data) : outcome.data.isOver;
      return true;
    } catch (thrown) {
      errors.push(withErrorContext(thrown, { actor: instance.actor.name, script: handler.name }));
      return false;
    } finally {
      this.current = undefined;
    }
  }

  stopThreads(): void {
    this.groups = [];
    this.threadCount = 0;
  }

  /** Pauses the running thread until the next frame, or until the first in which `isOver`. */
  pause(isOver?: () => boolean, result: () => PyObject = () => None): Outcome {
    const suspension = new Sk.misceval.Suspension();
    suspension.data = { isOver };
    suspension.resume = result;
    return suspension;
  }

  /**
   * Does the work of a call that pauses. If the work raises, the call still takes its frame and the script meets the
   * error in the next, as on the reference VM.
   */
  pauseAfter(work: () => (() => boolean) | void): Outcome {
    try {
      return this.pause(work() ?? undefined);
    } catch (thrown) {
      return this.pause(undefined, () => {
        throw thrown;
      });
    }
  }

  waitSeconds(seconds: number, caller: string): Outcome {
    this.thread(caller);
    const due = this.frame + Math.max(Math.ceil(seconds * FRAMES_PER_SECOND), 1);
    return this.pause(() => this.frame >= due);
  }

  /** The yield point at the start of a loop's body: whether the loop must wait for the next frame. */
  atLoop(line?: number): boolean {
    const loopBudget = this.current?.loopBudget;
    if (loopBudget) {
      if (loopBudget.credits-- > 0) return false;
      loopBudget.credits = loopBudget.size - 1;
      return true;
    }
    if (!this.loading || ++this.loadingLoops <= this.maxLoadingLoops) return false;
    const error = exception(
      "RuntimeError",
      `loops outside scripts have gone round more than ${this.maxLoadingLoops} times, so one may never end; ` +
        "if it does end, raise the limit with pytch.set_max_import_loop_iterations()",
    );
    if (line) error.traceback.push({ filename: PROGRAM_FILE, lineno: line });
    throw error;
  }

  pushLoopBudget(size: number): void {
    const thread = this.current;
    if (thread) thread.loopBudget = { size, credits: size, outer: thread.loopBudget };
  }

  popLoopBudget(): void {
    const thread = this.current;
    if (thread?.loopBudget.outer) thread.loopBudget = thread.loopBudget.outer;
  }
}
