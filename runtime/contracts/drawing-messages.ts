import type { Bitmap, Colour, Font, Shape } from "./drawing-shapes.ts";

export const CURSORS = ["default", "crosshair", "pointer", "move", "text", "wait"] as const;

/** The drawing surface's settings: everything except its shapes. */
export interface SurfaceSettings {
  readonly width: number;
  readonly height: number;
  readonly background: Colour;
  /** The pixel that is shown at the top left, and how large; only the robot's paper ever changes these. */
  readonly left: number;
  readonly top: number;
  readonly zoom: number;
  readonly visible: boolean;
  readonly title: string;
  readonly status: { readonly text: string; readonly font?: Font; readonly colour?: Colour } | null;
  readonly cursor: (typeof CURSORS)[number] | Bitmap;
  readonly wantsMouse: boolean;
  readonly wantsKeys: boolean;
}

export const DEFAULT_SETTINGS: SurfaceSettings = {
  width: 800,
  height: 600,
  background: 0xffffffff,
  left: 0,
  top: 0,
  zoom: 1,
  visible: true,
  title: "",
  status: null,
  cursor: "default",
  wantsMouse: false,
  wantsKeys: false,
};

/** Java's bit masks for modifier keys, which TigerJython programs compare against. */
export const MODIFIERS = { shift: 1, ctrl: 2, meta: 4, alt: 8 } as const;

export interface PointerInput {
  readonly kind: "down" | "up" | "move" | "enter" | "exit";
  /** In the surface's pixels. */
  readonly x: number;
  readonly y: number;
  /** 1 is the left button, 2 the middle one and 3 the right one. */
  readonly button: number;
  readonly modifiers: number;
}

export interface KeyInput {
  readonly kind: "keyDown" | "keyUp";
  /** As in `KeyboardEvent.key`. */
  readonly key: string;
  /** The small Latin letter or the digit that shares the key, if `key` is something else. */
  readonly latin?: string;
  readonly modifiers: number;
}

export interface Question {
  readonly kind: "message" | "text" | "yes-no";
  readonly title: string;
  readonly prompt: string;
  readonly initial: string;
}

export const INSTRUMENTS = [
  "sine",
  "piano",
  "guitar",
  "harp",
  "trumpet",
  "xylophone",
  "organ",
  "violin",
  "panflute",
  "bird",
  "seashore",
] as const;

export interface Tone {
  readonly hertz: number;
  readonly milliseconds: number;
  /** The delay before the tone starts, in milliseconds. */
  readonly after: number;
  readonly instrument: (typeof INSTRUMENTS)[number];
  /** From 0 to 1. */
  readonly volume: number;
}

/** Asks the host to decode or encode an image, because an engine has no image codecs. */
export type ImageRequest =
  | { readonly type: "image-request"; readonly decode: Uint8Array }
  | { readonly type: "image-request"; readonly encode: Bitmap; readonly format: "png" | "jpeg" };

/** `null` if the image could not be read or written. */
export interface ImageAnswer {
  readonly type: "image-answer";
  readonly result: Bitmap | Uint8Array | null;
}

export interface DrawingUpdate {
  readonly type: "drawing";
  /** How many of the shapes already sent to keep; `shapes` are appended to them. */
  readonly keep: number;
  readonly shapes: readonly Shape[];
  /** Shapes shown above the drawing without being part of it, such as turtles. */
  readonly overlay: readonly Shape[];
  readonly scene: SurfaceSettings;
}

export type ToDrawing =
  | { readonly type: "drawing-input"; readonly input: PointerInput | KeyInput }
  /** `null` for Cancel; "yes" or "no" to a question of that kind. */
  | { readonly type: "drawing-answer"; readonly answer: string | null }
  | ImageAnswer;

export type FromDrawing =
  /** About once a frame in real time; only at the end under a script. */
  | DrawingUpdate
  | { readonly type: "drawing-question"; readonly question: Question }
  | { readonly type: "drawing-tone"; readonly tone: Tone }
  /** A file that the program saved, for the learner to download. */
  | { readonly type: "drawing-file"; readonly name: string; readonly bytes: Uint8Array }
  | ImageRequest;
