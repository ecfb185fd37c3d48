import { crc32 } from "node:zlib";
import type { Size } from "./entries.ts";

const START = Buffer.from("89504e470d0a1a0a0000000d49484452", "hex");
const SIGNATURE_BYTES = 8;

/**
 * The size of a PNG that is whole, by its own checksums, and has no EXIF rotation. Most assets are such, and this
 * spares decoding them. Anything else gives `undefined`, for a real decoder to judge.
 */
export function plainPngSize(bytes: Uint8Array): Size | undefined {
  const png = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!START.equals(png.subarray(0, START.length))) return undefined;
  let hasPixels = false;
  for (let at = SIGNATURE_BYTES; at + 12 <= png.length;) {
    const end = at + 8 + png.readUInt32BE(at);
    const type = png.toString("latin1", at + 4, at + 8);
    if (end + 4 > png.length || type === "eXIf" || crc32(png.subarray(at + 4, end)) !== png.readUInt32BE(end))
      break;
    if (type === "IEND" && hasPixels) return [png.readUInt32BE(16), png.readUInt32BE(20)];
    hasPixels ||= type === "IDAT";
    at = end + 4;
  }
  return undefined;
}
