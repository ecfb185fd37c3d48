import type { Tone } from "../../../runtime/contracts/drawing-messages.ts";
import { audioOutput, resumeSound } from "../../ui/audio-output.ts";

interface Voice {
  readonly wave: OscillatorType | "noise";
  /** In seconds. */
  readonly attack: number;
  /** The time constant, in seconds, with which a struck or plucked note fades. */
  readonly decay?: number;
  /** How fast, and by how many cents, the pitch wavers. */
  readonly vibrato?: readonly [hertz: number, cents: number];
}

const VOICES: Readonly<Record<Tone["instrument"], Voice>> = {
  sine: { wave: "sine", attack: 0.01 },
  piano: { wave: "triangle", attack: 0.005, decay: 0.5 },
  guitar: { wave: "sawtooth", attack: 0.005, decay: 0.25 },
  harp: { wave: "sine", attack: 0.005, decay: 0.7 },
  trumpet: { wave: "sawtooth", attack: 0.04 },
  xylophone: { wave: "sine", attack: 0.002, decay: 0.1 },
  organ: { wave: "square", attack: 0.02 },
  violin: { wave: "sawtooth", attack: 0.12, vibrato: [6, 15] },
  panflute: { wave: "triangle", attack: 0.08, vibrato: [5, 8] },
  bird: { wave: "sine", attack: 0.02, vibrato: [14, 500] },
  seashore: { wave: "noise", attack: 0.4 },
};

const LOUDEST = 0.3;
const RELEASE = 0.015;
const MOST_TONES = 2000;
/** How late a tone may be while the sound device starts. */
const MOST_LATE_MS = 1000;

function sourceOf(
  context: AudioContext,
  { wave, vibrato }: Voice,
  hertz: number,
): AudioScheduledSourceNode[] {
  if (wave === "noise") {
    const buffer = context.createBuffer(1, 8000, 8000);
    buffer.getChannelData(0).forEach((_, at, samples) => (samples[at] = Math.random() - 0.5));
    return [new AudioBufferSourceNode(context, { buffer, loop: true })];
  }
  const oscillator = new OscillatorNode(context, { type: wave, frequency: hertz });
  if (!vibrato) return [oscillator];
  const modulator = new OscillatorNode(context, { frequency: vibrato[0] });
  modulator.connect(new GainNode(context, { gain: vibrato[1] })).connect(oscillator.detune);
  return [oscillator, modulator];
}

/** Plays tones through the page's loudspeaker. */
export class Synthesiser {
  /** For each tone that is playing or still to come, the function that cuts it off. */
  readonly #tones = new Set<() => void>();

  play(tone: Tone): void {
    if (this.#tones.size >= MOST_TONES) return;
    const resumed = resumeSound();
    if (audioOutput().state === "running") return this.#schedule(tone);
    // Wait for the context to resume: its clock is stopped, so tones scheduled now would all sound at once.
    const [asked, cancel] = [performance.now(), (): void => {}];
    this.#tones.add(cancel);
    void resumed.then(() => {
      const late = Math.max(performance.now() - asked - MOST_LATE_MS, 0);
      if (this.#tones.delete(cancel) && late <= tone.after)
        this.#schedule({ ...tone, after: tone.after - late });
    });
  }

  silence(): void {
    for (const cutOff of this.#tones) cutOff();
    this.#tones.clear();
  }

  #schedule({ hertz, milliseconds, after, instrument, volume }: Tone): void {
    const context = audioOutput();
    const voice = VOICES[instrument];
    const start = context.currentTime + after / 1000;
    const end = start + milliseconds / 1000;
    const peak = start + Math.min(voice.attack, milliseconds / 2000);
    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain.setValueAtTime(0, start).linearRampToValueAtTime(volume * LOUDEST, peak);
    if (voice.decay) envelope.gain.setTargetAtTime(0, peak, voice.decay);
    envelope.gain.setTargetAtTime(0, Math.max(end - RELEASE, peak), RELEASE);
    const sources = sourceOf(context, voice, hertz);
    sources[0]!.connect(envelope).connect(context.destination);
    const cutOff = (): void => {
      envelope.disconnect();
      for (const source of sources) source.stop();
    };
    this.#tones.add(cutOff);
    sources[0]!.onended = () => this.#tones.delete(cutOff);
    for (const source of sources) {
      source.start(start);
      source.stop(end + 5 * RELEASE);
    }
  }
}
