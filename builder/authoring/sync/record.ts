import { z } from "zod";
import type { Repository } from "../../git/repository.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import { idsAlong } from "./merge/ancestry.ts";
import { jsonIn } from "../../git/write/state-file.ts";

/*
 * A push that rewrites a branch also pushes a record of the commits that it replaced. With it another clone can
 * tell a step that was dropped on purpose from one that a forced push overwrote unseen. Only ids are recorded, so
 * the replaced commits are not kept alive.
 */

const RECORDS = "refs/stepbook/sync/";
const MOST_IDS = 5000;

const recordSchema = z.object({ version: z.literal(1), tip: z.string(), replaced: z.array(z.string()) });

/** Fetches the records of a remote's branches. */
export function recordsRefspec(remote: string): string {
  return `+${RECORDS}*:refs/stepbook/remotes/${remote}/*`;
}

/** Slashes are escaped, so that the record of a deleted branch `a` does not block that of a new branch `a/b`. */
export function recordRef(branch: string): string {
  return RECORDS + branch.replaceAll("%", "%25").replaceAll("/", "%2F");
}

/** The commits whose work is known to have been carried into `tip`, though they are not in its history. */
export async function replacedBy(
  repository: Repository,
  record: string | undefined,
  tip: string,
): Promise<string[]> {
  if (record === undefined) return [];
  const commit = await repository.readCommit(record).catch(() => undefined);
  const { data } = recordSchema.safeParse(commit && jsonIn(commit.body));
  // After a rewrite that was pushed by other means, the record describes a history that is gone.
  return data && (await idsAlong(repository, tip)).includes(data.tip) ? data.replaced : [];
}

/** Writes the record for a push from `from` to `to`, unless that push only adds commits. */
export async function writeRecord(
  { repository, objects }: RepositoryWriter,
  earlier: string | undefined,
  from: string,
  to: string,
  committer: string,
): Promise<string | undefined> {
  const kept = new Set(await idsAlong(repository, to));
  if (kept.has(from)) return undefined;
  const gone = (await idsAlong(repository, from)).filter((id) => !kept.has(id));
  const replaced = [...(await replacedBy(repository, earlier, from)), ...gone].slice(-MOST_IDS);
  const message = `Record what a sync replaced\n\n${JSON.stringify({ version: 1, tip: to, replaced })}\n`;
  const tree = objects.tree(new Map());
  return objects.commit({ tree, parents: [], author: committer, committer, message });
}
