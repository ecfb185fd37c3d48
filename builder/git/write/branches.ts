import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { fault } from "../../common/diagnostic.ts";
import { checkBranchesAreIdle } from "../in-progress.ts";
import { askGit, git } from "../program.ts";
import type { Destination } from "./destination.ts";
import { StateFile } from "./state-file.ts";
import { checkedOutBranches, checkFilesCanUpdate } from "./worktrees.ts";

const commitId = z.string().regex(/^[0-9a-f]{40,64}$/);

const moveSchema = z.object({
  branch: z.string(),
  /** Absent for a branch that is not there yet. */
  from: commitId.optional(),
  /** Where a branch that was only on `origin` stood, which is where undoing takes it. */
  remoteTip: commitId.optional(),
  /** Absent to delete the branch. */
  to: commitId.optional(),
  /** Files that the commit took from the working directory, which neither the move nor its undo may overwrite. */
  keepFiles: z.array(z.string()).optional(),
});

export const changeSchema = z.object({ label: z.string(), moves: z.array(moveSchema) });

const underway = (destination: Destination) => new StateFile(destination, "underway.json", changeSchema);

export type Move = z.infer<typeof moveSchema>;

/** All that one command did to the branches. The first move is the tutorial's own. */
export type Change = z.infer<typeof changeSchema>;

export interface Tips {
  readonly local: ReadonlyMap<string, string>;
  /** With the branches that exist only on `origin`. */
  readonly all: ReadonlyMap<string, string>;
}

export async function branchTips({ folder }: Destination): Promise<Tips> {
  const listing = await git(folder, ["for-each-ref", "--format=%(objectname) %(refname)"]);
  const under = (prefix: string): [string, string][] => {
    const found = listing.matchAll(new RegExp(`^(\\w+) ${prefix}(.+)$`, "gm"));
    return [...found].map(([, id = "", name = ""]) => [name, id]);
  };
  const local = under("refs/heads/");
  return { local: new Map(local), all: new Map([...under("refs/remotes/origin/"), ...local]) };
}

export function moveOf({ local, all }: Tips, branch: string, to: string): Move {
  return local.has(branch)
    ? { branch, from: local.get(branch), to }
    : { branch, remoteTip: all.get(branch), to };
}

/** The working directories that must follow their branches, with the trees they go between. */
async function fileUpdates(destination: Destination, moves: readonly Move[]) {
  const checkedOut = await checkedOutBranches(destination);
  const empty = (): string => destination.objects.tree(new Map());
  return moves.flatMap(({ branch, from, to, keepFiles }) => {
    const workTree = checkedOut.get(branch);
    return workTree ? [{ workTree, from: from ?? empty(), to: to ?? empty(), keepFiles }] : [];
  });
}

async function updateRefs({ folder, stateFolder }: Destination, { label, moves }: Change): Promise<void> {
  const commands = moves.map(({ branch, from, to }) => {
    const ref = `refs/heads/${branch}`;
    return !from ? `create ${ref} ${to}` : !to ? `delete ${ref} ${from}` : `update ${ref} ${to} ${from}`;
  });
  // Input comes from a file: a kill could cut a pipe short and move only some branches (before git 2.27's "start").
  const inputFile = join(stateFolder, `moves-${randomUUID()}`);
  writeFileSync(inputFile, [...commands, ""].join("\n"));
  // The reflog keeps the old commits from being pruned, in a bare repository too.
  const args = ["update-ref", "--create-reflog", "-m", `stepbook ${label}`, "--stdin"];
  const { ok, stderr } = await askGit(folder, args, { inputFile }).finally(() =>
    rmSync(inputFile, { force: true }),
  );
  if (ok) return;
  throw fault({
    code: "branch-not-moved",
    message: `the branch was left as it was: ${stderr.trim().replace(/^fatal: /, "")}`,
    hint: stderr.includes("but expected") ? "it changed meanwhile; run the command again" : undefined,
  });
}

async function followBranches(destination: Destination, moves: readonly Move[]): Promise<void> {
  for (const { workTree, from, to, keepFiles } of await fileUpdates(destination, moves)) {
    if (keepFiles) await git(workTree, ["reset", "--quiet", to, "--", ...keepFiles]);
    // As switching branch would, this changes only the files that differ between the two trees.
    else await git(workTree, ["read-tree", "-m", "-u", from, to]);
  }
}

/**
 * Moves branches in one transaction, provided each is still where we found it, and brings the working
 * directories that have them checked out along. Uncommitted work in the way, or a rebase or the like that is
 * under way on one of them, stops it before anything changes.
 */
export async function moveBranches(destination: Destination, change: Change): Promise<void> {
  const moves = change.moves.filter(({ from, to }) => from !== to);
  if (moves.length === 0) return;
  const branches = moves.map(({ branch }) => branch);
  await checkBranchesAreIdle(destination, branches);
  for (const { workTree, from, to, keepFiles } of await fileUpdates(destination, moves)) {
    if (!keepFiles) await checkFilesCanUpdate(workTree, from, to);
  }
  const note = underway(destination);
  note.write({ ...change, moves });
  await updateRefs(destination, { ...change, moves }).catch((error: unknown) => {
    note.remove();
    throw error;
  });
  await followBranches(destination, moves);
  note.remove();
  for (const { branch } of moves.filter(({ from, remoteTip }) => remoteTip && !from)) {
    // As `git switch` would have done. A clone that does not fetch this branch refuses, which does no harm.
    await askGit(destination.folder, ["branch", `--set-upstream-to=origin/${branch}`, "--", branch]);
  }
}

/** A command killed just after its branch moved has left the files behind. This brings them up to date. */
export async function finishInterruptedMove(destination: Destination): Promise<void> {
  const note = underway(destination);
  const change = note.read();
  if (!change) return;
  const { local } = await branchTips(destination);
  const made = change.moves.filter(({ branch, to }) => local.get(branch) === to);
  note.remove();
  await followBranches(destination, made);
}
