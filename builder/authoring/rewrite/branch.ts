import { nearest } from "../../../runtime/text/nearest.ts";
import { readHistory, type History, type Snapshot } from "../../history/snapshots.ts";
import { fault } from "../../common/diagnostic.ts";
import { requireCommit } from "../../git/revisions.ts";
import { branchTips, type Tips } from "../../git/write/branches.ts";
import { checkBranchesAreIdle, checkWorkTreeIsIdle } from "../../git/in-progress.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import { currentBranch } from "../../git/write/worktrees.ts";
import { checkSlug } from "../../git/names.ts";

export interface Branch extends History {
  readonly name: string;
  readonly tips: Tips;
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
  // Checked early, before an editor is opened or the text is saved. Moving the branch checks it again.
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
  const slugs = line.flatMap(({ slug }) => slug ?? []);
  const near = nearest(name, slugs);
  throw fault({
    code: "unknown-slug",
    file: layout.name,
    message: `no commit is tagged {#${name}}`,
    hint: near ? `did you mean ${near}?` : "`stepbook step list` shows the steps",
  });
}

/** Refuses a slug that is malformed, or that a step other than `but` has. */
export function checkSlugIsFree({ line }: History, wanted: string, but?: Snapshot): void {
  checkSlug(wanted);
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
