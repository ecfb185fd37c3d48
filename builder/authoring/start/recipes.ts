import { RECIPES_BRANCH } from "../../common/recipes-branch.ts";
import { moveOf, type Move, type Tips } from "../../git/write/branches.ts";
import { commitNow } from "../../git/write/identity.ts";
import { changeTree, type FileChanges } from "../../git/write/trees.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import { excludeLocally } from "../../git/ignore-rules.ts";

/** The tree of the branch that holds the index and the config, if there is one yet. */
export async function recipesTree({ repository }: RepositoryWriter, tips: Tips): Promise<string | undefined> {
  const tip = tips.all.get(RECIPES_BRANCH);
  return tip && (await repository.readCommit(tip)).tree;
}

/** Writes a commit on top of `release-recipes`, and returns the move that would make it the tip. */
export async function commitRecipes(
  writer: RepositoryWriter,
  tips: Tips,
  changes: FileChanges,
  message: string,
): Promise<Move> {
  const tip = tips.all.get(RECIPES_BRANCH);
  const tree = await changeTree(writer, await recipesTree(writer, tips), changes);
  const to = await commitNow(writer, tree, tip ? [tip] : [], `${message}\n`);
  return moveOf(tips, RECIPES_BRANCH, to);
}

/** Uses no .gitignore: it would have to be on every branch, and a tutorial's branch holds only its folder. */
export function ignoreBuildOutput({ repository }: RepositoryWriter): void {
  excludeLocally(repository, ["_site/", "node_modules/"]);
}
