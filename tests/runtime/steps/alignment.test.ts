import { describe, expect, it } from "vitest";
import { align } from "../../../runtime/steps/alignment.ts";

const score = (a, b) => (a === b ? 1 : a.toLowerCase() === b.toLowerCase() ? 0.5 : 0);
const pairEqual = (a, b) => a.flatMap((item, i) => (b.includes(item) ? [[i, b.indexOf(item)]] : []));
const rules = { score, pairEqual };

describe("align", () => {
  it.each([100, 4])("pairs equal and similar items in order, scoring at most %i at once", (mostScored) => {
    const pairs = align([..."abcde"], [..."xaBcEy"], { ...rules, mostScored });
    expect(pairs.join(" ")).toBe("0,1 1,2 2,3 4,4");
  });
});
