import { PythonError } from "../../common/python-error.ts";
import { FRAME } from "../surface/display.ts";
import { VirtualClock } from "./clock.ts";
import type { Animation, Pace } from "./pace.ts";

/** How many drawing commands a `while` loop may go on for once the script's frames are over. */
const COMMAND_BUDGET = 1_000_000;
/** A delay costs this many commands, and every cost is multiplied by it in an interactive program. */
const WAITING_COST = 100;

/** Ends the program as if it had called `sys.exit()`. */
export const endOfScript = (): PythonError => new PythonError("SystemExit", "");

/**
 * Nothing really waits. A loop that cannot end, or a wait for the learner, is given the script's frames and
 * then ends the program. Anything else runs to its end, unless a `while` loop goes on and on.
 */
export class ScriptedPace implements Pace {
  readonly clock = new VirtualClock();
  readonly animating = false;
  interactive = false;
  readonly #allowed: number;
  #budget: number;
  /** Counted from the start of the endless part, so that it runs however long the program took to get there. */
  #deadline: number | undefined;
  #nextIteration = 0;
  #notified = false;

  constructor(frames: number, hasOpenLoop: boolean) {
    this.#allowed = frames * FRAME;
    this.#budget = hasOpenLoop ? COMMAND_BUDGET : Infinity;
  }

  afterCommand(effort = 1): boolean {
    if (!this.interactive) this.#budget -= effort - 1;
    this.#spend(1);
    return false;
  }

  afterPoll(): boolean {
    this.interactive = true;
    this.#spend(WAITING_COST);
    this.clock.advance(1);
    return false;
  }

  afterLoopIteration(): boolean {
    this.clock.advance(Math.max(this.#nextIteration - this.clock.now(), 0));
    this.#nextIteration = this.clock.now() + FRAME;
    if (this.clock.now() + FRAME / 2 > this.#endlessUntil()) throw endOfScript();
    return false;
  }

  updated(): void {
    if (this.interactive) this.clock.advance(FRAME);
  }

  animate(animation: Animation): void {
    animation.show(1);
  }

  delay(duration: number): number {
    this.#spend(WAITING_COST);
    return this.clock.now() + duration;
  }

  wait(time: number): number | null {
    return this.clock.step(time) ? 0 : null;
  }

  idle(): void {
    const deadline = this.#endlessUntil();
    while (!this.#notified) if (!this.clock.step(deadline)) throw endOfScript();
    this.#notified = false;
  }

  notify(): void {
    this.#notified = true;
  }

  close(): void {}

  #endlessUntil(): number {
    return (this.#deadline ??= this.clock.now() + this.#allowed);
  }

  #spend(cost: number): void {
    // Drawing takes a little time too, or a loop that only draws would never reach the time of the script's events.
    if (this.interactive && this.#deadline === undefined && this.#budget < Infinity) this.clock.advance(1);
    if (this.clock.now() < this.#allowed && (this.interactive || cost > 1)) return;
    this.#budget -= this.interactive ? cost * WAITING_COST : cost;
    if (this.#budget < 0) throw endOfScript();
  }
}
