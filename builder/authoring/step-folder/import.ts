import { existsSync, readdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fault, InputError } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { RECIPES_BRANCH } from "../../common/recipes-branch.ts";
import { branchWarnings, pathWarnings } from "../../git/windows-names.ts";
import { NOBODY, signature } from "../../git/write/identity.ts";
import { ignoreRules } from "../../git/ignore-rules.ts";
import { isClutter } from "../../working-tree/ignored.ts";
import { checkBranchName } from "../../git/names.ts";
import type { ObjectWriter } from "../../git/write/objects.ts";
import type { TreeFile } from "../../git/objects.ts";
import { openTarget } from "../../git/write/import-target.ts";
import { noting } from "../../common/faults.ts";
import { readContents } from "./contents.ts";
import { MANIFEST } from "./manifest.ts";
import { readStepFolder, type PlannedCommit, type PlannedTutorial } from "./read.ts";

export interface ImportOptions {
  /** Created if it is missing or empty. By default, the repository around the current directory. */
  readonly repository?: string;
  /** For a single tutorial, in place of the branch that its folder names. */
  readonly branch?: string;
}

export interface ImportResult {
  readonly branches: readonly { branch: string; tip: string; replaced?: string }[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A fixed date, so that the same folder always gives the same commit ids. */
const DEFAULT_DATE = "2026-01-01T00:00:00Z";

interface Written {
  readonly id: string;
  readonly files: ReadonlyMap<string, TreeFile>;
}

function writeCommits(
  objects: ObjectWriter,
  prefix: string,
  commits: readonly PlannedCommit[],
  start?: Written,
): Written[] {
  let parent = start;
  return commits.map(({ changes, message, author = NOBODY, date = DEFAULT_DATE }) => {
    const files = new Map(parent?.files);
    for (const [path, bytes] of changes) {
      if (bytes) files.set(prefix + path, objects.file(bytes));
      else files.delete(prefix + path);
    }
    const signed = signature(author, date);
    const parents = parent ? [parent.id] : [];
    const tree = objects.tree(files);
    parent = { id: objects.commit({ tree, parents, author: signed, committer: signed, message }), files };
    return parent;
  });
}

function writeTutorial(objects: ObjectWriter, tutorial: PlannedTutorial): [string, string][] {
  const prefix = `${tutorial.name}/`;
  const main = writeCommits(objects, prefix, tutorial.commits);
  const sides = tutorial.sideBranches.map(({ branch, after, commits }) => {
    return { branch, tip: writeCommits(objects, prefix, commits, main[after]).at(-1) ?? main[after] };
  });
  return [{ branch: tutorial.branch, tip: main.at(-1) }, ...sides].flatMap(({ branch, tip }) =>
    tip ? [[branch, tip.id]] : [],
  );
}

/** Reads every folder before it gives up, so that one run reports all the faults. */
async function readAll(folders: readonly string[], branch?: string): Promise<PlannedTutorial[]> {
  const faults: Diagnostic[] = [];
  const tutorials: PlannedTutorial[] = [];
  for (const folder of folders) await noting(faults, {}, async () => tutorials.push(readStepFolder(folder)));
  if (faults.length > 0) throw new InputError(faults);
  return tutorials.map((tutorial) => ({ ...tutorial, branch: branch ?? tutorial.branch }));
}

/** The paths that the tutorial's branch will end with. */
function pathsAtTip({ name, commits }: PlannedTutorial): string[] {
  const last = new Map(commits.flatMap(({ changes }) => [...changes]));
  return [...last].flatMap(([path, bytes]) => (bytes ? `${name}/${path}` : []));
}

/** Warns of imported files that git ignores: they are on this disk, but other clones of the folder lack them. */
async function ignoredSources(folder: string, { sources }: PlannedTutorial): Promise<Diagnostic[]> {
  const wanted = sources.filter((path) => !path.split("/").some(isClutter));
  const rules = await ignoreRules(folder, wanted);
  // A folder that is ignored as a whole is not meant to be in git.
  if (rules.has(MANIFEST)) return [];
  return [...rules].map(([path, rule]) => ({
    severity: "warning",
    code: "ignored-file",
    file: `${basename(folder)}/${path}`,
    message: `this was imported, but git ignores it because of ${rule}, so other clones of the step folder will lack it`,
    hint: "add it with `git add --force`, or change that rule",
  }));
}

function checkBranches(branches: readonly string[]): void {
  branches.forEach(checkBranchName);
  const repeated = branches.find((branch, index) => branches.indexOf(branch) !== index);
  if (!repeated) return;
  const hint = `give each tutorial and alternative a branch of its own in ${MANIFEST}`;
  throw fault({ code: "repeated-branch", message: `two histories would go on the branch ${repeated}`, hint });
}

/**
 * Turns a step folder into a branch. A folder of them with an `index.yaml` gives a branch for each, and its other
 * files go on `release-recipes`. Branches of those names are replaced, which `stepbook step undo` takes back.
 */
export async function importFolder(folder: string, options: ImportOptions = {}): Promise<ImportResult> {
  const root = resolve(folder);
  const isStepFolder = (...parts: string[]): boolean => existsSync(join(root, ...parts, MANIFEST));
  const single = isStepFolder();
  if (!single && !existsSync(join(root, "index.yaml"))) {
    const hint = `give a tutorial's folder, as \`stepbook export\` writes it, or a folder of those with an index.yaml`;
    throw fault({ code: "not-a-step-folder", message: `there is no ${MANIFEST} in ${folder}`, hint });
  }
  if (!single && options.branch !== undefined) {
    const message = `${folder} is a collection, and one branch cannot hold it`;
    throw fault({
      code: "branch-for-collection",
      message,
      hint: "leave out -b, or name one tutorial's folder",
    });
  }
  const path = options.repository && resolve(options.repository);
  const names = single ? [""] : readdirSync(root).filter((name) => isStepFolder(name));
  const folders = names.sort().map((name) => join(root, name));
  const tutorials = await readAll(folders, options.branch);
  const diagnostics = tutorials.flatMap(({ warnings }) => warnings);
  const isNoRecipe = (name: string): boolean =>
    names.includes(name) || name === ".stepbook" || join(root, name) === path;
  const recipes = single ? undefined : readContents(root, diagnostics, isNoRecipe);
  const branches = [
    ...(recipes ? [RECIPES_BRANCH] : []),
    ...tutorials.flatMap((tutorial) => [tutorial, ...tutorial.sideBranches].map(({ branch }) => branch)),
  ];
  checkBranches(branches);

  const target = await openTarget(path, branches[0] ?? RECIPES_BRANCH);
  const tips = new Map(tutorials.flatMap((tutorial) => writeTutorial(target.objects, tutorial)));
  if (recipes) {
    const commit = { message: "List the tutorials\n", changes: recipes };
    for (const { id } of writeCommits(target.objects, "", [commit])) tips.set(RECIPES_BRANCH, id);
  }
  await target.setBranches(tips);
  for (const [index, tutorial] of tutorials.entries()) {
    diagnostics.push(...pathWarnings(pathsAtTip(tutorial)));
    diagnostics.push(...(await ignoredSources(folders[index] ?? root, tutorial)));
  }
  diagnostics.push(...pathWarnings(recipes?.keys() ?? []), ...branchWarnings(branches, target.tips.keys()));
  return {
    branches: [...tips].map(([branch, tip]) => {
      const before = target.tips.get(branch);
      return before && before !== tip ? { branch, tip, replaced: before } : { branch, tip };
    }),
    diagnostics,
  };
}
