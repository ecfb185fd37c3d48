import { strToU8 } from "fflate";
import { z } from "zod";
import type { Program } from "../contracts/engine-protocol.ts";
import { crc32 } from "../media-formats/crc32.ts";
import { PROJECT_LIMITS } from "./limits.ts";
import { ProjectError } from "./project-error.ts";
import { ProjectNote } from "./project-note.ts";
import { originalSchema, projectNameSchema, settingsSchema } from "./schemas.ts";
import { pythonOf, structuredProgramSchema } from "./scripts-from-pytch.ts";
import { ZipEntries } from "./zip-entries.ts";
import { filesOf } from "./zip-files.ts";

/** A whole project, as it travels in a zip. */
export interface ZippedProject extends Program {
  /** Empty if the zip gives none. */
  readonly name: string;
  readonly engine: string;
  readonly programKind: "flat" | "per-method";
}

export interface OpenedProject extends ZippedProject {
  /** What was wrong with the zip, and what was done about it. Left out if nothing was. */
  readonly repairs?: readonly ProjectNote[];
}

const NEWEST_PYTCH_VERSION = 4;
/** The version of `stepbook/project.json`, which Pytch ignores. */
export const STEPBOOK_ZIP_VERSION = 1;

const versionSchema = z.number().int().positive();
const pytchVersionSchema = z.object({ pytchZipfileVersion: versionSchema });

const codeSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("flat"), text: z.string() }),
  z.object({ kind: z.literal("per-method"), program: structuredProgramSchema }),
]);

const additionsSchema = settingsSchema.extend({ original: originalSchema.optional() });

function additionsOf(entries: ZipEntries): z.infer<typeof additionsSchema> {
  const path = "stepbook/project.json";
  if (!entries.has(path)) return additionsSchema.parse({});
  const { version } = entries.json(path, z.object({ version: versionSchema }));
  if (version > STEPBOOK_ZIP_VERSION) throw new ProjectError("zip-newer");
  const { original, ...settings } = entries.json(path, additionsSchema);
  const holds = original && original.checksum === crc32(strToU8(entries.text("code/code.json")));
  return holds ? { ...settings, original } : settings;
}

/** Version 4 also has `linkedContentRef` here. It names a lesson on a Pytch site, means nothing here, and is dropped. */
function nameOf(entries: ZipEntries): string | undefined {
  const meta = z.object({ projectName: projectNameSchema.optional() });
  return entries.has("meta.json") ? entries.json("meta.json", meta).projectName : undefined;
}

/** Reads a Pytch project zip of version 1 to 4. Whatever the bytes, it throws only `ProjectError`. */
export function readProjectZip(zip: Uint8Array): OpenedProject {
  const entries = new ZipEntries(zip);
  const { pytchZipfileVersion: version } = entries.json("version.json", pytchVersionSchema);
  if (version > NEWEST_PYTCH_VERSION) throw new ProjectError("zip-newer");

  const { engine, programKind, original } = additionsOf(entries);
  const name = nameOf(entries);
  const stored: z.infer<typeof codeSchema> =
    version < 3
      ? { kind: "flat", text: entries.text("code/code.py") }
      : entries.json("code/code.json", codeSchema);
  const actorIds = stored.kind === "flat" ? undefined : new Set(stored.program.actors.map(({ id }) => id));
  const { files, ofActor, repairs } = filesOf(entries, { version, actorIds, original });
  if (name === undefined) repairs.unshift(new ProjectNote("no-name"));

  const code = original?.code ?? (stored.kind === "flat" ? stored.text : pythonOf(stored.program, ofActor));
  if (code.length > PROJECT_LIMITS.codeCharacters) {
    throw new ProjectError("code-too-long", { limit: PROJECT_LIMITS.codeCharacters });
  }
  return {
    name: name ?? "",
    engine,
    programKind: stored.kind === "flat" ? programKind : "per-method",
    code: code.replace(/\r\n?/g, "\n"),
    files,
    ...(repairs.length > 0 && { repairs }),
  };
}
