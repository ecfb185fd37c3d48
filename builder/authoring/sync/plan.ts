import { fault } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../../git/repository.ts";
import { alternativesNamedIn } from "../../history/alternatives.ts";
import { textOf } from "../../history/folder.ts";
import type { Tips } from "../../git/write/branches.ts";
import { RELEASES_BRANCH } from "../release.ts";
import { pastTips } from "../../git/reflog.ts";
import type { RemoteRefs } from "../../git/write/remote.ts";
import { authorLineOf } from "../../git/objects.ts";
import { idsAlong, lineOf } from "./merge/ancestry.ts";
import { commonVersion, divergenceOf, type Divergence } from "./common-version.ts";
import { matchRewritten } from "./merge/match.ts";
import { carryOnto, mergeVersions, type MergeContext } from "./merge/merge.ts";
import { endOf, FOLDER, readVersion } from "./merge/versions.ts";
import { versionBeforeOverwrite } from "./overwritten.ts";
import { replacedBy, recordRef } from "./record.ts";
import { withoutSelfMerges } from "./repair.ts";
import { checkNoNewRepeats, repeatWarnings } from "./repeated-slugs.ts";
import { syncsHidingAnUndo } from "./undone.ts";

/** Where one branch is on each side, and where it is to be on both. */
export interface BranchPlan {
  readonly branch: string;
  readonly local: string | undefined;
  readonly remote: string | undefined;
  readonly base: string | undefined;
  readonly merged: string;
  /** What was merged for this side, which is `local` unless undone syncs were first done again. */
  readonly ours?: string;
}

export interface SyncContext extends MergeContext {
  readonly tips: Tips;
  readonly fetched: RemoteRefs;
  /** Collects what the author should know. */
  readonly diagnostics: Diagnostic[];
}

async function baseOf(
  context: SyncContext,
  branch: string,
  divergence: Divergence,
): Promise<string | undefined> {
  const { writer, resolver, diagnostics } = context;
  const { repository } = writer;
  const common = await commonVersion(repository, divergence);
  if (!common) {
    const lines = await Promise.all(
      [divergence.local, divergence.remoteTips[0]].map((tip) => lineOf(repository, tip)),
    );
    if (new Set(lines.map(([first]) => first && authorLineOf(first))).size === 1) return undefined;
    throw fault({
      code: "no-common-version",
      message: `${branch} and ${resolver.remote}/${branch} have no version in common, so nothing was changed`,
      hint: `they were started separately. Give yours another name with \`git branch -m ${branch} NEW\`, and sync each`,
    });
  }
  const older = await versionBeforeOverwrite(repository, divergence, common);
  if (older === undefined) return common.commit;
  diagnostics.push({
    severity: "warning",
    code: "work-overwritten",
    message: `a forced push seems to have overwritten work on ${resolver.remote}/${branch}, so this sync puts it back`,
    hint: "if it was removed on purpose, remove it with `stepbook step` and sync again",
  });
  return older;
}

/** The local version to merge, after redoing the syncs that `syncsHidingAnUndo` finds, and the base to merge from. */
async function startOf(
  context: SyncContext,
  branch: string,
  local: string,
  remote: string,
): Promise<{ ours: string; base: string | undefined }> {
  if (local === remote) return { ours: local, base: local };
  const { repository } = context.writer;
  const replaced = await replacedBy(repository, context.fetched[recordRef(branch)], remote);
  let divergence = divergenceOf(repository, context.resolver.remote, branch, local, remote, replaced);
  let ours = local;
  for (const { at, from, to } of syncsHidingAnUndo(divergence.log, local)) {
    ours = await mergeVersions(context, to, ours, from);
    divergence = { ...divergence, local: from, log: divergence.log.slice(0, at) };
  }
  return { ours, base: await baseOf(context, branch, divergence) };
}

/** A release is named by its commit id, so releases are passed on but never rewritten. */
async function laterRelease(repository: Repository, local: string, remote: string): Promise<string> {
  if ((await idsAlong(repository, local)).includes(remote)) return local;
  if ((await idsAlong(repository, remote)).includes(local)) return remote;
  throw fault({
    code: "releases-diverged",
    message: "both you and the remote have made releases, and a release cannot be rewritten",
    hint: `keep yours with \`git branch -m ${RELEASES_BRANCH} my-releases\`, sync again, and make a new release`,
  });
}

async function planBranch(context: SyncContext, branch: string): Promise<BranchPlan | undefined> {
  const [local, remote] = [context.tips.local.get(branch), context.fetched[`refs/heads/${branch}`]];
  const [own, theirs] = [local ?? remote, remote ?? local];
  const { repository } = context.writer;
  if (own === undefined || theirs === undefined) return undefined;
  if (branch === RELEASES_BRANCH)
    return { branch, local, remote, base: own, merged: await laterRelease(repository, own, theirs) };
  const { ours, base } = await startOf(context, branch, own, theirs);
  const repair = (tip: string): Promise<string> => withoutSelfMerges(context, branch, tip);
  // If only one side has changed, repair only that: it may be the repaired form of the other.
  const only = ours === base ? theirs : theirs === base ? ours : undefined;
  const versions = only ? [only] : [ours, theirs];
  const repaired: string[] = [];
  for (const version of versions) {
    const sound = await repair(version);
    const owner = version === ours ? undefined : context.resolver.remote;
    // A branch that the remote lacks has no common version.
    await checkNoNewRepeats(repository, branch, sound, remote && base, owner);
    repaired.push(sound);
  }
  if (`${repaired}` !== `${versions}`) {
    const message = `${branch} held two versions of itself, joined by git, which this sync replaces with the steps of both`;
    context.diagnostics.push({ severity: "note", code: "self-merge-repaired", message });
  }
  const [first, second] = repaired as [string, string?];
  const seen = pastTips(repository, branch, context.resolver.remote);
  const isBaseSure = base !== undefined && seen.includes(base);
  const merged = second
    ? await mergeVersions({ ...context, isBaseSure }, base && (await repair(base)), first, second)
    : first;
  context.diagnostics.push(...(await repeatWarnings(repository, branch, merged)));
  return { branch, local, remote, base, merged, ours };
}

async function alternativesAt(repository: Repository, tip: string): Promise<string[]> {
  const { files } = endOf(await readVersion(repository, tip));
  const [, text] = [...files].find(([path]) => path.toLowerCase() === `${FOLDER}tutorial.md`) ?? [];
  return text ? alternativesNamedIn(textOf(await repository.readBlob(text.id))) : [];
}

/** The index in `to` of what became of the commit `id` of `from` or, if it was dropped, of the one before it. */
async function placeIn(repository: Repository, from: string, id: string, to: string): Promise<number> {
  const [old, now] = [await readVersion(repository, from), await readVersion(repository, to)];
  const pairs = matchRewritten(old.entries, now.entries);
  const upTo = old.entries.slice(0, old.entries.findIndex(({ commit }) => commit.id === id) + 1);
  const kept = upTo.findLast((entry) => pairs.has(entry));
  return now.entries.findIndex((entry) => kept && entry === pairs.get(kept));
}

/** Rebases a side branch onto the merged main line, at the step that it forked from. */
async function followMain(context: SyncContext, main: BranchPlan, side: BranchPlan): Promise<string> {
  const { repository } = context.writer;
  const mainLine = await idsAlong(repository, main.merged);
  const sideLine = await idsAlong(repository, side.merged);
  let fork = { own: -1, main: -1 };
  for (const sideTip of new Set([side.local, side.remote].filter((tip) => tip !== undefined))) {
    const ids = await idsAlong(repository, sideTip);
    for (const mainTip of new Set([main.local, main.remote, main.base].filter((tip) => tip !== undefined))) {
      const left = (await idsAlong(repository, mainTip)).findLast((id) => ids.includes(id));
      if (left === undefined) continue;
      const own = await placeIn(repository, sideTip, left, side.merged);
      if (own > fork.own) fork = { own, main: await placeIn(repository, mainTip, left, main.merged) };
    }
  }
  const [from, to] = [sideLine[fork.own], mainLine[fork.main]];
  return from && to && !mainLine.includes(from) ? carryOnto(context, side.merged, from, to) : side.merged;
}

/** Writes the merged branch, and the side branches that its text offers. No branch moves. */
export async function planSync(context: SyncContext, branch: string): Promise<BranchPlan[]> {
  const main = await planBranch(context, branch);
  if (!main) return [];
  const plans = [main];
  const offered =
    branch === RELEASES_BRANCH ? [] : await alternativesAt(context.writer.repository, main.merged);
  for (const name of offered.filter((name) => name !== branch)) {
    const side = await planBranch(context, name);
    if (side) plans.push({ ...side, merged: await followMain(context, main, side) });
  }
  return plans;
}
