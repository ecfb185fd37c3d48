import { closeSync, openSync, readSync } from "node:fs";
import { constants, inflateSync } from "node:zlib";

/** Gives up to `length` bytes of a file from `position`; fewer at its end. */
export type ReadAt = (position: number, length: number) => Buffer;

/** Files are open only while they are read, so any number of packs will do and `git gc` can replace them. */
export function withFile<T>(path: string, work: (readAt: ReadAt) => T): T {
  const file = openSync(path, "r");
  try {
    return work((position, length) => {
      const bytes = Buffer.allocUnsafe(length);
      let filled = 0;
      for (let count = 1; count > 0 && filled < length; filled += count)
        count = readSync(file, bytes, filled, length - filled, position + filled);
      return bytes.subarray(0, filled);
    });
  } finally {
    closeSync(file);
  }
}

/** Enough of a zlib stream to get past its code tables to the first bytes of content. */
const STREAM_START = 512;

/** The first bytes that the zlib stream at `position` holds, which tell an object's size before it is read. */
export function inflateStart(readAt: ReadAt, position: number): Buffer {
  return inflateSync(readAt(position, STREAM_START), {
    finishFlush: constants.Z_SYNC_FLUSH,
    chunkSize: 2048,
  });
}

/** The `size` bytes that the zlib stream at `position` holds. Git does not record where a stream ends. */
export function inflateAt(readAt: ReadAt, position: number, size: number): Buffer {
  const options = { chunkSize: Math.max(size + 1, constants.Z_MIN_CHUNK), maxOutputLength: size + 1 };
  // Zlib adds less than a thousandth to what it cannot compress. Other compressors may add an eighth.
  for (const share of [1 / 1000, 1]) {
    const stream = readAt(position, size + Math.ceil(size * share) + STREAM_START);
    try {
      const bytes = inflateSync(stream, options);
      if (bytes.length === size) return bytes;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "Z_BUF_ERROR") throw error;
    }
  }
  throw new Error("an object is cut short");
}
