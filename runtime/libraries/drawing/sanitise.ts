// An untrusted program can make its engine send anything, so a host rebuilds each value from checked fields.
import { DEFAULT_SETTINGS, CURSORS, type SurfaceSettings } from "../../contracts/drawing-messages.ts";
import {
  MAX_BITMAP_PIXELS,
  MAX_SIDE,
  MAX_TEXT_LENGTH,
  type Bitmap,
  type Font,
  type Shape,
} from "../../contracts/drawing-shapes.ts";

type Fields = Readonly<Record<string, unknown>>;

const FAR = 1e7;

export const fieldsOf = (value: unknown): Fields => Object(value) as Fields;

export function within(value: unknown, least: number, most: number): number {
  return typeof value === "number" && value >= least ? Math.min(value, most) : least;
}

export function textOf(value: unknown): string {
  return typeof value === "string" ? value.slice(0, MAX_TEXT_LENGTH) : "";
}

export function oneOf<T>(choices: readonly [T, ...T[]], value: unknown): T {
  return choices.find((choice) => choice === value) ?? choices[0];
}

/** Not `instanceof`: under Node the bytes may come from another context. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : undefined;
}

const colourOf = (value: unknown): number => Math.floor(within(value, 0, 0xffffffff));
const placeOf = (value: unknown): number => within(value, -FAR, FAR);
const placesOf = (value: unknown): number[] =>
  Array.isArray(value) && value.length <= FAR ? Array.from(value, placeOf) : [];

function fontOf(value: unknown): Font {
  const { family, size, bold, italic } = fieldsOf(value);
  return { family: textOf(family), size: within(size, 1, MAX_SIDE), bold: !!bold, italic: !!italic };
}

export function bitmapOf(value: unknown): Bitmap | undefined {
  const fields = fieldsOf(value);
  const width = Math.floor(within(fields.width, 1, MAX_BITMAP_PIXELS));
  const height = Math.floor(within(fields.height, 1, MAX_BITMAP_PIXELS / width));
  const pixels = bytesOf(fields.pixels);
  return pixels?.length === width * height * 4 ? { width, height, pixels } : undefined;
}

export function shapeOf(value: unknown): Shape | undefined {
  const shape = fieldsOf(value);
  const colour = colourOf(shape.colour);
  switch (shape.kind) {
    case "path":
      return { kind: "path", points: placesOf(shape.points), colour, pen: within(shape.pen, 0, FAR) };
    case "region":
      return { kind: "region", runs: placesOf(shape.runs), colour };
    case "text":
      return {
        kind: "text",
        x: placeOf(shape.x),
        y: placeOf(shape.y),
        text: textOf(shape.text),
        font: fontOf(shape.font),
        align: oneOf(["left", "center", "right"], shape.align),
        colour,
        paper: shape.paper === undefined ? undefined : colourOf(shape.paper),
      };
    case "image": {
      const bitmap = bitmapOf(shape.bitmap);
      return bitmap && { kind: "image", x: placeOf(shape.x), y: placeOf(shape.y), bitmap };
    }
  }
}

export function settingsOf(value: unknown): SurfaceSettings {
  const settings = { ...DEFAULT_SETTINGS, ...fieldsOf(value) };
  const { text, font, colour } = fieldsOf(settings.status);
  return {
    width: Math.floor(within(settings.width, 1, MAX_SIDE)),
    height: Math.floor(within(settings.height, 1, MAX_SIDE)),
    background: colourOf(settings.background),
    left: placeOf(settings.left),
    top: placeOf(settings.top),
    zoom: within(settings.zoom, 1 / FAR, 1),
    visible: !!settings.visible,
    title: textOf(settings.title),
    status: settings.status
      ? {
          text: textOf(text),
          font: font ? fontOf(font) : undefined,
          colour: colour === undefined ? undefined : colourOf(colour),
        }
      : null,
    cursor: bitmapOf(settings.cursor) ?? oneOf(CURSORS, settings.cursor),
    wantsMouse: !!settings.wantsMouse,
    wantsKeys: !!settings.wantsKeys,
  };
}
