import { refuseIfTooBig } from "../../runtime/project/archive.ts";
import { splitName } from "../../runtime/project/file-names.ts";
import { writeProjectZip } from "../../runtime/project/write-zip.ts";
import { readProjectZip } from "../../runtime/project/zip.ts";
import { randomId, type Project } from "../storage/records.ts";
import { download } from "./download.ts";
import { createProject, type Shelf } from "./shelf.ts";
import { t } from "./text.ts";

/** Makes a new project of a zip. A `ProjectError` leaves everything as it was. */
export async function importProject(shelf: Shelf, file: File): Promise<Project> {
  refuseIfTooBig(file.size);
  const zipped = readProjectZip(new Uint8Array(await file.arrayBuffer()));
  const assets = zipped.files.map(({ bytes, ...named }) => {
    const key = randomId();
    shelf.store.files.hold(key, bytes);
    return { ...named, key };
  });
  const project = await createProject(shelf, {
    ...zipped,
    name: zipped.name.trim() || splitName(file.name)[0],
    assets,
  });
  await shelf.store.flush();
  return project;
}

/** Downloads a project. Gives a warning if some of its files could not be had. */
export async function exportProject({ loader }: Shelf, project: Project): Promise<string | undefined> {
  const { files, missing } = await loader.load(project.assets);
  const zip = writeProjectZip({ ...project, files });
  download(`${project.name}.zip`, new Blob([zip as BlobPart], { type: "application/zip" }));
  return missing.length > 0 ? t("zipLacks", { names: missing.join(", ") }) : undefined;
}
