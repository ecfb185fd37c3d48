import { nearest } from "../../runtime/text/nearest.ts";
import { fault } from "../diagnostic.ts";
import { gitFile } from "./locate.ts";
import type { Repository } from "./repository.ts";

async function adviceOn(repository: Repository, revision: string): Promise<string> {
  if (revision === "HEAD") return "nothing is committed on this branch yet; name another with -b";
  const similar = nearest(revision, await repository.branches());
  if (similar) return `did you mean ${similar}?`;
  return gitFile(repository.commonDir, "shallow")
    ? "this is a shallow clone: run `git remote set-branches origin '*'`, then `git fetch --unshallow --tags`"
    : "`git branch --all` lists the branches; `git fetch` brings new ones";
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
