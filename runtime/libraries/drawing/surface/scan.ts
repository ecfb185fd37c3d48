import type { Bitmap, Path, Region } from "../../../contracts/drawing-shapes.ts";
import { ellipsePoints } from "./outlines.ts";

/** Called with the pixels from `from` up to but not including `to` in row `y`, all of them on the surface. */
export type Span = (y: number, from: number, to: number) => void;

export type Size = Pick<Bitmap, "width" | "height">;

function scanPolygon(points: readonly number[], height: number, span: Span): void {
  const rows = new Map<number, number[]>();
  for (let at = 0; at < points.length; at += 2) {
    const next = (at + 2) % points.length;
    const [x1, y1, x2, y2] = [points[at]!, points[at + 1]!, points[next]!, points[next + 1]!];
    const end = Math.min(height, Math.ceil(Math.max(y1, y2) - 0.5));
    for (let y = Math.max(0, Math.ceil(Math.min(y1, y2) - 0.5)); y < end; y++) {
      const x = Math.ceil(x1 + ((y + 0.5 - y1) * (x2 - x1)) / (y2 - y1) - 0.5);
      if (!rows.get(y)?.push(x)) rows.set(y, [x]);
    }
  }
  for (const [y, crossings] of rows) {
    crossings.sort((a, b) => a - b);
    for (let at = 0; at + 1 < crossings.length; at += 2) span(y, crossings[at]!, crossings[at + 1]!);
  }
}

/** Leaves no gap that a flood fill could leak through. Only the rows on the surface are visited. */
function scanHairline(x1: number, y1: number, x2: number, y2: number, height: number, span: Span): void {
  if (y1 > y2) return scanHairline(x2, y2, x1, y1, height, span);
  const slope = y2 > y1 ? (x2 - x1) / (y2 - y1) : 0;
  const last = Math.min(Math.floor(y2), height - 1);
  for (let y = Math.max(Math.floor(y1), 0); y <= last; y++) {
    const enters = y > y1 ? x1 + (y - y1) * slope : x1;
    const leaves = y + 1 <= y2 ? x1 + (y + 1 - y1) * slope : x2;
    span(y, Math.floor(Math.min(enters, leaves)), Math.floor(Math.max(enters, leaves)) + 1);
  }
}

function scanStroke({ points, pen }: Path, height: number, span: Span): void {
  const radius = pen / 2;
  for (let at = 0; at < points.length; at += 2) {
    const [x1, y1] = [points[at]!, points[at + 1]!];
    const [x2, y2] = [points[at + 2] ?? x1, points[at + 3] ?? y1];
    scanHairline(x1, y1, x2, y2, height, span);
    if (pen <= 1.5) continue;
    scanPolygon(ellipsePoints(x1, y1, radius, radius), height, span);
    const scale = radius / (Math.hypot(x2 - x1, y2 - y1) || 1);
    const [dx, dy] = [(y1 - y2) * scale, (x2 - x1) * scale];
    scanPolygon([x1 + dx, y1 + dy, x2 + dx, y2 + dy, x2 - dx, y2 - dy, x1 - dx, y1 - dy], height, span);
  }
}

/** Visits the pixels that a shape covers, some of them more than once. */
export function scan(shape: Path | Region, { width, height }: Size, visit: Span): void {
  const span: Span = (y, from, to) => {
    if (y >= 0 && y < height && from < width && to > 0) visit(y, Math.max(from, 0), Math.min(to, width));
  };
  if (shape.kind === "path") {
    return shape.pen > 0 ? scanStroke(shape, height, span) : scanPolygon(shape.points, height, span);
  }
  const { runs } = shape;
  for (let at = 0; at < runs.length; at += 3) span(runs[at + 1]!, runs[at]!, runs[at]! + runs[at + 2]!);
}
