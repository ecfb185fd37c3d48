import type { TutorialCollection } from "../../bundle/collection.ts";
import { NO_CACHE, type Cache } from "../../cache/cache.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../../git/repository.ts";
import { RECIPES_BRANCH } from "../../common/recipes-branch.ts";
import { shellWord } from "../../common/shell-word.ts";
import { remoteOf } from "../../git/upstream.ts";
import { branchNamedBy } from "../../git/revisions.ts";
import { noting } from "../../common/faults.ts";
import { selfMerges } from "./self-merge.ts";

/** What has to be ended before a sync of the branch can start, and how. */
async function obstacleTo(repository: Repository, branch: string): Promise<string | undefined> {
  const [{ destinationAt }, { unfinishedGitCommand }, { describePending }] = await Promise.all([
    import("../../git/write/destination.ts"),
    import("../../git/in-progress.ts"),
    import("../steps/pending.ts"),
  ]);
  const found =
    (await unfinishedGitCommand(repository, branch)) ?? describePending(destinationAt(repository));
  return found && `${found.message}: ${found.hint}`;
}

async function warningsFor(repository: Repository, branch: string, cache: Cache): Promise<Diagnostic[]> {
  const remote = remoteOf(repository, branch);
  const [local, theirs] = await Promise.all([
    repository.resolve(`refs/heads/${branch}`),
    remote && repository.resolve(`refs/remotes/${remote}/${branch}`),
  ]);
  const tip = local ?? theirs;
  if (!tip) return [];
  const command = `\`stepbook sync -b ${shellWord(branch)}\``;
  const merges = await cache.remember("self-merges", [branch, tip], async () =>
    (await selfMerges(repository, branch, tip)).map(({ id }) => id),
  );
  const found = merges.slice(-1).map((commit): Diagnostic => ({
    severity: "warning",
    code: "self-merge",
    commit,
    message: `this merges two versions of ${branch}, as \`git pull\` does, which hides one side's steps and edits`,
    hint: `run ${command} to repair it`,
  }));
  if (remote && local && theirs && local !== theirs) {
    const { commonVersion, divergenceOf } = await import("./common-version.ts");
    const divergence = divergenceOf(repository, remote, branch, local, theirs, []);
    // The branch is behind if the remote, when last fetched, had work that the branch was not made from.
    if ((await commonVersion(repository, divergence))?.commit !== theirs) {
      const message = `${branch} is behind ${remote}/${branch}, which has changes that it lacks`;
      found.push({ severity: "warning", code: "behind-remote", message, hint: `run ${command}` });
    }
  }
  const hint = found.length > 0 ? await obstacleTo(repository, branch) : undefined;
  return hint ? found.map((warning) => ({ ...warning, hint })) : found;
}

/** A warning for each of these branches that needs a sync. It uses neither the network nor the git program. */
export async function syncWarnings(
  repository: Repository,
  revisions: readonly string[],
  cache: Cache = NO_CACHE,
): Promise<Diagnostic[]> {
  const branches = new Set(revisions.flatMap((revision) => branchNamedBy(repository, revision) ?? []));
  // A history that cannot be read is reported by the command itself.
  const found = [...branches].map((branch) => noting([], {}, () => warningsFor(repository, branch, cache)));
  return (await Promise.all(found)).flatMap((warnings) => warnings ?? []);
}

/** `syncWarnings` for the branches that a collection was read from. A release names commits, which cannot be behind. */
export async function collectionSyncWarnings(
  repository: Repository,
  { release, catalogue, tutorials }: TutorialCollection,
  cache?: Cache,
): Promise<Diagnostic[]> {
  if (release) return [];
  const revisions = [
    ...(catalogue.indexText === undefined ? [] : [RECIPES_BRANCH]),
    ...catalogue.entries.map(({ revision }) => revision),
    ...tutorials.flatMap(({ packed }) => Object.keys(packed.alternativeTips)),
  ];
  return syncWarnings(repository, revisions, cache);
}
