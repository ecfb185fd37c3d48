import { z } from "zod";
import { DEFAULT_ENGINE } from "../contracts/engines.ts";
import { isFileName } from "./file-names.ts";
import { PROJECT_LIMITS } from "./limits.ts";

const fraction = z.number().min(0).max(1);

export const cropSchema = z.object({
  originX: fraction,
  originY: fraction,
  width: fraction,
  height: fraction,
  scale: z.number().positive().finite(),
});

export const projectNameSchema = z.string().transform((name) => name.slice(0, PROJECT_LIMITS.nameCharacters));

/** What Stepbook knows of a project and Pytch does not. */
export const settingsSchema = z.object({
  engine: z.string().max(PROJECT_LIMITS.nameCharacters).default(DEFAULT_ENGINE),
  programKind: z.enum(["flat", "per-method"]).default("flat"),
});

/** A project as it was before it was put into the form that Pytch needs. Paths are within the zip. */
export const originalSchema = z.object({
  /** The checksum of `code/code.json`. If that file has been edited since, this record is ignored. */
  checksum: z.number(),
  code: z.string(),
  files: z.array(
    z.object({ name: z.string().refine(isFileName), path: z.string(), crop: cropSchema.optional() }),
  ),
  /** Copies, and the white backdrop: files that are there only for Pytch. */
  extras: z.array(z.string()),
});

export type Original = z.infer<typeof originalSchema>;
