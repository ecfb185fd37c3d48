import { z } from "zod";
import { DEFAULT_ENGINE } from "../engines/registry.ts";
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
