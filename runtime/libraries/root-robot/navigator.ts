import { ahead, between, type Pose } from "../turtle/pose.ts";
import { START } from "./simulator.ts";

/** Less than this is an error of floating point, not a remainder. */
const NOISE = 1e-6;

/** Rounds moves to the robot's whole millimetres and tenths of a degree, so that the errors never add up. */
export class Navigator {
  /** Where the program means the robot to be, in millimetres. */
  meant: Pose = START;
  /** Where the commands so far have put it. */
  #reached: Pose = START;
  #remainder = 0;

  /** What `getPos` and the screen show: the program's own round figures, but never over a millimetre from the robot. */
  get pose(): Pose {
    const gap = Math.hypot(this.meant.x - this.#reached.x, this.meant.y - this.#reached.y);
    return { ...between(this.#reached, this.meant)(Math.min(1 / gap, 1)), heading: this.meant.heading };
  }

  /** Turns anticlockwise, and gives the tenths of a degree clockwise to send. */
  turn(degrees: number): number {
    const meant = this.meant.heading + degrees;
    const tenths = Math.round((this.#reached.heading - meant) * 10);
    const reached = (Math.round(this.#reached.heading * 10) - tenths) / 10;
    // Kept as whole tenths, and both within a turn, so that floating point cannot creep either.
    const laps = 360 * Math.floor(meant / 360);
    this.#reached = { ...this.#reached, heading: reached - laps };
    this.meant = { ...this.meant, heading: meant - laps };
    return tenths;
  }

  /**
   * Returns the millimetres to send. Carrying the remainder alone would let a square with sides of 10.25 mm
   * creep a millimetre every lap, so of the two whole numbers beside what is owed it takes the one that ends nearer.
   */
  drive(distance: number): number {
    this.meant = ahead(this.meant, distance);
    const owed = this.#remainder + distance;
    const miss = (millimetres: number): number => {
      const { x, y } = ahead(this.#reached, millimetres);
      return Math.hypot(x - this.meant.x, y - this.meant.y);
    };
    const [less, more] = [Math.floor(owed + NOISE), Math.ceil(owed - NOISE)];
    const millimetres = miss(less) < miss(more) ? less : more;
    this.#reached = ahead(this.#reached, millimetres);
    this.#remainder = owed - millimetres;
    return millimetres;
  }

  /** The robot is now here, by some other means than driving and turning. */
  place(pose: Pose): void {
    this.meant = this.#reached = pose;
    this.#remainder = 0;
  }
}
