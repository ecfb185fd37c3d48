import { InputError } from "../../../common/diagnostic.ts";
import type { Commit, Repository } from "../../../git/repository.ts";
import { isBase, lineBackTo, slugOf } from "../../../history/commits.ts";

/** The first-parent line, oldest first, from `{base}` or, on a branch that is no tutorial, from the root. */
export function lineOf(repository: Repository, tip: string): Promise<Commit[]> {
  return lineBackTo(repository, tip, isBase);
}

/** The ids along a line. A commit that a reflog names may have been pruned, and then there are none. */
export async function idsAlong(repository: Repository, tip: string): Promise<string[]> {
  try {
    return (await lineOf(repository, tip)).map(({ id }) => id);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** `{base}` or `{#slug}`. */
export function tagOf(commit: Commit): string | undefined {
  const slug = slugOf(commit.subject);
  return isBase(commit) ? "{base}" : slug && `{#${slug}}`;
}

/** What to call a commit when speaking to the author. */
export function nameOf(commit: Commit): string {
  return tagOf(commit) ?? `"${commit.subject}"`;
}
