import { failure } from "../../runtime/engines/common/failure.ts";
import type { FromEngine } from "../../runtime/contracts/engine-protocol.ts";
import type { TrialEngine } from "../../runtime/following/behaviour/observer.ts";
import { engineRunner } from "../runner/engine-runner.ts";
import type { Runner } from "../runner/runner.ts";
import type { Session } from "../session/session.ts";

const TIME_LIMIT_MS = 4000;
const IDLE_MS = 60_000;

export class Abandoned extends Error {}

/**
 * A second engine, beside the one that runs the learner's program. No panel listens to it and its runs are scripted,
 * so nothing is shown or heard and no robot moves. It is loaded on first use, and ended once idle.
 */
export class BackgroundEngine implements TrialEngine {
  private runner: Runner | undefined;
  private idle: ReturnType<typeof setTimeout> | undefined;
  private isAbandoned = false;

  constructor(private readonly session: Session) {}

  readonly run: TrialEngine["run"] = async (code, options, onMessage) => {
    if (this.isAbandoned) throw new Abandoned();
    const { page, engine, files } = this.session;
    clearTimeout(this.idle);
    const runner = (this.runner ??= engineRunner(page.enginesUrl, engine));
    let limit: ReturnType<typeof setTimeout> | undefined;
    let isLate = false;
    const endings = [
      runner.subscribe((event) => onMessage(event as FromEngine)),
      // The time that the engine takes to load does not count.
      runner.state.subscribe((state) => {
        if (state === "running") limit = setTimeout(() => ((isLate = true), runner.stop()), TIME_LIMIT_MS);
      }),
    ];
    const exit = await runner.run({ code, files: files.peek() }, options);
    clearTimeout(limit);
    endings.forEach((end) => end());
    this.idle = setTimeout(() => ((this.runner = undefined), runner.dispose()), IDLE_MS);
    if (this.isAbandoned) throw new Abandoned();
    return isLate ? failure("Timeout", "") : exit;
  };

  readonly send: TrialEngine["send"] = (message) =>
    message.type === "stop" ? this.runner?.stop() : this.runner?.send(message);

  /** Stops the run in hand. It and each later run throw `Abandoned`, until `resume`. */
  abandon(): void {
    this.isAbandoned = true;
    this.runner?.stop();
  }

  resume(): void {
    this.isAbandoned = false;
  }
}
