import type { Session } from "../session/session.ts";
import { download } from "../ui/download.ts";

export async function downloadWork(session: Session): Promise<void> {
  const zips = await import("./zips.ts").catch(() => undefined);
  // If the zip writer cannot be downloaded, save the code alone.
  if (!zips) return download(session.engine.codeFile, new Blob([session.code.peek()]));
  const warning = await zips.exportProject(session.storage, session.project.current.peek());
  if (warning) session.announce(warning);
}
