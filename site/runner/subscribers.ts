import type { RunnerEvent } from "./runner.ts";

export type Listener = (event: RunnerEvent) => void;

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
