import { nearest } from "../../runtime/text/nearest.ts";
import { fault } from "../common/diagnostic.ts";
import { gitFile } from "./locate.ts";
import type { Repository } from "./repository.ts";

const MOST_SUGGESTED = 4;

async function adviceOn(repository: Repository, revision: string): Promise<string> {
  if (revision === "HEAD") return "nothing is committed on this branch yet; name another with -b";
  const branches = await repository.branches();
  // A tutorial's branch often has its author before its name, or a number after it.
  const containing = branches.filter(
    (name) => revision.length > 2 && name.toLowerCase().includes(revision.toLowerCase()),
  );
  const similar = nearest(revision, branches) ?? containing.slice(-MOST_SUGGESTED).join(" or ");
  const otherwise = similar
    ? `did you mean ${similar}?`
    : "`git branch --all` lists the branches; `git fetch` brings new ones";
  return adviceIfShallow(repository) ?? otherwise;
}

/** A shallow clone, as CI services make, usually lacks the other branches too. */
export function adviceIfShallow({ commonDir }: Repository): string | undefined {
  const cure = 'run `git remote set-branches origin "*"`, then `git fetch --unshallow --tags`';
  return gitFile(commonDir, "shallow") ? `this is a shallow clone: ${cure}` : undefined;
}

/** The commit that a revision names, or a diagnostic. */
export async function requireCommit(repository: Repository, revision: string): Promise<string> {
  const id = await repository.resolve(revision);
  if (id !== undefined) return id;
  throw fault({
    code: "unknown-revision",
    message: `there is no branch, tag or commit "${revision}"`,
    hint: await adviceOn(repository, revision),
  });
}

/** The branch that a revision names. A detached `HEAD` names none; a tag or a commit id is returned unchanged. */
export function branchNamedBy({ gitDir }: Repository, revision: string): string | undefined {
  const ref = revision === "HEAD" ? /^ref: (.+)/.exec(gitFile(gitDir, "HEAD"))?.[1] : revision;
  return ref?.replace(/^refs\/heads\//, "");
}
