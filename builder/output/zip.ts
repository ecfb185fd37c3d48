import { Zip, type ZipInputFile } from "fflate";
import { crc32, deflateRawSync, inflateRawSync } from "node:zlib";
import { fault } from "../common/diagnostic.ts";

/** A file as a zip holds it. Packing is the slow part of zipping, so this is what gets cached. */
export interface PackedFile {
  readonly path: string;
  readonly size: number;
  readonly crc: number;
  readonly deflated: boolean;
  readonly data: Uint8Array;
}

const ALREADY_COMPRESSED = /\.(png|jpe?g|gif|webp|avif|mp3|ogg|oga|opus|m4a|wav|flac|mp4|webm|whl|zip)$/i;
const DEFLATE = 8;

export function packFile(path: string, bytes: Uint8Array): PackedFile {
  const deflated = !ALREADY_COMPRESSED.test(path);
  const data = deflated ? deflateRawSync(bytes, { level: 3, chunkSize: 1 << 16 }) : bytes;
  return { path, size: bytes.length, crc: crc32(bytes), deflated, data };
}

export function unpackFile({ deflated, data, size }: PackedFile): Uint8Array {
  return deflated ? inflateRawSync(data, { chunkSize: size + 64 }) : data;
}

/** The pieces of a zip, to be written one after another. The same files give the same bytes. */
export function zipPieces(files: readonly PackedFile[]): Uint8Array[] {
  if (files.length > 0xffff || files.reduce((sum, { data }) => sum + data.length + 1024, 0) > 0xffffffff) {
    const message = "a zip cannot hold more than 65,535 files or 4 GB";
    throw fault({ code: "zip-too-large", message, hint: "split the collection" });
  }
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  for (const { path, size, crc, deflated, data } of files) {
    // A zip records local time, so a local date is the one that reads the same in every time zone.
    const mtime = new Date(2000, 0, 1);
    const entry: ZipInputFile = { filename: path, size, crc, compression: deflated ? DEFLATE : 0, mtime };
    zip.add(entry);
    entry.ondata?.(null, data as Uint8Array<ArrayBuffer>, true);
  }
  zip.end();
  return pieces;
}
