import { valueError } from "../../common/python-error.ts";
import type { Size } from "./scan.ts";

/** Keeps a point that should lie on a pixel's edge from falling on the wrong side of it by a rounding error. */
const EPSILON = 1e-6;

/** How a program's coordinates map to pixels. */
export class View {
  constructor(
    readonly scaleX: number,
    readonly scaleY: number,
    readonly originX: number,
    readonly originY: number,
  ) {}

  /** y upward from the middle of the middle pixel, so that a turtle's straight lines are sharp. */
  static centred({ width, height }: Size, scale = 1): View {
    return new View(scale, -scale, (width >> 1) + 0.5, (height >> 1) + 0.5);
  }

  static spanning({ width, height }: Size, left: number, right: number, bottom: number, top: number): View {
    const [scaleX, scaleY] = [width / (right - left), height / (bottom - top)];
    if (!Number.isFinite(scaleX * scaleY)) {
      throw valueError("the two ends of a coordinate range must be different");
    }
    const origin = (scale: number, edge: number): number => Math.sign(scale) * EPSILON - edge * scale;
    return new View(scaleX, scaleY, origin(scaleX, left), origin(scaleY, top));
  }

  pixelX(x: number): number {
    return this.originX + x * this.scaleX;
  }

  pixelY(y: number): number {
    return this.originY + y * this.scaleY;
  }

  /** x, y, x, y, … */
  pixels(points: readonly number[]): number[] {
    return points.map((value, at) => (at % 2 ? this.pixelY(value) : this.pixelX(value)));
  }

  /** The reverse of `pixels`, as pairs. */
  points(pixels: readonly number[]): [x: number, y: number][] {
    return pixels.flatMap((x, at) => (at % 2 ? [] : [this.point(x, pixels[at + 1]!)]));
  }

  /** The program's coordinates of a place in pixels, less the nudge and any rounding error. */
  point(pixelX: number, pixelY: number): [x: number, y: number] {
    const tidied = (pixels: number, scale: number): number => {
      const precision = 10 ** Math.floor(Math.log10(Math.abs(scale) / (10 * EPSILON)));
      return Math.round((pixels / scale) * precision) / precision + 0;
    };
    return [tidied(pixelX - this.originX, this.scaleX), tidied(pixelY - this.originY, this.scaleY)];
  }
}
