import type { LogEntry } from "../../git/reflog.ts";

/**
 * A line that sync adds to a branch's reflog: that it merged a commit of the remote, or that both sides have one.
 * The reflog is used because it also shows the author's own amends, resets and pulls, in order.
 */
export type Mark = "merged" | "shared";

export function markMessage(mark: Mark, commit: string): string {
  return `stepbook sync v1: ${mark} ${commit}`;
}

export function markOf({ message }: LogEntry): { mark: Mark; commit: string } | undefined {
  const [, mark, commit] = /^stepbook sync v1: (merged|shared) ([0-9a-f]+)$/.exec(message) ?? [];
  return commit ? { mark: mark as Mark, commit } : undefined;
}
