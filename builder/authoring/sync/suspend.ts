import { join } from "node:path";
import { InputError } from "../../common/diagnostic.ts";
import { writeFileAtomically } from "../../output/write.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import { conflictFolder, saveConflict, type PendingSync } from "../steps/pending.ts";
import type { SyncConflict } from "./merge/questions.ts";

/** Saves a sync for `step continue`, with copies of the files to choose between, and returns the error to report. */
export async function suspendSync(
  writer: RepositoryWriter,
  pending: PendingSync,
  { key, question }: SyncConflict,
): Promise<InputError> {
  const { file, merge, problem, wanted, slug, twoWay, copies = {} } = question;
  const { remote } = pending.operation;
  for (const [name, id] of Object.entries(copies)) {
    if (id)
      await writeFileAtomically(join(conflictFolder(writer), name), await writer.repository.readBlob(id));
  }

  const headings = { base: twoWay ? undefined : "before either", ours: "you have", theirs: `${remote} has` };
  const wording = { problem, wanted, slug, labels: ["yours", remote] as const, headings };
  return saveConflict(writer, { ...pending, asking: key, file }, file, merge, wording);
}
