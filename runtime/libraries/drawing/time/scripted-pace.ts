import { PythonError } from "../../common/python-error.ts";
import { FRAME } from "../surface/display.ts";
import { VirtualClock } from "./clock.ts";
import type { Animation, Pace } from "./pace.ts";

/** How many drawing commands a `while` loop may go on for once the script's frames are over. */
const PATIENCE = 1_000_000;
/** A delay uses up this many times as much, and so does everything in a program that waits for the learner. */
const LESS_PATIENT = 100;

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
  #patience: number;
  /** Counted from the start of the endless part, so that it runs however long the program took to get there. */
  #deadline: number | undefined;
  #nextLap = 0;
  #stirred = false;

  constructor(frames: number, hasOpenLoop: boolean) {
    this.#allowed = frames * FRAME;
    this.#patience = hasOpenLoop ? PATIENCE : Infinity;
  }

  drew(effort = 1): boolean {
    if (!this.interactive) this.#patience -= effort - 1;
    this.#spend(1);
    return false;
  }

  polled(): boolean {
    this.interactive = true;
    this.#spend(LESS_PATIENT);
    this.clock.advance(1);
    return false;
  }

  lapped(): boolean {
    this.clock.advance(Math.max(this.#nextLap - this.clock.now(), 0));
    this.#nextLap = this.clock.now() + FRAME;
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
    this.#spend(LESS_PATIENT);
    return this.clock.now() + duration;
  }

  wait(time: number): number | null {
    return this.clock.step(time) ? 0 : null;
  }

  idle(): void {
    const deadline = this.#endlessUntil();
    while (!this.#stirred) if (!this.clock.step(deadline)) throw endOfScript();
    this.#stirred = false;
  }

  stir(): void {
    this.#stirred = true;
  }

  close(): void {}

  #endlessUntil(): number {
    return (this.#deadline ??= this.clock.now() + this.#allowed);
  }

  #spend(cost: number): void {
    // Drawing takes a little time too, or a loop that only draws would never meet the script's events.
    if (this.interactive && this.#deadline === undefined && this.#patience < Infinity) this.clock.advance(1);
    if (this.clock.now() < this.#allowed && (this.interactive || cost > 1)) return;
    this.#patience -= this.interactive ? cost * LESS_PATIENT : cost;
    if (this.#patience < 0) throw endOfScript();
  }
}
