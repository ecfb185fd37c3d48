import type { FromEngine } from "../../contracts/engine-protocol.ts";
import type { Body } from "./instance.ts";
import type { Sound } from "./assets.ts";

/** How long every sound lasts when nothing is really played. */
const SCRIPTED_FRAMES = 30;

/** The sounds that are playing. In real time the host plays them and says when each has ended. */
export class Sounds {
  /** The labels of those that began in this frame. */
  started: string[] = [];
  /** The frame after which each would end under a script, by id. */
  private readonly playing = new Map<number, number>();
  private lastId = 0;
  private lastBus = 0;

  constructor(private readonly send: ((message: FromEngine) => void) | undefined) {}

  /** Gives a test of whether the sound has ended. */
  play(body: Body, { label, file }: Sound, frame: number): () => boolean {
    const id = ++this.lastId;
    this.playing.set(id, frame + SCRIPTED_FRAMES - 1);
    this.started.push(label);
    this.send?.({ type: "sound", id, file, bus: (body.bus ??= ++this.lastBus), gain: body.volume });
    return () => !this.playing.has(id);
  }

  setVolume(body: Body, gain: number): void {
    body.volume = Math.min(Math.max(gain, 0), 1) || 0;
    if (body.bus) this.send?.({ type: "volume", bus: body.bus, gain: body.volume });
  }

  ended(id: number): void {
    this.playing.delete(id);
  }

  afterFrame(frame: number): void {
    if (this.send) return;
    for (const [id, last] of this.playing) if (last <= frame) this.ended(id);
  }

  stopAll(): void {
    if (this.playing.size > 0) this.send?.({ type: "sounds-stopped" });
    this.playing.clear();
  }
}
