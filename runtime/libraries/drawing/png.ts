import type { Bitmap } from "../../contracts/drawing-shapes.ts";
import { writePng } from "../../media-formats/png-writer.ts";

/** A bitmap as a `data:` URL. */
export function pngUrl(bitmap: Bitmap): string {
  const png = writePng(bitmap);
  let binary = "";
  for (let at = 0; at < png.length; at += 8192) binary += String.fromCharCode(...png.subarray(at, at + 8192));
  return `data:image/png;base64,${btoa(binary)}`;
}
