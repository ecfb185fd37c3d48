import type { SurfaceSettings } from "../../../runtime/contracts/drawing-messages.ts";
import type { Bitmap, Shape } from "../../../runtime/contracts/drawing-shapes.ts";
import { cssColour, cssFont } from "../../../runtime/libraries/drawing/css.ts";
import { canvasOf } from "../../runner/images.ts";

const canvases = new WeakMap<Bitmap, HTMLCanvasElement>();

/** Sets the context's transform, so that shapes can be painted in the program's coordinates. */
export function setView(context: CanvasRenderingContext2D, scene: SurfaceSettings): void {
  const scale = (context.canvas.width / scene.width) * scene.zoom;
  context.setTransform(scale, 0, 0, scale, -scene.left * scale, -scene.top * scale);
  context.lineCap = context.lineJoin = "round";
}

export function paint(context: CanvasRenderingContext2D, shape: Shape): void {
  if (shape.kind === "image") {
    if (!canvases.has(shape.bitmap)) canvases.set(shape.bitmap, canvasOf(shape.bitmap));
    return context.drawImage(canvases.get(shape.bitmap)!, shape.x, shape.y);
  }
  context[shape.kind === "path" && shape.pen > 0 ? "strokeStyle" : "fillStyle"] = cssColour(shape.colour);
  if (shape.kind === "text") {
    context.font = cssFont(shape.font);
    context.textAlign = shape.align;
    if (shape.paper !== undefined) {
      const box = context.measureText(shape.text);
      const [left, top] = [box.actualBoundingBoxLeft + 2, 0.95 * shape.font.size];
      const width = left + box.actualBoundingBoxRight + 2;
      context.fillStyle = cssColour(shape.paper);
      context.fillRect(shape.x - left, shape.y - top, width, 1.2 * shape.font.size);
      context.fillStyle = cssColour(shape.colour);
    }
    return context.fillText(shape.text, shape.x, shape.y);
  }
  if (shape.kind === "region") {
    const { runs } = shape;
    for (let at = 0; at < runs.length; at += 3) context.fillRect(runs[at]!, runs[at + 1]!, runs[at + 2]!, 1);
    return;
  }
  const { points, pen } = shape;
  context.beginPath();
  for (let at = 0; at < points.length; at += 2) context.lineTo(points[at]!, points[at + 1]!);
  if (pen === 0) return context.fill("evenodd");
  context.lineWidth = pen;
  context.stroke();
}
