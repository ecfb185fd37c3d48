import type { Plain } from "../../contracts/python-library.ts";
import type { KeyInput, PointerInput } from "../../contracts/drawing-messages.ts";
import { keyNameFor } from "./key-names.ts";
import type { Surface } from "./surface/surface.ts";
import type { Pace } from "./time/pace.ts";

/** A name that callbacks are registered under, then its details. */
type DrawingEvent = readonly [name: string, ...details: Plain[]];

const MAX_WAITING = 256;
const DOUBLE_CLICK_TIME = 400;
/** How many pixels a press may move and still be a click, since a finger always moves a little. */
const CLICK_SLACK = 5;

/** Java's key codes, where they are not the capital letter's own. */
// prettier-ignore
const KEY_CODES: Readonly<Record<string, number>> = {
  Backspace: 8, Tab: 9, Enter: 10, Shift: 16, Control: 17, Alt: 18, Escape: 27, PageUp: 33, PageDown: 34,
  End: 35, Home: 36, ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40, Delete: 127, Insert: 155,
};

function keyCodeOf(key: string): number {
  if (/^F\d+$/.test(key)) return 111 + Number(key.slice(1));
  // The characters from "!" to "(" have the same codes as the arrow and paging keys.
  if (/^[!-(]$/.test(key)) return 0;
  return key.length === 1 ? key.toUpperCase().charCodeAt(0) : (KEY_CODES[key] ?? 0);
}

/** Turns what the learner does into the events that the program listens for. */
export class Inputs {
  /** The code of each key that is down, by its lower-cased name and by its Latin letter. */
  readonly held = new Map<string, number>();
  /** The name and code of the last key pressed, until the program collects it. */
  lastKey: [name: string, code: number] | undefined;
  modifiers = 0;
  readonly #listening = new Set<string>(["timer"]);
  #waiting: DrawingEvent[] = [];
  #press: PointerInput | undefined;
  #lastClick = -Infinity;

  constructor(
    private readonly surface: Surface,
    private readonly pace: Pace,
    private readonly program: string,
  ) {}

  get pending(): boolean {
    return this.#waiting.length > 0;
  }

  listen(name: string): void {
    this.#listening.add(name);
    this.pace.interactive = true;
    this.surface.set(name.startsWith("key") ? { wantsKeys: true } : { wantsMouse: true });
  }

  /** The oldest event whose callback is not running already. */
  take(running: readonly string[]): DrawingEvent | undefined {
    const index = this.#waiting.findIndex(([name]) => !running.includes(name));
    return index < 0 ? undefined : this.#waiting.splice(index, 1)[0];
  }

  forget(forgotten: string): void {
    this.#waiting = this.#waiting.filter(([name]) => name !== forgotten);
  }

  emit(...event: DrawingEvent): void {
    const [name] = event;
    this.pace.notify();
    if (!this.#listening.has(name)) return;
    // Keep only the latest mouse move, so that a slow callback does not fall behind.
    if (/Moved|Dragged/.test(name) && this.#waiting.at(-1)?.[0] === name) this.#waiting.pop();
    if (this.#waiting.length < MAX_WAITING || name === "timer") this.#waiting.push(event);
  }

  receive(input: PointerInput | KeyInput): void {
    this.modifiers = input.modifiers;
    if ("key" in input) this.#key(input);
    else this.#pointer(input);
  }

  #key(input: KeyInput): void {
    const [key, code] = [keyNameFor(this.program, input), keyCodeOf(input.latin ?? input.key)];
    const isDown = input.kind === "keyDown";
    if (isDown) this.lastKey = [key, code];
    for (const name of [key.toLowerCase(), input.latin ?? key.toLowerCase()]) {
      if (isDown) this.held.set(name, code);
      else this.held.delete(name);
    }
    this.emit(isDown ? "keyPressed" : "keyReleased", key, code);
  }

  #pointer(input: PointerInput): void {
    const press = this.#press;
    const point = this.surface.view.point(input.x, input.y);
    const emit = (...names: string[]): void =>
      names.forEach((name) => this.emit(name, ...point, press?.button ?? input.button));
    switch (input.kind) {
      case "enter":
        return emit("mouseEntered");
      case "exit":
        return emit("mouseExited");
      case "move":
        return emit(press ? "mouseDragged" : "mouseMoved");
      case "down":
        this.#press = input;
        return emit("mousePressed", "mouseHit", "mouseHitX");
      case "up": {
        this.#press = undefined;
        emit("mouseReleased");
        if (!press || Math.hypot(input.x - press.x, input.y - press.y) > CLICK_SLACK) return;
        const now = this.pace.clock.now();
        const isSecond = now - this.#lastClick < DOUBLE_CLICK_TIME;
        this.#lastClick = isSecond ? -Infinity : now;
        return emit("mouseClicked", ...(isSecond ? ["mouseDoubleClicked"] : []));
      }
    }
  }
}
