import { useEffect } from "preact/hooks";
import { WHITE_BACKDROP, type Structure } from "../../runtime/per-method/structure.ts";
import { addAssets } from "../project-files/asset-changes.ts";
import { assetOf, fetchLibrary } from "../project-files/media-library.ts";
import type { Session } from "../session/session.ts";

function whitePicture(): Promise<Blob | null> {
  const canvas = Object.assign(document.createElement("canvas"), { width: 480, height: 360 });
  const context = canvas.getContext("2d")!;
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

const lacksBackdrop = ({ assets }: Session): boolean =>
  !assets.value.some(({ name }) => name === WHITE_BACKDROP);

/** The library's copy is preferred, since a share link can carry it. */
async function addWhiteBackdrop(session: Session): Promise<void> {
  const library = await fetchLibrary(session.page, "image").catch(() => []);
  const item = library.flatMap(({ items }) => items).find(({ name }) => name === WHITE_BACKDROP);
  const picture = item ? null : await whitePicture();
  if (!lacksBackdrop(session)) return;
  if (item) addAssets(session.project, [assetOf(item)]);
  else if (picture) {
    const { upload } = await import("../project-files/upload.ts");
    await upload(session, [new File([picture], WHITE_BACKDROP)], ["image"]);
  }
}

/** A stage cannot run without a backdrop, so it starts with a white one, which the project then needs. */
export function useWhiteBackdrop(session: Session, { actors }: Structure): void {
  const needed =
    actors.some(({ appearances }) => appearances.includes(WHITE_BACKDROP)) && lacksBackdrop(session);
  useEffect(() => {
    if (needed) void addWhiteBackdrop(session);
  }, [needed]);
}
