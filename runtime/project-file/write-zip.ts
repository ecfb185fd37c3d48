import { strToU8, zipSync, type Zippable } from "fflate";
import { DEFAULT_ENGINE } from "../contracts/engines.ts";
import { crc32 } from "../media-formats/crc32.ts";
import { WHOLE_IMAGE } from "../media-formats/image-size.ts";
import { flatForPytch } from "./flat-for-pytch.ts";
import { ProjectNote } from "./project-note.ts";
import { kindInPytch } from "./pytch-names.ts";
import type { PytchProject } from "./pytch-project.ts";
import type { Original } from "./schemas.ts";
import { scriptsForPytch } from "./scripts-for-pytch.ts";
import { STEPBOOK_ZIP_VERSION, type ZippedProject } from "./read-zip.ts";

/** Older Pytch sites refuse version 4, which adds only a link to a lesson on the site that wrote it. */
const WRITTEN_VERSION = 3;

const json = (value: unknown): Uint8Array => strToU8(JSON.stringify(value));

function forPytch(project: ZippedProject): PytchProject {
  const isScripts = project.programKind === "per-method" && project.engine === DEFAULT_ENGINE;
  return (isScripts ? scriptsForPytch(project) : undefined) ?? flatForPytch(project);
}

/** What a learner should know about how Pytch will show a project's zip. */
export function noteOnZip(project: ZippedProject): ProjectNote | undefined {
  const staysScripts = project.programKind === "flat" || forPytch(project).program.kind === "per-method";
  return staysScripts ? undefined : new ProjectNote("left-as-flat");
}

/** A zip that Pytch opens. What Pytch cannot hold, or needs in another form, is kept as it was below `stepbook/`. */
export function writeProjectZip(project: ZippedProject): Uint8Array {
  const { name, engine, programKind, code, files } = project;
  const { program, assets } = forPytch(project);
  const metadata = [...assets].map(([path, { crop }]) => ({
    name: path,
    transform:
      kindInPytch(path) === "image"
        ? { targetType: "image", ...(crop ?? WHOLE_IMAGE) }
        : { targetType: "audio" },
  }));
  const pathsInPytch = new Map([...assets].map(([path, file]) => [file, `assets/files/${path}`]));
  const placed = files.map((file) => ({
    file,
    path: pathsInPytch.get(file) ?? `stepbook/files/${file.name}`,
  }));
  const own = new Set(placed.map(({ path }) => path));
  const isAsItWas =
    program.kind === "flat" &&
    program.text === code &&
    placed.every(
      ({ file, path }) => path === `assets/files/${file.name}` || !(pathsInPytch.has(file) || file.crop),
    );
  const original: Original = {
    checksum: crc32(json(program)),
    code,
    files: placed.map(({ file: { name, crop }, path }) => ({ name, path, crop })),
    extras: [...assets.keys()].map((path) => `assets/files/${path}`).filter((path) => !own.has(path)),
  };

  const entries: Zippable = {
    "version.json": json({ pytchZipfileVersion: WRITTEN_VERSION }),
    "meta.json": json({ projectName: name }),
    "code/code.json": json(program),
    "assets/metadata.json": json(metadata),
    "assets/files": {},
    "stepbook/project.json": json({
      version: STEPBOOK_ZIP_VERSION,
      engine,
      programKind,
      original: isAsItWas ? undefined : original,
    }),
  };
  // Pytch orders an actor's costumes as the zip does.
  for (const [path, { bytes }] of assets) entries[`assets/files/${path}`] = [bytes, { level: 0 }];
  for (const { file, path } of placed) entries[path] ??= [file.bytes, { level: 0 }];
  return zipSync(entries);
}
