import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";

type Announcement = Signal<{ readonly message: string } | undefined>;

/** Long enough for a slow reader. */
const showingTime = (message: string): number => 4000 + 60 * message.length;

export function Toast({ announcement }: { announcement: Announcement }): JSX.Element {
  const current = announcement.value;
  useEffect(() => {
    const timer = current && setTimeout(() => (announcement.value = undefined), showingTime(current.message));
    return () => clearTimeout(timer);
  }, [current]);
  return (
    <div class="toast" role="status">
      {current && <p key={current}>{current.message}</p>}
    </div>
  );
}
