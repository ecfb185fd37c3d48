import { nearest } from "../../../runtime/text/nearest.ts";
import { loadConfigFor } from "../../config/load.ts";
import { fault } from "../../common/diagnostic.ts";
import type { Commit, Repository } from "../../git/repository.ts";
import { requireCommit } from "../../git/revisions.ts";
import { entryAt } from "../../git/trees.ts";
import { pathIn, readText } from "../../history/folder.ts";
import { readLayout, type Layout } from "../../history/layout.ts";
import { readLine, slugOf } from "../../history/commits.ts";
import { codeAlong, folderAt } from "../../history/steps.ts";
import { branchTips, type Tips } from "../../git/write/branches.ts";
import { checkBranchesAreIdle, checkWorkTreeIsIdle } from "../../git/in-progress.ts";
import type { TreeFile } from "../../git/write/objects.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import { currentBranch } from "../../git/write/worktrees.ts";

/** The tutorial as of one commit. Its folder and its code may have had other names then. */
export interface Snapshot {
  readonly commit: Commit;
  readonly slug: string | undefined;
  readonly code: string;
  readonly folderName: string;
  readonly folderTree: string | undefined;
  /** Within the folder. */
  readonly codePath: string;
}

export interface History {
  readonly layout: Layout;
  /** From `{base}` to the tip. */
  readonly line: readonly Snapshot[];
  readonly tip: Snapshot;
  readonly text: string;
  /** Within the folder. */
  readonly textPath: string;
}

export interface Branch extends History {
  readonly name: string;
  readonly tips: Tips;
}

/** A file by its path within the tutorial's folder. */
export async function fileIn(
  repository: Repository,
  { folderTree }: Pick<Snapshot, "folderTree">,
  path: string,
): Promise<TreeFile | undefined> {
  return folderTree ? entryAt(repository, folderTree, path) : undefined;
}

export async function snapshotsOf(
  repository: Repository,
  commits: readonly Commit[],
  layout: Layout,
): Promise<Snapshot[]> {
  const code = await codeAlong(repository, commits, layout);
  const places = [layout.codePath, layout.engine.codeFile, `code/${layout.engine.codeFile}`];
  return Promise.all(
    commits.map(async (commit, index) => {
      const folderTree = await folderAt(repository, commit, layout.name);
      const names = (await repository.readTree(commit.tree)).flatMap(({ id, name }) =>
        id === folderTree ? name : [],
      );
      const found = await Promise.all(places.map((path) => fileIn(repository, { folderTree }, path)));
      return {
        commit,
        slug: slugOf(commit.subject),
        code: code[index] ?? "",
        folderName: names.includes(layout.name) ? layout.name : (names[0] ?? layout.name),
        folderTree,
        codePath: places.find((_, at) => found[at]) ?? layout.codePath,
      };
    }),
  );
}

export async function readHistory(repository: Repository, revision: string): Promise<History> {
  const id = await requireCommit(repository, revision);
  const layout = await readLayout(repository, id, (await loadConfigFor(repository)).engines);
  const line = await snapshotsOf(repository, await readLine(repository, id), layout);
  const text = (await readText(layout.folder, "tutorial.md")) ?? "";
  const textPath = pathIn(layout.folder, "tutorial.md") ?? "tutorial.md";
  return { layout, line, tip: line[line.length - 1] as Snapshot, text, textPath };
}

/** The branch that `-b` names, or else the one that is checked out. */
export async function chooseBranch(writer: RepositoryWriter, tips: Tips, given?: string): Promise<string> {
  const named = given === undefined || given === "HEAD" ? await currentBranch(writer) : given;
  if (named === undefined) {
    // A rebase or a bisection detaches HEAD, and the hint below would be wrong for those.
    await checkWorkTreeIsIdle(writer.folder);
    const message = "no branch is checked out (HEAD is detached), so there is none to change";
    throw fault({ code: "detached-head", message, hint: "name one with -b, or run `git switch BRANCH`" });
  }
  const name = [named, named.replace(/^(refs\/heads|(refs\/remotes\/)?origin)\//, "")].find((n) =>
    tips.all.has(n),
  );
  if (name !== undefined && (name === named || named.startsWith("refs/heads/") || !tips.local.has(name)))
    return name;
  await requireCommit(writer.repository, given ?? "HEAD");
  throw fault({
    code: "not-a-branch",
    message: `${named} is not a branch of this repository, so it cannot be moved`,
    hint: name ? `use -b ${name}` : `make one with \`git branch NAME ${named}\``,
  });
}

export async function openBranch(writer: RepositoryWriter, given?: string): Promise<Branch> {
  const tips = await branchTips(writer);
  const name = await chooseBranch(writer, tips, given);
  // Moving the branch checks this too, but by then an editor has been opened or the text saved.
  await checkBranchesAreIdle(writer, [name]);
  return { name, tips, ...(await readHistory(writer.repository, tips.all.get(name) ?? name)) };
}

/** What to call a commit when speaking to the author. */
export function titleOf({ slug, commit }: Snapshot): string {
  return slug ? `{#${slug}}` : `commit ${commit.id.slice(0, 10)} (${commit.subject})`;
}

/** Finds a step by its slug, `base`, or any commit of the line by its id. */
export function findStep({ line, layout }: History, given: string): Snapshot {
  const name = given.replace(/^\{#?(.+)\}$/, "$1");
  const bySlug = line.filter(({ slug }) => slug?.normalize() === name.normalize());
  const byId = line.filter(({ commit }) => name.length >= 6 && commit.id.startsWith(name));
  const [found, ...others] = bySlug.length > 0 ? bySlug : name === "base" ? line.slice(0, 1) : byId;
  if (found && others.length === 0) return found;
  if (found) {
    const ids = [found, ...others].map(({ commit }) => commit.id.slice(0, 10));
    const hint = `give the commit instead: ${ids.join(" or ")}`;
    throw fault({
      code: "repeated-slug",
      slug: name,
      message: `${name} could be ${ids.length} commits`,
      hint,
    });
  }
  const near = nearest(
    name,
    line.flatMap(({ slug }) => slug ?? []),
  );
  throw fault({
    code: "unknown-slug",
    file: layout.name,
    message: `no commit is tagged {#${name}}`,
    hint: near ? `did you mean ${near}?` : "`stepbook step list` shows the steps",
  });
}

export function checkSlugIsFree({ line }: History, wanted: string, but?: Snapshot): void {
  // Files named after slugs that differ only in case would be one file on Windows and macOS.
  const taken = line.find((step) => step !== but && step.slug?.toLowerCase() === wanted.toLowerCase());
  if (!taken) return;
  throw fault({
    code: "repeated-slug",
    commit: taken.commit.id,
    message: `there is already a step {#${taken.slug}}`,
    hint: `choose another slug, or change that step with \`stepbook step edit ${taken.slug}\``,
  });
}
