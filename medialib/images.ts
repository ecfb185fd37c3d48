import type { Sharp } from "sharp";
import type { Size } from "./entries.ts";
import { plainPngSize } from "./png.ts";

const THUMBNAIL_PIXELS = 160;
const SHOWN_BY_BROWSERS = ["png", "jpeg", "gif", "webp"];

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
  return sharp(bytes, { failOn: "error", limitInputPixels: false, autoOrient: true });
}

/** An image's size, the right way up. It throws if the image is damaged, or has more than `mostPixels`. */
export async function imageSize(name: string, bytes: Uint8Array, mostPixels: number): Promise<Size> {
  const within = (size: Size): Size => {
    if (size[0] * size[1] > mostPixels) throw new ImageTooLarge(size);
    return size;
  };
  const isSvg = /\.svg$/i.test(name);
  const plain = isSvg ? undefined : plainPngSize(bytes);
  if (plain) return within(plain);
  if (bytes.length === 0) throw new Error("the file is empty");
  const image = await open(bytes);
  const { format, autoOrient } = await image.metadata();
  if (!isSvg && !SHOWN_BY_BROWSERS.includes(format)) throw new Error(`it is really ${format.toUpperCase()}`);
  const size = within([autoOrient.width, autoOrient.height]);
  // The header of a file that is cut short looks sound; only decoding tells.
  if (!isSvg) await image.resize(8, 8, { fit: "fill", kernel: "nearest" }).raw().toBuffer();
  return size;
}

export async function thumbnailOf(bytes: Uint8Array): Promise<Uint8Array> {
  const fit = { fit: "inside", withoutEnlargement: true } as const;
  return (await open(bytes))
    .resize(THUMBNAIL_PIXELS, THUMBNAIL_PIXELS, fit)
    .webp({ quality: 82, effort: 2 })
    .toBuffer();
}
