import { describe, expect, it } from "vitest";
import { align } from "../../../runtime/steps/alignment.ts";

const score = (a, b) => (a === b ? 1 : a.toLowerCase() === b.toLowerCase() ? 0.5 : 0);
const rules = { score, keyOf: (item) => item };

describe("align", () => {
  it.each([100, 4])("pairs equal and similar items in order, scoring at most %i at once", (mostScored) => {
    const pairs = align([..."abcde"], [..."xaBcEy"], { ...rules, mostScored });
    expect(pairs.join(" ")).toBe("0,1 1,2 2,3 4,4");
  });

  it("finds a few items among thousands of others", () => {
    const others = Array.from({ length: 3000 }, (_, n) => `line ${n}`);
    const pairs = align(["a", "b"], [...others, "a", ...others, "b"], { ...rules, mostScored: 100 });
    expect(pairs.join(" ")).toBe("0,3000 1,6001");
  });
});
