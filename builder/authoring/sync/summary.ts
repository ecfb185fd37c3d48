import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import type { Repository } from "../../git/repository.ts";
import { shellWord } from "../../common/shell-word.ts";
import type { Tips } from "../../git/write/branches.ts";
import { tagOf } from "../../history/commits.ts";
import { matchRewritten } from "./merge/match.ts";
import { changedPaths, endOf, FOLDER, NOTHING, readVersion, type Entry } from "./merge/versions.ts";
import type { BranchPlan } from "./plan.ts";

const MOST_NAMED = 6;

function listed(verb: string, names: readonly string[]): string[] {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return names.length === 0 ? [] : [`${verb} ${names.slice(0, MOST_NAMED).join(", ")}${more}`];
}

/** How one version differs from another, such as `new {#jump}; changed {#speed}, tutorial.md`. */
async function describeChange(repository: Repository, from: string | undefined, to: string): Promise<string> {
  const old = from ? await readVersion(repository, from) : NOTHING;
  const now = await readVersion(repository, to);
  const pairs = matchRewritten(old.entries, now.entries);
  const tags = (entries: readonly Entry[]): string[] => entries.flatMap(({ commit }) => tagOf(commit) ?? []);
  const kept = [...pairs].filter((pair) => tags(pair).length === 2);
  const isKept = new Set(kept.flat());
  const changed = kept.filter(
    ([a, b]) => `${a.patch}` !== `${b.patch}` || a.commit.message !== b.commit.message,
  );
  const places = old.entries.flatMap((entry) =>
    isKept.has(entry) ? now.entries.indexOf(pairs.get(entry) as Entry) : [],
  );
  const files = changedPaths(endOf(old).files, endOf(now).files);
  const parts = [
    ...listed("new", tags(now.entries.filter((entry) => !isKept.has(entry)))),
    ...listed("dropped", tags(old.entries.filter((entry) => !isKept.has(entry)))),
    ...listed("changed", [
      ...tags(changed.map(([, entry]) => entry)),
      ...files.map((path) => path.replace(FOLDER, "")),
    ]),
    ...(places.some((place, at) => place < (places[at - 1] ?? 0)) ? ["steps in another order"] : []),
  ];
  return parts.join("; ") || "other commits, with the same steps and files";
}

/** What changed in one branch, here and at the remote. */
export interface Exchange {
  readonly branch: string;
  readonly received: string | undefined;
  readonly sent: string | undefined;
}

export async function describeSync(
  repository: Repository,
  before: Tips,
  plans: readonly BranchPlan[],
  pushed: boolean,
): Promise<Exchange[]> {
  const exchanges: Exchange[] = [];
  for (const [at, { branch, remote, merged }] of plans.entries()) {
    const since = async (from: string | undefined): Promise<string | undefined> =>
      from === merged ? undefined : describeChange(repository, from, merged);
    const own = before.local.get(branch);
    // A side branch that is read from the remote's copy would be reported as new at every sync.
    const received = own === undefined && at > 0 ? undefined : await since(own);
    exchanges.push({ branch, received, sent: pushed ? await since(remote) : undefined });
  }
  return exchanges;
}

/** Warns of what a clean merge can leave wrong: a step left empty, or a name that only one side replaced. */
export async function adviceOn(repository: Repository, plan: BranchPlan): Promise<Diagnostic[]> {
  const { branch, base, remote, merged } = plan;
  const local = plan.ours ?? plan.local;
  if (!base || !local || !remote || merged === local || merged === remote) return [];
  const [old, ours, theirs, now] = await Promise.all(
    [base, local, remote, merged].map(async (tip) => (await readVersion(repository, tip)).entries),
  );
  const wordsOf = (entries: readonly Entry[] = []): Set<string> =>
    new Set(entries.flatMap(({ patch }) => patch.join("\n").match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? []));
  const [before, mine, others] = [wordsOf(old), wordsOf(ours), wordsOf(theirs)];
  const flag = `-b ${shellWord(branch)}`;
  const stale = [...wordsOf(now)]
    .filter((word) => before.has(word) && !(mine.has(word) && others.has(word)))
    .map((word): Diagnostic => {
      const step = now?.find((entry) => wordsOf([entry]).has(word));
      return {
        severity: "warning",
        code: "name-left-behind",
        message: `one side took "${word}" out of every step, but the other's ${(step && tagOf(step.commit)) ?? "code"} has it`,
        hint: `if it was renamed, run \`stepbook step replace ${word} NEW --word ${flag}\` and sync again`,
      };
    });
  const emptyIn = (entries: readonly Entry[] = []): string[] =>
    entries.flatMap(({ commit, patch }) => (patch.length === 0 && tagOf(commit)) || []);
  const emptied = emptyIn(now)
    .filter((tag) => tag !== "{base}" && ![...emptyIn(ours), ...emptyIn(theirs)].includes(tag))
    .map((tag): Diagnostic => ({
      severity: "warning",
      code: "empty-step",
      message: `${tag} does not change the merged code`,
      hint: `take it out with \`stepbook step drop ${tag.slice(2, -1)} ${flag}\``,
    }));
  return [...stale, ...emptied];
}
