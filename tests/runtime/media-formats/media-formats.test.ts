import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { imageSize } from "../../../runtime/media-formats/image-size.ts";
import { writePng } from "../../../runtime/media-formats/png-writer.ts";
import { isSound } from "../../../runtime/media-formats/sound-format.ts";

const picture = (channels = 3) =>
  sharp({ create: { width: 300, height: 17, channels, background: { r: 200, g: 0, b: 0, alpha: 0.5 } } });

const FORMATS = {
  PNG: await picture().png().toBuffer(),
  JPEG: await picture().jpeg().toBuffer(),
  "progressive JPEG": await picture().jpeg({ progressive: true }).toBuffer(),
  "upside-down JPEG": await picture().withMetadata({ orientation: 3 }).jpeg().toBuffer(),
  GIF: await picture().gif().toBuffer(),
  WebP: await picture().webp().toBuffer(),
  "lossless WebP": await picture().webp({ lossless: true }).toBuffer(),
  "WebP with alpha": await picture(4).webp().toBuffer(),
};

describe("imageSize", () => {
  it.each(Object.entries(FORMATS))("reads %s", (_, bytes) => {
    const view = Buffer.concat([Buffer.alloc(3), bytes]).subarray(3);
    expect(imageSize(view)).toEqual({ width: 300, height: 17 });
  });

  it.each([5, 6, 7, 8])("turns a JPEG of EXIF orientation %i", async (orientation) => {
    const bytes = await picture().withMetadata({ orientation }).jpeg().toBuffer();
    expect(imageSize(bytes)).toEqual({ width: 17, height: 300 });
  });

  it.each([
    ['<svg width="40" height="20px" stroke-width="9">', 40, 20],
    ["<?xml version='1.0'?><!-- <svg width='1'> --><svg\nviewBox='0,0 80 30'>", 80, 30],
    ['<svg width="1in" viewBox="0 0 4 1">', 96, 24],
    ['\ufeff<svg width="100%" height="100%" viewBox="0 0 48 36">', 48, 36],
    ["<svg>", 300, 150],
  ])("reads %s", (text, width, height) => {
    expect(imageSize(Buffer.from(`${text}</svg>`))).toEqual({ width, height });
  });

  it("refuses an empty file, a Git LFS pointer and half a PNG", () => {
    const pointer = Buffer.from("version https://git-lfs.github.com/spec/v1\n");
    expect([Buffer.alloc(0), pointer, FORMATS.PNG.subarray(0, 60)].map(imageSize)).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  it("gives a real size or none, however a file is damaged", () => {
    const damage = [fc.constantFrom(...Object.values(FORMATS)), fc.nat(60), fc.uint8Array()];
    fc.assert(
      fc.property(...damage, (bytes, kept, junk) => {
        const size = imageSize(Buffer.concat([bytes.subarray(0, kept), junk]));
        return !size || (size.width >= 1 && size.height >= 1);
      }),
      { numRuns: 500 },
    );
  });
});

it.each([
  ["rgba", 1, [1, 2, 3, 4, 5, 6, 7, 8], [1, 2, 3, 4, 5, 6, 7, 8]],
  ["black-and-white", 2, [0x80, 0x40], [255, 0, 0, 255].flatMap((grey) => [grey, grey, grey, 255])],
])("writes a %s PNG that sharp reads", async (format, width, pixels, expected) => {
  const png = writePng({ width, height: 2, pixels: Uint8Array.from(pixels) }, format);
  expect([...(await sharp(png).toColourspace("srgb").ensureAlpha().raw().toBuffer())]).toEqual(expected);
});

it("knows sounds by their first bytes", () => {
  const sounds = ["RIFF\n\0\0\0WAVEfmt ", "ID3\x04", "\xff\xfb\x90", "OggS", "\0\0\0 ftypM4A "];
  const others = ["", "RIFF\0\0\0\0WEBP", "\xff\xd8\xff", "<html>"];
  const accepted = [...sounds, ...others].filter((start) => isSound(Buffer.from(start, "latin1")));
  expect(accepted).toEqual(sounds);
});
