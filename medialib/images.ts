import type { Sharp } from "sharp";
import { imageSize } from "../runtime/media-formats/image-size.ts";
import type { Size } from "../runtime/contracts/media-index.ts";
import { isPlainlyWhole } from "./whole-image.ts";

const THUMBNAIL_PIXELS = 160;

export class ImageTooLarge extends Error {
  constructor(readonly size: Size) {
    super("the image has too many pixels");
  }
}

export function isImage(name: string): boolean {
  return /\.(png|jpe?g|gif|webp|svg)$/i.test(name);
}

async function open(bytes: Uint8Array): Promise<Sharp> {
  const { default: sharp } = await import("sharp");
  // Browsers forgive what the decoders only warn of, such as a stale colour profile.
  return sharp(bytes, { failOn: "error", autoOrient: true });
}

/** An image's size, as a program will see it. It throws if the image is damaged, or has more than `mostPixels`. */
export async function checkedSize(name: string, bytes: Uint8Array, mostPixels: number): Promise<Size> {
  const { width = 0, height = 0 } = imageSize(bytes) ?? {};
  if (width === 0)
    throw new Error(bytes.length === 0 ? "the file is empty" : "it is cut short, or in another format");
  if (width * height > mostPixels) throw new ImageTooLarge([width, height]);
  if (!/\.svg$/i.test(name) && !isPlainlyWhole(bytes)) {
    const image = await open(bytes);
    if ((await image.metadata()).format === "svg") throw new Error("it is really an SVG");
    await image.resize(8, 8, { fit: "fill", kernel: "nearest" }).raw().toBuffer();
  }
  return [width, height];
}

export async function thumbnailOf(bytes: Uint8Array): Promise<Uint8Array> {
  const fit = { fit: "inside", withoutEnlargement: true } as const;
  return (await open(bytes))
    .resize(THUMBNAIL_PIXELS, THUMBNAIL_PIXELS, fit)
    .webp({ quality: 82, effort: 2 })
    .toBuffer();
}
