import fc from "fast-check";
import { expect, it } from "vitest";
import { shrink } from "../../../../builder/check/play/shrink.ts";

it("shrinks to exactly the items that a fault needs", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.boolean(), { maxLength: 60 }), async (needed) => {
      const items = needed.map((_, index) => index);
      const essential = items.filter((item) => needed[item]);
      const stillFails = async (fewer) => essential.every((item) => fewer.includes(item));
      expect(await shrink(items, stillFails, Infinity)).toEqual(essential);
    }),
  ));
