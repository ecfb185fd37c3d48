import type { ReadonlySignal } from "@preact/signals";
import type {
  Compiled,
  Exit,
  FromEngine,
  Completions,
  Program,
  RunOptions,
  ToEngine,
} from "../../runtime/contracts/engine-protocol.ts";

export type RunnerEvent =
  | FromEngine
  /** The first event of a run, so that panels can reset. It is not sent for a console entry. */
  | { readonly type: "started"; readonly program: Program; readonly options: RunOptions };

export type Listener = (event: RunnerEvent) => void;

/** The page's handle on one engine, which it loads on first use. */
export interface Runner {
  readonly state: ReadonlySignal<"idle" | "loading" | "running">;
  /** Ends any earlier run first, and settles with this run's `exit`. Never rejects. */
  run(program: Program, options?: RunOptions): Promise<Exit>;
  /** Runs a console entry. Its text, `read` and `exit` go to `listener` alone; the rest goes to subscribers. */
  enter(program: Program, entry: string, listener: Listener): Promise<Exit>;
  /** Takes effect within 200 ms, replacing the worker if it does not answer. */
  stop(): void;
  send(message: ToEngine): void;
  /** For an engine with `compilesTo`. */
  compile(code: string): Promise<Compiled>;
  /** For an engine with a `console`. */
  complete(entry: string): Promise<Completions>;
  /** Returns the function that ends the subscription. */
  subscribe(listener: Listener): () => void;
  /** Loads the engine ahead of the first run, with what `code` would need. */
  warmUp(code?: string): void;
  dispose(): void;
}

export function subscribers(): { subscribe(listener: Listener): () => void; emit: Listener } {
  const listeners = new Set<Listener>();
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    emit(event) {
      for (const listener of [...listeners]) {
        try {
          listener(event);
        } catch (error) {
          // One panel's error must not stop the other listeners from getting this event.
          console.warn(error);
        }
      }
    },
  };
}
