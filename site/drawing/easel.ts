import type { Scene } from "../../runtime/drawing/messages.ts";
import type { Picture } from "../../runtime/drawing/picture.ts";
import { cssColour, weightOf, type Shape } from "../../runtime/drawing/shapes.ts";
import { blankCanvas } from "./images.ts";
import { frame, paint, sharpnessOf } from "./paint.ts";

/** How long the page may be kept busy in one frame, in milliseconds. */
const BUDGET = 24;
const WEIGHT_BETWEEN_LOOKS_AT_THE_CLOCK = 256;

interface Job {
  readonly scene: Scene;
  readonly shapes: readonly Shape[];
  readonly length: number;
  readonly overlay: readonly Shape[];
  /** Whether it began on a wiped sheet, which is not shown until it is whole. */
  readonly afresh: boolean;
}

/** Keeps a canvas like a picture. Only new shapes are painted, a frame's worth at a time. */
export class Easel {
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
    const sameFrame = (["width", "height", "left", "top", "zoom"] as const).every(
      (key) => old?.scene[key] === scene[key],
    );
    const continues = sameFrame && shapes[this.#painted - 1] === old?.shapes[this.#painted - 1];
    if (!continues) {
      this.#resize(this.#sheet, scene);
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
    this.#resize(context, scene);
    context.fillStyle = cssColour(scene.background);
    context.fillRect(0, 0, this.canvas.width, this.canvas.height);
    context.drawImage(this.#sheet.canvas, 0, 0);
    frame(context, scene);
    for (const shape of overlay) paint(context, shape);
  }

  /** Wipes it too. */
  #resize(context: CanvasRenderingContext2D, scene: Scene): void {
    const [width, height] = [scene.width * sharpnessOf(scene), scene.height * sharpnessOf(scene)];
    if (context.canvas.width !== width || context.canvas.height !== height)
      Object.assign(context.canvas, { width, height });
    context.resetTransform();
    context.clearRect(0, 0, width, height);
  }
}
