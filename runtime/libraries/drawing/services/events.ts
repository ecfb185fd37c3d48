import type { Service } from "../../../contracts/python-library.ts";
import type { DrawingSession } from "../session.ts";
import { atLeastZero } from "./arguments.ts";

/** Python runs its own callbacks: it asks here what has happened and how long to sleep. */
export function eventServices(session: DrawingSession): Record<string, Service> {
  const { inputs, pace, surface } = session;
  return {
    events_listen: (name: string) => inputs.listen(name),
    events_forget: (name: string) => inputs.forget(name),
    events_timer(id: number, delay: unknown) {
      // A timer that sets itself again with no delay must still let the clock move on.
      pace.clock.after(Math.max(atLeastZero(delay, "the time"), 1), () => inputs.emit("timer", id));
    },
    events_delay: (duration: unknown) => pace.delay(atLeastZero(duration, "the time")),
    /** An event to handle, seconds to sleep, or null once `time` has come. `running` is null for no callbacks. */
    events_attend(time: number, running: readonly string[] | null) {
      for (;;) {
        session.checkPending(false);
        const event = running && !pace.animating ? inputs.take(running) : undefined;
        if (event) return event;
        const seconds = pace.wait(time);
        if (seconds === null) return (running && inputs.take(running)) ?? null;
        if (seconds > 0) return seconds;
      }
    },
    events_idle: () => pace.idle(),
    events_lap: () => session.checkPending(pace.afterLoopIteration()),
    events_poll(keys: boolean) {
      if (keys && !surface.settings.wantsKeys) surface.set({ wantsKeys: true });
      return session.checkPending(pace.afterPoll());
    },
    events_modifiers: () => inputs.modifiers,
    keys_last(collect: boolean) {
      const key = inputs.lastKey;
      if (collect) inputs.lastKey = undefined;
      return key ?? null;
    },
    keys_held: () => [...inputs.held],
  };
}
