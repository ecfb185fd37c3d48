import { writePng } from "../media-formats/png-writer.ts";

/** A white PNG the size of the stage. Pytch's app needs a real file where a program leaves the stage out. */
export function whiteBackdrop(): Uint8Array {
  const [width, height] = [480, 360];
  const pixels = new Uint8Array((width / 8) * height).fill(0xff);
  return writePng({ width, height, pixels }, "black-and-white");
}
