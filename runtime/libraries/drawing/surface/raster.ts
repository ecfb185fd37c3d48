import type { Bitmap, Colour, Image, Shape } from "../../../contracts/drawing-shapes.ts";
import { scan } from "./scan.ts";

/** `top` painted over `under`; either may be see-through. */
export function blend(top: Colour, under: Colour): Colour {
  const alpha = top & 0xff;
  if (alpha === 255) return top;
  if (alpha === 0) return under;
  const showing = ((under & 0xff) * (255 - alpha)) / 255;
  const channel = (shift: number): number =>
    Math.round(
      (((top >>> shift) & 0xff) * alpha + ((under >>> shift) & 0xff) * showing) / (alpha + showing),
    ) << shift;
  return (channel(24) | channel(16) | channel(8) | Math.round(alpha + showing)) >>> 0;
}

/** A bitmap's pixels as colours, read and written with `getUint32` and `setUint32`. */
export function coloursOf({ pixels }: Bitmap): DataView {
  return new DataView(pixels.buffer, pixels.byteOffset, pixels.byteLength);
}

export function blankBitmap(width: number, height: number): Bitmap {
  return { width, height, pixels: new Uint8Array(width * height * 4) };
}

/**
 * The shapes as pixels, for a program that reads them. It is the same on every device, which a canvas is not,
 * and has no smoothing, so that a pixel has exactly the pen's colour. It leaves out text and the background.
 */
export class Raster {
  readonly colours: Uint32Array;
  /** For each pixel, how many shapes there are up to and including the last one that painted it. */
  readonly depths: Uint32Array;
  /** How many shapes have been painted. */
  depth = 0;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.colours = new Uint32Array(width * height);
    this.depths = new Uint32Array(width * height);
  }

  paint(shape: Shape): void {
    const { colours, depths, width } = this;
    const depth = ++this.depth;
    if (shape.kind === "text") return;
    if (shape.kind === "image") return this.#paintImage(shape);
    scan(shape, this, (y, from, to) => {
      for (let at = y * width + from; at < y * width + to; at++) {
        if (depths[at] !== depth) colours[at] = blend(shape.colour, colours[at]!);
        depths[at] = depth;
      }
    });
  }

  #paintImage({ x: left, y: top, bitmap }: Image): void {
    const source = coloursOf(bitmap);
    for (let y = Math.max(top, 0); y < Math.min(top + bitmap.height, this.height); y++) {
      for (let x = Math.max(left, 0); x < Math.min(left + bitmap.width, this.width); x++) {
        const colour = source.getUint32(4 * ((y - top) * bitmap.width + x - left));
        if ((colour & 0xff) === 0) continue;
        this.colours[y * this.width + x] = blend(colour, this.colours[y * this.width + x]!);
        this.depths[y * this.width + x] = this.depth;
      }
    }
  }

  toBitmap(background: Colour = 0): Bitmap {
    const bitmap = blankBitmap(this.width, this.height);
    const target = coloursOf(bitmap);
    this.colours.forEach((colour, at) => target.setUint32(4 * at, blend(colour, background)));
    return bitmap;
  }
}
