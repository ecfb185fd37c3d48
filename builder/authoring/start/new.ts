import { existsSync, mkdirSync } from "node:fs";
import { posix, join } from "node:path";
import { isSeq, parseDocument, stringify } from "yaml";
import type { EngineInfo } from "../../../runtime/contracts/engines.ts";
import { loadConfigFor } from "../../config/load.ts";
import { fault, InputError } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { filesIn, entryInCommit } from "../../git/trees.ts";
import { RECIPES_BRANCH } from "../../common/recipes-branch.ts";
import { readFromDisk, textOf } from "../../history/folder.ts";
import { parseIndex } from "../../history/index-file.ts";
import { candidateFolders } from "../../history/layout.ts";
import { branchWarnings } from "../../git/windows-names.ts";
import { writeFileAtomically } from "../../output/write.ts";
import { shellWord } from "../../common/shell-word.ts";
import { branchTips, moveBranches, type Tips } from "../../git/write/branches.ts";
import { commitNow } from "../../git/write/identity.ts";
import { checkBranchName, checkSlug } from "../../git/names.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import { checkFilesCanUpdate, switchBranch } from "../../git/write/worktrees.ts";
import { rewritten } from "../rewrite/drafts.ts";
import { encodeLike } from "../rewrite/encode-like.ts";
import { RELEASES_BRANCH } from "../release.ts";
import { commitRecipes, ignoreBuildOutput } from "./recipes.ts";
import {
  areStarterFiles,
  chooseTemplate,
  starterFiles,
  type Template,
  type TemplateChoice,
} from "./templates/templates.ts";

export interface NewTutorial extends TemplateChoice {
  /** The title that learners see. */
  readonly title: string;
  /** The name of its folder, and of its pages' address. */
  readonly slug: string;
  readonly branch: string;
}

const INDEX = "index.yaml";

const baseSubject = (title: string): string => `{base} Start ${title}`;

export function slugFor(title: string): string {
  const words = title
    .normalize("NFKD")
    // Only Latin accents are removed: in other scripts a combining mark is a vowel or changes the letter.
    .replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu, "")
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  return words?.join("-") ?? title;
}

/** Adds the tutorial to the index, keeping the file's comments and layout. */
function withEntry(index: string, { title, branch }: NewTutorial): string {
  const { listed, diagnostics } = parseIndex(index, INDEX, "tip-commit");
  if (diagnostics.length > 0) throw new InputError(diagnostics);
  if (listed.some(({ revision }) => revision === branch)) return index;
  const entry = { name: title, "tip-commit": branch };
  const document = parseDocument(index, { schema: "failsafe" });
  if (!isSeq(document.contents)) return `${index.replace(/\n*$/, index ? "\n" : "")}${stringify([entry])}`;
  document.contents.flow &&= listed.length > 0;
  document.add(entry);
  return document.toString({ lineWidth: 0 });
}

async function checkNamesAreFree(
  { repository }: RepositoryWriter,
  tips: Tips,
  index: string,
  tutorial: NewTutorial,
): Promise<void> {
  const { listed } = parseIndex(index, INDEX, "tip-commit");
  if (tips.all.has(tutorial.branch) || [RECIPES_BRANCH, RELEASES_BRANCH].includes(tutorial.branch)) {
    const isTutorial = listed.some(({ revision }) => revision === tutorial.branch);
    const hint = isTutorial
      ? `give the new tutorial another name, or go on with that one: git switch ${shellWord(tutorial.branch)}`
      : "choose another with --tutorial-branch";
    throw fault({ code: "branch-exists", message: `the branch name ${tutorial.branch} is taken`, hint });
  }
  for (const { title, revision, line } of listed) {
    const tip = await repository.resolve(revision);
    const folders = tip ? await candidateFolders(repository, (await repository.readCommit(tip)).tree) : [];
    const sameFolder = folders.some(({ name }) => name.toLowerCase() === tutorial.slug.toLowerCase());
    if (!tip || (!sameFolder && title !== tutorial.title)) continue;
    const message = `this tutorial is already called ${sameFolder ? tutorial.slug : title}`;
    const hint = `choose another ${sameFolder ? "--tutorial-slug" : "name"}`;
    throw fault({ code: "repeated-name", file: INDEX, line, message, hint });
  }
}

/** The tip of the tutorial's branch, if `new` made it and the author has committed nothing to it since. */
async function untouchedTip(
  { repository }: RepositoryWriter,
  tips: Tips,
  { branch, slug, title }: NewTutorial,
  engines: readonly EngineInfo[],
): Promise<string | undefined> {
  const tip = tips.local.get(branch);
  const commit = tip === undefined ? undefined : await repository.readCommit(tip);
  if (commit?.subject !== baseSubject(title)) return undefined;
  const files: Record<string, string> = {};
  for (const { path, id } of await filesIn(repository, commit.tree))
    files[posix.relative(slug, path)] = textOf(await repository.readBlob(id));
  return areStarterFiles(files, title, engines) ? tip : undefined;
}

export interface Started {
  readonly template: Template;
  /** The built-in ones, then the site's own. */
  readonly engines: readonly EngineInfo[];
  /** The tutorial was there already, and has been given another template. */
  readonly restarted: boolean;
  /** The folder of the tutorial that was checked out before, whose files have left the working directory. */
  readonly putAway?: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** Makes a tutorial's branch, lists it in the index, and checks it out. */
export async function newTutorial(writer: RepositoryWriter, tutorial: NewTutorial): Promise<Started> {
  const { repository, objects } = writer;
  const { workTree } = repository;
  const { slug, branch, title } = tutorial;
  checkSlug(slug);
  checkBranchName(branch);
  const { engines } = await loadConfigFor(repository);
  const template = chooseTemplate(tutorial, engines);
  const [tips, head] = [await branchTips(writer), await repository.resolve("HEAD")];
  const indexIn = async (tip: string | undefined) =>
    tip ? entryInCommit(repository, tip, INDEX) : undefined;
  const checkedOutIndex = await indexIn(head);
  // If `release-recipes` has no index, copy the checked-out one, which the switch of branch would hide.
  const index = (await indexIn(tips.all.get(RECIPES_BRANCH))) ?? checkedOutIndex;
  // Running `new` again with --template restarts a tutorial that the author has not touched yet.
  const from =
    tutorial.template === undefined ? undefined : await untouchedTip(writer, tips, tutorial, engines);
  if (!from)
    await checkNamesAreFree(writer, tips, index ? textOf(await repository.readBlob(index.id)) : "", tutorial);
  const listed = await rewritten(writer, index, (text) => withEntry(text, tutorial));
  const listing = from
    ? []
    : [await commitRecipes(writer, tips, new Map([[INDEX, listed]]), `List ${title}`)];

  const files = Object.entries(starterFiles(title, template));
  const tree = objects.tree(
    new Map(files.map(([path, content]) => [`${slug}/${path}`, objects.file(content)])),
  );
  // The latest {base} is the one that counts, so a branch that has been pushed needs no rewriting.
  const to = await commitNow(writer, tree, from ? [from] : [], `${baseSubject(title)}\n`);
  if (workTree) await checkFilesCanUpdate(workTree, head ?? objects.tree(new Map()), to);
  // An index that is not committed stays in the working directory, where `build` looks first.
  const loosePath = workTree && !checkedOutIndex && join(workTree, INDEX);
  const loose = loosePath && existsSync(loosePath) ? await readFromDisk(loosePath) : undefined;
  const looseText = loose && withEntry(textOf(loose), tutorial);

  await moveBranches(writer, { label: `new ${slug}`, moves: [{ branch, from, to }, ...listing] });
  if (workTree) {
    await switchBranch(workTree, branch);
    if (loosePath && looseText) await writeFileAtomically(loosePath, encodeLike(looseText, loose));
    for (const name of ["project-assets", "tutorial-assets"])
      mkdirSync(join(workTree, slug, name), { recursive: true });
    ignoreBuildOutput(writer);
  }
  const before =
    workTree && head ? await candidateFolders(repository, (await repository.readCommit(head)).tree) : [];
  const putAway =
    before.length === 1 && head !== tips.all.get(RECIPES_BRANCH)
      ? before.find(({ name }) => name !== slug)?.name
      : undefined;
  const diagnostics = branchWarnings([branch], tips.all.keys());
  return { template, engines, restarted: from !== undefined, putAway, diagnostics };
}
