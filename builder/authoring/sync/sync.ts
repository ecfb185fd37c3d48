import { fault, InputError } from "../../common/diagnostic.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import { branchTips, type Move } from "../../git/write/branches.ts";
import { currentSignatures } from "../../git/write/identity.ts";
import { checkBranchesAreIdle } from "../../git/write/in-progress.ts";
import { askGit } from "../../git/write/program.ts";
import { makeChange, undoChange } from "../../git/write/undo.ts";
import type { Workshop } from "../../git/write/workshop.ts";
import { chooseBranch } from "../steps/branch.ts";
import type { Answers } from "../steps/carry.ts";
import { checkNothingPending, forgetPending, type PendingSync } from "../steps/pending.ts";
import { Asker, Unsettled } from "./merge/questions.ts";
import { planSync, type BranchPlan } from "./plan.ts";
import { recipesAdvice } from "./recipes.ts";
import { recordName, RECORDS, writeRecord } from "./record.ts";
import { addMark, type Mark } from "./reflog.ts";
import { fetchRemote, pushRemote, type PushResult, type RemoteRefs, type Update } from "./remote.ts";
import { adviceOn, describeSync, type Exchange } from "./summary.ts";
import { remoteOf } from "./upstream.ts";
import { answersSoFar, putBy } from "./waiting.ts";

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
    // A side branch is read from `origin/…` well enough, until it has to change.
    return at > 0 && merged === remote ? [] : [{ branch, remoteTip: remote, to: merged }];
  });
}

async function mark(workshop: Workshop, plans: readonly BranchPlan[], kind: Mark): Promise<void> {
  const [{ local }, { committer }] = await Promise.all([branchTips(workshop), currentSignatures(workshop)]);
  for (const { branch, remote, merged } of plans) {
    const commit = kind === "shared" ? merged : remote;
    if (commit && local.get(branch) === merged)
      addMark(workshop.repository, branch, merged, committer, kind, commit);
  }
}

async function push(
  workshop: Workshop,
  remote: string,
  fetched: RemoteRefs,
  plans: readonly BranchPlan[],
): Promise<PushResult> {
  const changed = plans.filter((plan) => plan.remote !== plan.merged);
  if (changed.length === 0) return "pushed";
  const { committer } = await currentSignatures(workshop);
  const records: Update[] = [];
  for (const { branch, remote: from, merged } of changed) {
    const ref = RECORDS + recordName(branch);
    const to = from && (await writeRecord(workshop, fetched[ref], from, merged, committer));
    if (to) records.push({ ref, from: fetched[ref], to });
  }
  const updates = changed.map(({ branch, remote: from, merged: to }) => ({
    ref: `refs/heads/${branch}`,
    from,
    to,
  }));
  const result = await pushRemote(workshop, remote, updates, records);
  if (result !== "pushed") return result;
  for (const { branch, remote: from, merged } of changed) {
    // Git does this itself, except in a clone that was made for other branches.
    const tracking = `refs/remotes/${remote}/${branch}`;
    await askGit(workshop.folder, [
      "update-ref",
      "--create-reflog",
      "-m",
      "update by push",
      tracking,
      merged,
    ]);
    if (from === undefined)
      await askGit(workshop.folder, ["branch", `--set-upstream-to=${remote}/${branch}`, "--", branch]);
  }
  return result;
}

async function run(
  workshop: Workshop,
  remote: string,
  branch: string,
  firstFetch: RemoteRefs,
  answers: Answers,
): Promise<Synced> {
  const { repository } = workshop;
  const started = await branchTips(workshop);
  const diagnostics: Diagnostic[] = [];
  let [fetched, undoOn] = [firstFetch, undefined as string | undefined];
  for (let round = 1; ; round++) {
    const [tips, asker] = [await branchTips(workshop), new Asker(answers, remote)];
    const found: Diagnostic[] = [];
    const plans = await planSync({ workshop, asker, tips, fetched, diagnostics: found }, branch).catch(
      async (error: unknown) => {
        if (error instanceof Unsettled)
          throw await putBy(workshop, { branch, remote, fetched, answers }, error);
        throw error;
      },
    );
    const [main] = plans;
    if (!main) {
      const message = `neither this repository nor ${remote} has a branch ${branch}`;
      throw fault({ code: "unknown-revision", message, hint: "`git branch --all` lists the branches" });
    }
    await checkBranchesAreIdle(
      workshop,
      plans.map((plan) => plan.branch),
    );
    // The branches move here first, so that uncommitted work in the way stops the sync before anything is pushed.
    const moves = movesOf(plans);
    await makeChange(workshop, { label: "sync", moves });
    await mark(
      workshop,
      plans.filter((plan) => plan.remote !== plan.merged),
      "merged",
    );
    await forgetPending(workshop);
    let result = await push(workshop, remote, fetched, plans);
    const [moved] = moves.filter(({ from }) => from !== undefined);
    if (result === "moved" && round < MOST_ROUNDS) {
      fetched = await fetchRemote(workshop, remote);
      // Starting afresh leaves one change to undo. A merge that holds the author's answers is built on instead.
      if (moved && asker.used === 0) await undoChange(workshop, moved.branch);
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
    if (result === "pushed") await mark(workshop, plans, "shared");
    const branches = await describeSync(repository, started, plans, result === "pushed");
    for (const plan of plans) found.push(...(await adviceOn(repository, plan)));
    diagnostics.push(...found, ...(await recipesAdvice(repository, remote, tips, fetched, main)));
    if (result instanceof InputError) diagnostics.push(...result.diagnostics);
    return { remote, branches, undoOn: moved?.branch ?? undoOn, diagnostics };
  }
}

/** Brings a branch, here and at its remote, to one version that has the work of both. */
export async function sync(workshop: Workshop, given?: string): Promise<Synced> {
  checkNothingPending(workshop);
  const tips = await branchTips(workshop);
  const isHere = given === undefined || given === "HEAD" || tips.all.has(given);
  const known = isHere ? await chooseBranch(workshop, tips, given) : undefined;
  const remote = remoteOf(workshop.repository, known ?? given ?? "");
  if (remote === undefined) {
    const message = "this repository has no remote called origin to sync with";
    throw fault({ code: "no-remote", message, hint: "add one with `git remote add origin URL`" });
  }
  const fetched = await fetchRemote(workshop, remote);
  const there = [given, given?.replace(`${remote}/`, "")].find((name) => fetched[`refs/heads/${name}`]);
  const branch = known ?? there ?? (await chooseBranch(workshop, await branchTips(workshop), given));
  return run(workshop, remote, branch, fetched, {});
}

/** Goes on with the answer in the conflict file, or in the file `from`. */
export async function continueSync(workshop: Workshop, pending: PendingSync, from?: string): Promise<Synced> {
  const answers = await answersSoFar(workshop, pending, from);
  return run(workshop, pending.operation.remote, pending.branch, pending.operation.fetched, answers);
}
