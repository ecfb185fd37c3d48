import type { Size } from "./scan.ts";

/** Marks with 1 each pixel that can be reached from `start` through pixels that match, never diagonally. */
export function flood({ width, height }: Size, start: number, matches: (at: number) => boolean): Uint8Array {
  const reached = new Uint8Array(width * height);
  const waiting = [start];
  for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
    if (reached[at] !== 0 || !matches(at)) continue;
    reached[at] = 1;
    waiting.push(at - width, at + width);
    if (at % width > 0) waiting.push(at - 1);
    if (at % width < width - 1) waiting.push(at + 1);
  }
  return reached;
}

/** The marked pixels as a region's runs. */
export function runsOf(marks: Uint8Array, width: number): number[] {
  const runs: number[] = [];
  for (let at = 0; at < marks.length; at++) {
    if (!marks[at]) continue;
    if (at % width > 0 && marks[at - 1]) runs[runs.length - 1]!++;
    else runs.push(at % width, Math.floor(at / width), 1);
  }
  return runs;
}
