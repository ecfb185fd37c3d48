import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { fault, InputError } from "../../common/diagnostic.ts";
import { writeFileAtomically } from "../../output/write.ts";
import type { Destination } from "../../git/write/destination.ts";
import { StateFile } from "../../git/write/state-file.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import { openBranch, type Branch } from "../rewrite/branch.ts";
import { StepConflict, type Answers } from "../rewrite/rebase.ts";
import { checkSettled, conflictFaults, markedCode } from "../rewrite/conflicts.ts";
import { codeFrom } from "../rewrite/read-code.ts";
import { operationSchema, type Operation } from "../rewrite/operation.ts";
import { rewrite, type Outcome } from "./apply.ts";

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

/** Outside the working directory, so that a conflict never touches the author's own files. */
export function conflictFolder({ stateFolder }: RepositoryWriter): string {
  return join(stateFolder, "conflict");
}

function conflictFile(writer: RepositoryWriter, { layout }: Branch): string {
  return join(conflictFolder(writer), layout.engine.codeFile);
}

export async function forgetPending(writer: RepositoryWriter): Promise<void> {
  pendingFile(writer).remove();
  await rm(conflictFolder(writer), { recursive: true, force: true });
}

/** Says which change is waiting, if one is, and how to end it. */
export function describePending(
  destination: Destination,
): { code: string; message: string; hint: string } | undefined {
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
 * Carries out an operation. At a conflict it is put by, to be run again from the start with one more answer.
 * `typed` says that its code exists nowhere else, so that it is put by whatever stops it.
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
      const file = conflictFile(writer, branch);
      // In this order, a kill in between cannot leave one step's code as the answer for another.
      pendingFile(writer).write(pending);
      await writeFileAtomically(file, markedCode(error));
      pendingFile(writer).write({ ...pending, asking: error.step.commit.id });
      throw new InputError(conflictFaults(error, file));
    }
    if (!typed) throw error;
    pendingFile(writer).write(pending);
    if (!(error instanceof InputError)) throw error;
    const hint = "once that is mended, run `stepbook step continue`";
    const kept = {
      severity: "note",
      code: "change-pending",
      message: "what you typed is kept",
      hint,
    } as const;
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
  const file = from ?? conflictFile(writer, branch);
  // With its conflict file gone, the change meets the same conflict and writes the file again.
  if (asking && (from !== undefined || existsSync(file))) {
    checkSettled((answers[asking] = await codeFrom(file)), file);
  }
  return attempt(writer, branch, operation, { answers, typed: true });
}

/** Gives the branch that was waiting. It never moved, so there is nothing to put back. */
export async function abandonOperation(writer: RepositoryWriter): Promise<string> {
  const { branch } = requirePending(writer);
  await forgetPending(writer);
  return branch;
}
