import type { SurfaceSettings } from "../../../runtime/contracts/drawing-messages.ts";
import type { Picture } from "../../../runtime/libraries/drawing/picture.ts";
import type { Shape } from "../../../runtime/contracts/drawing-shapes.ts";
import { cssColour } from "../../../runtime/libraries/drawing/css.ts";
import { weightOf } from "../../../runtime/libraries/drawing/surface/weight.ts";
import type { Size } from "../../../runtime/libraries/drawing/surface/scan.ts";
import { blankCanvas } from "../../runner/images.ts";
import { setView, paint } from "./paint.ts";

/** How long the page may be kept busy in one frame. */
const FRAME_BUDGET_MS = 24;
const WEIGHT_PER_CLOCK_CHECK = 256;

interface Job {
  readonly scene: SurfaceSettings;
  readonly shapes: readonly Shape[];
  readonly length: number;
  readonly overlay: readonly Shape[];
  /** Whether painting began on a cleared buffer, which is not shown until every shape is painted. */
  readonly fromBlank: boolean;
}

function clear(context: CanvasRenderingContext2D, { width, height }: Size): void {
  if (context.canvas.width !== width || context.canvas.height !== height)
    Object.assign(context.canvas, { width, height });
  context.resetTransform();
  context.clearRect(0, 0, width, height);
}

/** Renders a picture to a canvas. It paints only the new shapes, and spreads long work over several frames. */
export class Renderer {
  /** The canvas's width on the screen, in device pixels. */
  shownWidth = Infinity;
  /** The shapes without the background or the overlay. */
  readonly #buffer = blankCanvas(1, 1);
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
  finished(): Promise<void> {
    return new Promise((resolve) => (this.#request ? this.#waiting.push(resolve) : resolve()));
  }

  dispose(): void {
    cancelAnimationFrame(this.#request);
  }

  #begin({ scene, shapes, overlay }: Picture): void {
    const old = this.#job;
    // A whole-number scale keeps filled pixels from blurring at their edges.
    // It is no larger than needed, since browsers drop lines when they shrink a canvas a lot.
    const scale = this.shownWidth > scene.width && scene.width * scene.height <= 1_000_000 ? 2 : 1;
    const size = { width: scene.width * scale, height: scene.height * scale };
    const sameSize = size.width === this.#buffer.canvas.width;
    const sameView = (["width", "height", "left", "top", "zoom"] as const).every(
      (key) => old?.scene[key] === scene[key],
    );
    const continues = sameSize && sameView && shapes[this.#painted - 1] === old?.shapes[this.#painted - 1];
    if (!continues) {
      clear(this.#buffer, size);
      setView(this.#buffer, scene);
      this.#painted = 0;
    }
    this.#job = { scene, shapes, length: shapes.length, overlay, fromBlank: !continues };
    this.#wanted = undefined;
  }

  #work(): void {
    if (this.#wanted && this.#painted === (this.#job?.length ?? 0)) this.#begin(this.#wanted);
    const job = this.#job!;
    const end = performance.now() + FRAME_BUDGET_MS;
    for (let weight = 0; this.#painted < job.length;) {
      const shape = job.shapes[this.#painted++]!;
      paint(this.#buffer, shape);
      if ((weight += weightOf(shape)) < WEIGHT_PER_CLOCK_CHECK) continue;
      weight = 0;
      // A canvas defers painting, so read a pixel to make the clock count that work.
      this.#buffer.getImageData(0, 0, 1, 1);
      if (performance.now() > end) break;
    }
    const done = this.#painted === job.length;
    if (done || !job.fromBlank) this.#present(job);
    if (done) this.#waiting.splice(0).forEach((resolve) => resolve());
    this.#request = done && !this.#wanted ? 0 : requestAnimationFrame(() => this.#work());
    this.canvas.ariaBusy = String(this.#request !== 0);
  }

  #present({ scene, overlay }: Job): void {
    const context = this.canvas.getContext("2d")!;
    clear(context, this.#buffer.canvas);
    context.fillStyle = cssColour(scene.background);
    context.fillRect(0, 0, this.canvas.width, this.canvas.height);
    context.drawImage(this.#buffer.canvas, 0, 0);
    setView(context, scene);
    for (const shape of overlay) paint(context, shape);
  }
}
