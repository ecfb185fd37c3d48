import type { LogEntry } from "../../git/reflog.ts";
import { markOf } from "./marks.ts";

const UNDO_SYNC = "stepbook undo sync";

/** A sync that was undone, by the move at index `at` of the reflog. */
export interface UndoneSync {
  readonly at: number;
  readonly from: string;
  readonly to: string;
}

/**
 * The syncs, newest first, that were undone after a step command was undone, with no sync since. Undoing such a
 * sync also reverts the command's undo, so the sync must be redone before merging, or that undo would be lost.
 */
export function syncsHidingAnUndo(log: readonly LogEntry[], local: string): UndoneSync[] {
  const undone: UndoneSync[] = [];
  let [current, hiding] = [local, 0];
  for (let at = log.length - 1; at >= 0; at--) {
    const entry = log[at] as LogEntry;
    const { from, to, message } = entry;
    if (to !== current || from === undefined || markOf(entry)) break;
    if (from !== to && /^(reset:|branch: Reset|$)/.test(message)) break;
    if (message === UNDO_SYNC) {
      // A sync that was taken back before it pushed, as when the remote moves meanwhile, left no trace.
      const start = log.slice(0, at).findLastIndex((earlier) => markOf(earlier)?.mark !== "merged");
      if (log[start]?.message === "stepbook sync" && log[start]?.from === to) {
        at = start;
        continue;
      }
      undone.push({ at, from, to });
    } else if (message.startsWith("stepbook undo ")) hiding = undone.length;
    current = from;
  }
  return undone.slice(0, hiding);
}
