import type { Commit, Repository } from "../../git/repository.ts";
import { authorLineOf } from "../../git/objects.ts";
import { tagOf } from "../../history/commits.ts";
import { lineOf } from "./merge/ancestry.ts";

/** The branch that git's own message for a merge names. */
function mergedBranch({ subject }: Commit): string | undefined {
  const [, tracking, name] = /^Merge (remote-tracking )?branch '(.+?)'/.exec(subject) ?? [];
  return tracking ? name?.replace(/^(refs\/)?(remotes\/)?[^/]+\//, "") : name;
}

/**
 * The merges on a branch's line that joined two versions of that branch, as `git pull` makes. Only first parents
 * count as a tutorial's history, so such a merge hides the other version's steps and edits.
 */
export async function selfMerges(repository: Repository, branch: string, tip: string): Promise<Commit[]> {
  const line = await lineOf(repository, tip);
  const ids = new Set(line.map(({ id }) => id));
  const found: Commit[] = [];
  for (const [at, merge] of line.entries()) {
    const [, second, third] = merge.parents;
    if (at === 0 || second === undefined || third !== undefined) continue;
    const named = mergedBranch(merge);
    if (named !== undefined && named !== branch) continue;
    const hidden = (await lineOf(repository, second)).filter(({ id }) => !ids.has(id));
    const last = hidden.at(-1);
    if (!last || !hidden.some(tagOf)) continue;
    const isTwin = (commit: Commit): boolean =>
      line
        .slice(0, at)
        .some((own) => own.subject === commit.subject && authorLineOf(own) === authorLineOf(commit));
    // A step command leaves the old steps behind every merge, also one that only brought in a branch of assets.
    const hasOwnStep = hidden.some((commit) => tagOf(commit) && !isTwin(commit));
    if (named === branch || hasOwnStep || isTwin(last)) found.push(merge);
  }
  return found;
}
