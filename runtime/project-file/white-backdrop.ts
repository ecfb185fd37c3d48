import { strToU8, zlibSync } from "fflate";
import { crc32 } from "../media-formats/crc32.ts";

const [WIDTH, HEIGHT] = [480, 360];

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff);

function chunk(type: string, data: ArrayLike<number>): number[] {
  const body = Uint8Array.from([...strToU8(type), ...Array.from(data)]);
  return [...bigEndian(data.length), ...body, ...bigEndian(crc32(body))];
}

/** A white PNG the size of the stage. Pytch's app needs a real file where a program leaves the stage out. */
export function whiteBackdrop(): Uint8Array {
  // One bit a pixel, and each row starts with a zero that means "no filter".
  const rowBytes = 1 + WIDTH / 8;
  const rows = Uint8Array.from({ length: rowBytes * HEIGHT }, (_, at) => (at % rowBytes === 0 ? 0 : 0xff));
  return Uint8Array.from([
    ...strToU8("\x89PNG\r\n\x1a\n", true),
    ...chunk("IHDR", [...bigEndian(WIDTH), ...bigEndian(HEIGHT), 1, 0, 0, 0, 0]),
    ...chunk("IDAT", zlibSync(rows)),
    ...chunk("IEND", []),
  ]);
}
