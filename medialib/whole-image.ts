import { crc32 } from "node:zlib";
import { PNG_SIGNATURE, pngChunks } from "../runtime/media-formats/png-chunks.ts";

const JPEG = { start: Buffer.of(0xff, 0xd8), scan: Buffer.of(0xff, 0xda), end: Buffer.of(0xff, 0xd9) };

function isWholePng(png: Buffer): boolean {
  let hasPixels = false;
  for (const { type, start, end } of pngChunks(new DataView(png.buffer, png.byteOffset, png.length))) {
    if (end + 4 > png.length || crc32(png.subarray(start - 4, end)) !== png.readUInt32BE(end)) return false;
    if (type === "IEND") return hasPixels;
    hasPixels ||= type === "IDAT";
  }
  return false;
}

/**
 * Whether this is a PNG whose checksums all hold, or a JPEG that runs to its end marker. Nearly every asset is
 * one or the other, and can then be accepted without loading a decoder.
 */
export function isPlainlyWhole(bytes: Uint8Array): boolean {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (PNG_SIGNATURE.every((byte, at) => file[at] === byte)) return isWholePng(file);
  return (
    JPEG.start.equals(file.subarray(0, 2)) && file.includes(JPEG.scan) && JPEG.end.equals(file.subarray(-2))
  );
}
