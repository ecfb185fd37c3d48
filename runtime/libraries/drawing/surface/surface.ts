import { DEFAULT_SETTINGS, type SurfaceSettings } from "../../../contracts/drawing-messages.ts";
import type { Colour, Label, Shape } from "../../../contracts/drawing-shapes.ts";
import { MAX_WEIGHT, weightOf } from "./weight.ts";
import { boundsOf } from "./outlines.ts";
import { Raster } from "./raster.ts";
import { View } from "./view.ts";

/** Browsers are slow to stroke a long line that crosses itself. */
const LONGEST_JOINED_LINE = 128;
/** A raster cannot draw text, so flattening keeps this many of the latest labels as shapes. */
const MAX_TEXTS_KEPT = 500;

/** The first `length` of `shapes`, which stay as they are whatever is drawn later. */
export interface Snapshot {
  readonly shapes: readonly Shape[];
  readonly length: number;
}

function uncoveredTexts(shapes: readonly Shape[]): Label[] {
  let texts: Label[] = [];
  for (const shape of shapes) {
    if (shape.kind === "text" && texts.push(shape) > MAX_TEXTS_KEPT) texts.shift();
    if (shape.kind !== "path" || shape.pen > 0 || (shape.colour & 0xff) < 255 || !texts.length) continue;
    const { left, top, right, bottom } = boundsOf(shape.points);
    texts = texts.filter(({ x, y }) => x < left || x > right || y < top || y > bottom);
  }
  return texts;
}

/** What every drawing module draws on: a list of shapes, bottom first, that never outgrows its limit. */
export class Surface {
  settings: SurfaceSettings = DEFAULT_SETTINGS;
  view = View.centred(DEFAULT_SETTINGS);
  /** Whether anything has changed since it was last shown. */
  changed = false;
  mostWeight = MAX_WEIGHT;
  #shapes: Shape[] = [];
  #weight = 0;
  /** How many of the shapes a snapshot may be looking at. */
  #shared = 0;
  /** How many of the first shapes are the result of flattening. */
  #flat = 0;
  /** The points of the last shape, while it is a line that may still grow. */
  #growing: number[] | undefined;
  #raster: Raster | undefined;

  get shapes(): readonly Shape[] {
    return this.#shapes;
  }

  set(changes: Partial<SurfaceSettings>): void {
    this.settings = { ...this.settings, ...changes };
    if (changes.width || changes.height) this.#raster = undefined;
    this.changed = true;
  }

  add(shape: Shape): void {
    this.#growing = undefined;
    this.#shapes.push(shape);
    this.#grow(weightOf(shape));
  }

  /** Joins on to the line before where it can, which makes a turtle's trail far cheaper to keep and to show. */
  line(x1: number, y1: number, x2: number, y2: number, colour: Colour, pen: number, owner?: number): void {
    const points = this.#growing;
    const last = this.#shapes.at(-1);
    const meets =
      points && points.at(-2) === x1 && points.at(-1) === y1 && points.length < LONGEST_JOINED_LINE;
    const matches =
      last?.kind === "path" && last.colour === colour && last.pen === pen && last.owner === owner;
    if (meets && matches) points.push(x2, y2);
    else {
      const started = [x1, y1, x2, y2];
      this.#shapes.push({ kind: "path", points: started, colour, pen, owner });
      this.#weight += 3;
      // See-through lines darken where they cross, which the parts of one line would not.
      this.#growing = (colour & 0xff) === 255 ? started : undefined;
    }
    this.#grow(1);
  }

  /** The place of the next shape, for `insert`. */
  mark(): number {
    this.#growing = undefined;
    return this.#shapes.length;
  }

  /** Puts a shape beneath those drawn since `mark`. A caller that has kept the raster up to date passes it. */
  insert(mark: number, shape: Shape, raster?: Raster): void {
    const index = Math.min(Math.max(mark, this.#flat), this.mark());
    if (index < this.#shared) [this.#shapes, this.#shared] = [this.#shapes.slice(), 0];
    if (index < (this.#raster?.depth ?? 0)) this.#raster = raster;
    this.#shapes.splice(index, 0, shape);
    this.#grow(weightOf(shape));
  }

  replace(shapes: readonly Shape[]): void {
    this.#shapes = shapes.slice();
    this.#weight = shapes.reduce((sum, shape) => sum + weightOf(shape), 0);
    this.#shared = this.#flat = 0;
    this.#growing = this.#raster = undefined;
    this.changed = true;
  }

  snapshot(): Snapshot {
    this.#shared = this.mark();
    return { shapes: this.#shapes, length: this.#shared };
  }

  raster(): Raster {
    const raster = (this.#raster ??= new Raster(this.settings.width, this.settings.height));
    for (const end = this.mark(); raster.depth < end;) raster.paint(this.#shapes[raster.depth]!);
    return raster;
  }

  flatten(): void {
    // If one turtle drew everything it owns the image too, so that its `clear()` still works.
    const owners = new Set(this.#shapes.map(({ owner }) => owner));
    const [owner] = owners.size === 1 ? owners : [];
    const image: Shape = { kind: "image", x: 0, y: 0, bitmap: this.raster().toBitmap(), owner };
    this.replace([image, ...uncoveredTexts(this.#shapes)]);
    this.#flat = 1;
    // However low the limit, there must be room to draw before the next flattening.
    this.#weight = 0;
  }

  #grow(weight: number): void {
    this.changed = true;
    this.#weight += weight;
    if (this.#weight > this.mostWeight) this.flatten();
  }
}
