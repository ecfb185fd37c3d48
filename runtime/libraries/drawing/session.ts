import type { ToEngine } from "../../contracts/engine-protocol.ts";
import type { ScriptedEvent } from "../../contracts/stage-messages.ts";
import type { LibraryHost } from "../../contracts/python-library.ts";
import { hasOpenLoop } from "./endless-loops.ts";
import { Inputs } from "./inputs.ts";
import { rewriteRepeat } from "./repeat.ts";
import type { Bitmap } from "../../contracts/drawing-shapes.ts";
import { Display, FRAME } from "./surface/display.ts";
import { pixelAt } from "./surface/pixels.ts";
import { Surface } from "./surface/surface.ts";
import type { Pace } from "./time/pace.ts";
import { RealPace } from "./time/real-pace.ts";
import { endOfScript, ScriptedPace } from "./time/scripted-pace.ts";

const FRAMES_OF_A_CHECK = 600;

/** What the drawing modules share in one run. */
export class DrawingSession {
  readonly surface = new Surface();
  readonly display: Display;
  readonly pace: Pace;
  readonly inputs: Inputs;
  /** Bitmaps by the id that Python holds. */
  readonly bitmaps = new Map<number, Bitmap>();
  /** Each is called with every message of the run. */
  readonly listeners = new Set<(message: ToEngine) => void>();
  /** Each is called when the run ends, before the last picture is sent. */
  readonly closers: (() => void)[] = [];
  /** An error that ends the program from outside, raised at its next drawing command. */
  interruption: Error | undefined;

  constructor(readonly host: LibraryHost) {
    const { script, check } = host.options;
    const frames = script?.frames ?? (check === undefined ? undefined : FRAMES_OF_A_CHECK);
    this.display = new Display(this.surface, (update) => host.send(update));
    this.pace =
      frames === undefined
        ? new RealPace(this.display)
        : new ScriptedPace(frames, hasOpenLoop(rewriteRepeat(host.program.code)));
    this.inputs = new Inputs(this.surface, this.pace, host.program.code);
    for (const event of script?.events ?? []) {
      if (event.frame <= frames!) this.pace.clock.after((event.frame - 1) * FRAME, () => this.#play(event));
    }
  }

  get scripted(): boolean {
    return this.pace instanceof ScriptedPace;
  }

  /** What a command returns to Python: whether there is something to wait for or a callback to run. */
  afterCommand(): boolean {
    return this.checkPending(this.pace.afterCommand());
  }

  checkPending(mustWait: boolean): boolean {
    if (this.interruption) throw this.interruption;
    return mustWait || this.inputs.pending;
  }

  interrupt(error: Error): void {
    this.interruption ??= error;
    this.pace.notify();
  }

  receive(message: ToEngine): void {
    if (message.type === "drawing-input") this.inputs.receive(message.input);
    for (const listener of this.listeners) listener(message);
  }

  next<Type extends ToEngine["type"]>(type: Type): Promise<Extract<ToEngine, { type: Type }>> {
    return new Promise((resolve) => {
      const listener = (message: ToEngine): void => {
        if (message.type !== type) return;
        this.listeners.delete(listener);
        resolve(message as Extract<ToEngine, { type: Type }>);
      };
      this.listeners.add(listener);
    });
  }

  close(): void {
    for (const close of this.closers) close();
    this.pace.close();
    if (this.display.holding) this.display.hold(false);
    this.display.show(0);
  }

  #play(event: ScriptedEvent): void {
    const press = (kind: "keyDown" | "keyUp", key: string): void =>
      this.receive({ type: "drawing-input", input: { kind, key, modifiers: 0 } });
    if ("stop" in event) this.interrupt(endOfScript());
    if ("keyDown" in event) press("keyDown", event.keyDown);
    if ("keyUp" in event) press("keyUp", event.keyUp);
    if (!("click" in event) || !pixelAt(this.surface, ...event.click)) return;
    const [x = 0, y = 0] = this.surface.view.pixels(event.click);
    for (const kind of ["move", "down", "up"] as const)
      this.receive({ type: "drawing-input", input: { kind, x, y, button: 1, modifiers: 0 } });
  }
}
