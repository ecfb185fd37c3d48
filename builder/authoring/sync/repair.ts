import { posix } from "node:path";
import type { Commit } from "../../git/repository.ts";
import { rewritten } from "../rewrite/drafts.ts";
import { branchReflog, pastTips } from "../../git/reflog.ts";
import { changeTree } from "../../git/write/trees.ts";
import type { TreeFile } from "../../git/objects.ts";
import { idsAlong } from "./merge/ancestry.ts";
import { commonVersion } from "./common-version.ts";
import { mergeableText } from "./merge/files.ts";
import { carryOnto, mergeVersions, type MergeContext } from "./merge/merge.ts";
import { differences } from "./merge/questions.ts";
import { endOf, readVersion, realPath, type State } from "./merge/versions.ts";
import { likeliestOrigin } from "./overwritten.ts";
import { repeatedSlugs, slugsOf } from "./repeated-slugs.ts";
import { selfMerges } from "./self-merge.ts";

/** The version that both sides of a `git pull` were made from. */
async function versionBefore(
  { writer: { repository }, resolver }: MergeContext,
  branch: string,
  merge: Commit,
): Promise<string | undefined> {
  const [first, second] = merge.parents as [string, string];
  const seen = pastTips(repository, branch, resolver.remote);
  const earlier = seen.includes(second) ? seen.slice(seen.indexOf(second) + 1) : [];
  const log = branchReflog(repository, branch);
  const at = log.findIndex(({ from, to }) => from === first && to === merge.id);
  const remoteTips = [second, ...earlier] as const;
  const divergence = { local: first, log: log.slice(0, Math.max(at, 0)), remoteTips, replaced: [] };
  const common = (await commonVersion(repository, divergence))?.commit;
  if (at >= 0 || earlier.length === 0) return common;
  // The merge was made in another clone, which had pulled one of the versions that this clone has seen.
  return likeliestOrigin(repository, [second, ...earlier, ...(common ? [common] : [])], first);
}

/** Adds a commit for whatever the author wrote in the merge itself, which is in neither of its parents. */
async function withOwnChanges(context: MergeContext, merge: Commit, repaired: string): Promise<string> {
  const { writer, resolver } = context;
  const states: State[] = [];
  for (const id of [merge.id, repaired, ...merge.parents])
    states.push(endOf(await readVersion(writer.repository, id)));
  const [merged, result] = states as [State, State];
  const changes = new Map<string, TreeFile>();
  for (const [path, file] of merged.files) {
    const versions = states.slice(1).map(({ files }) => files.get(path));
    if (versions.some((version) => version?.id === file.id)) continue;
    const [text, now, ...parents] = await Promise.all(
      [file, ...versions].map((version) => mergeableText(writer, path, version)),
    );
    const name = realPath(result, path);
    if (text === undefined || now === undefined) {
      changes.set(name, file);
      continue;
    }
    const known = new Set([now, ...parents].flatMap((version) => version?.split("\n") ?? []));
    if (text.split("\n").every((line) => known.has(line) || /^[<=>|]{7}/.test(line))) continue;
    const answer = resolver.ask({
      file: posix.basename(name),
      problem: `the merge ${merge.id.slice(0, 10)} has lines in ${name} that neither version had`,
      wanted: `what ${name} should be after that merge`,
      merge: differences(text, now),
      twoWay: true,
    });
    if (answer !== now) changes.set(name, await rewritten(writer, versions[0], () => answer));
  }
  if (changes.size === 0) return repaired;
  const tree = await changeTree(writer, (await writer.repository.readCommit(repaired)).tree, changes);
  return writer.objects.recommit(merge.bytes, tree, [repaired], () => "Keep what was changed in a merge\n");
}

/**
 * Finds the last `git pull --rebase` here that duplicated a step of `tip`, and returns it as if it were a merge.
 * Git takes an edited step for a new one, and adds it after the remote's.
 */
async function selfRebase(context: MergeContext, branch: string, tip: string): Promise<Commit | undefined> {
  const { repository } = context.writer;
  if ((await repeatedSlugs(repository, tip)).length === 0) return undefined;
  const line = await idsAlong(repository, tip);
  const seen = pastTips(repository, branch, context.resolver.remote);
  for (const { from, to, message } of branchReflog(repository, branch).reverse()) {
    const onto = /finish.*: refs\/heads\/\S+ onto ([0-9a-f]+)$/.exec(message)?.[1];
    if (!from || !onto || !seen.includes(onto) || !line.includes(to)) continue;
    const earlier = await idsAlong(repository, from);
    // A rebase onto the branch's own past joins nothing: it is the author's edit.
    if (earlier.length === 0 || earlier.includes(onto)) continue;
    const rebase = { ...(await repository.readCommit(to)), parents: [from, onto] };
    const shared = await slugsOf(repository, await versionBefore(context, branch, rebase));
    const added = await repeatedSlugs(repository, to, onto);
    const inherited = await repeatedSlugs(repository, from);
    // Two new steps that happen to have one slug are not copies of each other.
    if (added.length > 0 && added.every((slug) => shared.includes(slug) && !inherited.includes(slug)))
      return rebase;
  }
  return undefined;
}

/** A branch with each `git pull` that joined two versions of it, by merge or rebase, replaced by their step merge. */
export async function withoutSelfMerges(context: MergeContext, branch: string, tip: string): Promise<string> {
  const merge =
    (await selfMerges(context.writer.repository, branch, tip)).at(-1) ??
    (await selfRebase(context, branch, tip));
  if (!merge) return tip;
  const repair = (id: string): Promise<string> => withoutSelfMerges(context, branch, id);
  const [first, second] = merge.parents as [string, string];
  const base = await versionBefore(context, branch, merge);
  const joined = await mergeVersions(
    context,
    base && (await repair(base)),
    await repair(first),
    await repair(second),
  );
  return carryOnto(context, tip, merge.id, await withOwnChanges(context, merge, joined));
}
