import { Picture } from "../../runtime/libraries/drawing/picture.ts";
import { toSvg } from "../../runtime/libraries/drawing/svg.ts";
import { headless } from "./engines.ts";
import { pixelsOf } from "./images.ts";

export const PYTHONS = ["skulpt", "pyodide"];

const PRINT_SHAPES = `from exercise import *
def plain(value):
    if isinstance(value, dict):
        return "{" + ", ".join(['"%s": %s' % (key, plain(value[key])) for key in value]) + "}"
    if isinstance(value, list):
        return "[" + ", ".join([plain(item) for item in value]) + "]"
    return '"%s"' % value if isinstance(value, str) else str(value).lower()
print("SHAPES" + plain(drawing()))`;

/** Runs drawing programs headless on one engine, under a script. */
export function artist(name) {
  const engine = headless(name);
  async function attempt(code, { frames = 600, events = [], ...options } = {}) {
    const run = await engine.play(code, { script: { frames, events }, ...options });
    const picture = new Picture();
    run.messages.forEach((message) => picture.receive(message));
    const packets = run.messages.filter(({ type }) => type === "robot-packet").map(({ hex }) => hex);
    return { ...run, picture, packets, pixels: () => pixelsOf(Buffer.from(toSvg(picture))) };
  }
  async function draw(code, options) {
    const run = await attempt(code, options);
    if (run.error) throw new Error(JSON.stringify(run.error));
    return run;
  }
  /** What an exercise's `drawing()` sees. */
  async function shapes(code, options) {
    const { stdout } = await draw(code, { check: PRINT_SHAPES, ...options });
    return JSON.parse(stdout.split("SHAPES")[1]);
  }
  return { attempt, draw, shapes };
}
