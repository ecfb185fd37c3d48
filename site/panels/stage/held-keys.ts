import type { StageEvent } from "../../../runtime/contracts/stage-messages.ts";
import { KEY_NAMES } from "../../../runtime/libraries/pytch/keys.ts";
import { latinKey } from "../../ui/keyboard.ts";
import { PhysicalKeys } from "../common/physical-keys.ts";

/** Scripts poll the keys once a frame, so even the quickest tap is held for a few frames. */
const SHORTEST_PRESS_MS = 50;

/** The keys that the program is told are down, whether from a keyboard or from the screen. */
export class HeldKeys {
  private readonly held = new Map<string, { since: number; releasing?: number }>();
  private readonly keyboard = new PhysicalKeys(({ key }) => this.release(key));

  constructor(private readonly send: (event: StageEvent) => void) {}

  /** Gives false for a key that Pytch has no name for. */
  keyDown(event: KeyboardEvent): boolean {
    const key = latinKey(event);
    if (!KEY_NAMES.includes(key)) return false;
    this.press(this.keyboard.down(event, { key }).key);
    return true;
  }

  keyUp(event: KeyboardEvent): void {
    this.keyboard.up(event);
  }

  press(key: string): void {
    const earlier = this.held.get(key);
    clearTimeout(earlier?.releasing);
    this.held.set(key, { since: earlier && !earlier.releasing ? earlier.since : performance.now() });
    this.send({ keyDown: key });
  }

  release(key: string): void {
    const state = this.held.get(key);
    if (!state || state.releasing) return;
    const wait = state.since + SHORTEST_PRESS_MS - performance.now();
    state.releasing = window.setTimeout(() => {
      this.held.delete(key);
      this.send({ keyUp: key });
    }, wait);
  }

  releaseAll(): void {
    this.keyboard.releaseAll();
    for (const key of this.held.keys()) this.release(key);
  }
}
