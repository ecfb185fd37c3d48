import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../common/diagnostic.ts";
import { writeFileAtomically } from "../../output/write.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import type { Answers } from "../rewrite/rebase.ts";
import { checkSettled, faultsAt, withMarkers } from "../rewrite/conflicts.ts";
import { codeFrom } from "../rewrite/read-code.ts";
import { conflictFolder, pendingFile, type PendingSync } from "../steps/pending.ts";
import type { SyncConflict } from "./merge/questions.ts";
import type { RemoteRefs } from "../../git/write/remote.ts";

interface Stopped {
  readonly branch: string;
  readonly remote: string;
  readonly fetched: RemoteRefs;
  readonly answers: Answers;
}

/** Keeps a sync for `step continue`, writes the file to settle, and gives the error that says so. */
export async function suspendSync(
  writer: RepositoryWriter,
  { branch, remote, fetched, answers }: Stopped,
  { key, question }: SyncConflict,
): Promise<InputError> {
  const { merge, problem, wanted, slug, twoWay, copies = {} } = question;
  const pending: PendingSync = { branch, operation: { kind: "sync", remote, fetched }, answers };
  const file = join(conflictFolder(writer), question.file);
  const marked = withMarkers(merge, "yours", remote);
  // In this order, a kill in between cannot leave one question's file as the answer to another.
  pendingFile(writer).write(pending);
  await writeFileAtomically(file, marked);
  for (const [name, id] of Object.entries(copies)) {
    if (id)
      await writeFileAtomically(join(conflictFolder(writer), name), await writer.repository.readBlob(id));
  }
  pendingFile(writer).write({ ...pending, asking: key, file: question.file });
  const headings = { base: twoWay ? undefined : "before either", ours: "you have", theirs: `${remote} has` };
  return new InputError(faultsAt(file, merge, marked, { problem, wanted, slug, headings }));
}

/** The earlier answers with the one just given, which is stored at once, since it exists nowhere else. */
export async function answersSoFar(
  writer: RepositoryWriter,
  pending: PendingSync,
  from?: string,
): Promise<Answers> {
  if (pending.asking === undefined || pending.file === undefined) return pending.answers;
  const file = from ?? join(conflictFolder(writer), pending.file);
  // With its conflict file gone, the sync meets the same conflict and writes the file again.
  if (from === undefined && !existsSync(file)) return pending.answers;
  const answer = await codeFrom(file);
  checkSettled(answer, file);
  const answers = { ...pending.answers, [pending.asking]: answer };
  pendingFile(writer).write({ ...pending, answers });
  return answers;
}
