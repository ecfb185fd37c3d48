import { crc32 } from "node:zlib";

const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
const [JPEG_START, JPEG_SCAN, JPEG_END] = ["ffd8", "ffda", "ffd9"].map((hex) => Buffer.from(hex, "hex")) as [
  Buffer,
  Buffer,
  Buffer,
];

function isWholePng(png: Buffer): boolean {
  let hasPixels = false;
  for (let at = PNG_SIGNATURE.length; at + 12 <= png.length;) {
    const end = at + 8 + png.readUInt32BE(at);
    const type = png.toString("latin1", at + 4, at + 8);
    if (end + 4 > png.length || crc32(png.subarray(at + 4, end)) !== png.readUInt32BE(end)) return false;
    if (type === "IEND") return hasPixels;
    hasPixels ||= type === "IDAT";
    at = end + 4;
  }
  return false;
}

/**
 * Whether this is a PNG whose checksums all hold, or a JPEG that runs to its end marker. Nearly every asset is
 * one or the other, which spares loading a decoder.
 */
export function isPlainlyWhole(bytes: Uint8Array): boolean {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (PNG_SIGNATURE.equals(file.subarray(0, PNG_SIGNATURE.length))) return isWholePng(file);
  return (
    JPEG_START.equals(file.subarray(0, 2)) && file.includes(JPEG_SCAN) && JPEG_END.equals(file.subarray(-2))
  );
}
