import type { ProgramFile } from "../../../runtime/contracts/engine-protocol.ts";
import { audioOutput, pauseSound, resumeSound } from "../../ui/audio-output.ts";

interface Playing {
  readonly bus: number;
  readonly volume: GainNode;
  source?: AudioBufferSourceNode;
}

/** Limits the sounds playing together, so that a loop that starts one each frame cannot overload a tablet. */
const MOST_AT_ONCE = 32;

/** Plays a program's sounds. `onEnded` is called for every sound that was not stopped, even one that could not play. */
export class SoundPlayer {
  private paused = false;
  private readonly buffers = new WeakMap<Uint8Array, Promise<AudioBuffer>>();
  private readonly playing = new Map<number, Playing>();

  constructor(
    private readonly onEnded: (id: number) => void,
    private readonly onUnreadable: (name: string) => void,
  ) {}

  resume(): void {
    this.paused = false;
    void resumeSound();
  }

  pause(): void {
    this.paused = true;
    pauseSound();
  }

  async play(id: number, file: ProgramFile, bus: number, gain: number): Promise<void> {
    if (!this.paused) this.resume();
    const context = audioOutput();
    const [oldest] = this.playing.keys();
    if (oldest !== undefined && this.playing.size >= MOST_AT_ONCE) this.end(oldest);
    const sound: Playing = { bus, volume: new GainNode(context, { gain }) };
    this.playing.set(id, sound);
    const buffer = await this.decode(context, file).catch(() => undefined);
    if (this.playing.get(id) !== sound) return;
    if (!buffer) return this.end(id);
    sound.source = new AudioBufferSourceNode(context, { buffer });
    sound.source.connect(sound.volume).connect(context.destination);
    sound.source.onended = () => this.end(id);
    sound.source.start();
  }

  setVolume(bus: number, gain: number): void {
    for (const sound of this.playing.values()) if (sound.bus === bus) sound.volume.gain.value = gain;
  }

  stopAll(): void {
    for (const id of this.playing.keys()) this.silence(id);
  }

  private decode(context: AudioContext, { name, bytes }: ProgramFile): Promise<AudioBuffer> {
    const known = this.buffers.get(bytes);
    if (known) return known;
    // decodeAudioData detaches its buffer, so pass a copy.
    const decoding = context.decodeAudioData(new Uint8Array(bytes).buffer);
    decoding.catch(() => this.onUnreadable(name));
    this.buffers.set(bytes, decoding);
    return decoding;
  }

  private silence(id: number): void {
    const { source, volume } = this.playing.get(id) ?? {};
    if (source) source.onended = null;
    source?.stop();
    volume?.disconnect();
    this.playing.delete(id);
  }

  private end(id: number): void {
    this.silence(id);
    this.onEnded(id);
  }
}
