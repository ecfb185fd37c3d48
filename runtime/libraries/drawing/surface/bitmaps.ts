import { valueError } from "../../common/python-error.ts";
import { MAX_BITMAP_PIXELS, type Bitmap, type Colour } from "../../../contracts/drawing-shapes.ts";
import { flood } from "./flood.ts";
import { RADIANS } from "./outlines.ts";
import { blankBitmap, blend, coloursOf } from "./raster.ts";

type Reader = (x: number, y: number) => Colour;

export function bitmapFrom(width: number, height: number, colourAt: Reader): Bitmap {
  if (width < 1 || height < 1 || width * height > MAX_BITMAP_PIXELS) {
    throw valueError(`a bitmap has from 1 to ${MAX_BITMAP_PIXELS} pixels, not ${width} by ${height}`);
  }
  const bitmap = blankBitmap(width, height);
  const colours = coloursOf(bitmap);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) colours.setUint32(4 * (y * width + x), colourAt(x, y));
  }
  return bitmap;
}

/** Reads a bitmap's pixels; beyond its edges they are clear. */
export function reader(bitmap: Bitmap): Reader {
  const { width, height } = bitmap;
  const colours = coloursOf(bitmap);
  return (x, y) => (x >= 0 && y >= 0 && x < width && y < height ? colours.getUint32(4 * (y * width + x)) : 0);
}

export function cropped(bitmap: Bitmap, x1: number, y1: number, x2: number, y2: number): Bitmap {
  const [read, left, top] = [reader(bitmap), Math.min(x1, x2), Math.min(y1, y2)];
  return bitmapFrom(Math.abs(x2 - x1), Math.abs(y2 - y1), (x, y) => read(left + x, top + y));
}

export function pasted(bitmap: Bitmap, patch: Bitmap, left: number, top: number): Bitmap {
  const [under, over] = [reader(bitmap), reader(patch)];
  return bitmapFrom(bitmap.width, bitmap.height, (x, y) => blend(over(x - left, y - top), under(x, y)));
}

/** Scaled, then turned clockwise, in a bitmap just large enough for it. */
export function transformed(bitmap: Bitmap, factor: number, degrees: number): Bitmap {
  const [read, cos, sin] = [reader(bitmap), Math.cos(degrees * RADIANS), Math.sin(degrees * RADIANS)];
  const across = (a: number, b: number): number =>
    Math.max(Math.round(factor * (a * Math.abs(cos) + b * Math.abs(sin))), 1);
  const [width, height] = [across(bitmap.width, bitmap.height), across(bitmap.height, bitmap.width)];
  return bitmapFrom(width, height, (x, y) => {
    const [dx, dy] = [(x + 0.5 - width / 2) / factor, (y + 0.5 - height / 2) / factor];
    return read(
      Math.floor(bitmap.width / 2 + dx * cos + dy * sin),
      Math.floor(bitmap.height / 2 - dx * sin + dy * cos),
    );
  });
}

export function flooded(bitmap: Bitmap, start: number, old: Colour, colour: Colour): Bitmap {
  const [read, colours, { width, height }] = [reader(bitmap), coloursOf(bitmap), bitmap];
  const marks = flood(bitmap, start, (at) => colours.getUint32(4 * at) === old);
  return bitmapFrom(width, height, (x, y) => (marks[y * width + x] ? colour : read(x, y)));
}
