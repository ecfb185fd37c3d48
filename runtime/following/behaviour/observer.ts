import type { Exit, FromEngine, RunOptions, ToEngine } from "../../contracts/engine-protocol.ts";
import type { Answer } from "../../simulated-input/question.ts";
import { Digest } from "./digest.ts";
import type { Input, InputPlan, Typist } from "./inputs.ts";
import { Recording } from "./recording.ts";

/** An engine that runs programs out of sight, with the project's files. */
export interface TrialEngine {
  /** Ends a run that takes too long with a `Timeout` error. It may reject, to abandon the whole comparison. */
  run(code: string, options: RunOptions, onMessage: (message: FromEngine) => void): Promise<Exit>;
  send(message: ToEngine): void;
}

export interface Observation {
  readonly input: Input;
  /** Equal for two runs that look and sound the same. */
  readonly seen: string;
  readonly strokes: number;
  /** The type of the error that ended the run. */
  readonly error?: string;
}

const LONGEST_PROMPT = 1000;
const MOST_REMEMBERED = 3000;

/** These errors depend on the machine and its load. */
export const isUnsteady = (error: string | undefined): boolean =>
  error === "Timeout" || error === "EngineError";

/** Runs programs under scripted input, and remembers what each showed. */
export class Observer {
  private readonly known = new Map<string, Observation>();

  constructor(private readonly engine: TrialEngine) {}

  /** Runs `code`, answering whatever it asks. */
  explore(code: string, plan: InputPlan): Promise<Observation> {
    return this.remember([code, plan], () => this.observe(code, plan, plan.typist()));
  }

  /** Runs `code` with the input that another program had. */
  replay(code: string, input: Input): Promise<Observation> {
    const answers = [...input.answers];
    return this.remember([code, input], () => this.observe(code, input, () => answers.shift()));
  }

  /** Lets the runs that may only have been unlucky be made again. */
  forgetUnsteady(): void {
    for (const [key, { error }] of this.known) if (isUnsteady(error)) this.known.delete(key);
  }

  private async remember(trial: unknown, observe: () => Promise<Observation>): Promise<Observation> {
    const digest = new Digest();
    digest.addText(JSON.stringify(trial));
    const key = `${digest}`;
    const observation = this.known.get(key) ?? (await observe());
    // A map keeps its order, so the entry that was used longest ago is the first.
    this.known.delete(key);
    if (this.known.size >= MOST_REMEMBERED) this.known.delete(this.known.keys().next().value!);
    this.known.set(key, observation);
    return observation;
  }

  private async observe(
    code: string,
    { seed, script }: Omit<Input, "answers">,
    type: Typist,
  ): Promise<Observation> {
    const { engine } = this;
    const recording = new Recording();
    const answers: Answer[] = [];
    let [printed, isCapped] = ["", false];
    function answer(prompt: string, reply: (text: Answer) => ToEngine): void {
      const text = type(printed + prompt);
      printed = "";
      if (text !== undefined) answers.push(text);
      engine.send(text === undefined ? { type: "stop" } : reply(text));
    }
    const exit = await engine.run(code, { seed, script }, (message) => {
      recording.receive(message);
      if (message.type === "stdout") printed = (printed + message.text).slice(-LONGEST_PROMPT);
      else if (message.type === "output-capped") isCapped = true;
      else if (message.type === "read") answer("", (text) => ({ type: "stdin", text }));
      else if (message.type === "question")
        answer(`\n${message.prompt}`, (text) => ({ type: "event", event: { answer: text ?? "" } }));
    });
    // What a program prints past the cap cannot be compared.
    const error = exit.status === "error" ? exit.error.type : isCapped ? "OutputCapped" : undefined;
    return {
      input: { seed, script, answers },
      seen: error ?? (await recording.summary()),
      strokes: recording.strokes,
      error,
    };
  }
}
