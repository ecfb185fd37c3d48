import { ownError } from "./source.ts";

type Task = (...args: unknown[]) => void;

/** A program's timer functions. They are counted, because the program is not over while one is set. */
export function countedTimers(afterEach: () => void): { globals: object; pending(): number } {
  const { setTimeout: set, clearTimeout: clear } = globalThis;
  const timers = new Map<number, ReturnType<typeof setTimeout>>();
  let last = 0;

  const starter =
    (repeats: boolean) =>
    (task: Task, delay = 0, ...args: unknown[]): number => {
      if (typeof task !== "function") throw ownError(new TypeError("A timer needs a function to call."));
      const id = ++last;
      const tick = (): void => {
        if (repeats) timers.set(id, set(tick, delay));
        else timers.delete(id);
        task(...args);
        afterEach();
      };
      timers.set(id, set(tick, delay));
      return id;
    };

  function cancel(id: number): void {
    clear(timers.get(id));
    if (timers.delete(id)) afterEach();
  }

  return {
    globals: {
      setTimeout: starter(false),
      setInterval: starter(true),
      clearTimeout: cancel,
      clearInterval: cancel,
    },
    pending: () => timers.size,
  };
}
