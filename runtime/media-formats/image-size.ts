import type { Bitmap } from "../contracts/drawing-shapes.ts";
import type { Crop } from "../contracts/engine-protocol.ts";
import { decodeText } from "../text/decode.ts";
import { pngChunks } from "./png-chunks.ts";

export type Size = Pick<Bitmap, "width" | "height">;

const ascii = (view: DataView, start: number, length: number): string =>
  String.fromCharCode(...Array.from({ length }, (_, index) => view.getUint8(start + index)));

const upright = (width: number, height: number, turned = false): Size =>
  turned ? { width: height, height: width } : { width, height };

function pngSize(view: DataView): Size | undefined {
  if (ascii(view, 12, 4) !== "IHDR") return undefined;
  let turned: boolean | undefined;
  for (const { type, start } of pngChunks(view)) {
    // Browsers heed only EXIF data that comes before the pixels.
    if (type === "eXIf" || type === "IDAT") turned ??= type === "eXIf" && isTurned(view, start);
    // A download that was cut short has a good header, but never reaches its last chunk.
    if (type === "IEND") return upright(view.getUint32(16), view.getUint32(20), turned);
  }
  return undefined;
}

/** Whether the EXIF data at `tiff` gives the picture a quarter turn. */
function isTurned(view: DataView, tiff: number): boolean {
  const little = view.getUint8(tiff) === 0x49;
  const directory = tiff + view.getUint32(tiff + 4, little);
  for (let index = 0; directory + 14 + 12 * index <= view.byteLength; index++) {
    if (index >= view.getUint16(directory, little)) break;
    const entry = directory + 2 + 12 * index;
    if (view.getUint16(entry, little) === 0x0112)
      return [5, 6, 7, 8].includes(view.getUint16(entry + 8, little));
  }
  return false;
}

function jpegSize(view: DataView): Size | undefined {
  let turned: boolean | undefined;
  for (let at = 2; view.getUint8(at) === 0xff;) {
    const marker = view.getUint8(at + 1);
    if (marker === 0xe1 && ascii(view, at + 4, 4) === "Exif") turned ??= isTurned(view, at + 10);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      return upright(view.getUint16(at + 7), view.getUint16(at + 5), turned);
    }
    at += marker === 0xff ? 1 : 2 + view.getUint16(at + 2);
  }
  return undefined;
}

function webpSize(view: DataView): Size | undefined {
  const bits = (at: number, skip: number, count: number): number =>
    (view.getUint32(at, true) >>> skip) & (2 ** count - 1);
  switch (ascii(view, 12, 4)) {
    case "VP8 ":
      return { width: bits(26, 0, 14), height: bits(26, 16, 14) };
    case "VP8L":
      return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1 };
    case "VP8X":
      return { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1 };
  }
}

const PIXELS_PER_UNIT = new Map(
  Object.entries({ "": 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16 }),
);

function svgSize(bytes: Uint8Array): Size | undefined {
  const text = decodeText(bytes).replace(/<!--[^]*?(-->|$)/g, "");
  const root = /<svg[\s>][^>]*/.exec(text)?.[0];
  if (root === undefined) return undefined;
  const value = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1]?.trim() ?? "";
  const pixels = (length: string): number =>
    parseFloat(length) * (PIXELS_PER_UNIT.get(/[a-z%]*$/.exec(length)![0]) ?? NaN);
  const [, , boxWidth = 0, boxHeight = 0] = value("viewBox")
    .split(/[\s,]+/)
    .map(Number);
  const [width, height] = [pixels(value("width")), pixels(value("height"))];
  const ratio = boxWidth / boxHeight;
  // 300 × 150 is what browsers give a picture that states no size.
  return {
    width: Math.round(width || height * ratio || boxWidth || 300),
    height: Math.round(height || width / ratio || boxHeight || 150),
  };
}

function readSize(bytes: Uint8Array): Size | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (ascii(view, 0, 4) === "\x89PNG") return pngSize(view);
  if (view.getUint16(0) === 0xffd8) return jpegSize(view);
  if (ascii(view, 0, 4) === "GIF8")
    return { width: view.getUint16(6, true), height: view.getUint16(8, true) };
  if (ascii(view, 0, 4) === "RIFF") return ascii(view, 8, 4) === "WEBP" ? webpSize(view) : undefined;
  return svgSize(bytes);
}

/** The size at which a PNG, JPEG, GIF, WebP or SVG file is shown, or nothing if it is none of these. */
export function imageSize(bytes: Uint8Array): Size | undefined {
  try {
    const size = readSize(bytes);
    return size && size.width > 0 && size.height > 0 ? size : undefined;
  } catch (thrown) {
    if (thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}

export const WHOLE_IMAGE: Crop = { originX: 0, originY: 0, width: 1, height: 1, scale: 1 };

export function croppedSize({ width, height }: Size, crop: Crop | undefined): Size {
  if (!crop) return { width, height };
  const scaled = (pixels: number): number => Math.max(1, Math.round(pixels * crop.scale));
  return { width: scaled(width * crop.width), height: scaled(height * crop.height) };
}
