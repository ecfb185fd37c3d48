import { Inflate } from "fflate";
import { joined } from "../media-formats/joined.ts";

/** Deflate gains at most about 1,000 to 1, so no slice unpacks to more than 16 MB. */
const SLICE_BYTES = 16_384;

/** Unpacks raw deflate data, or gives `undefined` as soon as it passes `limit` bytes. Throws if damaged. */
export function inflateUpTo(packed: Uint8Array, limit: number): Uint8Array | undefined {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const inflater = new Inflate((piece) => {
    pieces.push(piece);
    length += piece.length;
  });
  for (let at = 0; at < packed.length; at += SLICE_BYTES) {
    inflater.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
    if (length > limit) return undefined;
  }
  return joined(...pieces);
}
