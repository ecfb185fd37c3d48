import { seededRandom } from "../common/seeded-random.ts";

/**
 * What the world has told a program so far. Where Python cannot be made to wait, it is cut short instead,
 * and later run again from the start; fed from here, it takes the same path without touching the world twice.
 */
export class Journal {
  random: () => number;
  private readonly seed = Math.random() * 2 ** 53;
  private readonly entries: unknown[] = [];
  private position = 0;

  constructor(private readonly recording: boolean) {
    this.random = seededRandom(this.seed);
  }

  get replaying(): boolean {
    return this.position < this.entries.length;
  }

  /** Does `act` the first time that the program comes this far, and gives the same result ever after. */
  once<T>(act: () => T): T {
    if (this.replaying) return this.entries[this.position++] as T;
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
