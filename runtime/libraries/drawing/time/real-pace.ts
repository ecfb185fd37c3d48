import { FRAME, type Display } from "../surface/display.ts";
import { RealClock } from "./clock.ts";
import type { Animation, Pace } from "./pace.ts";

/** Messages reach a worker only while Python sleeps, so a busy program takes a breath this often. */
const BETWEEN_BREATHS = 25;
/** In milliseconds. Many turtle games have nothing to slow them but the time that Tk takes over `update()`. */
const UPDATE_TIME = 3;

/** Pauses are left to Python's `time.sleep`, which on some engines costs far less than a promise. */
export class RealPace implements Pace {
  readonly clock = new RealClock();
  interactive = false;
  #breathed = 0;
  #showPlanned = false;
  #playing: { readonly animation: Animation; readonly start: number } | undefined;
  /** When the animations so far end. Those too short to wait for add up here. */
  #busyUntil = 0;
  #stirred = false;
  #wake: (() => void) | undefined;

  constructor(private readonly display: Display) {}

  get animating(): boolean {
    return this.#playing !== undefined;
  }

  drew(): boolean {
    const now = this.clock.now();
    if (!this.animating) this.#show(now);
    return this.animating || this.#isBreathless(now);
  }

  polled(): boolean {
    this.interactive = true;
    return this.drew();
  }

  lapped(): boolean {
    return this.drew();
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
    if (left <= 0 && !this.#isBreathless(now)) return null;
    this.#show(now);
    this.#breathed = now + Math.max(Math.min(left, FRAME), 1);
    return (this.#breathed - now) / 1000;
  }

  idle(): void | Promise<void> {
    if (this.#stirred) return void (this.#stirred = false);
    this.#show(this.clock.now());
    return new Promise((resolve) => (this.#wake = resolve));
  }

  stir(): void {
    this.#stirred = !this.#wake;
    this.#wake?.();
    this.#wake = undefined;
  }

  close(): void {
    this.clock.cancelAll();
  }

  #isBreathless(now: number): boolean {
    return this.interactive && now - this.#breathed > BETWEEN_BREATHS;
  }

  /** What is not due yet is shown by a timer, in case the program now turns to something else. */
  #show(now: number): void {
    if (this.display.showIfDue(now) || this.#showPlanned) return;
    this.#showPlanned = true;
    this.clock.after(FRAME, () => {
      this.#showPlanned = false;
      this.#show(this.clock.now());
    });
  }
}
