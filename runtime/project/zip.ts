import { z } from "zod";
import type { Crop, Program, ProgramFile } from "../engines/protocol.ts";
import { unusedName } from "./file-names.ts";
import { PROJECT_LIMITS } from "./limits.ts";
import { ProjectError } from "./project-error.ts";
import { cropSchema, projectNameSchema, settingsSchema } from "./schemas.ts";
import { pythonOf, structuredProgramSchema, type ActorFile } from "./structured-program.ts";
import { ZipEntries } from "./zip-entries.ts";

/** A whole project, as it travels in a zip. */
export interface ZippedProject extends Program {
  /** Empty if the zip gives none. */
  readonly name: string;
  readonly engine: string;
  readonly programKind: "flat" | "per-method";
}

export const PYTCH_ZIP_VERSION = 3;
/** Of `stepbook/project.json`, which Pytch ignores. */
export const STEPBOOK_ZIP_VERSION = 1;
export const WHOLE_IMAGE: Crop = { originX: 0, originY: 0, width: 1, height: 1, scale: 1 };

const versionSchema = z.number().int().positive();

const codeSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("flat"), text: z.string() }),
  z.object({ kind: z.literal("per-method"), program: structuredProgramSchema }),
]);

const transformSchema = z.discriminatedUnion("targetType", [
  z.object({ targetType: z.literal("audio") }),
  cropSchema.extend({ targetType: z.literal("image") }),
]);

const metadataSchema = z.array(z.object({ name: z.string(), transform: transformSchema.optional() }));

function settingsOf(entries: ZipEntries): z.infer<typeof settingsSchema> {
  const path = "stepbook/project.json";
  if (!entries.has(path)) return settingsSchema.parse({});
  const { version } = entries.json(path, z.object({ version: versionSchema }));
  if (version > STEPBOOK_ZIP_VERSION) throw new ProjectError("zip-newer");
  return entries.json(path, settingsSchema);
}

function cropOf(transform: z.infer<typeof transformSchema> | undefined): { crop?: Crop } {
  if (transform?.targetType !== "image") return {};
  const crop = cropSchema.parse(transform);
  return JSON.stringify(crop) === JSON.stringify(WHOLE_IMAGE) ? {} : { crop };
}

/** Files by their path in the zip, in the order of the metadata, which is the order of an actor's costumes. */
function filesOf(entries: ZipEntries, version: number): Map<string, ProgramFile> {
  const listed = version > 1 && entries.has("assets/metadata.json");
  const metadata = listed ? entries.json("assets/metadata.json", metadataSchema) : [];
  const places = new Map(metadata.map(({ name }, place) => [name.normalize("NFC"), place]));
  const placeOf = (path: string): number => places.get(path) ?? metadata.length;
  const found = [
    ...entries.below(version > 1 ? "assets/files/" : "assets/"),
    ...entries.below("stepbook/files/"),
  ].sort((a, b) => placeOf(a.path) - placeOf(b.path));
  if (found.length > PROJECT_LIMITS.files) {
    throw new ProjectError("too-many-files", { limit: PROJECT_LIMITS.files });
  }

  const files = new Map<string, ProgramFile>();
  for (const { path, read } of found) {
    const wanted = path.slice(path.lastIndexOf("/") + 1);
    const taken = [...files.values()].map(({ name }) => name);
    const name = taken.includes(wanted) ? unusedName(wanted, taken) : wanted;
    files.set(path, { name, bytes: read(), ...cropOf(metadata[placeOf(path)]?.transform) });
  }
  return files;
}

/** Reads a Pytch project zip of version 1 to 3. Whatever the bytes, it throws only `ProjectError`. */
export function readProjectZip(zip: Uint8Array): ZippedProject {
  const entries = new ZipEntries(zip);
  const version = entries.json(
    "version.json",
    z.object({ pytchZipfileVersion: versionSchema }),
  ).pytchZipfileVersion;
  if (version > PYTCH_ZIP_VERSION) throw new ProjectError("zip-newer");

  const { engine, programKind } = settingsOf(entries);
  const meta = z.object({ projectName: projectNameSchema.default("") });
  const name = entries.has("meta.json") ? entries.json("meta.json", meta).projectName : "";
  const stored: z.infer<typeof codeSchema> =
    version < 3
      ? { kind: "flat", text: entries.text("code/code.py") }
      : entries.json("code/code.json", codeSchema);
  const files = filesOf(entries, version);
  const namesIn = (folder: string): ActorFile[] =>
    [...files].flatMap(([path, file]) =>
      path.startsWith(`${folder}/`) ? [[path.slice(path.lastIndexOf("/") + 1), file.name] as const] : [],
    );

  const code = stored.kind === "flat" ? stored.text : pythonOf(stored.program, namesIn);
  if (code.length > PROJECT_LIMITS.codeCharacters) {
    throw new ProjectError("code-too-long", { limit: PROJECT_LIMITS.codeCharacters });
  }
  return {
    name,
    engine,
    programKind: stored.kind === "flat" ? programKind : "per-method",
    code: code.replace(/\r\n?/g, "\n"),
    files: [...files.values()],
  };
}
