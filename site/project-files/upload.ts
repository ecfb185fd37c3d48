import { DEFAULT_ENGINE } from "../../runtime/contracts/engines.ts";
import {
  isFileName,
  kindOf,
  mediaTypeOf,
  typeableName,
  type FileKind,
} from "../../runtime/project-file/file-names.ts";
import { PROJECT_LIMITS } from "../../runtime/project-file/limits.ts";
import { inMegabytes } from "../../runtime/text/sizes.ts";
import { randomId } from "../storage/records.ts";
import type { Session } from "../session/session.ts";
import { addAssets } from "./asset-changes.ts";
import { canCrop } from "./cropping.ts";
import { cropForUpload } from "./fit-pictures.ts";
import { t } from "../../locales/translate.ts";

export interface Uploaded {
  readonly names: string[];
  /** A sentence for each file that was not taken. */
  readonly refusals: string[];
}

/** Whether this browser can show or play it, which a name alone does not prove. */
async function canDecode(name: string, file: Blob): Promise<boolean> {
  const url = URL.createObjectURL(new Blob([file], { type: mediaTypeOf(name) }));
  try {
    if (kindOf(name) === "image") await Object.assign(new Image(), { src: url }).decode();
    if (kindOf(name) === "sound")
      await new OfflineAudioContext(1, 1, 8000).decodeAudioData(await file.arrayBuffer());
    return true;
  } catch {
    return false;
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** The kinds of file that a project's programs can use. */
export function usableKinds({ engine }: Session): FileKind[] {
  return engine.name === DEFAULT_ENGINE ? ["image", "sound"] : ["image", "sound", "other"];
}

export function acceptOf(kinds: readonly FileKind[]): string | undefined {
  return kinds.includes("other")
    ? undefined
    : kinds.map((kind) => (kind === "image" ? "image/*" : "audio/*")).join();
}

export async function upload(
  session: Session,
  files: readonly File[],
  kinds: readonly FileKind[],
): Promise<Uploaded> {
  const { project, storage } = session;
  const { fileBytes, allFilesBytes, files: mostFiles } = PROJECT_LIMITS;
  const present = await storage.loader.load(session.assets.peek());
  let room = present.files.reduce((left, { bytes }) => left - bytes.length, allFilesBytes);
  const wrongKind = kinds.length > 1 ? "notMedia" : kinds[0] === "image" ? "notImage" : "notSound";

  async function refusalOf(name: string, file: File): Promise<string | undefined> {
    if (!isFileName(name)) return `${name}: ${t("files.badName")}`;
    if (!kinds.includes(kindOf(name))) return t(`files.${wrongKind}`, { name });
    if (file.size > fileBytes) return t("files.tooBig", { name, limit: inMegabytes(fileBytes) });
    if (file.size > room || session.assets.peek().length >= mostFiles) {
      return t("files.projectFull", { name, limit: inMegabytes(allFilesBytes), files: mostFiles });
    }
    if (!(await canDecode(name, file))) return t("files.unreadable", { name });
  }

  const result: Uploaded = { names: [], refusals: [] };
  for (const file of files) {
    const name = typeableName(file.name);
    const refusal = await refusalOf(name, file);
    const content = refusal ? undefined : await file.arrayBuffer().catch(() => undefined);
    if (!content) {
      result.refusals.push(refusal ?? t("files.unreadable", { name }));
      continue;
    }
    const key = randomId();
    const bytes = new Uint8Array(content);
    const crop =
      kindOf(name) === "image" && canCrop(session) && cropForUpload(session.code.peek(), name, bytes);
    storage.store.files.hold(key, bytes);
    result.names.push(...addAssets(project, [{ name, key, ...(crop && { crop }) }]));
    room -= file.size;
  }
  // The journal holds no bytes, so an upload is safe only once it is in the database.
  await storage.store.flush();
  return result;
}
