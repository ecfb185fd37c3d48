import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fault } from "../../common/diagnostic.ts";
import { entryAt } from "../../git/trees.ts";
import { RECIPES_BRANCH } from "../../common/recipes-branch.ts";
import { installed } from "../../common/installation.ts";
import { writeFiles } from "../../output/write.ts";
import { branchTips, moveBranches } from "../../git/write/branches.ts";
import { createRepository, isRepository, setFirstBranch } from "../../git/write/destination.ts";
import { withWriter, type RepositoryWriter } from "../../git/write/writer.ts";
import { currentBranch } from "../../git/write/worktrees.ts";
import { COPY_PATH, COPY_SPEC, COPY_VERSION_PATH, packedCopy } from "./packed-copy.ts";
import { recipesText } from "./publishing.ts";
import { commitRecipes, ignoreBuildOutput, recipesTree } from "./recipes.ts";
import { isRegistryName, packageIn, pagesWorkflow, WORKFLOW_PATH } from "./workflow.ts";

export interface InitOptions {
  readonly title?: string;
  readonly language?: string;
  /** What the workflow gives `npm install`, in place of a copy of this Stepbook. */
  readonly package?: string;
  /** Replaces the workflow and the copy of Stepbook. */
  readonly upgrade?: boolean;
}

/** A function to make each file, by path. They are called only when needed, since packing Stepbook is slow. */
type StarterFiles = Map<string, () => string | Uint8Array>;

const CONFIG = "stepbook.config.json";

function checkPackage(spec: string): void {
  if (spec.trim() !== "" && !isRegistryName(spec)) return;
  throw fault({
    code: "not-our-package",
    message: `the workflow cannot install "${spec}": Stepbook is not on npm, so that could be anyone's code`,
    hint: "give a git or tarball URL, or leave --package out to keep a copy of this Stepbook in the repository",
  });
}

/** The workflow, and the copy of Stepbook if it installs that. A URL that the author chose earlier is kept. */
function publishingFiles(workflow: string, given: string | undefined): StarterFiles {
  const earlier = packageIn(workflow);
  const spec = given ?? (earlier && !isRegistryName(earlier) ? earlier : COPY_SPEC);
  const files: StarterFiles = new Map([[WORKFLOW_PATH, () => pagesWorkflow(spec)]]);
  if (spec !== COPY_SPEC) return files;
  return files.set(COPY_PATH, packedCopy).set(COPY_VERSION_PATH, () => `${JSON.stringify(installed())}\n`);
}

async function addMissing(writer: RepositoryWriter, starters: StarterFiles): Promise<string[]> {
  const { repository, objects } = writer;
  const tips = await branchTips(writer);
  const tree = await recipesTree(writer, tips);
  const top = tree ? await repository.readTree(tree) : [];
  if (top.some(({ name }) => name.startsWith("stepbook.config."))) starters.delete(CONFIG);
  for (const path of starters.keys())
    if (tree && (await entryAt(repository, tree, path))) starters.delete(path);
  if (starters.size === 0) return [];

  if (tips.all.size === 0) await setFirstBranch(writer.folder, RECIPES_BRANCH);
  const here = (await currentBranch(writer)) === RECIPES_BRANCH ? repository.workTree : undefined;
  // A file that the author has already written is committed in place of ours.
  const contents = [...starters].map(([path, starter]) => {
    const own = repository.workTree && join(repository.workTree, path);
    return [path, own && existsSync(own) ? readFileSync(own) : Buffer.from(starter())] as const;
  });
  const changes = new Map(contents.map(([path, bytes]) => [path, objects.file(bytes)]));
  const move = await commitRecipes(writer, tips, changes, "Set up Stepbook");
  const absent = contents.filter(([path]) => here && !existsSync(join(here, path)));
  if (here) await writeFiles(here, absent);
  await moveBranches(writer, { label: "init", moves: [{ ...move, keepFiles: [...starters.keys()] }] });
  return [...starters.keys()];
}

/** Commits the files that differ. Refuses if one of them has uncommitted changes. */
async function replace(writer: RepositoryWriter, files: StarterFiles): Promise<string[]> {
  const tips = await branchTips(writer);
  const tree = await recipesTree(writer, tips);
  const changes = new Map([...files].map(([path, make]) => [path, writer.objects.file(make())]));
  for (const [path, { id }] of changes)
    if (tree && (await entryAt(writer.repository, tree, path))?.id === id) changes.delete(path);
  if (changes.size === 0) return [];
  const move = await commitRecipes(writer, tips, changes, "Upgrade Stepbook's workflow");
  await moveBranches(writer, { label: "init --upgrade", moves: [move] });
  return [...changes.keys()];
}

async function setUp(writer: RepositoryWriter, options: InitOptions): Promise<string[]> {
  const { title = "My tutorials", language = "en", package: given, upgrade } = options;
  ignoreBuildOutput(writer);
  const workflow = await recipesText(writer.repository, WORKFLOW_PATH);
  const publishing = publishingFiles(workflow, given);
  const replaced = workflow && upgrade ? await replace(writer, publishing) : [];
  const starters: StarterFiles = new Map([
    [CONFIG, () => `${JSON.stringify({ title, language }, null, 2)}\n`],
    ["index.yaml", () => "# The tutorials of the site, in order. `stepbook new` adds to this list.\n"],
    ...(workflow ? [] : publishing),
  ]);
  return [...replaced, ...(await addMissing(writer, starters))];
}

/**
 * Makes `folder` a tutorials repository, with its config, index and workflow on `release-recipes`.
 * One that is already a repository only gains what it lacks, unless `upgrade` is set.
 * Gives the files that were committed.
 */
export async function initRepository(folder: string, options: InitOptions = {}): Promise<string[]> {
  if (options.package !== undefined) checkPackage(options.package);
  const path = resolve(folder);
  if (!isRepository(path)) await createRepository(path, RECIPES_BRANCH);
  return withWriter(path, (writer) => setUp(writer, options));
}
