import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../../git/repository.ts";
import { readCommittedFile } from "../../git/trees.ts";
import { RECIPES_BRANCH } from "../../common/recipes-branch.ts";
import { textOf } from "../../history/folder.ts";
import { parseIndex } from "../../history/index-file.ts";
import { shellWord } from "../../common/shell-word.ts";
import type { Tips } from "../../git/write/branches.ts";
import type { RemoteRefs } from "../../git/write/remote.ts";
import type { BranchPlan } from "./plan.ts";

/**
 * Warns if `release-recipes` differs from the remote's, or lists a branch that the remote lacks. Syncing a tutorial
 * does not push that branch, because doing so publishes every tutorial that it lists.
 */
export async function recipesAdvice(
  repository: Repository,
  remote: string,
  tips: Tips,
  fetched: RemoteRefs,
  { branch, merged }: BranchPlan,
): Promise<Diagnostic[]> {
  if (branch !== RECIPES_BRANCH) {
    const own = tips.local.get(RECIPES_BRANCH);
    if (own === undefined || own === fetched[`refs/heads/${RECIPES_BRANCH}`]) return [];
    const message = `${RECIPES_BRANCH}, which lists the tutorials, differs from ${remote}'s`;
    const hint = `run \`stepbook sync -b ${RECIPES_BRANCH}\``;
    return [{ severity: "note", code: "recipes-differ", message, hint }];
  }
  const file = "index.yaml";
  const index = await readCommittedFile(repository, merged, file);
  const text = index ? textOf(index) : "";
  return parseIndex(text, file, "tip-commit")
    .listed.filter(({ revision }) => tips.local.has(revision) && !fetched[`refs/heads/${revision}`])
    .map(({ revision, line }) => ({
      severity: "warning",
      code: "tutorial-not-shared",
      file,
      line,
      message: `${remote} has no branch ${revision}, so nobody else can build this list`,
      hint: `run \`stepbook sync -b ${shellWord(revision)}\``,
    }));
}
