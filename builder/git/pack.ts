import { LIMITS, megabytes } from "../common/limits.ts";
import { applyDelta, resultSize, varint } from "./delta.ts";
import { inflateAt, inflateStart, withFile, type ReadAt } from "./inflate.ts";
import { tooLarge, type GitObject } from "./objects.ts";
import { ID_BYTES, PackIndex } from "./pack-index.ts";

export type Content = Omit<GitObject, "id">;

const TYPES = [undefined, "commit", "tree", "blob", "tag"];
const [OFFSET_DELTA, REFERENCE_DELTA] = [6, 7];
/** Git makes no chain of more than 4,095 deltas, so a longer one is a loop. */
const LONGEST_CHAIN = 10_000;
/** A file within the limit may be stored as a delta of an earlier, larger version. */
const LARGEST_BASE = 4 * LIMITS.fileBytes;
const RECENT_BYTES = 8 * 1024 * 1024;
/** What keeping an object costs beyond its bytes. */
const ENTRY_BYTES = 512;

/** The objects last read from any pack. Versions of a file are deltas of one another, and are read in a row. */
export class RecentObjects {
  private readonly objects = new Map<string, Content>();
  private bytes = 0;

  get(key: string): Content | undefined {
    const object = this.objects.get(key);
    if (object && this.objects.delete(key)) this.objects.set(key, object);
    return object;
  }

  add(key: string, object: Content): void {
    if (object.bytes.length > RECENT_BYTES / 4 || this.objects.has(key)) return;
    this.objects.set(key, object);
    this.bytes += object.bytes.length + ENTRY_BYTES;
    for (const [oldest, { bytes }] of this.objects) {
      if (this.bytes <= RECENT_BYTES) break;
      this.objects.delete(oldest);
      this.bytes -= bytes.length + ENTRY_BYTES;
    }
  }
}

interface Entry {
  readonly offset: number;
  /** Where its zlib stream starts, and how many bytes that holds. */
  readonly start: number;
  readonly size: number;
  /** The type of a whole object, or the offset of a delta's base. */
  readonly kind: string | number;
}

/** One `.pack` file (see gitformat-pack), of which only the entries that an object needs are read. */
export class Pack {
  readonly index: PackIndex;

  constructor(
    private readonly path: string,
    private readonly recent: RecentObjects,
  ) {
    this.index = new PackIndex(path.replace(/pack$/, "idx"));
  }

  /** Refuses an object of more than `limit` bytes without reading it. */
  read(id: string, limit: number): Content | undefined {
    const offset = this.index.offsetOf(id);
    if (offset === undefined) return undefined;
    return withFile(this.path, (readAt) => {
      const entry = this.entryAt(readAt, offset);
      const size =
        typeof entry.kind === "string" ? entry.size : resultSize(inflateStart(readAt, entry.start));
      if (size > limit) throw tooLarge(size, limit);
      return this.contentOf(readAt, entry);
    });
  }

  private contentOf(readAt: ReadAt, wanted: Entry): Content {
    const keyOf = ({ offset }: Entry): string => `${offset} ${this.path}`;
    const inflate = ({ start, size }: Entry): Buffer => inflateAt(readAt, start, checkedSize(size));
    const deltas: Entry[] = [];
    let entry = wanted;
    let content = this.recent.get(keyOf(entry));
    while (!content) {
      if (typeof entry.kind === "string") content = { type: entry.kind, bytes: inflate(entry) };
      else {
        if (deltas.push(entry) > LONGEST_CHAIN) throw new Error("a chain of deltas never ends");
        entry = this.entryAt(readAt, entry.kind);
        content = this.recent.get(keyOf(entry));
      }
    }
    this.recent.add(keyOf(entry), content);
    for (const next of deltas.reverse()) {
      const delta = inflate(next);
      checkedSize(resultSize(delta));
      content = { type: content.type, bytes: applyDelta(content.bytes, delta) };
      this.recent.add(keyOf(next), content);
    }
    return content;
  }

  private entryAt(readAt: ReadAt, offset: number): Entry {
    const header = readAt(offset, 16 + ID_BYTES);
    if (header.length === 0) throw new Error("a pack is cut short");
    const [packed, end] = varint(header, 0);
    // The first group holds the type above the size's lowest four bits.
    const [type, size] = [(packed % 128) >> 4, Math.floor(packed / 128) * 16 + (packed % 16)];
    const [kind, length] =
      type === OFFSET_DELTA
        ? baseBehind(offset, header, end)
        : type === REFERENCE_DELTA
          ? [this.index.offsetOf(header.toString("hex", end, end + ID_BYTES)), end + ID_BYTES]
          : [TYPES[type], end];
    if (kind === undefined) throw new Error("a pack is damaged");
    return { offset, start: offset + length, size, kind };
  }
}

/** The distance is in groups of seven bits, highest first, and each further group adds one to those before it. */
function baseBehind(offset: number, header: Buffer, at: number): [base: number | undefined, end: number] {
  let [distance, byte] = [-1, 0x80];
  while (byte & 0x80) {
    byte = header.readUInt8(at++);
    distance = (distance + 1) * 128 + (byte & 0x7f);
  }
  return [distance > 0 && distance < offset ? offset - distance : undefined, at];
}

function checkedSize(size: number): number {
  if (size <= LARGEST_BASE) return size;
  throw new Error(`a file is stored as a change to one of ${megabytes(size)}`);
}
