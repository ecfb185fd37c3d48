import { seededRandom } from "../common/seeded-random.ts";

/**
 * A record of the host's replies to a program. Where Python cannot be suspended, it is aborted instead,
 * and later run again from the start; given the recorded replies, it takes the same path and repeats no effect.
 */
export class Journal {
  private readonly seed = Math.random() * 2 ** 53;
  private readonly entries: unknown[] = [];
  private position = 0;
  random = seededRandom(this.seed);

  constructor(private readonly recording: boolean) {}

  /** Calls `act` the first time that the program gets here, and returns the recorded result in a replay. */
  once<T>(act: () => T): T {
    if (this.position < this.entries.length) return this.entries[this.position++] as T;
    const result = act();
    if (this.recording) this.position = this.entries.push(result);
    return result;
  }

  /** Replaces the last entry, which said that the reply was not ready. */
  amend(result: unknown): void {
    this.entries[this.entries.length - 1] = result;
  }

  rewind(): void {
    this.position = 0;
    this.random = seededRandom(this.seed);
  }
}
