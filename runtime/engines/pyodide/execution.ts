import type { Service } from "../../contracts/python-library.ts";
import { PythonError } from "../../libraries/common/python-error.ts";
import type { EngineScope, FromEngine } from "../../contracts/engine-protocol.ts";
import type { Call } from "./calls.ts";
import { CAN_SUSPEND, type Interpreter, type PythonHost } from "./interpreter.ts";
import { Journal } from "./journal.ts";
import { errorReply, replyTo } from "./replies.ts";

const { waitForEvent } = globalThis as unknown as EngineScope;
const MUST_REPLAY = !CAN_SUSPEND && !waitForEvent;
const ABORT_FOR_REPLAY = Symbol("cut short");
const INTERRUPTED = errorReply(new PythonError("KeyboardInterrupt", ""));

/** After a replay, a program runs for this multiple of the replay's time before a sleep may cause another. */
const LIVE_PER_REPLAY = 4;
const LEAST_LIVE_MS = 40;

/**
 * One run of Python, which blocks where a service answers with a promise. It is suspended until then if the
 * browser can do that; Node's host can block; anywhere else it is replayed from a journal.
 */
export class Execution implements PythonHost {
  stopped = false;
  private readonly journal = new Journal(MUST_REPLAY);
  private pending: Promise<void> | undefined;
  private reply: string | undefined;
  private interrupt = (): void => {};
  private began = 0;
  /** When this pass through the program caught up with the journal. */
  private liveSince = 0;
  private skipped = 0;

  constructor(
    private readonly services: Readonly<Record<string, Service>>,
    private readonly send: (message: FromEngine) => void,
  ) {}

  /** Under Node this must not be called from a promise's callback, in which no other promise could settle. */
  async perform(python: Interpreter): Promise<void> {
    python.enter("prepare", this.preparing());
    const restore = MUST_REPLAY ? python.checkpoint() : undefined;
    for (;;) {
      [this.began, this.liveSince] = [performance.now(), 0];
      try {
        return await python.enter("run", this);
      } catch (thrown) {
        if (thrown !== ABORT_FOR_REPLAY) throw thrown;
      }
      await this.pending;
      this.journal.amend(this.takeReply());
      this.journal.rewind();
      restore?.();
    }
  }

  stop(): void {
    this.stopped = true;
    this.interrupt();
  }

  call(call: Call): string | undefined {
    return this.journal.once(() => this.takeReply() ?? this.ask(call));
  }

  wait(): void | Promise<void> {
    if (MUST_REPLAY) throw ABORT_FOR_REPLAY;
    if (CAN_SUSPEND) return this.pending;
    while (this.reply === undefined) waitForEvent?.();
  }

  write(type: "stdout" | "stderr", text: string): void {
    this.journal.once(() => void (this.stopped || this.send({ type, text })));
  }

  now(read: () => number): number {
    return this.journal.once(() => read() + this.skipped);
  }

  random(): number {
    return this.journal.random();
  }

  /** Moves the program's clocks on, in place of a sleep. */
  skip(milliseconds: number): void {
    this.skipped += milliseconds;
  }

  /** Messages arrive only during a sleep. Where a sleep costs a replay, short ones busy-wait instead. */
  sleep(milliseconds: number): void | Promise<void> {
    const start = performance.now();
    const replayCost = this.liveSince - this.began;
    const worthWaiting =
      start + milliseconds - this.liveSince >= Math.max(LEAST_LIVE_MS, LIVE_PER_REPLAY * replayCost);
    if (!MUST_REPLAY || worthWaiting) {
      const delay = Math.min(milliseconds - (MUST_REPLAY ? replayCost : 0), 2 ** 31 - 1);
      return new Promise((resolve) => setTimeout(resolve, delay));
    }
    while (performance.now() < start + milliseconds);
  }

  /** What happens before the checkpoint is never replayed, so it stays out of the journal. */
  private preparing(): PythonHost {
    return {
      call: (call) => this.ask(call),
      wait() {},
      write() {},
      now: (read) => read(),
      random: Math.random,
    };
  }

  private takeReply(): string | undefined {
    const { reply } = this;
    this.reply = undefined;
    return reply;
  }

  private ask({ name, args }: Call): string | undefined {
    if (this.stopped) return INTERRUPTED;
    this.liveSince ||= performance.now();
    const reply = replyTo(Object.hasOwn(this.services, name) ? this.services[name] : undefined, args);
    if (typeof reply === "string") return reply;
    const interrupted = new Promise<string>((resolve) => (this.interrupt = () => resolve(INTERRUPTED)));
    this.pending = Promise.race([reply, interrupted]).then((text) => void (this.reply = text));
    return undefined;
  }
}
