import type { JSX } from "preact";
import { WHITE_BACKDROP } from "../../runtime/per-method/structure.ts";
import { AssetThumbnail, fileNamed } from "../project-files/AssetView.tsx";
import "../project-files/project-files.css";
import type { Session } from "../session/session.ts";

/** A costume or backdrop, or a placeholder icon if there is none. */
export function Thumbnail({ session, name = "none.png" }: { session: Session; name?: string }): JSX.Element {
  const file = fileNamed(session, name);
  if (!file.bytes && name === WHITE_BACKDROP) return <span class="tile-picture white" />;
  return <AssetThumbnail {...file} />;
}
