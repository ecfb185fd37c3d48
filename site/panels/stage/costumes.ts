import type { ProgramFile } from "../../../runtime/contracts/engine-protocol.ts";

/** The part of an image that a costume shows, in the image's own pixels. */
export interface Costume {
  readonly image: CanvasImageSource;
  readonly source: readonly [x: number, y: number, width: number, height: number];
}

async function decode({ name, bytes }: ProgramFile): Promise<HTMLImageElement | ImageBitmap> {
  const content = bytes as Uint8Array<ArrayBuffer>;
  if (!/\.svg$/i.test(name)) return createImageBitmap(new Blob([content]));
  const { sizedSvg } = await import("./sized-svg.ts");
  // Only an image element decodes SVG. It runs no script, and stays sharp at any size.
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([sizedSvg(content)], { type: "image/svg+xml" }));
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

const decoded = new WeakMap<Uint8Array, Promise<HTMLImageElement | ImageBitmap>>();

/** Rejects if the browser cannot read the image. */
export async function loadCostume(file: ProgramFile): Promise<Costume> {
  const decoding = decoded.get(file.bytes) ?? decode(file);
  decoded.set(file.bytes, decoding);
  const image = await decoding;
  const { originX = 0, originY = 0, width = 1, height = 1 } = file.crop ?? {};
  return {
    image,
    source: [originX * image.width, originY * image.height, width * image.width, height * image.height],
  };
}
