import { signal } from "@preact/signals";
import type { Runner, RunnerEvent } from "../../runner/runner.ts";
import { t } from "../text.ts";

export interface Passage {
  readonly from: "stdout" | "stderr" | "learner" | "workspace";
  readonly text: string;
}

/** Laying out more than this on every frame would make a slow laptop miss the Stop button. */
const SHOWN = { lines: 1000, characters: 50_000 };
const SPOKEN = { characters: 400, everyMs: 1000 };

/** The end of the passages, within what is shown. */
function tailOf(passages: readonly Passage[]): { tail: Passage[]; shortened: boolean } {
  const tail: Passage[] = [];
  let { lines, characters } = SHOWN;
  for (const { from, text } of passages.toReversed()) {
    const kept = text
      .slice(Math.max(0, text.length - characters))
      .split("\n")
      .slice(-lines - 1);
    const end = kept.join("\n");
    tail.unshift({ from, text: end });
    if (end.length < text.length) return { tail, shortened: true };
    lines -= kept.length - 1;
    characters -= end.length;
  }
  return { tail, shortened: false };
}

/** What the run has printed, and what the learner has answered. */
export class Transcript {
  readonly passages = signal<readonly Passage[]>([]);
  /** The beginning has been dropped. */
  readonly shortened = signal(false);
  /** The program waits for a line. */
  readonly reading = signal(false);
  /** For screen readers: new output, at a pace that they can follow. */
  readonly spoken = signal({ text: "" });
  private unspoken = "";
  private speaking: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly runner: Runner) {
    runner.subscribe((event) => this.receive(event));
  }

  private receive(event: RunnerEvent): void {
    if (event.type === "stdout" || event.type === "stderr") this.add(event.type, event.text);
    else if (event.type === "read") this.reading.value = true;
    else if (event.type === "exit") this.reading.value = false;
    else if (event.type === "started") this.clear();
    else if (event.type === "output-capped") {
      this.add("workspace", `\n${t("outputCapped", { limit: event.limit.toLocaleString() })}\n`);
    }
  }

  clear(): void {
    this.passages.value = [];
    this.shortened.value = false;
    this.unspoken = "";
  }

  private add(from: Passage["from"], text: string): void {
    const earlier = this.passages.peek();
    const last = earlier.at(-1);
    const { tail, shortened } = tailOf(
      last?.from === from
        ? [...earlier.slice(0, -1), { from, text: last.text + text }]
        : [...earlier, { from, text }],
    );
    this.passages.value = tail;
    if (shortened) this.shortened.value = true;
    if (from === "learner") return;
    this.unspoken = (this.unspoken + text).slice(-SPOKEN.characters);
    if (!this.speaking) this.speak();
  }

  private speak(): void {
    this.speaking = this.unspoken ? setTimeout(() => this.speak(), SPOKEN.everyMs) : undefined;
    if (this.unspoken) this.spoken.value = { text: this.unspoken };
    this.unspoken = "";
  }

  /** `null` ends the input. */
  answer(text: string | null): void {
    this.reading.value = false;
    this.add("learner", `${text ?? ""}\n`);
    this.runner.send({ type: "stdin", text });
  }
}
