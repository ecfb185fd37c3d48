/** 0xRRGGBBAA. A number cannot carry markup, whatever the program that chose it. */
export type Colour = number;

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha, row by row from the top. */
  readonly pixels: Uint8Array;
}

export interface Font {
  readonly family: string;
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
}

interface Owned {
  /** The turtle that drew it, and any stamp that it is part of, so that it can be taken away again. */
  readonly owner?: number;
  readonly stamp?: number;
}

/** A line through points, or the area inside them. */
export interface Path extends Owned {
  readonly kind: "path";
  /** x, y, x, y, … */
  readonly points: readonly number[];
  readonly colour: Colour;
  /** The width of the pen; 0 fills the area. */
  readonly pen: number;
  /** What an exercise calls it, if not so many lines or a polygon. */
  readonly figure?: "circle" | "ellipse" | "arc" | "curve" | "stamp";
}

/** Whole pixels, as a flood fill leaves them. */
export interface Region extends Owned {
  readonly kind: "region";
  /** x, y, length, x, y, length, … */
  readonly runs: readonly number[];
  readonly colour: Colour;
}

export interface Label extends Owned {
  readonly kind: "text";
  readonly x: number;
  /** Of the baseline. */
  readonly y: number;
  readonly text: string;
  readonly font: Font;
  readonly align: "left" | "center" | "right";
  readonly colour: Colour;
  /** Behind the letters, as wide as whoever shows them finds them to be. */
  readonly paper?: Colour;
}

export interface Image extends Owned {
  readonly kind: "image";
  readonly x: number;
  readonly y: number;
  readonly bitmap: Bitmap;
}

/** Shapes are measured in pixels from the top left. */
export type Shape = Path | Region | Label | Image;

export const MAX_SIDE = 2000;
export const MAX_BITMAP_PIXELS = 4096 * 4096;
export const MAX_TEXT_LENGTH = 2000;
/** A drawing that weighs more is flattened into one image. */
export const MAX_WEIGHT = 600_000;

/** What a shape costs to keep and to send, counted in points. */
export function weightOf(shape: Shape): number {
  switch (shape.kind) {
    case "path":
      return 2 + shape.points.length / 2;
    case "region":
      return 2 + shape.runs.length / 3;
    case "text":
      return 20 + shape.text.length / 4;
    case "image":
      return 20 + shape.bitmap.pixels.length / 64;
  }
}

export function cssColour(colour: Colour): string {
  const digits = colour.toString(16).padStart(8, "0");
  return `#${digits.endsWith("ff") ? digits.slice(0, 6) : digits}`;
}

/** The family with a fallback of its own kind, since few devices have the fonts that programs name. */
export function cssFamily({ family }: Font): string {
  const generic = /courier|mono|consol/i.test(family)
    ? "'Courier New', monospace"
    : /times|georgia|^serif/i.test(family)
      ? "'Times New Roman', serif"
      : "Arial, sans-serif";
  return `'${family.replace(/[^\p{L}\p{N} -]/gu, "")}', ${generic}`;
}

export function cssFont(font: Font): string {
  return `${font.italic ? "italic " : ""}${font.bold ? "bold " : ""}${font.size}px ${cssFamily(font)}`;
}
