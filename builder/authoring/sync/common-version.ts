import type { Repository } from "../../git/repository.ts";
import { destinationAt } from "../../git/write/destination.ts";
import { pastChanges } from "../../git/write/undo.ts";
import { branchReflog, pastTips, type LogEntry } from "../../git/reflog.ts";
import { idsAlong, lineOf } from "./merge/ancestry.ts";
import { markOf } from "./marks.ts";

const MOST_REMOTE_TIPS = 200;

/** One branch, here and at the remote. */
export interface Divergence {
  readonly local: string;
  /** The moves that led to `local`. */
  readonly log: readonly LogEntry[];
  /** The remote's tip and then where it was before, newest first. */
  readonly remoteTips: readonly [string, ...string[]];
  /** The commits that earlier syncs replaced, from the remote's record (see record.ts). */
  readonly replaced: readonly string[];
}

export interface CommonVersion {
  readonly commit: string;
  /** The remote tip that included it: the same commit, unless a sync has been undone. */
  readonly sharedAs: string;
}

/** A branch's reflog, with its gaps filled from the undo history. */
function branchLog(repository: Repository, branch: string): LogEntry[] {
  const log = branchReflog(repository, branch);
  // A step command on a remote-only branch creates it at the new tip, so the reflog lacks the old one.
  const isCreatedChanged = ({ from, message }: LogEntry): boolean => !from && message.startsWith("stepbook ");
  if (log.length > 0 && !log.some(isCreatedChanged)) return log;
  const noted = (pastChanges(destinationAt(repository)).read() ?? []).flatMap(({ label, moves }) =>
    moves.flatMap(({ branch: name, from, remoteTip, to }) =>
      name === branch && to ? [{ from: from ?? remoteTip, to, message: `stepbook ${label}` }] : [],
    ),
  );
  if (log.length === 0) return noted;
  return log.map((entry) => (isCreatedChanged(entry) && noted.find(({ to }) => to === entry.to)) || entry);
}

export function divergenceOf(
  repository: Repository,
  remote: string,
  branch: string,
  local: string,
  theirs: string,
  replaced: readonly string[],
): Divergence {
  const seen = pastTips(repository, branch, remote);
  // A sync that waited at a conflict goes on with the tip that it fetched, whatever has been fetched since.
  const earlier = seen.slice(seen.indexOf(theirs) + 1).slice(0, MOST_REMOTE_TIPS);
  const log = branchLog(repository, branch);
  return { local, log, remoteTips: [theirs, ...earlier], replaced };
}

/** Whether a move resets the branch to an earlier state. Such a move is no request to remove work from the remote. */
function goesBack({ message }: LogEntry): boolean {
  return /^(stepbook undo sync$|reset:|branch: Reset|$)/.test(message);
}

/** The versions that `local` was made from, newest first, as far back as its last sync. */
function lineage({ local, log }: Divergence): { versions: string[]; synced?: CommonVersion } {
  const versions = [local];
  for (let at = log.length - 1; at >= 0; at--) {
    const entry = log[at] as LogEntry;
    const current = versions.at(-1) as string;
    // Something moved the branch without logging it, so the log says nothing about this version.
    if (entry.to !== current) break;
    const commit = markOf(entry)?.commit;
    if (commit) return { versions, synced: { commit, sharedAs: commit } };
    if (goesBack(entry)) {
      const left = log.slice(0, at).findLastIndex(({ from, to }) => from === current && to !== current);
      if (entry.from === current) continue;
      if (left < 0) break;
      const sharedAs = pushedBy(log, left);
      if (sharedAs) return { versions, synced: { commit: current, sharedAs } };
      at = left;
    } else if (entry.from === undefined) break;
    else versions.push(entry.from);
  }
  return { versions };
}

/** What the remote got, if the move at `at` was a sync that went on to push. */
function pushedBy(log: readonly LogEntry[], at: number): string | undefined {
  if (log[at]?.message !== "stepbook sync") return undefined;
  for (const entry of log.slice(at + 1)) {
    const marked = markOf(entry);
    if (marked?.mark === "shared") return marked.commit;
    if (!marked && entry.message !== "stepbook sync") break;
  }
  return undefined;
}

/** The lines that a version holds: its own, and those that were merged into it, as by `git pull`. */
export async function linesWithin(repository: Repository, tip: string): Promise<string[][]> {
  const own = await idsAlong(repository, tip);
  const commits = own.length > 0 ? await lineOf(repository, tip) : [];
  const merged = commits.slice(1).flatMap(({ parents }) => parents.slice(1));
  return [own, ...(await Promise.all(merged.map((parent) => idsAlong(repository, parent))))];
}

/**
 * The last version of a branch that both this clone and the remote have built on. Rewriting replaces commits, so
 * git's merge base is too early. It is used only without reflogs, and the merge then asks the author more.
 */
export async function commonVersion(
  repository: Repository,
  divergence: Divergence,
): Promise<CommonVersion | undefined> {
  const { remoteTips, replaced } = divergence;
  const { versions, synced } = lineage(divergence);
  // Throws if the remote's tip is unreadable. Past versions may have been pruned, and are skipped.
  await lineOf(repository, remoteTips[0]);
  const known = new Set([...replaced, ...(await linesWithin(repository, remoteTips[0])).flat()]);
  const sinceSync = remoteTips.slice(0, remoteTips.indexOf(synced?.sharedAs ?? "") + 1 || undefined);
  for (const tip of new Set(sinceSync)) for (const id of await idsAlong(repository, tip)) known.add(id);
  const lines: string[][] = [];
  for (const version of new Set(versions)) lines.push(...(await linesWithin(repository, version)));

  const oldest = await idsAlong(repository, versions.at(-1) as string);
  const isUsable = synced && (await idsAlong(repository, synced.commit)).length > 0;
  let common = isUsable ? synced.commit : oldest.findLast((id) => known.has(id));

  // Since then the author may have pulled or pushed with git itself.
  const before = new Set(common ? await idsAlong(repository, common) : []);
  const held = new Set(lines.flat());
  const met = sinceSync.find((tip) => tip === common || (held.has(tip) && !before.has(tip)));
  if (met !== undefined) common = met;
  for (const line of lines) {
    const [from, to] = [line.indexOf(common ?? ""), line.findLastIndex((id) => known.has(id))];
    if ((from >= 0 || common === undefined) && to > from) common = line[to];
  }
  if (common === undefined) return undefined;
  return { commit: common, sharedAs: common === synced?.commit ? synced.sharedAs : common };
}
