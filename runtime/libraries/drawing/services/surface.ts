import type { Service } from "../../../contracts/python-library.ts";
import { valueError } from "../../common/python-error.ts";
import { COLOUR_NAMES, nameOf, parseColour } from "../colours.ts";
import { CURSORS } from "../../../contracts/drawing-messages.ts";
import type { Colour, Shape } from "../../../contracts/drawing-shapes.ts";
import type { DrawingSession } from "../session.ts";
import { rectanglePoints } from "../surface/outlines.ts";
import { colourAt, floodFill } from "../surface/pixels.ts";
import { View } from "../surface/view.ts";
import { coordinates, font, shortened, side, type FontParts } from "./arguments.ts";
import { describe } from "./describe.ts";

type Point = [x: number, y: number];

/** What the modules do to the surface as a whole. */
export function surfaceServices(session: DrawingSession): Record<string, Service> {
  const { surface, display } = session;
  let stored: readonly Shape[] = [];
  /** Makes a service of a change to the picture. */
  const drawing =
    <Arguments extends unknown[]>(change: (...args: Arguments) => void) =>
    (...args: Arguments): boolean => (change(...args), session.afterCommand());

  return {
    drawing_open: drawing((width: unknown, height: unknown) => {
      surface.set({ width: side(width, "the width"), height: side(height, "the height") });
      surface.view = View.centred(surface.settings);
    }),
    drawing_size: () => [surface.settings.width, surface.settings.height],
    drawing_window(...ends: unknown[]) {
      surface.view = View.spanning(surface.settings, ...(coordinates(ends) as [...Point, ...Point]));
    },
    drawing_to_pixels: (...point: unknown[]) => surface.view.pixels(coordinates(point)),
    drawing_from_pixels: (...pixel: unknown[]) => surface.view.point(...(coordinates(pixel) as Point)),
    drawing_background: drawing((background: Colour) => surface.set({ background })),
    drawing_title: drawing((title: string) => surface.set({ title: shortened(title) })),
    drawing_visible: drawing((visible: boolean) => surface.set({ visible })),
    drawing_status: drawing((text: string, parts: FontParts | null, colour: Colour | null) =>
      surface.set({
        status: { text: shortened(text), font: parts ? font(parts) : undefined, colour: colour ?? undefined },
      }),
    ),
    drawing_cursor: drawing((name: unknown) => {
      const cursor = session.bitmaps.get(name as number) ?? CURSORS.find((known) => known === name);
      if (!cursor) throw valueError("choose a cursor such as Cursor.CROSSHAIR_CURSOR");
      surface.set({ cursor });
    }),
    drawing_clear: drawing(() => surface.replace([])),
    drawing_flatten: drawing(() => surface.flatten()),
    drawing_store(colour: Colour | null) {
      const { width, height } = surface.settings;
      const { shapes, length } = surface.snapshot();
      const points = rectanglePoints(0, 0, width, height);
      stored = colour === null ? shapes.slice(0, length) : [{ kind: "path", points, colour, pen: 0 }];
    },
    drawing_recall: drawing(() => surface.replace(stored)),
    drawing_hold: drawing((holding: boolean) => display.hold(holding)),
    drawing_repaint: drawing(() => display.hold(display.holding)),
    drawing_pixel: (...point: unknown[]) => colourAt(surface, ...(coordinates(point) as Point)) ?? null,
    drawing_flood: drawing((x: unknown, y: unknown, colour: Colour) =>
      floodFill(surface, ...(coordinates([x, y]) as Point), colour),
    ),
    drawing_shapes: () => surface.shapes.flatMap((shape) => describe(shape, surface)),
    colour_parse: parseColour,
    colour_name: (colour: Colour) => nameOf(colour) ?? null,
    colour_names: () => COLOUR_NAMES,
  };
}
