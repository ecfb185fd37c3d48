import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { entryAt } from "../../git/trees.ts";
import { RECIPES_BRANCH } from "../../history/catalogue.ts";
import { installed } from "../../installation.ts";
import { writeFiles } from "../../output/write.ts";
import { branchTips, moveBranches } from "../git/branches.ts";
import { createRepository, isRepository } from "../git/destination.ts";
import { git } from "../git/program.ts";
import { withWorkshop, type Workshop } from "../git/workshop.ts";
import { currentBranch } from "../git/worktrees.ts";
import { commitRecipes, ignoreBuildOutput, recipesTree } from "./recipes.ts";
import { pagesWorkflow, WORKFLOW_PATH } from "./workflow.ts";

export interface InitOptions {
  readonly title?: string;
  readonly language?: string;
  /** What the workflow gives `npm install` to get Stepbook. */
  readonly package?: string;
}

const CONFIG = "stepbook.config.json";

function starterFiles(options: InitOptions): Map<string, string> {
  const {
    title = "My tutorials",
    language = "en",
    package: stepbook = `stepbook@${installed().version}`,
  } = options;
  return new Map([
    [CONFIG, `${JSON.stringify({ title, language }, null, 2)}\n`],
    ["index.yaml", "# The tutorials of the site, in order. `stepbook new` adds to this list.\n"],
    [WORKFLOW_PATH, pagesWorkflow(stepbook)],
  ]);
}

async function addMissing(workshop: Workshop, starters: Map<string, string>): Promise<string[]> {
  const { repository, objects } = workshop;
  const tips = await branchTips(workshop);
  const tree = await recipesTree(workshop, tips);
  const top = tree ? await repository.readTree(tree) : [];
  if (top.some(({ name }) => name.startsWith("stepbook.config."))) starters.delete(CONFIG);
  for (const path of starters.keys())
    if (tree && (await entryAt(repository, tree, path))) starters.delete(path);
  if (starters.size === 0) return [];

  if (tips.all.size === 0)
    await git(workshop.folder, ["symbolic-ref", "HEAD", `refs/heads/${RECIPES_BRANCH}`]);
  const here = (await currentBranch(workshop)) === RECIPES_BRANCH ? repository.workTree : undefined;
  // A file that the author has already written is committed in place of ours.
  const contents = [...starters].map(([path, starter]) => {
    const own = repository.workTree && join(repository.workTree, path);
    return { path, bytes: own && existsSync(own) ? readFileSync(own) : Buffer.from(starter) };
  });
  const changes = new Map(contents.map(({ path, bytes }) => [path, objects.file(bytes)]));
  const move = await commitRecipes(workshop, tips, changes, "Set up Stepbook");
  if (here) {
    const absent = contents.filter(({ path }) => !existsSync(join(here, path)));
    await writeFiles(
      here,
      absent.map(({ path, bytes }) => [path, bytes]),
    );
  }
  await moveBranches(workshop, { label: "init", moves: [{ ...move, keepFiles: [...starters.keys()] }] });
  return [...starters.keys()];
}

/**
 * Makes `folder` a tutorials repository, with its config, index and workflow on `release-recipes`.
 * One that is already a repository only gains what it lacks. Gives the files that were added.
 */
export async function initRepository(folder: string, options: InitOptions = {}): Promise<string[]> {
  const path = resolve(folder);
  if (!isRepository(path)) await createRepository(path, RECIPES_BRANCH);
  return withWorkshop(path, (workshop) => {
    ignoreBuildOutput(workshop);
    return addMissing(workshop, starterFiles(options));
  });
}
