import fc from "fast-check";
import { deflateSync, strToU8 } from "fflate";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { crc32 } from "../../../runtime/media-formats/crc32.ts";
import { PROJECT_LIMITS } from "../../../runtime/project-file/limits.ts";
import { readShareLink, writeShareLink } from "../../../runtime/project-file/share-link.ts";

const KEY = "ab".repeat(32);
const PROJECT = {
  name: "Größe",
  engine: "skulpt",
  programKind: "per-method",
  code: 'print("é")\n',
  assets: [
    { name: "dot.png", key: KEY, source: { library: `${KEY}.png` } },
    { name: "pop.wav", key: KEY, source: { tutorial: "chase" } },
  ],
  leftOut: ["me.jpg"],
};
const LINK = readFileSync(new URL("fixtures/link-1.txt", import.meta.url), "utf8").trim();

function faultOf(act) {
  try {
    act();
  } catch (error) {
    expect(error.name).toBe("ProjectError");
    return error.code;
  }
}

function linkOfText(text) {
  const bytes = strToU8(text);
  return `1.${Buffer.from(deflateSync(bytes)).toString("base64url")}.${crc32(bytes).toString(16).padStart(8, "0")}`;
}
const withAsset = (asset) =>
  linkOfText(JSON.stringify({ ...PROJECT, assets: [{ ...PROJECT.assets[0], ...asset }] }));

test("a version 1 link opens, even with a sentence's punctuation after it", () => {
  expect(readShareLink(LINK)).toEqual(PROJECT);
  expect(readShareLink(`${LINK}).`)).toEqual(PROJECT);
});

test("any code survives the round trip, in characters that a URL leaves alone", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme", maxLength: 500 }), (code) => {
      const link = writeShareLink({ ...PROJECT, code });
      expect(encodeURIComponent(link)).toBe(link);
      expect(readShareLink(link)).toEqual({ ...PROJECT, code });
    }),
  );
});

test.each([
  ["a newer version", "2.anything", "link-newer"],
  ["an overlong link", `1.${"A".repeat(PROJECT_LIMITS.linkCharacters)}.00000000`, "link-too-long"],
  ["a bomb", linkOfText(" ".repeat(PROJECT_LIMITS.linkBytes + 1)), "link-too-long"],
  ["something that is no project", linkOfText("[]"), "link-damaged"],
  ["a file from outside the library", withAsset({ source: { library: "../../x.png" } }), "link-damaged"],
  ["a tutorial outside the site", withAsset({ source: { tutorial: ".." } }), "link-damaged"],
  ["one file under another's key", withAsset({ key: "cd".repeat(32) }), "link-damaged"],
])("refuses %s", (_, link, fault) => expect(faultOf(() => readShareLink(link))).toBe(fault));

test("refuses a link that was cut short anywhere", () => {
  for (let length = 0; length < LINK.length; length++) {
    expect(faultOf(() => readShareLink(LINK.slice(0, length)))).toBe("link-damaged");
  }
});

test("a link with a character changed is refused, or else unharmed", () => {
  fc.assert(
    fc.property(fc.nat(LINK.length - 1), fc.string({ minLength: 1, maxLength: 1 }), (at, character) => {
      const link = LINK.slice(0, at) + character + LINK.slice(at + 1);
      if (!faultOf(() => readShareLink(link))) expect(readShareLink(link)).toEqual(PROJECT);
    }),
    { numRuns: 500 },
  );
});

test("never writes a link that it would refuse to read", () => {
  const noise = fc.sample(fc.nat(), 30_000).join();
  for (const code of [noise, " ".repeat(PROJECT_LIMITS.linkBytes)]) {
    expect(faultOf(() => writeShareLink({ ...PROJECT, code }))).toBe("link-too-long");
  }
});
