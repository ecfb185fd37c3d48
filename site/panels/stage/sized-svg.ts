import { imageSize } from "../../../runtime/media-formats/image-size.ts";
import { decodeText } from "../../../runtime/text/decode.ts";

/** An SVG that states the size which programs see. Each browser has its own guess for one that does not. */
export function sizedSvg(bytes: Uint8Array): string {
  const root = new DOMParser().parseFromString(decodeText(bytes), "image/svg+xml").documentElement;
  if (root.querySelector("parsererror")) throw new Error("The SVG is not well formed.");
  for (const [side, pixels] of Object.entries(imageSize(bytes) ?? {}))
    root.setAttribute(side, String(pixels));
  return new XMLSerializer().serializeToString(root);
}
