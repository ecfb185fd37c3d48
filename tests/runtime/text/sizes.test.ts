import fc from "fast-check";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tooLarge } from "../../../builder/git/objects.ts";
import { readWithin } from "../../../builder/run/read-file.ts";
import { sizeAndLimit } from "../../../runtime/text/sizes.ts";
import { scratchFolder } from "../../support/scratch.ts";

const MB = 1024 * 1024;

test.each([
  [MB + 1, MB, "1,048,577 bytes, and the limit is 1,048,576 bytes (1 MB)"],
  [1.1 * MB, MB, "1.1 MB, and the limit is 1 MB"],
  [60 * MB, 50 * MB, "60 MB, and the limit is 50 MB"],
  [130e6, 128e6, "130 MB, and the limit is 128 MB"],
  [2e6 + 1, 2e6, "2,000,001 bytes, and the limit is 2,000,000 bytes (2 MB)"],
  [11, 10, "11 bytes, and the limit is 10 bytes"],
])("%d against %d", (size, limit, words) => expect(sizeAndLimit(size, limit)).toBe(words));

test("the first figure is always the greater, and in proportion", () => {
  const excess = fc.oneof(fc.integer({ min: 1, max: 200_000 }), fc.integer({ min: 1, max: 1e9 }));
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 250 }), fc.constantFrom(MB, 1e6), excess, (count, unit, over) => {
      const limit = count * unit;
      const [size, most] = sizeAndLimit(limit + over, limit)
        .replaceAll(",", "")
        .match(/[\d.]+/g)
        .map(Number);
      expect(size).toBeGreaterThan(most);
      expect(Math.abs(size / most - (limit + over) / limit)).toBeLessThanOrEqual(0.051);
    }),
  );
});

test("a file one byte too big is reported so, from git and from disk", () => {
  const path = join(scratchFolder(), "code.py");
  writeFileSync(path, Buffer.alloc(MB + 1));
  const words = "is 1,048,577 bytes, and the limit is 1,048,576 bytes (1 MB)";
  expect(() => readWithin(path, MB)).toThrow(words);
  expect(tooLarge(MB + 1, MB).message).toContain(words);
});
