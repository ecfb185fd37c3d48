import type { Colour, Shape } from "../drawing/shapes.ts";
import type { Floating } from "../drawing/surface/display.ts";
import type { Surface } from "../drawing/surface/surface.ts";
import { View } from "../drawing/surface/view.ts";
import { regularPolygon, type Costume } from "../turtle/costumes.ts";
import type { Pose } from "../turtle/pose.ts";
import { Turtle } from "../turtle/turtle.ts";
import { MARKER } from "./commands.ts";

const SIDE = 600;
const PIXELS_PER_CENTIMETRE = 8;
const ROBOT_RADIUS = 3.5 * PIXELS_PER_CENTIMETRE;
const PEN_WIDTH = 0.3 * PIXELS_PER_CENTIMETRE;
const ERASER_WIDTH = 2 * PIXELS_PER_CENTIMETRE;
const INK = 0x1f2433ff;
const UNLIT = 0xc4c8d2ff;

/** Smaller than life and see-through, so that it does not hide what it has just drawn. */
function costume(lights: Colour): Costume {
  const [arm, half] = [0.5 * ROBOT_RADIUS, 2];
  return [
    { points: regularPolygon(6, ROBOT_RADIUS) },
    { points: [ROBOT_RADIUS, 0, 0.68 * ROBOT_RADIUS, 7, 0.68 * ROBOT_RADIUS, -7], colour: INK },
    { points: [arm, half, -arm, half, -arm, -half, arm, -half], colour: lights },
    { points: [half, arm, -half, arm, -half, -arm, half, -arm], colour: lights },
  ];
}

/** The robot's sheet of paper on the screen, in centimetres, with a grid. It shrinks to keep the robot in view. */
export class Paper implements Floating {
  readonly robot: Turtle;

  constructor(private readonly surface: Surface) {
    surface.set({ width: SIDE, height: SIDE });
    surface.view = View.centred(surface.scene, PIXELS_PER_CENTIMETRE);
    this.robot = new Turtle(surface, -1);
    Object.assign(this.robot, { penColour: INK, outlineColour: INK, bodyColour: 0xffffffb0 });
    this.robot.goTo({ x: 0, y: 0, heading: 90 }, false);
    this.showMarker(MARKER.up);
    this.showLights(undefined);
  }

  showMarker(marker: number): void {
    const erasing = marker === MARKER.eraser;
    Object.assign(this.robot, {
      down: marker !== MARKER.up,
      erasing,
      width: erasing ? ERASER_WIDTH : PEN_WIDTH,
    });
  }

  showLights(colour: Colour | undefined): void {
    this.robot.costume = costume(colour ?? UNLIT);
    this.surface.changed = true;
  }

  makeRoomFor({ x, y }: Pose): void {
    const reach = Math.max(Math.abs(x), Math.abs(y)) * PIXELS_PER_CENTIMETRE + ROBOT_RADIUS;
    let { zoom } = this.surface.scene;
    while (reach * zoom > SIDE / 2) zoom /= 1.25;
    if (zoom < this.surface.scene.zoom) this.surface.set({ zoom });
  }

  shapes(): Shape[] {
    const { zoom } = this.surface.scene;
    const [middle, reach] = [this.surface.view.originX, SIDE / 2 / zoom];
    const spacing = 10 * PIXELS_PER_CENTIMETRE * 10 ** Math.floor(Math.log10(2 / zoom));
    const grid: Shape[] = [];
    for (let offset = -Math.floor(reach / spacing) * spacing; offset <= reach; offset += spacing) {
      const line = { kind: "path", colour: offset === 0 ? 0x4060a050 : 0x4060a024, pen: 1 / zoom } as const;
      const [at, from, to] = [middle + offset, middle - reach, middle + reach];
      grid.push({ ...line, points: [at, from, at, to] }, { ...line, points: [from, at, to, at] });
    }
    return [...grid, ...this.robot.shapes()];
  }
}
