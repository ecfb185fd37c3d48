import { strToU8, zlibSync } from "fflate";
import type { Bitmap } from "../contracts/drawing-shapes.ts";
import { crc32 } from "./crc32.ts";
import { joined } from "./joined.ts";
import { PNG_SIGNATURE } from "./png-chunks.ts";

const PIXEL_FORMATS = {
  rgba: { channels: 4, bitDepth: 8, colourType: 6 },
  "black-and-white": { channels: 1, bitDepth: 1, colourType: 0 },
};

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);

function chunk(name: string, data: ArrayLike<number>): Uint8Array {
  const body = joined(strToU8(name), data);
  return joined(bigEndian(data.length), body, bigEndian(crc32(body)));
}

/** A PNG file of `pixels`, which are given row by row. The bytes are the same in a browser and in Node. */
export function writePng(
  { width, height, pixels }: Bitmap,
  format: keyof typeof PIXEL_FORMATS = "rgba",
): Uint8Array {
  const { channels, bitDepth, colourType } = PIXEL_FORMATS[format];
  const stride = Math.ceil((width * channels * bitDepth) / 8);
  // Each row starts with a zero, which means "no filter".
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(pixels.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  return joined(
    PNG_SIGNATURE,
    chunk("IHDR", [...bigEndian(width), ...bigEndian(height), bitDepth, colourType, 0, 0, 0]),
    chunk("IDAT", zlibSync(rows)),
    chunk("IEND", []),
  );
}
