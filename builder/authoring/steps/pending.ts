import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { fault, InputError } from "../../common/diagnostic.ts";
import { writeFileAtomically } from "../../output/write.ts";
import type { Destination } from "../../git/write/destination.ts";
import { Note } from "../../git/write/notes.ts";
import type { Workshop } from "../../git/write/workshop.ts";
import { openBranch, type Branch } from "./branch.ts";
import { Stuck, type Answers } from "./carry.ts";
import { checkSettled, conflictFaults, markedCode } from "./conflicts.ts";
import { codeFrom } from "./given-code.ts";
import { operationSchema, type Operation } from "./operation.ts";
import { rewrite, type Outcome } from "./rewrite.ts";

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

export function pendingNote(destination: Destination): Note<Pending> {
  return new Note(destination, "pending.json", z.union([pendingSchema, pendingSyncSchema]));
}

/** The change that is waiting, if it is a sync. */
export function pendingSync(workshop: Workshop): PendingSync | undefined {
  const pending = pendingNote(workshop).read();
  return pending && !("tip" in pending) ? pending : undefined;
}

/** Outside the working directory, so that a conflict never touches the author's own files. */
export function conflictFolder({ notesFolder }: Workshop): string {
  return join(notesFolder, "conflict");
}

function conflictFile(workshop: Workshop, { layout }: Branch): string {
  return join(conflictFolder(workshop), layout.engine.codeFile);
}

export async function forgetPending(workshop: Workshop): Promise<void> {
  pendingNote(workshop).remove();
  await rm(conflictFolder(workshop), { recursive: true, force: true });
}

/** Says which change is waiting, if one is, and how to end it. */
export function describePending(
  destination: Destination,
): { code: string; message: string; hint: string } | undefined {
  const pending = pendingNote(destination).read();
  if (!pending) return undefined;
  const { kind } = pending.operation;
  return {
    code: "change-pending",
    message: `a \`${kind === "sync" ? kind : `step ${kind}`}\` on ${pending.branch} is waiting for you`,
    hint: "finish it with `stepbook step continue`, or give it up with `stepbook step abandon`",
  };
}

export function checkNothingPending(workshop: Workshop): void {
  const pending = describePending(workshop);
  if (pending) throw fault(pending);
}

/**
 * Carries out an operation. At a conflict it is put by, to be run again from the start with one more answer.
 * `typed` says that its code exists nowhere else, so that it is put by whatever stops it.
 */
export async function attempt(
  workshop: Workshop,
  branch: Branch,
  operation: Operation,
  { answers = {}, typed = false }: { answers?: Answers; typed?: boolean } = {},
): Promise<Outcome> {
  const pending = { branch: branch.name, tip: branch.tip.commit.id, operation, answers };
  try {
    const outcome = await rewrite(workshop, branch, operation, answers);
    await forgetPending(workshop);
    return outcome;
  } catch (error) {
    if (error instanceof Stuck) {
      const file = conflictFile(workshop, branch);
      // In this order, a kill in between cannot leave one step's code as the answer for another.
      pendingNote(workshop).write(pending);
      await writeFileAtomically(file, markedCode(error));
      pendingNote(workshop).write({ ...pending, asking: error.step.commit.id });
      throw new InputError(conflictFaults(error, file));
    }
    if (!typed) throw error;
    pendingNote(workshop).write(pending);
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

function requirePending(workshop: Workshop): Pending {
  const pending = pendingNote(workshop).read();
  if (pending) return pending;
  throw fault({
    code: "nothing-pending",
    message: "no change is waiting",
    hint: "`stepbook step undo` takes back a finished one",
  });
}

/** Goes on with a step command, with the code in the conflict file, or in the file `from`. */
export async function continueOperation(workshop: Workshop, from?: string): Promise<Outcome> {
  const { operation, asking, ...pending } = pendingSchema.parse(requirePending(workshop));
  const branch = await openBranch(workshop, pending.branch);
  if (!branch.line.some(({ commit }) => commit.id === pending.tip)) {
    const hint = "run `stepbook step abandon`, then make the change again";
    throw fault({
      code: "branch-rewritten",
      message: `${branch.name} has been rewritten since this change began`,
      hint,
    });
  }
  const answers = { ...pending.answers };
  const file = from ?? conflictFile(workshop, branch);
  // With its conflict file gone, the change meets the same conflict and writes the file again.
  if (asking && (from !== undefined || existsSync(file))) {
    checkSettled((answers[asking] = await codeFrom(file)), file);
  }
  return attempt(workshop, branch, operation, { answers, typed: true });
}

/** Gives the branch that was waiting. It never moved, so there is nothing to put back. */
export async function abandonOperation(workshop: Workshop): Promise<string> {
  const { branch } = requirePending(workshop);
  await forgetPending(workshop);
  return branch;
}
