import type { Repository } from "../../git/repository.ts";
import { textOf } from "../../history/folder.ts";
import { idsAlong } from "./merge/ancestry.ts";
import { linesWithin, type CommonVersion, type Divergence } from "./common-version.ts";
import { matchRewritten } from "./merge/match.ts";
import { CODE, endOf, readVersion, type CommitRange } from "./merge/versions.ts";

const MOST_CANDIDATES = 20;

/** What a version consists of, in pieces small enough that one edit changes few of them. */
async function piecesOf(repository: Repository, version: CommitRange): Promise<Set<string>> {
  const pieces = version.entries.flatMap(({ commit, patch }, at) => [
    `message ${commit.message}`,
    `order ${version.entries[at - 1]?.commit.subject} ${commit.subject}`,
    ...patch.flatMap(
      (line) => line.match(/\w+|[^\w\s]+/g)?.map((word) => `code ${commit.subject} ${word}`) ?? [],
    ),
  ]);
  for (const [path, { id, mode }] of endOf(version).files) {
    if (path === CODE) continue;
    const isText = /\.(md|ya?ml)$/i.test(path) && mode.startsWith("100");
    const parts = isText ? textOf(await repository.readBlob(id)).split("\n") : [id];
    for (const part of parts) pieces.push(`file ${path} ${part}`);
  }
  return new Set(pieces);
}

/** Of `candidates`, newest first, the version that `tip` was most likely made from. */
export async function likeliestOrigin(
  repository: Repository,
  candidates: readonly [string, ...string[]],
  tip: string,
): Promise<string> {
  const version = await readVersion(repository, tip);
  const pieces = await piecesOf(repository, version);
  let best = { id: candidates[0], distance: Infinity, kept: 0 };
  for (const id of [...new Set(candidates)].slice(0, MOST_CANDIDATES)) {
    if ((await idsAlong(repository, id)).length === 0) continue;
    const candidate = await readVersion(repository, id);
    const own = await piecesOf(repository, candidate);
    const distance = own.size + pieces.size - 2 * [...own].filter((piece) => pieces.has(piece)).length;
    // A tip that has a commit of a later version cannot have been made from one without it.
    const kept = matchRewritten(candidate.entries, version.entries).size;
    if (distance < best.distance && kept >= best.kept) best = { id, distance, kept };
  }
  return best.id;
}

/**
 * A forced push can replace the remote's branch with one made from an older version. Merging from the common version
 * would treat the overwritten work as deleted on purpose, so this returns that older version to merge from instead.
 */
export async function versionBeforeOverwrite(
  repository: Repository,
  { remoteTips, replaced }: Divergence,
  { commit, sharedAs }: CommonVersion,
): Promise<string | undefined> {
  const [tip] = remoteTips;
  if ([replaced, ...(await linesWithin(repository, tip))].flat().includes(sharedAs)) return undefined;
  const { entries } = await readVersion(repository, commit);
  const kept = matchRewritten(entries, (await readVersion(repository, tip)).entries);
  const lastKept = entries.findLast((entry) => kept.has(entry))?.commit.id ?? commit;
  const at = remoteTips.indexOf(sharedAs);
  const older = at < 0 ? [] : remoteTips.slice(at + 1);
  const origin = await likeliestOrigin(repository, [commit, lastKept, ...older], tip);
  return origin === commit ? undefined : origin;
}
