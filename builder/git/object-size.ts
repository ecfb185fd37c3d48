import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { constants, inflateSync } from "node:zlib";

const ID_BYTES = 20;
/** Where the sorted ids start in a pack's index, after its header and 256 running counts. */
const IDS_START = 8 + 256 * 4;
const [OFFSET_DELTA, REFERENCE_DELTA] = [6, 7];

function bytesAt(path: string, position: number): Buffer {
  const [file, bytes] = [openSync(path, "r"), Buffer.alloc(400)];
  try {
    return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, position));
  } finally {
    closeSync(file);
  }
}

function inflateStart(bytes: Buffer): Buffer {
  return inflateSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH });
}

/** A number in groups of seven bits, lowest first, and where it ends. */
function varint(bytes: Buffer, start: number): [value: number, end: number] {
  const end = bytes.findIndex((byte, index) => index >= start && byte < 0x80) + 1;
  return [bytes.subarray(start, end).reduceRight((value, byte) => value * 128 + (byte & 0x7f), 0), end];
}

function offsetIn(index: Buffer, id: Buffer): number | undefined {
  const countUpTo = (firstByte: number): number =>
    firstByte < 0 ? 0 : index.readUInt32BE(8 + firstByte * 4);
  const first = id.readUInt8();
  const start = IDS_START + countUpTo(first - 1) * ID_BYTES;
  const found = index.subarray(start, IDS_START + countUpTo(first) * ID_BYTES).indexOf(id);
  if (found < 0) return undefined;
  const position = (start + found - IDS_START) / ID_BYTES;
  return index.readUInt32BE(IDS_START + countUpTo(255) * (ID_BYTES + 4) + position * 4);
}

function packedSize(entry: Buffer): number {
  const [header, end] = varint(entry, 0);
  // The first group holds the type above the size's lowest four bits.
  const [type, size] = [(header % 128) >> 4, Math.floor(header / 128) * 16 + (header % 16)];
  if (type !== OFFSET_DELTA && type !== REFERENCE_DELTA) return size;
  const delta = inflateStart(entry.subarray(type === OFFSET_DELTA ? varint(entry, end)[1] : end + ID_BYTES));
  return varint(delta, varint(delta, 0)[1])[0];
}

/**
 * Gives the size of an object in one store from its header alone, or `undefined` if it cannot tell. isomorphic-git
 * says only once it has inflated it all, and a megabyte of pack can hold a gigabyte of file.
 */
export function objectSizes(gitDir: string): (id: string) => number | undefined {
  const packs = join(gitDir, "objects", "pack");
  const indexes = new Map<string, Buffer>();

  function sizeOf(id: string): number | undefined {
    const loose = join(gitDir, "objects", id.slice(0, 2), id.slice(2));
    if (existsSync(loose))
      return parseInt(inflateStart(bytesAt(loose, 0)).toString("latin1", 0, 32).replace(/^\w+/, ""));
    for (const name of readdirSync(packs).filter((file) => file.endsWith(".idx"))) {
      const index = indexes.get(name) ?? readFileSync(join(packs, name));
      indexes.set(name, index);
      const offset = offsetIn(index, Buffer.from(id, "hex"));
      if (offset !== undefined) return packedSize(bytesAt(join(packs, name.replace(/idx$/, "pack")), offset));
    }
    return undefined;
  }

  return (id) => {
    try {
      return sizeOf(id);
    } catch {
      // The read that follows reports whatever is damaged.
      return undefined;
    }
  };
}
