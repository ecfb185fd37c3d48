import type { Colour, Path, Region } from "../../../contracts/drawing-shapes.ts";
import { flood, runsOf } from "./flood.ts";
import { blend } from "./raster.ts";
import { scan } from "./scan.ts";
import type { Surface } from "./surface.ts";

type Pixel = [x: number, y: number];

/** The pixel at a point of the program's, if it is on the surface or on its very edge. */
export function pixelAt({ view, settings }: Surface, x: number, y: number): Pixel | undefined {
  const along = (place: number, side: number): number =>
    place > -0.001 && place < side + 0.001 ? Math.min(Math.trunc(place), side - 1) : NaN;
  const pixel: Pixel = [along(view.pixelX(x), settings.width), along(view.pixelY(y), settings.height)];
  return pixel.some(Number.isNaN) ? undefined : pixel;
}

export function colourAt(surface: Surface, x: number, y: number): Colour | undefined {
  const pixel = pixelAt(surface, x, y);
  const { width, background } = surface.settings;
  return pixel && blend(surface.raster().colours[pixel[1] * width + pixel[0]]!, background);
}

/**
 * Fills the area of one colour around a point. The fill goes beneath the lines that bound it and reaches
 * a pixel under them, so that their smooth edges neither turn jagged nor leave a pale seam.
 */
export function floodFill(surface: Surface, x: number, y: number, colour: Colour): void {
  const pixel = pixelAt(surface, x, y);
  const old = colourAt(surface, x, y);
  if (!pixel || old === colour) return;
  const raster = surface.raster();
  const { colours, depths, width } = raster;
  const { background } = surface.settings;
  const marks = flood(raster, pixel[1] * width + pixel[0], (at) => blend(colours[at]!, background) === old);
  let depth = surface.shapes[0]?.kind === "image" ? 1 : 0;
  for (let at = 0; at < marks.length; at++) if (marks[at] && depths[at]! > depth) depth = depths[at]!;
  const inside = (at: number): boolean => marks[at] === 1;
  for (let at = 0; at < marks.length; at++) {
    if (inside(at)) {
      colours[at] = blend(colour, colours[at]!);
      depths[at] = depth + 1;
    } else if (depths[at]! > depth) {
      depths[at]!++;
      const beside = (at % width > 0 && inside(at - 1)) || (at % width < width - 1 && inside(at + 1));
      if (beside || inside(at - width) || inside(at + width)) marks[at] = 2;
    }
  }
  raster.depth++;
  surface.insert(depth, { kind: "region", runs: runsOf(marks, width), colour }, raster);
}

/** Swaps the shape's colour with `other` wherever it lies, so that painting it twice leaves no trace. */
export function paintExclusively(surface: Surface, shape: Path | Region, other: Colour): void {
  const raster = surface.raster();
  const flipped = (shape.colour ^ other) & 0xffffff00;
  const seen = new Set<number>();
  const regions = new Map<Colour, number[]>();
  scan(shape, raster, (y, from, to) => {
    for (let x = from; x < to; x++) {
      const at = y * raster.width + x;
      if (seen.has(at)) continue;
      seen.add(at);
      const colour = (blend(raster.colours[at]!, surface.settings.background) ^ flipped) >>> 0;
      const runs = regions.get(colour) ?? [];
      if (runs.at(-2) === y && runs.at(-3)! + runs.at(-1)! === x) runs[runs.length - 1]!++;
      else runs.push(x, y, 1);
      regions.set(colour, runs);
    }
  });
  for (const [colour, runs] of regions) surface.add({ kind: "region", runs, colour });
}
