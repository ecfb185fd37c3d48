import type { TutorialCollection } from "../bundle/collection.ts";
import type { Diagnostic } from "../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../git/repository.ts";
import { candidateFolders } from "../history/layout.ts";
import { unfinishedGitCommand } from "../git/in-progress.ts";
import { uncommittedPaths } from "../git/status.ts";
import { ignoredFiles } from "./ignored.ts";

/** A note if the checked-out tutorial has uncommitted changes, which the build leaves out. */
async function uncommittedChanges(
  repository: Repository,
  { tutorials }: TutorialCollection,
): Promise<Diagnostic[]> {
  const head = await repository.resolve("HEAD");
  const name = tutorials.find(({ bundle }) => bundle.tip === head)?.bundle.name;
  if (!repository.workTree || name === undefined) return [];
  const [first, ...others] = await uncommittedPaths(repository.workTree, name);
  if (!first) return [];
  const more = others.length > 0 ? ` and to ${others.length} more` : "";
  const message = `changes to this${more} are not committed, so they were left out`;
  const hint = "commit code with `stepbook step add SLUG`, and anything else with `git add` and `git commit`";
  return [{ severity: "note", code: "uncommitted-work", tutorial: name, file: first, message, hint }];
}

/** Ignored files stay on disk when the branch changes, so those of a tutorial that is not checked out count too. */
async function ignoredInAny(
  repository: Repository,
  { catalogue, tutorials }: TutorialCollection,
): Promise<Diagnostic[]> {
  // A tutorial that could not be read may be lacking just such a file.
  const unread = catalogue.entries.filter(({ tip }) => !tutorials.some(({ bundle }) => bundle.tip === tip));
  const warnings: Diagnostic[] = [];
  for (const { bundle } of tutorials) warnings.push(...(await ignoredFiles(repository, bundle)));
  const head = await repository.resolve("HEAD");
  if (head !== undefined && unread.some(({ tip }) => tip === head)) {
    for (const { name } of await candidateFolders(repository, (await repository.readCommit(head)).tree))
      warnings.push(...(await ignoredFiles(repository, { name, tip: head })));
  }
  return warnings;
}

/** What is in the working directory but not in the commits that were read. */
export async function uncommittedWork(
  repository: Repository,
  collection: TutorialCollection,
): Promise<Diagnostic[]> {
  // A release is what was committed at the time, whatever has been added since.
  const ignored = collection.release ? [] : await ignoredInAny(repository, collection);
  // The changes of an unfinished merge or rebase are git's, and must not be committed as a step.
  const unfinished = collection.release ? undefined : await unfinishedGitCommand(repository);
  return [...ignored, ...(unfinished ? [unfinished] : await uncommittedChanges(repository, collection))];
}
