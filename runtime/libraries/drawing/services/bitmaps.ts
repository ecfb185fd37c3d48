import type { Service } from "../../../contracts/python-library.ts";
import { didYouMean, PythonError, valueError } from "../../common/python-error.ts";
import { nearest } from "../../../text/nearest.ts";
import type { ImageRequest } from "../../../contracts/drawing-messages.ts";
import type { Bitmap, Colour } from "../../../contracts/drawing-shapes.ts";
import type { DrawingSession } from "../session.ts";
import { bitmapFrom, cropped, flooded, pasted, transformed } from "../surface/bitmaps.ts";
import { imageAt } from "../surface/outlines.ts";
import { coloursOf } from "../surface/raster.ts";
import { coordinates, number } from "./arguments.ts";

/** Python never frees a bitmap, so past this total the least recently used ones are dropped. */
const MAX_BYTES = 256 * 2 ** 20;
const OVERHEAD_BYTES = 1024;
const NO_WEB_IMAGES = "images from the web are not offered; add the file to your project";

const whole = (values: readonly unknown[]): number[] => coordinates(values).map(Math.floor);
const baseName = (path: string): string => path.replace(/^.*[/\\]/, "").normalize();

export function bitmapIn({ bitmaps }: DrawingSession, id: number): Bitmap {
  const bitmap = bitmaps.get(id);
  if (!bitmap) throw new PythonError("MemoryError", "this bitmap was dropped to make room for newer ones");
  bitmaps.delete(id);
  bitmaps.set(id, bitmap);
  return bitmap;
}

function offsetOf({ width, height }: Bitmap, x: unknown, y: unknown): number {
  const [column = 0, row = 0] = whole([x, y]);
  if (column >= 0 && row >= 0 && column < width && row < height) return row * width + column;
  const message = `(${column}, ${row}) is outside this bitmap of ${width} by ${height} pixels`;
  throw new PythonError("IndexError", message);
}

/** Bitmaps stay here, and Python holds their numbers. Files cross as text with one character for each byte. */
export function bitmapServices(session: DrawingSession): Record<string, Service> {
  const { bitmaps, host, surface } = session;
  const files = new Map(host.program.files.map(({ name, bytes }) => [name.normalize(), bytes]));
  const decoded = new Map<Uint8Array, Bitmap>();
  /** Bitmaps that share their pixels, and so must be copied before they are changed. */
  const shared = new WeakSet<Bitmap>();
  let [lastId, bytesKept] = [0, 0];
  const get = (id: number): Bitmap => bitmapIn(session, id);
  const bytesOf = (data: string): Uint8Array => Uint8Array.from(data, (character) => character.charCodeAt(0));

  function keep(bitmap: Bitmap): number[] {
    bytesKept += bitmap.pixels.length + OVERHEAD_BYTES;
    for (const [id, old] of bitmaps) {
      if (bytesKept <= MAX_BYTES) break;
      bitmaps.delete(id);
      bytesKept -= old.pixels.length + OVERHEAD_BYTES;
    }
    bitmaps.set(++lastId, bitmap);
    return [lastId, bitmap.width, bitmap.height];
  }

  async function convert<Result>(request: ImageRequest, what: string): Promise<Result> {
    host.send(request);
    const { result } = await session.next("image-answer");
    if (!result) throw valueError(`${what} is not a PNG, JPEG, GIF or WebP image, or is too large`);
    return result as Result;
  }

  return {
    bitmap_new(...size: unknown[]) {
      const [width = 0, height = 0] = whole(size);
      return keep(bitmapFrom(width, height, () => 0));
    },
    bitmap_load(path: string) {
      if (/^https?:/i.test(path)) throw new PythonError("NotImplementedError", NO_WEB_IMAGES);
      const bytes = files.get(baseName(path));
      if (!bytes) {
        const meant = nearest(baseName(path), files.keys(), Infinity);
        throw valueError(`this project has no file "${baseName(path)}"${didYouMean(meant)}`);
      }
      const known = decoded.get(bytes);
      if (known) return keep(known);
      return convert<Bitmap>({ type: "image-request", decode: bytes }, `"${path}"`).then((bitmap) => {
        decoded.set(bytes, bitmap);
        shared.add(bitmap);
        return keep(bitmap);
      });
    },
    bitmap_decode: async (data: string) =>
      keep(await convert({ type: "image-request", decode: bytesOf(data) }, "the data")),
    async bitmap_encode(id: number, format: "png" | "jpeg") {
      const request: ImageRequest = { type: "image-request", encode: get(id), format };
      const bytes = await convert<Uint8Array>(request, "the bitmap");
      return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    },
    bitmap_save(data: string, path: string) {
      const [name, bytes] = [baseName(path), bytesOf(data)];
      files.set(name, bytes);
      host.send({ type: "drawing-file", name, bytes });
    },
    bitmap_of_drawing: () => keep(surface.raster().toBitmap(surface.settings.background)),
    bitmap_get: (id: number, x: unknown, y: unknown) =>
      coloursOf(get(id)).getUint32(4 * offsetOf(get(id), x, y)),
    bitmap_set(id: number, x: unknown, y: unknown, colour: Colour) {
      if (shared.has(get(id))) bitmaps.set(id, { ...get(id), pixels: get(id).pixels.slice() });
      coloursOf(get(id)).setUint32(4 * offsetOf(get(id), x, y), colour);
    },
    bitmap_crop: (id: number, ...corners: unknown[]) =>
      keep(cropped(get(id), ...(whole(corners) as [number, number, number, number]))),
    bitmap_paste: (id: number, patch: number, ...at: unknown[]) =>
      keep(pasted(get(id), get(patch), ...(whole(at) as [number, number]))),
    bitmap_scale: (id: number, factor: unknown, angle: unknown) =>
      keep(transformed(get(id), number(factor, "the factor", 0.0001), number(angle, "the angle"))),
    bitmap_flood: (id: number, x: unknown, y: unknown, old: Colour, colour: Colour) =>
      keep(flooded(get(id), offsetOf(get(id), x, y), old, colour)),
    bitmap_draw(id: number, pointX: unknown, pointY: unknown, across: number, down: number) {
      const bitmap = get(id);
      const [x = 0, y = 0] = surface.view.pixels(coordinates([pointX, pointY]));
      shared.add(bitmap);
      surface.add(imageAt(bitmap, x, y, across, down));
      return session.afterCommand();
    },
  };
}
