import { float, int, type PyObject } from "../../skulpt/adapter.ts";
import type { Actor } from "./actor-registry.ts";
import type { Appearance } from "../../contracts/stage-messages.ts";

const ZERO = int(0);
const ONE = float(1);

/** The state of one instance of a sprite or stage. It is kept here, where a frame can read it quickly. */
export class Body {
  /** Position and size as the program gave them, so that an `int` stays an `int`. */
  givenX: PyObject = ZERO;
  givenY: PyObject = ZERO;
  givenSize: PyObject = ONE;
  x = 0;
  y = 0;
  size = 1;
  /** In radians as on the reference VM, whose rounding decides which way a comparison goes. */
  rotation = 0;
  shown = true;
  lookNumber = -1;
  /** Unset until `__init__` has run, and in a sprite with no costumes. */
  look: Appearance | undefined = undefined;
  speech = "";
  /** Counts each `say`, so that `say_for_seconds` can tell whether it has been interrupted. */
  speeches = 0;

  /** 0 for an original. */
  cloneNumber = 0;
  deleted = false;
  /** A deleted clone is gone once its last frame has ended. */
  gone = false;
  volume = 1;
  bus: number | undefined = undefined;

  constructor(
    readonly self: PyObject,
    readonly actor: Actor,
  ) {
    (self as { $body?: Body }).$body = this;
  }

  /** Gives a copy of the Python object its own copy of this state. */
  copyFor(twin: PyObject): Body {
    const { givenX, givenY, givenSize, x, y, size, rotation, shown, lookNumber, look, speech } = this;
    const state = { givenX, givenY, givenSize, x, y, size, rotation, shown, lookNumber, look, speech };
    return Object.assign(new Body(twin, this.actor), state);
  }

  wear(lookNumber: number): void {
    this.lookNumber = lookNumber;
    this.look = this.actor.wardrobe.looks[lookNumber];
  }

  get degrees(): number {
    return (180 * this.rotation) / Math.PI;
  }

  holds(x: number, y: number): boolean {
    const { look, size } = this;
    if (!this.shown || !look) return false;
    const left = this.x - size * look.originX;
    const top = this.y + size * look.originY;
    return x >= left && x <= left + size * look.width && y <= top && y >= top - size * look.height;
  }

  touchesAny(others: readonly Body[]): boolean {
    const { look, size } = this;
    if (!this.shown || !look) return false;
    const left = this.x - size * look.originX;
    const top = this.y + size * look.originY;
    const right = left + size * look.width;
    const bottom = top - size * look.height;
    for (const other of others) {
      const { look, size } = other;
      if (!other.shown || !look) continue;
      const otherLeft = other.x - size * look.originX;
      if (!(otherLeft < right && left < otherLeft + size * look.width)) continue;
      const otherTop = other.y + size * look.originY;
      if (bottom < otherTop && otherTop - size * look.height < top) return true;
    }
    return false;
  }
}
