import type { Shape } from "../../contracts/drawing-shapes.ts";
import type { Plain } from "../../contracts/python-library.ts";
import type { Pose } from "./pose.ts";
import type { Surface } from "../drawing/surface/surface.ts";

interface Action {
  readonly pose: Pose;
  /** How many lines the turtle had drawn before it. */
  readonly lines: number;
  /** What Python needs to take back a change of the pen. */
  readonly note: Plain;
  shapes?: Shape[];
}

/** The shapes less the last `count` pieces of a turtle's trail. */
function withoutLines(shapes: Shape[], owner: number, count: number): Shape[] {
  for (let at = shapes.length - 1; at >= 0 && count > 0; at--) {
    const shape = shapes[at]!;
    if (shape.owner !== owner || shape.kind !== "path" || shape.pen === 0 || shape.figure) continue;
    const lines = shape.points.length / 2 - 1;
    if (lines > count) shapes[at] = { ...shape, points: shape.points.slice(0, -2 * count) };
    else shapes.splice(at, 1);
    count -= lines;
  }
  return shapes;
}

/** A turtle's latest actions, for `undo()`. */
export class UndoHistory {
  readonly #actions: Action[] = [];

  constructor(
    private readonly turtle: { readonly id: number; readonly surface: Surface; pose: Pose; lines: number },
    readonly depth: number,
  ) {}

  get length(): number {
    return this.#actions.length;
  }

  begin(room: number, note: Plain): void {
    this.#actions.push({ pose: this.turtle.pose, lines: this.turtle.lines, note, shapes: undefined });
    while (this.length > Math.min(this.depth, room)) this.#actions.shift();
  }

  /** Records a shape, other than a line, that the current action drew. */
  addShape(shape: Shape): void {
    const action = this.#actions.at(-1);
    if (action) (action.shapes ??= []).push(shape);
  }

  /** Takes back the last action, and gives its note. */
  undo(): Plain {
    const [action, { turtle }] = [this.#actions.pop(), this];
    if (!action) return null;
    const { pose, lines, shapes, note } = action;
    if (shapes || turtle.lines > lines) {
      const kept = turtle.surface.shapes.filter((shape) => !shapes?.includes(shape));
      turtle.surface.replace(withoutLines(kept, turtle.id, turtle.lines - lines));
    }
    Object.assign(turtle, { pose, lines });
    turtle.surface.changed = true;
    return note;
  }
}
