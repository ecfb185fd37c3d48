import type { DrawingUpdate } from "../../../contracts/drawing-messages.ts";
import type { Shape } from "../../../contracts/drawing-shapes.ts";
import { weightOf } from "./weight.ts";
import type { Snapshot, Surface } from "./surface.ts";

export const FRAME = 1000 / 60;
/** A large update delays the next one at this rate, so that messages never pile up in the page. */
const WEIGHT_PER_MILLISECOND = 1000;

/** Something shown above the drawing, such as a turtle. */
export interface Overlay {
  shapes(): readonly Shape[];
}

/** Tells the host what has changed on the surface. */
export class Display {
  readonly overlays = new Set<Overlay>();
  #sent: Snapshot = { shapes: [], length: 0 };
  /** While the program repaints by hand: what it last asked to have shown. */
  #held: { readonly drawing: Snapshot; readonly overlay: readonly Shape[] } | undefined;
  #nextTime = 0;

  constructor(
    private readonly surface: Surface,
    private readonly send: (update: DrawingUpdate) => void,
  ) {}

  get holding(): boolean {
    return this.#held !== undefined;
  }

  /** Holding again shows the drawing as it is now. */
  hold(holding: boolean): void {
    this.#held = holding ? this.#current() : undefined;
    this.surface.changed = true;
  }

  /** Says whether the host is now up to date. */
  showIfDue(now: number): boolean {
    if (now >= this.#nextTime) this.show(now);
    return !this.surface.changed;
  }

  show(now: number): void {
    if (!this.surface.changed) return;
    this.surface.changed = false;
    const { drawing, overlay } = this.#held ?? this.#current();
    const most = Math.min(this.#sent.length, drawing.length);
    let keep = this.#sent.shapes === drawing.shapes ? most : 0;
    while (keep < most && this.#sent.shapes[keep] === drawing.shapes[keep]) keep++;
    const shapes = drawing.shapes.slice(keep, drawing.length);
    this.#sent = drawing;
    const weight = [...shapes, ...overlay].reduce((sum, shape) => sum + weightOf(shape), 0);
    this.#nextTime = now + Math.max(FRAME - 2, weight / WEIGHT_PER_MILLISECOND);
    this.send({ type: "drawing", keep, shapes, overlay, scene: this.surface.settings });
  }

  #current(): { drawing: Snapshot; overlay: Shape[] } {
    return { drawing: this.surface.snapshot(), overlay: [...this.overlays].flatMap((each) => each.shapes()) };
  }
}
