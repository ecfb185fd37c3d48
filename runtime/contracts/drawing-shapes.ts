/** 0xRRGGBBAA. A number, not a string, so that a program cannot inject markup through a colour. */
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
  /** The kind that an exercise's check sees. Without it, the check sees lines or a polygon. */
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
  /** The position of the text's baseline. */
  readonly y: number;
  readonly text: string;
  readonly font: Font;
  readonly align: "left" | "center" | "right";
  readonly colour: Colour;
  /** The text's background colour. The renderer measures the text to size the background. */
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
