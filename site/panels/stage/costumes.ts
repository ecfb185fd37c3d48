import type { ProgramFile } from "../../../runtime/contracts/engine-protocol.ts";
import { croppedSize, imageSize, WHOLE_IMAGE, type Size } from "../../../runtime/media-formats/image-size.ts";

/** The part of an image that a costume shows, in the image's own pixels. */
export interface Costume {
  readonly image: CanvasImageSource;
  readonly source: readonly [x: number, y: number, width: number, height: number];
  /** Its size on the stage. */
  readonly size: Size;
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

/** The stage's canvas has at most this many pixels to each of the stage's own. */
const MOST_ZOOM = 3;

async function prepare(file: ProgramFile): Promise<Costume> {
  const { bytes, crop = WHOLE_IMAGE } = file;
  const image = await decode(file);
  const size = croppedSize(imageSize(bytes) ?? image, crop);
  const [across, down] = [crop.width * image.width, crop.height * image.height];
  const source = [crop.originX * image.width, crop.originY * image.height, across, down] as const;
  if (image instanceof Image || crop.scale * MOST_ZOOM >= 1) return { image, source, size };

  // A whole photo takes 50 MB, and looks grainy when it is shrunk in each frame, so keep a small copy instead.
  const [width, height] = [size.width * MOST_ZOOM, size.height * MOST_ZOOM];
  const context = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d")!;
  context.imageSmoothingQuality = "high";
  context.drawImage(image, ...source, 0, 0, width, height);
  image.close();
  return { image: context.canvas, source: [0, 0, width, height], size };
}

const prepared = new WeakMap<Uint8Array, { crop: string; costume: Promise<Costume> }>();

/** Rejects if the browser cannot read the image. */
export function loadCostume(file: ProgramFile): Promise<Costume> {
  const crop = JSON.stringify(file.crop);
  const last = prepared.get(file.bytes);
  const costume = last && last.crop === crop ? last.costume : prepare(file);
  prepared.set(file.bytes, { crop, costume });
  return costume;
}
