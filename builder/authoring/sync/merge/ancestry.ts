import type { Commit, Repository } from "../../../git/repository.ts";
import { isBase, lineBackTo, tagOf } from "../../../history/commits.ts";
import { noting } from "../../../common/faults.ts";

/** The first-parent line, oldest first, from `{base}` or, on a branch that is no tutorial, from the root. */
export function lineOf(repository: Repository, tip: string): Promise<Commit[]> {
  return lineBackTo(repository, tip, isBase);
}

/** The ids along a line. A commit that a reflog names may have been pruned, and then there are none. */
export async function idsAlong(repository: Repository, tip: string): Promise<string[]> {
  const line = await noting([], {}, () => lineOf(repository, tip));
  return line?.map(({ id }) => id) ?? [];
}

/** What to call a commit when speaking to the author. */
export function nameOf(commit: Commit): string {
  return tagOf(commit) ?? `"${commit.subject}"`;
}
