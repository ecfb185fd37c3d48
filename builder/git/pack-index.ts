import { withFile, type ReadAt } from "./inflate.ts";

export const ID_BYTES = 20;
const SIGNATURE = 0xff744f63;
const COUNTS_BYTES = 256 * 4;
/** In version 2, an offset with this bit is a place in the table of 64-bit offsets. */
const LARGE = 0x80000000;

/** A pack's `.idx` file, of version 1 or 2 (see gitformat-pack). It is searched on disk, and only 1 kB is kept. */
export class PackIndex {
  /** For each first byte, how many ids start with that or a lower one. */
  private readonly counts: Buffer;
  private readonly isVersion1: boolean;

  constructor(private readonly path: string) {
    const start = withFile(path, (readAt) => readAt(0, 8 + COUNTS_BYTES));
    if (start.length < 8 + COUNTS_BYTES) throw new Error("a pack's index is cut short");
    this.isVersion1 = start.readUInt32BE(0) !== SIGNATURE;
    if (!this.isVersion1 && start.readUInt32BE(4) !== 2)
      throw new Error(`a pack's index is of version ${start.readUInt32BE(4)}`);
    this.counts = start.subarray(this.isVersion1 ? 0 : 8);
  }

  /** Where an object starts in the pack. */
  offsetOf(id: string): number | undefined {
    return this.search(id, (readAt, place) =>
      this.idAt(readAt, place) === id ? this.offsetAt(readAt, place) : undefined,
    );
  }

  /** At most two, which is enough to tell that an abbreviation is ambiguous. */
  idsStartingWith(prefix: string): string[] {
    const ids = this.search(prefix, (readAt, place) =>
      [place, place + 1].filter((at) => at < this.countUpTo(255)).map((at) => this.idAt(readAt, at)),
    );
    return ids?.filter((id) => id.startsWith(prefix)) ?? [];
  }

  /** Calls `found` with the place of the first id that is not below `prefix`, if any shares its first byte. */
  private search<T>(prefix: string, found: (readAt: ReadAt, place: number) => T): T | undefined {
    const first = parseInt(prefix.slice(0, 2), 16);
    const [start, end] = [this.countUpTo(first - 1), this.countUpTo(first)];
    if (start >= end) return undefined;
    return withFile(this.path, (readAt) => {
      let [low, high] = [start, end];
      while (low < high) {
        const middle = Math.floor((low + high) / 2);
        if (this.idAt(readAt, middle) < prefix) low = middle + 1;
        else high = middle;
      }
      return low < end ? found(readAt, low) : undefined;
    });
  }

  private countUpTo(firstByte: number): number {
    return firstByte < 0 ? 0 : this.counts.readUInt32BE(firstByte * 4);
  }

  private idAt(readAt: ReadAt, place: number): string {
    const position = this.isVersion1 ? place * (4 + ID_BYTES) + 4 : 8 + place * ID_BYTES;
    return readAt(COUNTS_BYTES + position, ID_BYTES).toString("hex");
  }

  private offsetAt(readAt: ReadAt, place: number): number {
    if (this.isVersion1) return readAt(COUNTS_BYTES + place * (4 + ID_BYTES), 4).readUInt32BE();
    const total = this.countUpTo(255);
    // The ids come first, then a checksum for each.
    const offsets = 8 + COUNTS_BYTES + total * (ID_BYTES + 4);
    const offset = readAt(offsets + place * 4, 4).readUInt32BE();
    return offset < LARGE
      ? offset
      : Number(readAt(offsets + total * 4 + (offset - LARGE) * 8, 8).readBigUInt64BE());
  }
}
