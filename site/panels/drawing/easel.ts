import type { SurfaceSettings } from "../../../runtime/contracts/drawing-messages.ts";
import type { Picture } from "../../../runtime/libraries/drawing/picture.ts";
import type { Shape } from "../../../runtime/contracts/drawing-shapes.ts";
import { cssColour } from "../../../runtime/libraries/drawing/css.ts";
import { weightOf } from "../../../runtime/libraries/drawing/surface/weight.ts";
import type { Size } from "../../../runtime/libraries/drawing/surface/scan.ts";
import { blankCanvas } from "../../runner/images.ts";
import { frame, paint } from "./paint.ts";

/** How long the page may be kept busy in one frame, in milliseconds. */
const BUDGET = 24;
const WEIGHT_BETWEEN_LOOKS_AT_THE_CLOCK = 256;

interface Job {
  readonly scene: SurfaceSettings;
  readonly shapes: readonly Shape[];
  readonly length: number;
  readonly overlay: readonly Shape[];
  /** Whether it began on a wiped sheet, which is not shown until it is whole. */
  readonly afresh: boolean;
}

function wipe(context: CanvasRenderingContext2D, { width, height }: Size): void {
  if (context.canvas.width !== width || context.canvas.height !== height)
    Object.assign(context.canvas, { width, height });
  context.resetTransform();
  context.clearRect(0, 0, width, height);
}

/** Keeps a canvas like a picture. Only new shapes are painted, a frame's worth at a time. */
export class Easel {
  /** How many of the screen's own pixels the canvas is wide. */
  shownWidth = Infinity;
  /** The shapes without the background or the overlay. */
  readonly #sheet = blankCanvas(1, 1);
  #painted = 0;
  #job: Job | undefined;
  #wanted: Picture | undefined;
  #request = 0;
  #waiting: (() => void)[] = [];

  constructor(readonly canvas: HTMLCanvasElement) {}

  show(picture: Picture): void {
    this.#wanted = picture;
    this.canvas.ariaBusy = "true";
    this.#request ||= requestAnimationFrame(() => this.#work());
  }

  /** Settles when the canvas next shows a whole picture. */
  whole(): Promise<void> {
    return new Promise((resolve) => (this.#request ? this.#waiting.push(resolve) : resolve()));
  }

  dispose(): void {
    cancelAnimationFrame(this.#request);
  }

  #begin({ scene, shapes, overlay }: Picture): void {
    const old = this.#job;
    // A whole number keeps filled pixels from blurring at their edges.
    // It is no larger than needed, since browsers drop lines when they shrink a canvas a lot.
    const sharpness = this.shownWidth > scene.width && scene.width * scene.height <= 1_000_000 ? 2 : 1;
    const size = { width: scene.width * sharpness, height: scene.height * sharpness };
    const sameSize = size.width === this.#sheet.canvas.width;
    const sameFrame = (["width", "height", "left", "top", "zoom"] as const).every(
      (key) => old?.scene[key] === scene[key],
    );
    const continues = sameSize && sameFrame && shapes[this.#painted - 1] === old?.shapes[this.#painted - 1];
    if (!continues) {
      wipe(this.#sheet, size);
      frame(this.#sheet, scene);
      this.#painted = 0;
    }
    this.#job = { scene, shapes, length: shapes.length, overlay, afresh: !continues };
    this.#wanted = undefined;
  }

  #work(): void {
    if (this.#wanted && this.#painted === (this.#job?.length ?? 0)) this.#begin(this.#wanted);
    const job = this.#job!;
    const end = performance.now() + BUDGET;
    for (let weight = 0; this.#painted < job.length;) {
      const shape = job.shapes[this.#painted++]!;
      paint(this.#sheet, shape);
      if ((weight += weightOf(shape)) < WEIGHT_BETWEEN_LOOKS_AT_THE_CLOCK) continue;
      weight = 0;
      // A canvas puts its work off until it is read.
      this.#sheet.getImageData(0, 0, 1, 1);
      if (performance.now() > end) break;
    }
    const done = this.#painted === job.length;
    if (done || !job.afresh) this.#present(job);
    if (done) this.#waiting.splice(0).forEach((resolve) => resolve());
    this.#request = done && !this.#wanted ? 0 : requestAnimationFrame(() => this.#work());
    this.canvas.ariaBusy = String(this.#request !== 0);
  }

  #present({ scene, overlay }: Job): void {
    const context = this.canvas.getContext("2d")!;
    wipe(context, this.#sheet.canvas);
    context.fillStyle = cssColour(scene.background);
    context.fillRect(0, 0, this.canvas.width, this.canvas.height);
    context.drawImage(this.#sheet.canvas, 0, 0);
    frame(context, scene);
    for (const shape of overlay) paint(context, shape);
  }
}
