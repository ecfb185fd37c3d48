import { batch, signal } from "@preact/signals";
import { bytesOf, fieldsOf, oneOf, textOf, within } from "../../../runtime/libraries/drawing/sanitise.ts";
import {
  INSTRUMENTS,
  type KeyInput,
  type PointerInput,
  type Question,
  type SurfaceSettings,
  type Tone,
} from "../../../runtime/contracts/drawing-messages.ts";
import { Picture } from "../../../runtime/libraries/drawing/picture.ts";
import type { Runner, RunnerEvent } from "../../runner/runner.ts";
import { Synthesiser } from "./synthesiser.ts";

const MOST_FILES = 8;
const HOUR = 3_600_000;

function questionOf(value: unknown): Question {
  const { kind, title, prompt, initial } = fieldsOf(value);
  return {
    kind: oneOf(["message", "text", "yes-no"], kind),
    title: textOf(title),
    prompt: textOf(prompt),
    initial: textOf(initial),
  };
}

function toneOf(value: unknown): Tone {
  const tone = fieldsOf(value);
  return {
    hertz: within(tone.hertz, 0, 20_000),
    milliseconds: within(tone.milliseconds, 0, HOUR),
    after: within(tone.after, 0, HOUR),
    instrument: oneOf(INSTRUMENTS, tone.instrument),
    volume: within(tone.volume, 0, 1),
  };
}

/** Holds a drawing program's state for the page, plays its tones and sends it input. */
export class DrawingStore {
  picture = new Picture();
  /** Changes with every update of the picture; absent until the program opens the surface. */
  readonly scene = signal<SurfaceSettings | undefined>(undefined);
  readonly question = signal<Question | undefined>(undefined);
  readonly files = signal<readonly { readonly name: string; readonly bytes: Uint8Array }[]>([]);
  readonly #synthesiser = new Synthesiser();

  constructor(readonly runner: Runner) {}

  /** Subscribes to the runner, and returns the function that unsubscribes. */
  connect(): () => void {
    const unsubscribe = this.runner.subscribe((event) => this.#receive(event));
    return () => (unsubscribe(), this.#synthesiser.silence());
  }

  input(input: PointerInput | KeyInput): void {
    if (this.runner.state.peek() === "running") this.runner.send({ type: "drawing-input", input });
  }

  answer(answer: string | null): void {
    this.question.value = undefined;
    this.runner.send({ type: "drawing-answer", answer });
  }

  #receive(event: RunnerEvent): void {
    switch (event.type) {
      case "started":
        this.picture = new Picture();
        this.#synthesiser.silence();
        return batch(() => {
          this.scene.value = this.question.value = undefined;
          this.files.value = [];
        });
      case "exit":
        if (event.status !== "finished") this.#synthesiser.silence();
        return void (this.question.value = undefined);
      case "drawing":
        this.picture.receive(event);
        return void (this.scene.value = this.picture.scene);
      case "drawing-question":
        return void (this.question.value = questionOf(event.question));
      case "drawing-tone":
        return this.#synthesiser.play(toneOf(event.tone));
      case "drawing-file": {
        const [name, bytes] = [textOf(event.name), bytesOf(event.bytes)];
        const others = this.files.peek().filter((file) => file.name !== name);
        // Only images are offered for download, so that a shared program cannot hand out an executable.
        if (bytes && /\.(?:png|jpe?g|gif|bmp|webp)$/i.test(name))
          this.files.value = [...others, { name, bytes }].slice(-MOST_FILES);
      }
    }
  }
}
