import type { Size } from "../drawing/surface/scan.ts";
import { wrapped } from "./pose.ts";

type Segment = [x1: number, y1: number, x2: number, y2: number];

/** A line that wraps more often than this has long since covered all that it will. */
const MAX_CROSSINGS = 2000;

/** The pieces of a line, in pixels, that comes back in at the opposite edge whenever it leaves the surface. */
export function wrappedPieces([startX, startY, endX, endY]: Segment, { width, height }: Size): Segment[] {
  const pieces: Segment[] = [];
  let [x, y, dx, dy] = [wrapped(startX, width), wrapped(startY, height), endX - startX, endY - startY];
  const toEdge = (place: number, change: number, side: number): number =>
    change === 0 ? Infinity : ((change > 0 ? side : 0) - place) / change;
  while (pieces.length < MAX_CROSSINGS) {
    const [across, down] = [toEdge(x, dx, width), toEdge(y, dy, height)];
    const fraction = Math.min(across, down, 1);
    pieces.push([x, y, (x += dx * fraction), (y += dy * fraction)]);
    if (fraction === 1) break;
    if (fraction === across) x = dx > 0 ? 0 : width;
    if (fraction === down) y = dy > 0 ? 0 : height;
    [dx, dy] = [dx * (1 - fraction), dy * (1 - fraction)];
  }
  return pieces;
}
