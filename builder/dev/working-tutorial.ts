import { structuredPatch } from "diff";
import { bundleRevision, type TutorialBundle } from "../bundle/bundle.ts";
import type { Config } from "../config/config.ts";
import type { Repository } from "../git/repository.ts";
import { entryAt, entryInCommit } from "../git/trees.ts";
import { candidateFolders } from "../history/layout.ts";
import { codeOf } from "../history/steps.ts";

const MOST_LINES = 200;

/** The commit that is checked out, if it is a tutorial's and not, say, that of `release-recipes`. */
export async function checkedOutTutorial(
  repository: Repository,
): Promise<{ tip: string; name: string } | undefined> {
  const tip = repository.workTree && (await repository.resolve("HEAD"));
  if (!tip) return undefined;
  const { tree } = await repository.readCommit(tip);
  const [folder, other] = await candidateFolders(repository, tree);
  if (!folder || other) return undefined;
  const listsTutorials = await entryAt(repository, tree, "index.yaml");
  const hasText = await entryAt(repository, folder.id, "tutorial.md");
  return hasText || !listsTutorials ? { tip, name: folder.name } : undefined;
}

async function uncommittedLines(
  repository: Repository,
  { tip, name, codePath, course }: TutorialBundle,
): Promise<string[]> {
  const entry = await entryInCommit(repository, tip, `${name}/${codePath}`);
  const committed = entry ? codeOf(await repository.readBlob(entry.id)) : "";
  const patch = structuredPatch("", "", committed, course.finalCode, "", "", {
    context: 0,
    maxEditLength: MOST_LINES,
  });
  return patch?.hunks.flatMap(({ lines }) => lines.filter((line) => /^[+-]/.test(line))) ?? ["…"];
}

/** The history up to `tip`, with every file as it now is on disk. */
export async function bundleWorkingTutorial(
  repository: Repository,
  tip: string,
  { engines }: Config,
): Promise<{ bundle: TutorialBundle; uncommitted: string[] }> {
  const bundle = await bundleRevision(repository, tip, { engines, workingDirectory: "all" });
  return { bundle, uncommitted: await uncommittedLines(repository, bundle) };
}
