import { strToU8, zipSync, type Zippable } from "fflate";
import { kindOf } from "./file-names.ts";
import { PYTCH_ZIP_VERSION, STEPBOOK_ZIP_VERSION, WHOLE_IMAGE, type ZippedProject } from "./zip.ts";

const json = (value: unknown): Uint8Array => strToU8(JSON.stringify(value));

/** A version 3 zip. Pytch sees a flat program with its images and sounds; the rest is below `stepbook/`. */
export function writeProjectZip({ name, engine, programKind, code, files }: ZippedProject): Uint8Array {
  const metadata = files
    .filter((file) => kindOf(file.name) !== "other")
    .map((file) => ({
      name: file.name,
      transform:
        kindOf(file.name) === "image"
          ? { targetType: "image", ...(file.crop ?? WHOLE_IMAGE) }
          : { targetType: "audio" },
    }));
  const entries: Zippable = {
    "version.json": json({ pytchZipfileVersion: PYTCH_ZIP_VERSION }),
    "meta.json": json({ projectName: name }),
    "code/code.json": json({ kind: "flat", text: code }),
    "assets/metadata.json": json(metadata),
    "assets/files": {},
    "stepbook/project.json": json({ version: STEPBOOK_ZIP_VERSION, engine, programKind }),
  };
  for (const file of files) {
    const folder = kindOf(file.name) === "other" ? "stepbook" : "assets";
    entries[`${folder}/files/${file.name}`] = [file.bytes, { level: 0 }];
  }
  return zipSync(entries);
}
