import { signal } from "@preact/signals";
import type { Runner, RunnerEvent } from "../runner/runner.ts";
import { t } from "../../locales/translate.ts";

export interface OutputChunk {
  readonly from: "stdout" | "stderr" | "learner" | "workspace";
  readonly text: string;
}

/** Limits on displayed output. Laying out more, or more often, would make a slow laptop miss the Stop button. */
const SHOWN = { lines: 1000, characters: 50_000, everyMs: 60 };
const SPOKEN = { characters: 400, everyMs: 1000 };

function joined(chunks: readonly OutputChunk[]): OutputChunk[] {
  const runs: { from: OutputChunk["from"]; text: string }[] = [];
  for (const chunk of chunks) {
    const last = runs.at(-1);
    if (last?.from === chunk.from) last.text += chunk.text;
    else runs.push({ ...chunk });
  }
  return runs;
}

/** As much of the end of the output as the limits allow. */
function tailOf(chunks: readonly OutputChunk[]): { tail: OutputChunk[]; shortened: boolean } {
  const tail: OutputChunk[] = [];
  let { lines, characters } = SHOWN;
  for (const { from, text } of chunks.toReversed()) {
    const fitting = text.slice(Math.max(0, text.length - characters));
    const kept = fitting.split("\n").slice(-lines - 1);
    const end = kept.join("\n");
    tail.unshift({ from, text: end });
    if (end.length < text.length || tail.length > SHOWN.lines) return { tail, shortened: true };
    lines -= kept.length - 1;
    characters -= end.length;
  }
  return { tail, shortened: false };
}

/** What the run has printed, and what the learner has answered. */
export class Transcript {
  readonly chunks = signal<readonly OutputChunk[]>([]);
  /** Whether the start of the output has been dropped. */
  readonly shortened = signal(false);
  /** Whether the program is waiting for a line of input. */
  readonly reading = signal(false);
  /** For screen readers: new output, at a pace that they can follow. */
  readonly spoken = signal({ text: "" });
  private unshown: OutputChunk[] = [];
  private showing: ReturnType<typeof setTimeout> | undefined;
  private unspoken = "";
  private speaking: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly runner: Runner) {
    runner.subscribe((event) => this.receive(event));
  }

  private receive(event: RunnerEvent): void {
    if (event.type === "stdout" || event.type === "stderr") this.add(event.type, event.text);
    else if (event.type === "started") this.clear();
    else if (event.type === "output-capped") {
      this.add("workspace", `\n${t("workspace.outputCapped", { limit: event.limit.toLocaleString() })}\n`);
    } else if (event.type === "read" || event.type === "exit") {
      this.show();
      this.reading.value = event.type === "read";
    }
  }

  clear(): void {
    this.unshown = [];
    this.unspoken = "";
    this.chunks.value = [];
    this.shortened.value = false;
  }

  private add(from: OutputChunk["from"], text: string): void {
    this.unshown.push({ from, text });
    this.showing ??= setTimeout(() => this.show(), SHOWN.everyMs);
  }

  private show(): void {
    clearTimeout(this.showing);
    this.showing = undefined;
    const fresh = this.unshown.splice(0);
    if (fresh.length === 0) return;
    const { tail, shortened } = tailOf(joined([...this.chunks.peek(), ...fresh]));
    this.chunks.value = tail;
    if (shortened) this.shortened.value = true;
    const said = fresh.map(({ from, text }) => (from === "learner" ? "" : text)).join("");
    this.unspoken = (this.unspoken + said).slice(-SPOKEN.characters);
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
    this.show();
    this.runner.send({ type: "stdin", text });
  }
}
