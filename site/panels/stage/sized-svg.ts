import { imageSize } from "../../../runtime/media-formats/image-size.ts";
import { decodeText } from "../../../runtime/text/decode.ts";

/** Writes into an SVG the size that programs see, because browsers disagree on the size of one that states none. */
export function sizedSvg(bytes: Uint8Array): string {
  const root = new DOMParser().parseFromString(decodeText(bytes), "image/svg+xml").documentElement;
  if (root.querySelector("parsererror")) throw new Error("The SVG is not well formed.");
  for (const [side, pixels] of Object.entries(imageSize(bytes) ?? {}))
    root.setAttribute(side, String(pixels));
  return new XMLSerializer().serializeToString(root);
}
