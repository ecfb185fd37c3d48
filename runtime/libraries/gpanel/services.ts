import {
  atLeastZero,
  coordinates,
  font,
  number,
  shortened,
  type FontParts,
} from "../drawing/services/arguments.ts";
import type { Colour, Label, Path, Region } from "../../contracts/drawing-shapes.ts";
import { MAX_WEIGHT } from "../drawing/surface/weight.ts";
import type { DrawingSession } from "../drawing/session.ts";
import { curvePoints, ellipsePoints } from "../drawing/surface/outlines.ts";
import { paintExclusively, pixelAt } from "../drawing/surface/pixels.ts";
import type { Service } from "../../contracts/python-library.ts";

/** The `graphicsLimit` that stands for the surface's own limit. */
const USUAL_GRAPHICS_LIMIT = 100;

/** The figures of `gpanel`. Python keeps the cursor and sorts out the many ways of giving points. */
export function gpanelServices(session: DrawingSession): Record<string, Service> {
  const { surface } = session;
  let [colour, width]: [Colour, number] = [0x000000ff, 1];
  let exclusive: Colour | null = null;
  const pixels = (points: readonly unknown[]): number[] => surface.view.pixels(coordinates(points));

  function paint(shape: Path | Region): boolean {
    if (exclusive === null) surface.add(shape);
    else paintExclusively(surface, shape, exclusive);
    return session.afterCommand();
  }

  function figure(points: number[], filled: boolean, name?: Path["figure"]): boolean {
    return paint({ kind: "path", points, colour, pen: filled ? 0 : width, figure: name });
  }

  function write(label: Label): void {
    // Text is not rasterised, so in XOR mode writing a label again removes it.
    const twin = exclusive === null ? undefined : JSON.stringify(label);
    const first =
      twin && surface.shapes.findLast((shape) => shape.kind === "text" && JSON.stringify(shape) === twin);
    if (first) surface.replace(surface.shapes.filter((shape) => shape !== first));
    else surface.add(label);
  }

  return {
    gpanel_limit(limit: unknown) {
      surface.mostWeight = MAX_WEIGHT * Math.min(number(limit, "graphicsLimit", 1) / USUAL_GRAPHICS_LIMIT, 1);
    },
    gpanel_colour: (chosen: Colour) => void (colour = chosen),
    gpanel_width: (chosen: unknown) =>
      void (width = Math.max(number(chosen, "the line's width", 0, 10_000), 1)),
    gpanel_exclusive: (other: Colour | null) => void (exclusive = other),
    gpanel_line(...ends: unknown[]) {
      const points = pixels(ends);
      if (exclusive !== null) return figure(points, false);
      surface.line(...(points as [number, number, number, number]), colour, width);
      return session.afterCommand();
    },
    gpanel_path: (points: readonly unknown[], filled: boolean) => figure(pixels(points), filled),
    gpanel_curve: (controls: readonly unknown[]) => figure(curvePoints(pixels(controls)), false, "curve"),
    /** With no `b` it is round whatever the scales, and `a` is measured along x. */
    gpanel_ellipse(
      centre: readonly unknown[],
      a: unknown,
      b: unknown,
      filled: boolean,
      angles: readonly unknown[] | null,
    ) {
      const [x = 0, y = 0] = pixels(centre);
      const across = Math.abs(number(a, "the radius") * surface.view.scaleX);
      const up = b === null ? across : Math.abs(number(b, "the radius") * surface.view.scaleY);
      const [start = 0, extent = 360] = (angles ?? []).map((angle) => number(angle, "the angle"));
      const points = ellipsePoints(x, y, across, up, start, Math.max(Math.min(extent, 360), -360));
      if (filled && Math.abs(extent) < 360) points.push(x, y);
      return figure(points, filled, angles ? "arc" : b === null ? "circle" : "ellipse");
    },
    /** `start` and `end` pixels are left free, for the nodes that an edge joins. */
    gpanel_arrow(ends: readonly unknown[], size: unknown, heads: number, start: number, end: number) {
      const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = pixels(ends);
      const length = Math.hypot(x2 - x1, y2 - y1);
      const [dx, dy] = length ? [(x2 - x1) / length, (y2 - y1) / length] : [1, 0];
      const half = atLeastZero(size, "the size of the head") / 2;
      const depth = half * Math.sqrt(3);
      const at = (along: number, aside = 0): number[] => [
        x1 + along * dx - aside * dy,
        y1 + along * dy + aside * dx,
      ];
      const [from, to] = [heads > 1 ? start + depth : start, heads > 0 ? length - end - depth : length - end];
      if (heads > 0) figure([...at(length - end), ...at(to, half), ...at(to, -half)], true);
      if (heads > 1) figure([...at(start), ...at(from, half), ...at(from, -half)], true);
      return figure([...at(from), ...at(to)], false);
    },
    gpanel_point(...point: unknown[]) {
      const pixel = pixelAt(surface, ...(coordinates(point) as [number, number]));
      return pixel ? paint({ kind: "region", runs: [...pixel, 1], colour }) : session.afterCommand();
    },
    /** `place` is how the text is aligned, and how far right of and below the point it is, in pixels. */
    gpanel_text(
      point: readonly unknown[],
      words: string,
      parts: FontParts,
      ink: Colour | null,
      paper: Colour | null,
      place: readonly [Label["align"], number, number],
    ) {
      const [[pointX = 0, pointY = 0], [align, right, below], style] = [pixels(point), place, font(parts)];
      const look = { font: style, align, colour: ink ?? colour, paper: paper ?? undefined };
      for (const [line, text] of shortened(words).split("\n").entries())
        write({
          kind: "text",
          x: pointX + right,
          y: pointY + below + 1.2 * style.size * line,
          text,
          ...look,
        });
      return session.afterCommand();
    },
  };
}
