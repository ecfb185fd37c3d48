import type { FromEngine } from "../../contracts/engine-protocol.ts";
import { settingsOf, shapeOf, within } from "./sanitise.ts";
import { DEFAULT_SETTINGS, type SurfaceSettings } from "../../contracts/drawing-messages.ts";
import type { Shape } from "../../contracts/drawing-shapes.ts";
import { MAX_WEIGHT, weightOf } from "./surface/weight.ts";

/** A surface flattens itself well before this, so only a forged message is cut short. */
const MAX_KEPT_WEIGHT = 3 * MAX_WEIGHT;

/** Appends the valid shapes in `offered` to `shapes`, up to the weight `room`. Returns the weight added. */
function take(offered: unknown, shapes: Shape[], room: number): number {
  let weight = 0;
  for (const candidate of Array.isArray(offered) ? offered : []) {
    const shape = shapeOf(candidate);
    if (!shape || weight + weightOf(shape) > room) break;
    weight += weightOf(shape);
    shapes.push(shape);
  }
  return weight;
}

/** A host's copy of the drawing surface, kept up to date from one run's messages. */
export class Picture {
  scene: SurfaceSettings = DEFAULT_SETTINGS;
  /** Append-only. Removing shapes replaces the array, so a renderer can tell when to start again. */
  shapes: Shape[] = [];
  overlay: Shape[] = [];
  /** Whether the program has opened the surface. */
  opened = false;
  #weight = 0;

  /** Takes any message of the run, and says whether it changed the picture. */
  receive(message: FromEngine): boolean {
    if (message.type !== "drawing") return false;
    const keep = Math.floor(within(message.keep, 0, this.shapes.length));
    if (keep < this.shapes.length) {
      for (const shape of this.shapes.slice(keep)) this.#weight -= weightOf(shape);
      this.shapes = this.shapes.slice(0, keep);
    }
    this.#weight += take(message.shapes, this.shapes, MAX_KEPT_WEIGHT - this.#weight);
    take(message.overlay, (this.overlay = []), MAX_WEIGHT);
    this.scene = settingsOf(message.scene);
    this.opened = true;
    return true;
  }
}
