import { refuseIfTooBig } from "../../runtime/project-file/archive.ts";
import { splitName } from "../../runtime/project-file/file-names.ts";
import { describeRepairs } from "../../runtime/project-file/project-note.ts";
import { noteOnZip, writeProjectZip } from "../../runtime/project-file/write-zip.ts";
import { readProjectZip } from "../../runtime/project-file/read-zip.ts";
import { randomId, type Project } from "../storage/records.ts";
import { download } from "../ui/download.ts";
import { createProject, type SiteStorage } from "../storage/projects.ts";
import { t } from "../../locales/translate.ts";

/** Makes a new project of a zip, with a note of anything repaired. A `ProjectError` leaves everything as it was. */
export async function importProject(
  storage: SiteStorage,
  file: File,
): Promise<{ project: Project; note?: string }> {
  refuseIfTooBig(file.size);
  const { repairs, ...zipped } = readProjectZip(new Uint8Array(await file.arrayBuffer()));
  const assets = zipped.files.map(({ bytes, ...named }) => {
    const key = randomId();
    storage.store.files.hold(key, bytes);
    return { ...named, key };
  });
  const name = zipped.name.trim() || splitName(file.name)[0];
  const project = await createProject(storage, { ...zipped, name, assets });
  await storage.store.flush();
  return { project, note: repairs && describeRepairs(repairs) };
}

/** Downloads a project. Gives a warning if some of its files could not be loaded, or Pytch cannot show its scripts. */
export async function exportProject({ loader }: SiteStorage, project: Project): Promise<string | undefined> {
  const { files, missing } = await loader.load(project.assets);
  const zip = writeProjectZip({ ...project, files });
  download(`${project.name}.zip`, new Blob([zip as BlobPart], { type: "application/zip" }));
  if (missing.length > 0) return t("projects.zipLacks", { names: missing.join(", ") });
  return noteOnZip({ ...project, files })?.inLanguage(t);
}
