import { bitmapOf, bytesOf } from "../../runtime/libraries/drawing/sanitise.ts";
import type { ImageAnswer, ImageRequest } from "../../runtime/contracts/drawing-messages.ts";
import { MAX_BITMAP_PIXELS } from "../../runtime/contracts/drawing-shapes.ts";

/** SVG is refused, because sharp's SVG parser could open files that a program's markup names. */
const RASTER_IMAGE = /^(?:\x89PNG|\xff\xd8\xff|GIF8|RIFF[^]{4}WEBP)/;

async function convert(request: ImageRequest): Promise<ImageAnswer["result"]> {
  const { default: sharp } = await import("sharp");
  if ("decode" in request) {
    const bytes = bytesOf(request.decode);
    if (!bytes || !RASTER_IMAGE.test(String.fromCharCode(...bytes.subarray(0, 12)))) return null;
    const { data, info } = await sharp(bytes, { limitInputPixels: MAX_BITMAP_PIXELS })
      .rotate()
      .toColourspace("srgb")
      .ensureAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
    return { width: info.width, height: info.height, pixels: new Uint8Array(data) };
  }
  const bitmap = bitmapOf(request.encode);
  if (!bitmap) return null;
  const image = sharp(bitmap.pixels, { raw: { width: bitmap.width, height: bitmap.height, channels: 4 } });
  return new Uint8Array(await (request.format === "jpeg" ? image.jpeg() : image.png()).toBuffer());
}

/** Reads or writes an image file for a program that runs headless. Never rejects. */
export async function answerImageRequest(request: ImageRequest): Promise<ImageAnswer> {
  return { type: "image-answer", result: await convert(request).catch(() => null) };
}
