import type { JSX } from "preact";
import { t } from "../../locales/translate.ts";
import type { Session } from "../session/session.ts";
import { downloadWork } from "../sharing/download-work.ts";
import { restoreProject } from "../storage/projects.ts";
import { StorageWarning } from "../storage/StorageWarnings.tsx";
import { Notice } from "../ui/Notice.tsx";
import { SmallButton } from "../ui/Button.tsx";

/** Notices about the open project: not being saved, changed in two tabs, deleted, or without its engine. */
export function ProjectWarnings({ session }: { session: Session }): JSX.Element {
  const { project } = session;
  const { clashed, deleted } = project.current.value;
  return (
    <>
      <StorageWarning store={session.storage.store}>
        <SmallButton label={t("workspace.downloadWork")} onClick={() => downloadWork(session)} />
      </StorageWarning>
      {clashed && (
        <Notice text={t("workspace.clashed")} tone="warn">
          <SmallButton
            label={t("workspace.understood")}
            onClick={() => project.setDetails({ clashed: false })}
          />
        </Notice>
      )}
      {deleted && (
        <Notice text={t("workspace.projectDeleted")} tone="warn">
          <SmallButton
            label={t("workspace.restore")}
            onClick={() => restoreProject(session.storage, project.current.peek())}
          />
        </Notice>
      )}
      {!session.canRun && (
        <Notice text={t("workspace.engineMissing", { engine: session.engine.name })} tone="warn" />
      )}
    </>
  );
}
