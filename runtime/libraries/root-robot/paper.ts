import type { Colour, Shape } from "../../contracts/drawing-shapes.ts";
import type { Overlay } from "../drawing/surface/display.ts";
import { boundsOf } from "../drawing/surface/outlines.ts";
import type { Surface } from "../drawing/surface/surface.ts";
import { View } from "../drawing/surface/view.ts";
import { regularPolygon, type Costume } from "../turtle/costumes.ts";
import type { Pose } from "../turtle/pose.ts";
import { Turtle } from "../turtle/turtle.ts";
import { MARKER } from "./commands.ts";

const SIDE = 600;
const PIXELS_PER_CENTIMETRE = 12;
const ROBOT_RADIUS = 3 * PIXELS_PER_CENTIMETRE;
const PEN_WIDTH = 0.35 * PIXELS_PER_CENTIMETRE;
const ERASER_WIDTH = 2 * PIXELS_PER_CENTIMETRE;
const MARGIN = 1.3 * ROBOT_RADIUS;
const INK = 0x1f2433ff;
const UNLIT = 0xc4c8d2ff;

/** Smaller than life and see-through, so that it does not hide what it has just drawn. */
function costume(lights: Colour): Costume {
  const [arm, half] = [0.5 * ROBOT_RADIUS, 3];
  return [
    { points: regularPolygon(6, ROBOT_RADIUS) },
    { points: [ROBOT_RADIUS, 0, 0.68 * ROBOT_RADIUS, 7, 0.68 * ROBOT_RADIUS, -7], colour: INK },
    { points: [arm, half, -arm, half, -arm, -half, arm, -half], colour: lights },
    { points: [half, arm, -half, arm, -half, -arm, half, -arm], colour: lights },
  ];
}

/** The robot's sheet of paper on the screen, in centimetres, with a grid. It moves and shrinks to keep the drawing in view. */
export class Paper implements Overlay {
  readonly robot: Turtle;
  /** Two corners of the rectangle that the robot has kept within, in pixels. */
  #visited: number[] = [];

  constructor(private readonly surface: Surface) {
    surface.set({ width: SIDE, height: SIDE });
    surface.view = View.centred(surface.settings, PIXELS_PER_CENTIMETRE);
    this.robot = new Turtle(surface, -1);
    Object.assign(this.robot, { penColour: INK, outlineColour: INK, bodyColour: 0xffffffb0 });
    this.robot.goTo({ x: 0, y: 0, heading: 90 }, false);
    this.makeRoomFor(this.robot.pose);
    this.showMarker(MARKER.up);
    this.showLights(undefined);
    this.robot.stretch = [1, 1, 2];
  }

  showMarker(marker: number): void {
    this.robot.down = marker !== MARKER.up;
    this.robot.erasing = marker === MARKER.eraser;
    this.robot.width = this.robot.erasing ? ERASER_WIDTH : PEN_WIDTH;
  }

  showLights(colour: Colour | undefined): void {
    this.robot.costume = costume(colour ?? UNLIT);
    this.surface.changed = true;
  }

  makeRoomFor(pose: Pose): void {
    const [x, y] = this.robot.pixel(pose);
    const around = [x - MARGIN, y - MARGIN, x + MARGIN, y + MARGIN];
    const { left, top, right, bottom } = boundsOf([...this.#visited, ...around]);
    this.#visited = [left, top, right, bottom];
    const { settings } = this.surface;
    const side = Math.max(SIDE, right - left, bottom - top);
    this.surface.set({
      left: Math.min(Math.max(settings.left, right - side), left),
      top: Math.min(Math.max(settings.top, bottom - side), top),
      zoom: SIDE / side,
    });
  }

  shapes(): Shape[] {
    const { settings, view } = this.surface;
    const { left, top, zoom } = settings;
    const side = SIDE / zoom;
    const spacing = 10 * PIXELS_PER_CENTIMETRE * 10 ** Math.floor(Math.log10(2 / zoom));
    const lines = (start: number, origin: number, pointsAt: (place: number) => number[]): Shape[] =>
      Array.from({ length: side / spacing + 1 }, (_, count) => {
        const index = Math.ceil((start - origin) / spacing) + count;
        const colour = index === 0 ? 0x4060a060 : 0x4060a030;
        return { kind: "path", points: pointsAt(origin + index * spacing), colour, pen: 1.5 / zoom };
      });
    return [
      ...lines(left, view.originX, (x) => [x, top, x, top + side]),
      ...lines(top, view.originY, (y) => [left, y, left + side, y]),
      ...this.robot.shapes(),
    ];
  }
}
