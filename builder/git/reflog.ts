import { appendFileSync, existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { gitFile, type Location } from "./locate.ts";

/** One move of a branch. */
export interface LogEntry {
  /** Absent where the branch was created. */
  readonly from: string | undefined;
  readonly to: string;
  readonly message: string;
}

/** What a sync adds to a branch's reflog: that it took in a commit of the remote, or that both now have one. */
export type Mark = "merged" | "shared";

/** A ref's moves, oldest first. The file is read directly, since git may be absent and does not print `from`. */
export function readReflog({ commonDir }: Location, ref: string): LogEntry[] {
  const lines = gitFile(commonDir, "logs", ref).matchAll(
    /^([0-9a-f]{40,64}) ([0-9a-f]{40,64}) [^\t\n]*\t?(.*)$/gm,
  );
  const present = (id: string): string | undefined => (/^0+$/.test(id) ? undefined : id);
  return [...lines].flatMap(([, from = "", to = "", message = ""]) =>
    present(to) ? [{ from: present(from), to, message }] : [],
  );
}

/** Where a ref has been, newest first. */
export function pastTips(log: readonly LogEntry[]): string[] {
  return log
    .flatMap(({ from, to }) => (from ? [from, to] : [to]))
    .filter((id, at, all) => id !== all[at - 1])
    .reverse();
}

export function markOf({ message }: LogEntry): { mark: Mark; commit: string } | undefined {
  const [, mark, commit] = /^stepbook sync v1: (merged|shared) ([0-9a-f]+)$/.exec(message) ?? [];
  return commit ? { mark: mark as Mark, commit } : undefined;
}

/**
 * Adds a line to a branch's reflog without moving the branch, which no git command does. In the reflog the mark
 * keeps its order among the author's own amends, resets and pulls.
 */
export function addMark(
  location: Location,
  branch: string,
  tip: string,
  committer: string,
  mark: Mark,
  commit: string,
): void {
  if (existsSync(join(location.commonDir, "reftable"))) return;
  const message = `stepbook sync v1: ${mark} ${commit}`;
  const last = readReflog(location, `refs/heads/${branch}`).at(-1);
  if (last?.to === tip && last.message === message) return;
  const file = join(location.commonDir, "logs/refs/heads", branch);
  mkdirSync(dirname(file), { recursive: true });
  appendFileSync(file, `${tip} ${tip} ${committer}\t${message}\n`);
}
