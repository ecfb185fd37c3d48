import type { Bitmap, Font, Image } from "../../../contracts/drawing-shapes.ts";

export const RADIANS = Math.PI / 180;

/** How many straight pieces keep an arc within a twentieth of a pixel. */
export function piecesOfArc(radius: number, degrees: number): number {
  const pieces = (Math.abs(degrees) * RADIANS * Math.sqrt(Math.abs(radius))) / 0.6;
  return Math.min(Math.max(Math.ceil(pieces), Math.ceil(Math.abs(degrees) / 45), 1), 2000);
}

/** Anticlockwise from the east as seen on the screen, with both ends. */
export function ellipsePoints(x: number, y: number, a: number, b: number, start = 0, extent = 360): number[] {
  // A multiple of four puts points at a whole ellipse's top, bottom and sides.
  const pieces = 4 * Math.ceil(piecesOfArc(Math.max(a, b), extent) / 4);
  const points: number[] = [];
  for (let piece = 0; piece <= pieces; piece++) {
    const angle = (start + (extent * piece) / pieces) * RADIANS;
    points.push(x + a * Math.cos(angle), y - b * Math.sin(angle));
  }
  return points;
}

/** The Bézier curve of any degree with these control points. */
export function curvePoints(controls: readonly number[]): number[] {
  const pieces = 64;
  return Array.from({ length: pieces + 1 }, (_, piece) => {
    let level = controls;
    while (level.length > 2) {
      const before = level;
      level = before.slice(2).map((next, at) => before[at]! + ((next - before[at]!) * piece) / pieces);
    }
    return level;
  }).flat();
}

export function rectanglePoints(x1: number, y1: number, x2: number, y2: number): number[] {
  return [x1, y1, x2, y1, x2, y2, x1, y2];
}

export const cornersOf = ({ x, y, bitmap }: Image): number[] =>
  rectanglePoints(x, y, x + bitmap.width, y + bitmap.height);

/** `across` and `down` are the fractions of the bitmap that lie left of and above the point. */
export function imageAt(bitmap: Bitmap, x: number, y: number, across: number, down: number): Image {
  const [left, top] = [x - across * bitmap.width, y - down * bitmap.height];
  return { kind: "image", x: Math.round(left), y: Math.round(top), bitmap };
}

export function boundsOf(points: readonly number[]): Record<"left" | "top" | "right" | "bottom", number> {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < points.length; at += 2) {
    left = Math.min(left, points[at]!);
    right = Math.max(right, points[at]!);
    top = Math.min(top, points[at + 1]!);
    bottom = Math.max(bottom, points[at + 1]!);
  }
  return { left, top, right, bottom };
}

/** An estimate: an engine has no fonts to measure. */
export function textWidth(text: string, { family, size, bold }: Font): number {
  if (/courier|mono/i.test(family)) return 0.6 * size * text.length;
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  const ems =
    0.56 * text.length -
    0.29 * count(/[ ijlftrI.,:;!'()]/g) +
    0.14 * count(/[A-Z]/g) +
    0.24 * count(/[mwMW@]/g);
  return ems * size * (bold ? 1.08 : 1);
}
