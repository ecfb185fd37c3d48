import { float, int, type PyObject, type PyType } from "../../skulpt/adapter.ts";
import type { ActorAssets } from "./assets.ts";
import type { Appearance } from "../../contracts/stage-messages.ts";

const ZERO = int(0);
const ONE = float(1);

/** The state of one instance of a sprite or stage. It is kept here, where a frame can read it quickly. */
export class Instance {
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
  appearanceNumber = -1;
  /** Unset until `__init__` has run, and in a sprite with no costumes. */
  appearance: Appearance | undefined = undefined;
  speech = "";
  /** Counts each `say`, so that `say_for_seconds` can tell whether it has been interrupted. */
  speeches = 0;

  /** 0 for an original. */
  cloneNumber = 0;
  deleted = false;
  /** Set when a deleted clone is removed, at the end of the frame. */
  gone = false;
  volume = 1;
  bus: number | undefined = undefined;

  constructor(
    readonly self: PyObject,
    readonly actor: Actor,
  ) {
    (self as { $instance?: Instance }).$instance = this;
  }

  /** Gives a copy of the Python object the same place and looks. The rest of its state starts afresh. */
  copyFor(copy: PyObject): Instance {
    const fresh = { speeches: 0, cloneNumber: 0, deleted: false, gone: false, volume: 1, bus: undefined };
    return Object.assign(new Instance(copy, this.actor), this, fresh, { self: copy });
  }

  setAppearance(appearanceNumber: number): void {
    this.appearanceNumber = appearanceNumber;
    this.appearance = this.actor.assets.appearances[appearanceNumber];
  }

  get degrees(): number {
    return (180 * this.rotation) / Math.PI;
  }

  containsPoint(x: number, y: number): boolean {
    const { appearance, size } = this;
    if (!this.shown || !appearance) return false;
    const left = this.x - size * appearance.originX;
    const top = this.y + size * appearance.originY;
    return (
      x >= left && x <= left + size * appearance.width && y <= top && y >= top - size * appearance.height
    );
  }

  touchesAny(others: readonly Instance[]): boolean {
    const { appearance, size } = this;
    if (!this.shown || !appearance) return false;
    const left = this.x - size * appearance.originX;
    const top = this.y + size * appearance.originY;
    const right = left + size * appearance.width;
    const bottom = top - size * appearance.height;
    for (const other of others) {
      const { appearance, size } = other;
      if (!other.shown || !appearance) continue;
      const otherLeft = other.x - size * appearance.originX;
      if (!(otherLeft < right && left < otherLeft + size * appearance.width)) continue;
      const otherTop = other.y + size * appearance.originY;
      if (bottom < otherTop && otherTop - size * appearance.height < top) return true;
    }
    return false;
  }
}

export interface Handler {
  readonly name: string;
  readonly method: PyObject;
}

/** A class of sprite or stage. */
export interface Actor {
  readonly type: PyType;
  readonly name: string;
  readonly isStage: boolean;
  readonly assets: ActorAssets;
  /** By the name of the event that starts them. */
  readonly handlers: ReadonlyMap<string, readonly Handler[]>;
  /** The original, then its clones by age. Empty unless the class is one of the program's actors. */
  instances: Instance[];
}
