import { strToU8, zlibSync } from "fflate";
import { crc32 } from "../../media-formats/crc32.ts";
import type { Bitmap } from "../../contracts/drawing-shapes.ts";

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);

function joined(...parts: ArrayLike<number>[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  parts.reduce((offset, part) => (whole.set(part, offset), offset + part.length), 0);
  return whole;
}

function chunk(name: string, data: ArrayLike<number>): Uint8Array {
  const body = joined(strToU8(name), data);
  return joined(bigEndian(data.length), body, bigEndian(crc32(body)));
}

/** A bitmap as a `data:` URL, the same in a browser and in Node. */
export function pngUrl({ width, height, pixels }: Bitmap): string {
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(pixels.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  const png = joined(
    [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a],
    chunk("IHDR", [...bigEndian(width), ...bigEndian(height), 8, 6, 0, 0, 0]),
    chunk("IDAT", zlibSync(rows)),
    chunk("IEND", []),
  );
  let binary = "";
  for (let at = 0; at < png.length; at += 8192) binary += String.fromCharCode(...png.subarray(at, at + 8192));
  return `data:image/png;base64,${btoa(binary)}`;
}
