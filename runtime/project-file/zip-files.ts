import { z } from "zod";
import type { Crop, ProgramFile } from "../contracts/engine-protocol.ts";
import { WHOLE_IMAGE } from "../media-formats/image-size.ts";
import { unusedName } from "./file-names.ts";
import { PROJECT_LIMITS } from "./limits.ts";
import { ProjectError } from "./project-error.ts";
import { ProjectNote } from "./project-note.ts";
import { isDamagedImage, kindInPytch } from "./pytch-names.ts";
import { cropSchema, type Original } from "./schemas.ts";
import type { ActorFile } from "./scripts-from-pytch.ts";
import type { ZipEntries } from "./zip-entries.ts";

const transformSchema = z.discriminatedUnion("targetType", [
  z.object({ targetType: z.literal("audio") }),
  cropSchema.extend({ targetType: z.literal("image") }),
]);

const metadataSchema = z.array(z.object({ name: z.string(), transform: transformSchema.optional() }));
type Metadata = z.infer<typeof metadataSchema>;

function cropOf(transform: Metadata[number]["transform"]): { crop?: Crop } {
  if (transform?.targetType !== "image") return {};
  const crop = cropSchema.parse(transform);
  return JSON.stringify(crop) === JSON.stringify(WHOLE_IMAGE) ? {} : { crop };
}

interface Layout {
  readonly version: number;
  /** A script-by-script project has a folder for each actor. */
  readonly actorIds?: ReadonlySet<string>;
  readonly original?: Original;
}

interface ProjectFiles {
  readonly files: ProgramFile[];
  readonly ofActor: (id: string) => readonly ActorFile[];
  readonly repairs: ProjectNote[];
}

const OWN_FOLDER = "stepbook/files/";
const METADATA = "assets/metadata.json";

const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

function isSame(a: ProgramFile, b: ProgramFile): boolean {
  if (a.bytes.length !== b.bytes.length || JSON.stringify(a.crop) !== JSON.stringify(b.crop)) return false;
  return a.bytes.every((byte, at) => byte === b.bytes[at]);
}

/** Each file by its path in the zip, in the order of the metadata, which is the order of an actor's costumes. */
function contentsOf(entries: ZipEntries, folder: string, metadata: Metadata): Map<string, ProgramFile> {
  const places = new Map(metadata.map(({ name }, place) => [folder + name.normalize("NFC"), place]));
  const placeOf = (path: string): number => places.get(path) ?? metadata.length;
  const found = [folder, OWN_FOLDER]
    .flatMap((each) => entries.below(each).map(({ path, read }) => ({ path: each + path, read })))
    .sort((a, b) => placeOf(a.path) - placeOf(b.path));
  if (found.length > PROJECT_LIMITS.files) {
    throw new ProjectError("too-many-files", { limit: PROJECT_LIMITS.files });
  }
  return new Map(
    found.map(({ path, read }) => [
      path,
      { name: baseName(path), bytes: read(), ...cropOf(metadata[placeOf(path)]?.transform) },
    ]),
  );
}

/** Takes the files that Stepbook wrote out of `contents`, and gives them back their own names. */
function takeOriginals(contents: Map<string, ProgramFile>, { files, extras }: Original): ProgramFile[] {
  const originals = new Map<string, ProgramFile>();
  for (const { name, path, crop } of files) {
    const file = contents.get(path.normalize("NFC"));
    if (!file || originals.has(name)) continue;
    originals.set(name, { ...(crop && { crop }), ...file, name });
    contents.delete(path.normalize("NFC"));
  }
  for (const path of extras) contents.delete(path.normalize("NFC"));
  return [...originals.values()];
}

/** A zip's files. Pytch refuses a zip for most of the faults that are repaired here. */
export function filesOf(entries: ZipEntries, { version, actorIds, original }: Layout): ProjectFiles {
  const folder = version > 1 ? "assets/files/" : "assets/";
  const metadata = version > 1 && entries.has(METADATA) ? entries.json(METADATA, metadataSchema) : [];
  const contents = contentsOf(entries, folder, metadata);
  const repairs = metadata
    .filter(({ name }) => !contents.has(folder + name.normalize("NFC")))
    .map(({ name }) => new ProjectNote("file-missing", { name: baseName(name).slice(0, 80) }));
  if (version > 1 && !entries.has(METADATA)) repairs.push(new ProjectNote("no-crops"));

  const files = original ? takeOriginals(contents, original) : [];
  const byActor = new Map<string, ActorFile[]>();
  for (const [path, file] of contents) {
    const given = file.name;
    const folders = path.startsWith(folder) ? path.slice(folder.length).split("/").slice(0, -1) : undefined;
    const [owner = ""] = folders ?? [];
    const isOwned = actorIds?.has(owner) ?? false;
    const twin = files.find((other) => other.name === given);
    const taken = twin && !isSame(twin, file) ? files.map((other) => other.name) : [];
    const name = unusedName(given, taken);
    if (!twin || name !== given) files.push({ ...file, name });
    if (isOwned) byActor.set(owner, [...(byActor.get(owner) ?? []), [given, name]]);

    // An actor's list keeps the label of a file that is renamed, so its scripts notice nothing.
    if (name !== given && !isOwned) repairs.push(new ProjectNote("renamed", { name: given, other: name }));
    if (!folders) continue;
    const isInPlace = actorIds ? isOwned && folders.length === 1 : folders.length === 0;
    if (!isInPlace) repairs.push(new ProjectNote("misplaced", { name }));
    if (kindInPytch(name) === "other") repairs.push(new ProjectNote("not-media", { name }));
    else if (isDamagedImage(file)) repairs.push(new ProjectNote("damaged-image", { name }));
  }
  return { files, ofActor: (id) => byActor.get(id) ?? [], repairs };
}
