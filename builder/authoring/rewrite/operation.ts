import { z } from "zod";
import type { Diagnostic } from "../../../runtime/contracts/diagnostic.ts";
import type { RepositoryWriter } from "../../git/write/writer.ts";
import type { Snapshot } from "../../history/snapshots.ts";
import type { Branch } from "./branch.ts";
import type { Answers } from "./rebase.ts";
import type { Draft } from "./drafts.ts";

const text = z.string();

/** What the author asked for, as plain data that can be saved while they resolve a conflict. */
export const operationSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("edit"), step: text, code: text.optional(), message: text.optional() }),
  z.object({ kind: z.literal("insert"), slug: text, after: text, code: text, message: text.optional() }),
  z.object({ kind: z.literal("drop"), step: text }),
  z.object({ kind: z.literal("move"), step: text, after: text }),
  z.object({ kind: z.literal("rename"), step: text, slug: text }),
  z.object({ kind: z.literal("replace"), old: text, new: text, wholeWords: z.boolean() }),
]);

/** `step` and `after` are anything that `findStep` takes. */
export type Operation = z.infer<typeof operationSchema>;

export type OperationOf<Kind> = Extract<Operation, { kind: Kind }>;

export interface PlanContext {
  readonly writer: RepositoryWriter;
  readonly branch: Branch;
  readonly answers: Answers;
}

/** The history that an operation leads to. */
export interface Plan {
  /** As the author would type it, such as `edit add-robot`. */
  readonly label: string;
  readonly drafts: readonly Draft[];
  /** Notes on what the author still has to change by hand. */
  readonly advice?: readonly Diagnostic[];
  /** For an operation that needs no merging: what it does to a side branch's commits. */
  readonly onSide?: (steps: readonly Snapshot[]) => Promise<Draft[]>;
}
