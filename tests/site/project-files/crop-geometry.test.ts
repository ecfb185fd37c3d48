import fc from "fast-check";
import { expect, test } from "vitest";
import { croppedSize, WHOLE_IMAGE } from "../../../runtime/media-formats/image-size.ts";
import { cropSchema } from "../../../runtime/project-file/schemas.ts";
import { automaticCrop, dragged, filling } from "../../../site/project-files/crop-geometry.ts";

test.each([
  [4000, 3000, "unknown", 480, 360],
  [4000, 3000, "costume", 240, 180],
  [3000, 4000, "costume", 135, 180],
  [3000, 4000, "backdrop", 480, 360],
  [9000, 100, "unknown", 480, 5],
  [480, 360, "costume", 480, 360],
  [30, 20, "backdrop", 30, 20],
])("%i × %i as %s starts at %i × %i", (across, down, role, width, height) => {
  const size = { width: across, height: down };
  expect(croppedSize(size, automaticCrop(size, role))).toEqual({ width, height });
});

test("any drags leave a crop that a zip accepts, inside the picture, and able to fill the stage", () => {
  const by = fc.double({ min: -2, max: 2, noNaN: true });
  const side = fc.integer({ min: 1, max: 9000 });
  const drags = fc.array(fc.tuple(fc.subarray(["left", "top", "right", "bottom"]), by, by));
  const property = fc.property(drags, fc.record({ width: side, height: side }), (moves, size) => {
    const crop = moves.reduce((before, move) => dragged(before, ...move), WHOLE_IMAGE);
    for (const each of [crop, filling(size, crop)]) {
      cropSchema.parse(each);
      expect(Math.max(each.originX + each.width, each.originY + each.height)).toBeLessThan(1 + 1e-12);
    }
    expect(croppedSize(size, filling(size, crop))).toEqual({ width: 480, height: 360 });
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
