import { appendFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { gitFile } from "../../git/locate.ts";
import { RECIPES_BRANCH } from "../../history/catalogue.ts";
import { moveOf, type Move, type Tips } from "../../git/write/branches.ts";
import { currentSignatures } from "../../git/write/identity.ts";
import { changeTree, type FileChanges } from "../../git/write/trees.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";

const IGNORED = ["_site/", "node_modules/"];

/** The tree of the branch that holds the index and the config, if there is one yet. */
export async function recipesTree({ repository }: RepositoryWriter, tips: Tips): Promise<string | undefined> {
  const tip = tips.all.get(RECIPES_BRANCH);
  return tip && (await repository.readCommit(tip)).tree;
}

/** Writes a commit on top of that branch, and gives the move that puts it there. */
export async function commitRecipes(
  writer: RepositoryWriter,
  tips: Tips,
  changes: FileChanges,
  message: string,
): Promise<Move> {
  const tip = tips.all.get(RECIPES_BRANCH);
  const tree = await changeTree(writer, await recipesTree(writer, tips), changes);
  const signatures = await currentSignatures(writer);
  const to = writer.objects.commit({
    tree,
    parents: tip ? [tip] : [],
    ...signatures,
    message: `${message}\n`,
  });
  return moveOf(tips, RECIPES_BRANCH, to);
}

/** A .gitignore would have to be on every branch, and a tutorial's branch holds only its folder. */
export function ignoreBuildOutput({ repository }: RepositoryWriter): void {
  const folder = join(repository.commonDir, "info");
  const present = gitFile(folder, "exclude").split(/\r?\n/);
  const missing = IGNORED.filter((pattern) => !present.includes(pattern));
  if (missing.length === 0) return;
  mkdirSync(folder, { recursive: true });
  appendFileSync(join(folder, "exclude"), `\n${missing.join("\n")}\n`);
}
