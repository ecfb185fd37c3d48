import { bitmapOf, bytesOf } from "../../runtime/libraries/drawing/sanitise.ts";
import type { ImageAnswer, ImageRequest } from "../../runtime/contracts/drawing-messages.ts";
import { MAX_BITMAP_PIXELS, type Bitmap } from "../../runtime/contracts/drawing-shapes.ts";

export function blankCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  return canvas.getContext("2d", { willReadFrequently: true })!;
}

export function canvasOf({ width, height, pixels }: Bitmap): HTMLCanvasElement {
  const context = blankCanvas(width, height);
  context.putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
  return context.canvas;
}

export function fileOf(canvas: HTMLCanvasElement, type: string): Promise<Blob | null> {
  return new Promise((resolve) => canvas.toBlob(resolve, type));
}

async function convert(request: ImageRequest): Promise<ImageAnswer["result"]> {
  if ("decode" in request) {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytesOf(request.decode) ?? [])]));
    const { width, height } = image;
    if (width * height > MAX_BITMAP_PIXELS) return null;
    const context = blankCanvas(width, height);
    context.drawImage(image, 0, 0);
    return { width, height, pixels: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer) };
  }
  const bitmap = bitmapOf(request.encode);
  const file =
    bitmap && (await fileOf(canvasOf(bitmap), request.format === "jpeg" ? "image/jpeg" : "image/png"));
  return file ? new Uint8Array(await file.arrayBuffer()) : null;
}

/** Reads or writes an image file for a program that runs in this page. Never rejects. */
export async function answerImageRequest(request: ImageRequest): Promise<ImageAnswer> {
  return { type: "image-answer", result: await convert(request).catch(() => null) };
}
