import { RADIANS } from "../drawing/surface/outlines.ts";

/** In the program's coordinates. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  /** In degrees anticlockwise from the east. */
  readonly heading: number;
}

/** A move, as the pose at each fraction of it. */
export type Route = (fraction: number) => Pose;

export const wrapped = (value: number, period: number): number => ((value % period) + period) % period;

/** The same turn, from -180 to 180 degrees. */
export const shortWay = (degrees: number): number => wrapped(degrees + 180, 360) - 180;

/** Exact at right angles, so that a square ends where it began. */
function cosine(degrees: number): number {
  return degrees % 90 === 0 ? [1, 0, -1, 0][wrapped(degrees / 90, 4)]! : Math.cos(degrees * RADIANS);
}

export function ahead({ x, y, heading }: Pose, distance: number): Pose {
  return { x: x + distance * cosine(heading), y: y + distance * cosine(heading - 90), heading };
}

export function between(from: Pose, to: Pose): Route {
  return (fraction) => {
    if (fraction === 1) return to;
    const part = (start: number, end: number): number => start + (end - start) * fraction;
    return { x: part(from.x, to.x), y: part(from.y, to.y), heading: part(from.heading, to.heading) };
  };
}

/** Round a centre that lies `radius` to the left, turning anticlockwise by `degrees`. */
export function around(from: Pose, radius: number, degrees: number): Route {
  const centre = ahead({ ...from, heading: from.heading + 90 }, radius);
  return (fraction) => {
    const heading = from.heading + degrees * fraction;
    return { ...ahead({ ...centre, heading: heading - 90 }, radius), heading };
  };
}
