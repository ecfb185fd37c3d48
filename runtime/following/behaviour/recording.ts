import type { Shape } from "../../contracts/drawing-shapes.ts";
import type { FromEngine } from "../../contracts/engine-protocol.ts";
import { Picture } from "../../libraries/drawing/picture.ts";
import { blend, Raster } from "../../libraries/drawing/surface/raster.ts";
import { weightOf } from "../../libraries/drawing/surface/weight.ts";
import { COMMANDS, nameIn } from "../../libraries/root-robot/commands.ts";
import { valuesOf } from "../../libraries/root-robot/packets.ts";
import { Digest } from "./digest.ts";

/** Lines often run along the very edge of a pixel, where the last digit of a sum would decide which side they fall. */
const OFF_THE_EDGE = [0.0137, 0.0291];
/** How long painting may go on before it lets the page handle a key press, in milliseconds. */
const SLICE = 6;
const FULL_TURN = 3600;
const LONG_NUMBER = /(?<field>"(?:x|y|size|degrees)":)(?<value>-?\d+\.\d{7,}(?:e-\d+)?)/g;

const rounded = (value: number): number => Math.round(value * 1e5) / 1e5 + 0;

function nudged(shape: Shape): Shape {
  if (shape.kind !== "path") return shape;
  return { ...shape, points: shape.points.map((value, at) => value + OFF_THE_EDGE[at % 2]!) };
}

/** The finished drawing as pixels, so that neither the order of its lines nor their direction counts. */
async function digestOf({ scene, shapes }: Picture): Promise<Digest> {
  const raster = new Raster(scene.width, scene.height);
  let sliceEnd = Date.now() + SLICE;
  for (const shape of shapes) {
    raster.paint(nudged(shape));
    if (Date.now() < sliceEnd) continue;
    await new Promise((resolve) => setTimeout(resolve));
    sliceEnd = Date.now() + SLICE;
  }
  const digest = new Digest();
  for (const colour of raster.colours) digest.addNumber(blend(colour, scene.background));
  // A raster leaves out text.
  const labels = shapes.flatMap((shape) =>
    shape.kind === "text"
      ? JSON.stringify([
          shape.text,
          rounded(shape.x),
          rounded(shape.y),
          shape.font,
          shape.align,
          shape.colour,
          shape.paper,
        ])
      : [],
  );
  digest.addText(JSON.stringify([labels.sort(), scene.width, scene.title, scene.status]));
  return digest;
}

/** All that a learner could see or hear of one scripted run. */
export class Recording {
  private readonly output = new Digest();
  private readonly frames = new Digest();
  private readonly picture = new Picture();
  private readonly robot: { name: string; values: number[] }[] = [];

  receive(message: FromEngine): void {
    if (message.type === "stdout" || message.type === "stderr") this.output.addText(message.text);
    else if (message.type === "read") this.output.addNumber(-1);
    else if (message.type === "robot-packet") this.addPacket(message.hex);
    else if (message.type === "trace")
      this.frames.addText(message.line.replace(LONG_NUMBER, (_, field, value) => field + rounded(+value)));
    else this.picture.receive(message);
  }

  /** Roughly how much was drawn, counting what was drawn over. */
  get strokes(): number {
    return this.picture.shapes.reduce((sum, shape) => sum + weightOf(shape), 0);
  }

  /** Two drives in a row are one drive, and three turns to the left are one to the right. */
  private addPacket(hex: string): void {
    const packet = Uint8Array.from(hex.match(/../g) ?? [], (byte) => parseInt(byte, 16));
    const name = nameIn(COMMANDS, packet);
    if (!name) return;
    const values = valuesOf(packet, COMMANDS[name]);
    if (name !== "drive" && name !== "rotate") return void this.robot.push({ name, values });
    const sum = values[0]! + (this.robot.at(-1)?.name === name ? this.robot.pop()!.values[0]! : 0);
    const amount = name === "drive" ? sum : ((sum % FULL_TURN) + FULL_TURN) % FULL_TURN;
    if (amount !== 0) this.robot.push({ name, values: [amount] });
  }

  /** Equal for two runs that look and sound the same. */
  async summary(): Promise<string> {
    const drawn = new Digest();
    // The robot's route says all that its drawing does, and also what it does with the pen up.
    if (this.robot.length > 0) drawn.addText(JSON.stringify(this.robot));
    else if (this.picture.opened) drawn.addText(`${await digestOf(this.picture)}`);
    return [this.output, this.frames, drawn].join();
  }
}
