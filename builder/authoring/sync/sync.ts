import { fault, InputError } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { branchTips, type Move } from "../../git/write/branches.ts";
import { currentSignatures } from "../../git/write/identity.ts";
import { checkBranchesAreIdle } from "../../git/in-progress.ts";
import { makeChange, undoChange } from "../../git/write/undo.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import { chooseBranch } from "../rewrite/branch.ts";
import type { Answers } from "../rewrite/rebase.ts";
import {
  checkNothingPending,
  forgetPending,
  readAnswer,
  pendingFile,
  type PendingSync,
} from "../steps/pending.ts";
import { appendToReflog } from "../../git/reflog.ts";
import {
  fetchRemote,
  pushRemote,
  trackPushedBranch,
  type PushResult,
  type RemoteRefs,
  type Update,
} from "../../git/write/remote.ts";
import { remoteOf } from "../../git/upstream.ts";
import { ConflictResolver, SyncConflict } from "./merge/questions.ts";
import { planSync, type BranchPlan } from "./plan.ts";
import { recipesAdvice } from "./recipes.ts";
import { writeRecord, recordRef, recordsRefspec } from "./record.ts";
import { adviceOn, describeSync, type Exchange } from "./summary.ts";
import { markMessage, type Mark } from "./marks.ts";
import { suspendSync } from "./suspend.ts";

/** How often to merge again when the remote moves between the fetch and the push. */
const MOST_ROUNDS = 5;

export interface Synced {
  readonly remote: string;
  /** The branch that was asked for comes first. */
  readonly branches: readonly Exchange[];
  /** Whether `step undo` has something to take back, and on which branch. */
  readonly undoOn: string | undefined;
  /** An error among them says that the push failed. */
  readonly diagnostics: readonly Diagnostic[];
}

function movesOf(plans: readonly BranchPlan[]): Move[] {
  return plans.flatMap(({ branch, local, remote, merged }, at): Move[] => {
    if (local !== undefined) return local === merged ? [] : [{ branch, from: local, to: merged }];
    // A side branch gets a local branch only when it changes; until then it is read from `origin/…`.
    return at > 0 && merged === remote ? [] : [{ branch, remoteTip: remote, to: merged }];
  });
}

async function mark(writer: RepositoryWriter, plans: readonly BranchPlan[], kind: Mark): Promise<void> {
  const [{ local }, { committer }] = await Promise.all([branchTips(writer), currentSignatures(writer)]);
  for (const { branch, remote, merged } of plans) {
    const commit = kind === "shared" ? merged : remote;
    if (commit && local.get(branch) === merged)
      appendToReflog(writer.repository, branch, merged, committer, markMessage(kind, commit));
  }
}

async function push(
  writer: RepositoryWriter,
  remote: string,
  fetched: RemoteRefs,
  changed: readonly BranchPlan[],
): Promise<PushResult> {
  if (changed.length === 0) return "pushed";
  const { committer } = await currentSignatures(writer);
  const updates: Update[] = [];
  const records: Update[] = [];
  for (const { branch, remote: from, merged } of changed) {
    updates.push({ ref: `refs/heads/${branch}`, from, to: merged });
    const ref = recordRef(branch);
    const to = from && (await writeRecord(writer, fetched[ref], from, merged, committer));
    if (to) records.push({ ref, from: fetched[ref], to });
  }
  const result = await pushRemote(writer, remote, updates, records);
  if (result === "pushed") for (const update of updates) await trackPushedBranch(writer, remote, update);
  return result;
}

async function run(
  writer: RepositoryWriter,
  remote: string,
  branch: string,
  firstFetch: RemoteRefs,
  answers: Answers,
): Promise<Synced> {
  const { repository } = writer;
  const started = await branchTips(writer);
  const diagnostics: Diagnostic[] = [];
  let [fetched, undoOn] = [firstFetch, undefined as string | undefined];
  for (let round = 1; ; round++) {
    const [tips, resolver] = [await branchTips(writer), new ConflictResolver(answers, remote)];
    const found: Diagnostic[] = [];
    const plans = await planSync({ writer, resolver, tips, fetched, diagnostics: found }, branch).catch(
      async (error: unknown) => {
        if (!(error instanceof SyncConflict)) throw error;
        const operation = { kind: "sync", remote, fetched } as const;
        throw await suspendSync(writer, { branch, operation, answers }, error);
      },
    );
    const [main] = plans;
    if (!main) {
      const message = `neither this repository nor ${remote} has a branch ${branch}`;
      throw fault({ code: "unknown-revision", message, hint: "`git branch --all` lists the branches" });
    }
    const names = plans.map((plan) => plan.branch);
    await checkBranchesAreIdle(writer, names);
    // The branches move here first, so that uncommitted work in the way stops the sync before anything is pushed.
    const moves = movesOf(plans);
    const toPush = plans.filter((plan) => plan.remote !== plan.merged);
    await makeChange(writer, { label: "sync", moves });
    await mark(writer, toPush, "merged");
    await forgetPending(writer);
    let result = await push(writer, remote, fetched, toPush);
    const [moved] = moves.filter(({ from }) => from !== undefined);
    if (result === "moved" && round < MOST_ROUNDS) {
      fetched = await fetchRemote(writer, remote, recordsRefspec(remote));
      // Undo this merge and start again, so that there is one change to undo, unless it holds the author's answers.
      if (moved && resolver.used === 0) await undoChange(writer, moved.branch);
      else {
        undoOn ??= moved?.branch;
        diagnostics.push(...(moved ? found : []));
      }
      continue;
    }
    if (result === "moved") {
      const message = `${remote}/${branch} moved again each time, so nothing was pushed`;
      result = fault({
        code: "remote-busy",
        message,
        hint: "your work is safe here; sync again in a moment",
      });
    }
    if (result === "pushed") await mark(writer, plans, "shared");
    const branches = await describeSync(repository, started, plans, result === "pushed");
    for (const plan of plans) found.push(...(await adviceOn(repository, plan)));
    diagnostics.push(...found, ...(await recipesAdvice(repository, remote, tips, fetched, main)));
    if (result instanceof InputError) diagnostics.push(...result.diagnostics);
    return { remote, branches, undoOn: moved?.branch ?? undoOn, diagnostics };
  }
}

/** Brings a branch, here and at its remote, to one version that has the work of both. */
export async function sync(writer: RepositoryWriter, given?: string): Promise<Synced> {
  checkNothingPending(writer);
  const tips = await branchTips(writer);
  const isHere = given === undefined || given === "HEAD" || tips.all.has(given);
  const known = isHere ? await chooseBranch(writer, tips, given) : undefined;
  const remote = remoteOf(writer.repository, known ?? given ?? "");
  if (remote === undefined) {
    const message = "this repository has no remote called origin to sync with";
    throw fault({ code: "no-remote", message, hint: "add one with `git remote add origin URL`" });
  }
  const fetched = await fetchRemote(writer, remote, recordsRefspec(remote));
  const there = [given, given?.replace(`${remote}/`, "")].find((name) => fetched[`refs/heads/${name}`]);
  const branch = known ?? there ?? (await chooseBranch(writer, await branchTips(writer), given));
  return run(writer, remote, branch, fetched, {});
}

/** Goes on with the answer in the conflict file, or in the file `from`. */
export async function continueSync(
  writer: RepositoryWriter,
  pending: PendingSync,
  from?: string,
): Promise<Synced> {
  const { branch, operation, asking, file } = pending;
  const answer = asking && file ? await readAnswer(writer, file, from) : undefined;
  const answers = asking && answer !== undefined ? { ...pending.answers, [asking]: answer } : pending.answers;
  // The answer exists nowhere else, so it is saved before anything can fail.
  if (answer !== undefined) pendingFile(writer).write({ ...pending, answers });
  return run(writer, operation.remote, branch, operation.fetched, answers);
}
