import type { FromEngine } from "../../contracts/engine-protocol.ts";
import type { Instance } from "./actor.ts";
import type { Asset } from "./assets.ts";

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

  /** Starts a sound, and returns a function that says whether it has ended. */
  play(instance: Instance, { label, file }: Asset, frame: number): () => boolean {
    const id = ++this.lastId;
    this.playing.set(id, frame + SCRIPTED_FRAMES - 1);
    this.started.push(label);
    this.send?.({ type: "sound", id, file, bus: (instance.bus ??= ++this.lastBus), gain: instance.volume });
    return () => !this.playing.has(id);
  }

  setVolume(instance: Instance, gain: number): void {
    instance.volume = Math.min(Math.max(gain, 0), 1) || 0;
    if (instance.bus) this.send?.({ type: "volume", bus: instance.bus, gain: instance.volume });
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
