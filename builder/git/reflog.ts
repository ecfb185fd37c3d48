import { appendFileSync, existsSync, mkdirSync } from "node:fs";
import { join, dirname } from "node:path";
import { gitFile, type Location } from "./locate.ts";

/** One move of a branch. */
export interface LogEntry {
  /** Absent where the branch was created. */
  readonly from: string | undefined;
  readonly to: string;
  readonly message: string;
}

/** A ref's moves, oldest first. The file is read directly, since git may be absent and does not print `from`. */
function readReflog({ commonDir }: Location, ref: string): LogEntry[] {
  const lines = gitFile(commonDir, "logs", ref).matchAll(
    /^([0-9a-f]{40,64}) ([0-9a-f]{40,64}) [^\t\n]*\t?(.*)$/gm,
  );
  const present = (id: string): string | undefined => (/^0+$/.test(id) ? undefined : id);
  return [...lines].flatMap(([, from = "", to = "", message = ""]) =>
    present(to) ? [{ from: present(from), to, message }] : [],
  );
}

export function branchReflog(location: Location, branch: string): LogEntry[] {
  return readReflog(location, `refs/heads/${branch}`);
}

/** Where a branch has been, newest first: in this clone or, as far as fetches have shown, at `remote`. */
export function pastTips(location: Location, branch: string, remote?: string): string[] {
  return readReflog(location, remote ? `refs/remotes/${remote}/${branch}` : `refs/heads/${branch}`)
    .flatMap(({ from, to }) => (from ? [from, to] : [to]))
    .filter((id, at, all) => id !== all[at - 1])
    .reverse();
}

/** Adds a line to a branch's reflog without moving the branch, which no git command can do. */
export function appendToReflog(
  location: Location,
  branch: string,
  tip: string,
  committer: string,
  message: string,
): void {
  if (existsSync(join(location.commonDir, "reftable"))) return;
  const last = branchReflog(location, branch).at(-1);
  if (last?.to === tip && last.message === message) return;
  const file = join(location.commonDir, "logs/refs/heads", branch);
  mkdirSync(dirname(file), { recursive: true });
  appendFileSync(file, `${tip} ${tip} ${committer}\t${message}\n`);
}
