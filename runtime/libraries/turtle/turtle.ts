import type { Bitmap, Colour, Shape } from "../../contracts/drawing-shapes.ts";
import type { Overlay } from "../drawing/surface/display.ts";
import { imageAt, RADIANS } from "../drawing/surface/outlines.ts";
import type { Surface } from "../drawing/surface/surface.ts";
import type { Animation } from "../drawing/time/pace.ts";
import type { Costume } from "./costumes.ts";
import type { UndoHistory } from "./undo-history.ts";
import { wrapped, type Pose, type Route } from "./pose.ts";
import { wrappedPieces } from "./wrapping.ts";

const BLACK = 0x000000ff;
/** An outline that is begun and never ended must not grow for ever. */
const MAX_CORNERS = 1_000_000;

function extend(outline: number[] | undefined, x: number, y: number): void {
  if (outline && outline.length < 2 * MAX_CORNERS) outline.push(x, y);
}

/** A pen that moves over the surface. `turtle`, `gturtle` and `rootRobot` all use it. */
export class Turtle implements Overlay {
  pose: Pose = { x: 0, y: 0, heading: 0 };
  down = true;
  erasing = false;
  width = 1;
  penColour: Colour = BLACK;
  bodyColour: Colour = BLACK;
  outlineColour: Colour = BLACK;
  visible = true;
  wraps = false;
  /** In pixels a second; 0 is at once. */
  speed = 0;
  costume: Costume | Bitmap = [];
  stretch: readonly [along: number, across: number, outline: number] = [1, 1, 1];
  /** How many degrees anticlockwise of its heading the costume is shown. */
  tilt = 0;
  /** While set, each line also fills the area between itself and this point, or this upright or level line. */
  anchor: readonly [x: number | null, y: number | null] | null = null;
  /** The outline so far of a fill, and the place beneath its lines where the fill will go. */
  filling: { readonly mark: number; readonly points: number[] } | undefined;
  /** The corners that it has passed, while the program wants them. */
  outline: number[] | undefined;
  /** How many pieces its trail has had. */
  lines = 0;
  history: UndoHistory | undefined;
  /** The part of the current move that has been seen so far. */
  #underWay: readonly Pose[] | undefined;

  constructor(
    readonly surface: Surface,
    readonly id: number,
  ) {}

  get ink(): Colour {
    return this.erasing ? this.surface.settings.background : this.penColour;
  }

  pixel({ x, y }: Pose = this.pose): [x: number, y: number] {
    return [this.surface.view.pixelX(x), this.surface.view.pixelY(y)];
  }

  /** Goes straight to a pose at once, drawing if `draws`. */
  goTo(to: Pose, draws = this.down): void {
    const { surface, pose } = this;
    this.pose = to.heading >= 0 && to.heading < 360 ? to : { ...to, heading: wrapped(to.heading, 360) };
    this.#underWay = undefined;
    surface.changed = true;
    if (to.x === pose.x && to.y === pose.y) return;
    const [x1, y1] = this.pixel(pose);
    const [x2, y2] = this.pixel(to);
    extend(this.filling?.points, x2, y2);
    extend(this.outline, x2, y2);
    if (draws) this.lines++;
    if (draws && this.anchor) this.#fillToAnchor(pose, to, this.anchor);
    if (!this.wraps) return draws ? surface.line(x1, y1, x2, y2, this.ink, this.width, this.id) : undefined;
    for (const piece of draws ? wrappedPieces([x1, y1, x2, y2], surface.settings) : []) {
      surface.line(...piece, this.ink, this.width, this.id);
    }
    const [x, y] = this.#shownAt(to);
    if (Math.abs(x - x2) + Math.abs(y - y2) < 1) return;
    const [wrappedX, wrappedY] = surface.view.point(x, y);
    this.pose = { ...this.pose, x: wrappedX, y: wrappedY };
  }

  /** A move in `pieces` straight lines, which reach the drawing only once it is complete. */
  travel(route: Route, pieces: number): Animation {
    return {
      show: (fraction) => {
        if (fraction === 1) {
          for (let piece = 1; piece <= pieces; piece++) this.goTo(route(piece / pieces));
          return;
        }
        const length = Math.floor(fraction * pieces) + 1;
        const passed = Array.from({ length }, (_, piece) => route(piece / pieces));
        this.#underWay = [...passed, route(fraction)];
        this.surface.changed = true;
      },
    };
  }

  /** Ends a move that was cut short where it had got to. */
  halt(): void {
    for (const pose of this.#underWay ?? []) this.goTo(pose);
  }

  shapes(): Shape[] {
    const trail = this.down && !this.wraps ? this.#underWay?.flatMap((pose) => this.pixel(pose)) : undefined;
    const body = this.visible ? this.body(this.#underWay?.at(-1)) : [];
    return trail ? [{ kind: "path", points: trail, colour: this.ink, pen: this.width }, ...body] : body;
  }

  body(pose: Pose = this.pose): Shape[] {
    const { costume } = this;
    const { scaleX, scaleY } = this.surface.view;
    const [x, y] = this.#shownAt(pose);
    if ("pixels" in costume) return [imageAt(costume, x, y, 0.5, 0.5)];
    const radians = (pose.heading + this.tilt) * RADIANS;
    const angle = Math.atan2(Math.sin(radians) * scaleY, Math.cos(radians) * scaleX);
    const [cos, sin, [along, across, pen]] = [Math.cos(angle), Math.sin(angle), this.stretch];
    return costume.flatMap((part): Shape[] => {
      const points = [...part.points, ...part.points.slice(0, 2)].map((value, at, all) =>
        at % 2
          ? y + all[at - 1]! * along * sin + value * across * cos
          : x + value * along * cos - all[at + 1]! * across * sin,
      );
      const area: Shape = { kind: "path", points, colour: part.colour ?? this.bodyColour, pen: 0 };
      const edge = part.colour === undefined ? this.outlineColour : part.edge;
      return edge !== undefined && pen > 0 ? [area, { ...area, colour: edge, pen }] : [area];
    });
  }

  #shownAt(pose: Pose): [x: number, y: number] {
    const [x, y] = this.pixel(pose);
    const { width, height } = this.surface.settings;
    return this.wraps ? [wrapped(x, width), wrapped(y, height)] : [x, y];
  }

  #fillToAnchor(from: Pose, to: Pose, [x, y]: readonly [number | null, number | null]): void {
    const foot = (pose: Pose): Pose => ({ ...pose, x: x ?? pose.x, y: y ?? pose.y });
    const points = [from, to, foot(to), foot(from), from].flatMap((pose) => this.pixel(pose));
    // The outline covers the hairline seam that smoothing leaves between neighbouring areas.
    for (const pen of [0, 1])
      this.surface.add({ kind: "path", points, colour: this.ink, pen, owner: this.id });
  }
}
