/** Time in milliseconds. */
export interface Clock {
  now(): number;
  /** Returns the function that cancels the action. */
  after(delay: number, action: () => void): () => void;
}

/** `setTimeout` fires at once for anything longer. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

export class RealClock implements Clock {
  readonly #timeouts = new Set<ReturnType<typeof setTimeout>>();

  now(): number {
    return performance.now();
  }

  after(delay: number, action: () => void): () => void {
    const cancel = (): void => {
      clearTimeout(timeout);
      this.#timeouts.delete(timeout);
    };
    const timeout = setTimeout(() => (cancel(), action()), Math.min(delay, LONGEST_TIMEOUT));
    this.#timeouts.add(timeout);
    return cancel;
  }

  cancelAll(): void {
    for (const timeout of this.#timeouts) clearTimeout(timeout);
  }
}

/** Moves only when told to, so that nothing really waits and every run is the same. */
export class VirtualClock implements Clock {
  #now = 0;
  /** Soonest last. */
  #timers: { readonly time: number; readonly action: () => void }[] = [];

  now(): number {
    return this.#now;
  }

  after(delay: number, action: () => void): () => void {
    const timer = { time: this.#now + Math.max(delay, 0), action };
    const place = this.#timers.findLastIndex(({ time }) => time > timer.time) + 1;
    this.#timers.splice(place, 0, timer);
    return () => {
      const index = this.#timers.lastIndexOf(timer);
      if (index >= 0) this.#timers.splice(index, 1);
    };
  }

  /** Carries out the next action if it is due by `time` and says so; otherwise moves on to `time`. */
  step(time = Infinity): boolean {
    const next = this.#timers.at(-1);
    if (!next || next.time > time) {
      if (time < Infinity) this.#now = Math.max(this.#now, time);
      return false;
    }
    this.#timers.pop();
    this.#now = next.time;
    next.action();
    return true;
  }

  advance(delay: number): void {
    const time = this.#now + delay;
    while (this.step(time));
  }
}
