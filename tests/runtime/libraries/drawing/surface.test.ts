import fc from "fast-check";
import { expect, test } from "vitest";
import { parseColour } from "../../../../runtime/libraries/drawing/colours.ts";
import { Picture } from "../../../../runtime/libraries/drawing/picture.ts";
import { MAX_WEIGHT, weightOf } from "../../../../runtime/libraries/drawing/surface/weight.ts";
import { Display } from "../../../../runtime/libraries/drawing/surface/display.ts";
import { colourAt, floodFill } from "../../../../runtime/libraries/drawing/surface/pixels.ts";
import { Surface } from "../../../../runtime/libraries/drawing/surface/surface.ts";
import { View } from "../../../../runtime/libraries/drawing/surface/view.ts";
import { toSvg } from "../../../../runtime/libraries/drawing/svg.ts";
import { hertzOf } from "../../../../runtime/libraries/drawing/services/pitch.ts";
import { pixelsOf } from "../../../support/images.ts";

const [RED, BLUE, WHITE] = [0xff0000ff, 0x0000ffff, 0xffffffff];
const FONT = { family: "Arial", size: 12, bold: false, italic: false };
const label = (text, x = 5) => ({ kind: "text", x, y: 20, text, font: FONT, align: "left", colour: RED });
const square = (colour, side = 10) => ({
  kind: "path",
  points: [0, 0, side, 0, side, side, 0, side],
  colour,
  pen: 0,
});

function shown(side = 60) {
  const [surface, picture] = [new Surface(), new Picture()];
  surface.set({ width: side, height: side });
  surface.view = new View(1, 1, 0, 0);
  const display = new Display(surface, (update) => picture.receive(structuredClone(update)));
  return { surface, display, picture, svg: () => (display.show(0), toSvg(picture)) };
}

test("the host's picture is the surface's, whatever is drawn and whenever it is shown", () => {
  const place = fc.integer({ min: 0, max: 59 });
  const acts = fc.array(
    fc.tuple(
      fc.constantFrom("line", "line", "insert", "clear", "fill", "show", "hold", "flatten"),
      place,
      place,
    ),
    { maxLength: 40, size: "max" },
  );
  const mirrors = (list) => {
    const { surface, display, picture } = shown();
    let end = [0, 0];
    for (const [act, x, y] of list) {
      if (act === "line") surface.line(...end, ...(end = [x, y]), RED, 1);
      if (act === "insert") surface.insert(x % 5, square(BLUE, y));
      if (act === "clear") surface.replace([]);
      if (act === "fill") floodFill(surface, x, y, x * 256 + 255);
      if (act === "show") display.show(0);
      if (act === "hold") display.hold(x > 20);
      if (act === "flatten") surface.flatten();
    }
    display.hold(false);
    display.show(0);
    expect(toSvg(picture)).toBe(toSvg({ ...picture, shapes: surface.shapes }));
    const keptUp = surface.raster().colours;
    surface.replace(surface.shapes);
    expect(Buffer.from(surface.raster().colours.buffer).equals(Buffer.from(keptUp.buffer))).toBe(true);
  };
  fc.assert(fc.property(acts, mirrors));
});

test("a fill never leaks through a line at any angle, however long", () => {
  const holds = (degrees, length) => {
    const { surface } = shown();
    const [dx, dy] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    surface.line(30 - length * dx, 30 - length * dy, 30 + length * dx, 30 + length * dy, RED, 1);
    floodFill(surface, 30 + 9 * dy, 30 - 9 * dx, BLUE);
    expect([9, -9].map((away) => colourAt(surface, 30 + away * dy, 30 - away * dx))).toEqual([BLUE, WHITE]);
  };
  fc.assert(fc.property(fc.integer({ min: 0, max: 359 }), fc.constantFrom(50, 1e12), holds));
});

test("an endless drawing stays within its limit, and keeps its picture and its visible text", async () => {
  const { surface, picture, svg } = shown();
  [label("covered"), square(BLUE, 30), label("kept")].forEach((shape) => surface.add(shape));
  for (let count = 0; count < MAX_WEIGHT; count++) surface.line(50, 50, 52, 50, RED, 1);
  const pixel = await pixelsOf(Buffer.from(svg()));
  expect(picture.shapes.reduce((sum, shape) => sum + weightOf(shape), 0)).toBeLessThan(MAX_WEIGHT + 1000);
  expect(picture.shapes.flatMap(({ text }) => text ?? [])).toEqual(["kept"]);
  expect([pixel(2, 2), pixel(40, 40)]).toEqual([
    [0, 0, 255],
    [255, 255, 255],
  ]);
});

test("what one turtle drew is still its own once flattened, and what two drew is neither's", () => {
  const ownerAfter = (...owners) => {
    const { surface } = shown();
    for (const owner of owners) surface.line(0, 0, 9, 9, RED, 1, owner);
    surface.flatten();
    return surface.shapes[0].owner;
  };
  expect([ownerAfter(3, 3), ownerAfter(3, 4)]).toEqual([3, undefined]);
});

test("a program's text stays text in the SVG", async () => {
  const { surface, svg } = shown();
  const attack = `"'><script>alert(1)</script>&\0\ud800`;
  surface.set({ title: attack });
  surface.add({ ...label(attack), font: { ...FONT, family: attack }, paper: BLUE });
  expect(svg()).not.toContain("<script");
  expect((await pixelsOf(Buffer.from(svg()))).width).toBe(60);
});

test("forged messages give a sound picture", () => {
  const junk = fc.oneof(fc.anything(), fc.constant('"><script>'));
  const fields = (...names) => Object.fromEntries(names.map((name) => [name, junk]));
  const shape = fc.record({
    kind: fc.constantFrom("path", "region", "text", "image"),
    ...fields("points", "runs", "colour", "pen", "x", "text", "font", "align", "paper", "bitmap"),
  });
  const scene = fc.record(fields("width", "zoom", "left", "background", "title", "status", "cursor"));
  const message = fc.record({
    keep: junk,
    shapes: fc.oneof(junk, fc.array(shape)),
    overlay: junk,
    scene: fc.oneof(junk, scene),
  });
  const isSound = (forged) => {
    const picture = new Picture();
    picture.receive({ type: "drawing", ...forged });
    expect(toSvg(picture)).not.toMatch(/<script|="[^"]*(NaN|Infinity|undefined)/);
  };
  fc.assert(fc.property(message, isSound));
});

test("colours and notes by name", () => {
  expect(
    ["Aqua-Marine", "7FFFD4", "#7fffd4", "#f00", "#ff000080", "gray50", "red3"].map(parseColour),
  ).toEqual([0x7fffd4ff, 0x7fffd4ff, 0x7fffd4ff, RED, 0xff000080, 0x7f7f7fff, 0xcd0000ff]);
  expect(() => parseColour("gren")).toThrow('did you mean "green"?');
  expect(() => parseColour("constructor")).toThrow("no colour");
  expect(
    ["a'", "A4", "a", "A", "h'", "c#''", "Bb4", "r", 100].map((note) => Math.round(hertzOf(note))),
  ).toEqual([440, 440, 220, 110, 494, 554, 466, 0, 100]);
});
