import sharp from "sharp";

/** A PNG of one colour. */
export function plainPng(background, width = 40, height = 40) {
  return sharp({ create: { width, height, channels: 3, background } })
    .png()
    .toBuffer();
}

/** Gives the function from a pixel's place to its `[red, green, blue]`. */
export async function pixelsOf(image) {
  const { data, info } = await sharp(image).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const pixel = (x, y) => [...data.subarray(3 * (y * info.width + x)).subarray(0, 3)];
  return Object.assign(pixel, { width: info.width, height: info.height });
}
