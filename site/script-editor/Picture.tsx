import type { JSX } from "preact";
import { WHITE_BACKDROP } from "../../runtime/per-method/structure.ts";
import { AssetThumbnail } from "../project-files/AssetView.tsx";
import "../project-files/assets.css";
import type { Session } from "../session/session.ts";

/** A costume or backdrop, or a sign for one if there is none. */
export function Picture({ session, name = "none.png" }: { session: Session; name?: string }): JSX.Element {
  const bytes = session.files.value.find((file) => file.name === name)?.bytes;
  if (!bytes && name === WHITE_BACKDROP) return <span class="tile-picture white" />;
  return <AssetThumbnail name={name} bytes={bytes} />;
}
