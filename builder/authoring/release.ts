import { stringify } from "yaml";
import { fault } from "../common/diagnostic.ts";
import type { Repository } from "../git/repository.ts";
import { RECIPES_BRANCH } from "../common/recipes-branch.ts";
import { entryInCommit } from "../git/trees.ts";
import { branchTips, finishInterruptedMove, moveBranches, moveOf } from "../git/write/branches.ts";
import { destinationAt } from "../git/write/destination.ts";
import { commitNow } from "../git/write/identity.ts";
import type { TutorialCollection } from "../bundle/collection.ts";

export const RELEASES_BRANCH = "releases";

/**
 * Records the gathered tutorials as a commit on `releases`, and returns its id. Each source commit is a parent, so
 * the release can be rebuilt even if their branches are rewritten or deleted.
 */
export async function makeRelease(
  repository: Repository,
  indexText: string,
  tutorials: TutorialCollection["tutorials"],
): Promise<string> {
  const destination = destinationAt(repository);
  const { objects } = destination;
  await finishInterruptedMove(destination);
  const tips = await branchTips(destination);
  const sources = tutorials.map(({ title, revision, bundle: { name, tip, alternativeTips } }) => {
    const sides = Object.entries(alternativeTips).filter(([, id]) => id !== undefined);
    const alternatives = sides.length > 0 ? Object.fromEntries(sides) : undefined;
    return { name: title ?? name, branch_name: revision, dir_name: name, commit_id: tip, alternatives };
  });
  const files = new Map([
    ["index.yaml", objects.file(indexText)],
    // Other tools read YAML 1.1, in which more words and numbers need quotes to be text.
    ["build-sources.yaml", objects.file(stringify(sources, { lineWidth: 0, version: "1.1" }))],
  ]);
  for (const { dir_name: name, commit_id: tip } of sources) {
    if (files.has(name)) {
      throw fault({
        code: "unsafe-name",
        file: name,
        message: "a release needs this name itself",
        hint: "rename the folder",
      });
    }
    const folder = await entryInCommit(repository, tip, name);
    if (folder) files.set(name, folder);
  }
  const parents = [
    tips.all.get(RELEASES_BRANCH),
    tips.all.get(RECIPES_BRANCH),
    ...sources.map(({ commit_id: tip }) => tip),
    ...sources.flatMap(({ alternatives }) => Object.values(alternatives ?? {})),
  ].filter((id) => id !== undefined);
  const message = `Release the tutorials\n\n${sources.map(({ name }) => `- ${name}\n`).join("")}`;
  const release = await commitNow(destination, objects.tree(files), [...new Set(parents)], message);
  await moveBranches(destination, { label: "release", moves: [moveOf(tips, RELEASES_BRANCH, release)] });
  return release;
}
