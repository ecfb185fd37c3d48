import type { DrawingSession } from "../../drawing/session.ts";
import { PythonError } from "../../common/python-error.ts";
import { UndoHistory } from "../undo-history.ts";
import type { Route } from "../pose.ts";
import { Turtle } from "../turtle.ts";

const MAX_TURTLES = 5000;
/** How many actions all the turtles together can undo. */
const MAX_REMEMBERED = 200_000;

/** The turtles of one run. Python knows a turtle by its number. */
export class TurtleList {
  animated = true;
  /** How long a visible turtle takes over a move that would otherwise take no time, in milliseconds. */
  leastTime = 0;
  readonly #turtles: Turtle[] = [];

  constructor(readonly session: DrawingSession) {
    session.closers.push(() => this.#turtles.forEach((turtle) => turtle.halt()));
  }

  get(id: number): Turtle {
    return this.#turtles[id]!;
  }

  add(parent: Turtle | undefined): number {
    const id = this.#turtles.length;
    if (id === MAX_TURTLES)
      throw new PythonError("RuntimeError", `a program can have at most ${MAX_TURTLES} turtles`);
    const turtle = new Turtle(this.session.surface, id);
    if (parent) Object.assign(turtle, parent, { id, filling: undefined, outline: undefined });
    turtle.history = parent?.history && new UndoHistory(turtle, parent.history.depth);
    this.session.display.overlays.add(turtle);
    this.#turtles.push(turtle);
    return id;
  }

  /** Makes a service of something done to one turtle. */
  command<Arguments extends unknown[]>(
    act: (turtle: Turtle, ...args: Arguments) => void,
  ): (id: number, ...args: Arguments) => boolean {
    return (id, ...args) => {
      act(this.get(id), ...args);
      this.session.surface.changed = true;
      return this.session.afterCommand();
    };
  }

  /** Begins an action that `undo()` can take back. */
  remember(turtle: Turtle, note: Parameters<UndoHistory["begin"]>[1] = null): void {
    turtle.history?.begin(MAX_REMEMBERED / this.#turtles.length, note);
  }

  /** Moves a turtle along `route`, in the time that it takes to travel `pixels`. */
  move(turtle: Turtle, route: Route, pixels: number, pieces = 1): void {
    const { display, pace } = this.session;
    const animation = turtle.travel(route, pieces);
    const duration = turtle.speed > 0 ? (1000 * pixels) / turtle.speed : turtle.visible ? this.leastTime : 0;
    this.remember(turtle);
    if (duration > 0 && this.animated && !display.holding) pace.animate(animation, duration);
    else animation.show(1);
  }

  inPixels(distance: number): number {
    return Math.abs(distance * this.session.surface.view.scaleX);
  }
}
