import { FRAME, type Display } from "../surface/display.ts";
import { RealClock } from "./clock.ts";
import type { Animation, Pace } from "./pace.ts";

/** Messages reach a worker only while Python sleeps, so a busy program sleeps this often, in milliseconds. */
const YIELD_INTERVAL = 25;
/** In milliseconds. Many turtle games have nothing to slow them but the time that Tk takes over `update()`. */
const UPDATE_TIME = 3;

/** Pauses are left to Python's `time.sleep`, which on some engines costs far less than a promise. */
export class RealPace implements Pace {
  readonly clock = new RealClock();
  interactive = false;
  #lastYield = 0;
  #showPlanned = false;
  #playing: { readonly animation: Animation; readonly start: number } | undefined;
  /** When the animations so far end. Those too short to wait for add up here. */
  #busyUntil = 0;
  #notified = false;
  #wake: (() => void) | undefined;

  constructor(private readonly display: Display) {}

  get animating(): boolean {
    return this.#playing !== undefined;
  }

  afterCommand(): boolean {
    const now = this.clock.now();
    if (!this.animating) this.#show(now);
    return this.animating || this.#mustYield(now);
  }

  afterPoll(): boolean {
    this.interactive = true;
    return this.afterCommand();
  }

  afterLoopIteration(): boolean {
    return this.afterCommand();
  }

  updated(): void {
    this.animate({ show() {} }, UPDATE_TIME);
  }

  animate(animation: Animation, duration: number): void {
    const now = this.clock.now();
    const start = Math.max(this.#busyUntil, now - FRAME);
    this.#busyUntil = start + duration;
    if (this.#busyUntil - now > FRAME / 2) this.#playing = { animation, start };
    else animation.show(1);
  }

  delay(duration: number): number {
    return this.clock.now() + duration;
  }

  wait(time: number): number | null {
    const now = this.clock.now();
    if (this.#playing) {
      const { animation, start } = this.#playing;
      const fraction = Math.min((now - start) / (this.#busyUntil - start), 1);
      if (fraction === 1) this.#playing = undefined;
      animation.show(fraction);
    }
    const left = this.animating ? this.#busyUntil - now : time - now;
    if (left <= 0 && !this.#mustYield(now)) return null;
    this.#show(now);
    this.#lastYield = now + Math.max(Math.min(left, FRAME), 1);
    return (this.#lastYield - now) / 1000;
  }

  idle(): void | Promise<void> {
    if (this.#notified) return void (this.#notified = false);
    this.#show(this.clock.now());
    return new Promise((resolve) => (this.#wake = resolve));
  }

  notify(): void {
    this.#notified = !this.#wake;
    this.#wake?.();
    this.#wake = undefined;
  }

  close(): void {
    this.clock.cancelAll();
  }

  #mustYield(now: number): boolean {
    return this.interactive && now - this.#lastYield > YIELD_INTERVAL;
  }

  /** Sends an update if one is due, or else sets a timer for it, in case the program draws nothing more. */
  #show(now: number): void {
    if (this.display.showIfDue(now) || this.#showPlanned) return;
    this.#showPlanned = true;
    this.clock.after(FRAME, () => {
      this.#showPlanned = false;
      this.#show(this.clock.now());
    });
  }
}
