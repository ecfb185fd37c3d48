import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import type { Merge } from "../../../runtime/steps/merge/merge-code.ts";
import { fault, InputError } from "../../common/diagnostic.ts";
import { writeFileAtomically } from "../../output/write.ts";
import type { Destination } from "../../git/write/destination.ts";
import { StateFile } from "../../git/write/state-file.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import { openBranch, titleOf, type Branch } from "../rewrite/branch.ts";
import { StepConflict, type Answers } from "../rewrite/rebase.ts";
import { checkSettled, withMarkers, faultsAt, type ConflictWording } from "../rewrite/conflicts.ts";
import { codeFrom } from "../rewrite/read-code.ts";
import { operationSchema, type Operation } from "../rewrite/operation.ts";
import { rewrite, type Outcome } from "./apply.ts";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";

const pendingSchema = z.object({
  branch: z.string(),
  tip: z.string(),
  operation: operationSchema,
  answers: z.record(z.string()),
  /** The commit whose code the author is being asked for. */
  asking: z.string().optional(),
});

const pendingSyncSchema = z.object({
  branch: z.string(),
  /** `fetched` is what the remote had, so that the sync goes on with the same conflicts. */
  operation: z.object({ kind: z.literal("sync"), remote: z.string(), fetched: z.record(z.string()) }),
  answers: z.record(z.string()),
  /** The question that the author is being asked, and the name of the file for their answer. */
  asking: z.string().optional(),
  file: z.string().optional(),
});

export type PendingSync = z.infer<typeof pendingSyncSchema>;
type Pending = z.infer<typeof pendingSchema> | PendingSync;

export function pendingFile(destination: Destination): StateFile<Pending> {
  return new StateFile(destination, "pending.json", z.union([pendingSchema, pendingSyncSchema]));
}

/** The change that is waiting, if it is a sync. */
export function pendingSync(writer: RepositoryWriter): PendingSync | undefined {
  const pending = pendingFile(writer).read();
  return pending && !("tip" in pending) ? pending : undefined;
}

/** Conflict files go outside the working directory, so that a conflict never touches the author's own files. */
export function conflictFolder({ stateFolder }: RepositoryWriter): string {
  return join(stateFolder, "conflict");
}

/** Saves a change for `step continue`, writes the conflict to the file `name`, and returns the error to report. */
export async function saveConflict(
  writer: RepositoryWriter,
  pending: Pending,
  name: string,
  merge: Merge,
  wording: ConflictWording,
): Promise<InputError> {
  const [file, marked] = [join(conflictFolder(writer), name), withMarkers(merge, ...wording.labels)];
  // `asking` is saved last, so that after a kill the previous conflict's file is not taken as this one's answer.
  pendingFile(writer).write({ ...pending, asking: undefined });
  await writeFileAtomically(file, marked);
  pendingFile(writer).write(pending);
  return new InputError(faultsAt(file, merge, marked, wording));
}

/** The author's answer, from the file `from` or else the conflict file. If that is gone, the conflict comes up again. */
export async function readAnswer(
  writer: RepositoryWriter,
  name: string,
  from?: string,
): Promise<string | undefined> {
  const file = from ?? join(conflictFolder(writer), name);
  if (from === undefined && !existsSync(file)) return undefined;
  const answer = await codeFrom(file);
  checkSettled(answer, file);
  return answer;
}

export async function forgetPending(writer: RepositoryWriter): Promise<void> {
  pendingFile(writer).remove();
  await rm(conflictFolder(writer), { recursive: true, force: true });
}

/** Says which change is waiting, if one is, and how to end it. */
export function describePending(destination: Destination): Omit<Diagnostic, "severity"> | undefined {
  const pending = pendingFile(destination).read();
  if (!pending) return undefined;
  const { kind } = pending.operation;
  return {
    code: "change-pending",
    message: `a \`${kind === "sync" ? kind : `step ${kind}`}\` on ${pending.branch} is waiting for you`,
    hint: "finish it with `stepbook step continue`, or give it up with `stepbook step abandon`",
  };
}

export function checkNothingPending(writer: RepositoryWriter): void {
  const pending = describePending(writer);
  if (pending) throw fault(pending);
}

/**
 * Runs an operation. At a conflict it is saved, to be run again from the start with one more answer.
 * With `typed`, its code exists nowhere else, so it is saved after any other failure too.
 */
export async function attempt(
  writer: RepositoryWriter,
  branch: Branch,
  operation: Operation,
  { answers = {}, typed = false }: { answers?: Answers; typed?: boolean } = {},
): Promise<Outcome> {
  const pending = { branch: branch.name, tip: branch.tip.commit.id, operation, answers };
  try {
    const outcome = await rewrite(writer, branch, operation, answers);
    await forgetPending(writer);
    return outcome;
  } catch (error) {
    if (error instanceof StepConflict) {
      const { step, merge } = error;
      const waiting = { ...pending, asking: step.commit.id };
      throw await saveConflict(writer, waiting, branch.layout.engine.codeFile, merge, {
        problem: `your change conflicts with ${titleOf(step)}`,
        wanted: "what the code should be at this step",
        slug: step.slug,
        labels: ["your change", titleOf(step)],
        headings: { base: "before either", ours: "with your change", theirs: "that step has" },
      });
    }
    if (!typed) throw error;
    pendingFile(writer).write(pending);
    if (!(error instanceof InputError)) throw error;
    const [message, hint] = ["what you typed is kept", "once that is mended, run `stepbook step continue`"];
    const kept = { severity: "note", code: "change-pending", message, hint } as const;
    throw new InputError([...error.diagnostics, kept]);
  }
}

function requirePending(writer: RepositoryWriter): Pending {
  const pending = pendingFile(writer).read();
  if (pending) return pending;
  throw fault({
    code: "nothing-pending",
    message: "no change is waiting",
    hint: "`stepbook step undo` takes back a finished one",
  });
}

/** Goes on with a step command, with the code in the conflict file, or in the file `from`. */
export async function continueOperation(writer: RepositoryWriter, from?: string): Promise<Outcome> {
  const { operation, asking, ...pending } = pendingSchema.parse(requirePending(writer));
  const branch = await openBranch(writer, pending.branch);
  if (!branch.line.some(({ commit }) => commit.id === pending.tip)) {
    const hint = "run `stepbook step abandon`, then make the change again";
    throw fault({
      code: "branch-rewritten",
      message: `${branch.name} has been rewritten since this change began`,
      hint,
    });
  }
  const answers = { ...pending.answers };
  const answer = asking ? await readAnswer(writer, branch.layout.engine.codeFile, from) : undefined;
  if (asking && answer !== undefined) answers[asking] = answer;
  return attempt(writer, branch, operation, { answers, typed: true });
}

/** Discards the waiting change and returns its branch's name. The branch has not moved, so nothing is undone. */
export async function abandonOperation(writer: RepositoryWriter): Promise<string> {
  const { branch } = requirePending(writer);
  await forgetPending(writer);
  return branch;
}
