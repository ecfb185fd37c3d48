import type { ComponentChildren, JSX } from "preact";
import { download } from "../ui/download.ts";
import { restoreProject } from "../storage/projects.ts";
import type { ProjectStore } from "../storage/store.ts";
import { Notice } from "../ui/Notice.tsx";
import type { Session } from "../session/session.ts";
import { t } from "../../locales/translate.ts";

const TROUBLES = { blocked: "storageBlocked", full: "storageFull", newer: "storageNewer" } as const;

export async function downloadWork(session: Session): Promise<void> {
  const zips = await import("./zips.ts").catch(() => undefined);
  // With no network either, the code at least must get out.
  if (!zips) return download(session.engine.codeFile, new Blob([session.code.peek()]));
  const warning = await zips.exportProject(session.shelf, session.project.current.peek());
  if (warning) session.announce(warning);
}

export function StorageWarning(props: {
  store: ProjectStore;
  children?: ComponentChildren;
}): JSX.Element | null {
  const trouble = props.store.trouble.value;
  if (!trouble) return null;
  return (
    <Notice text={t(`workspace.${TROUBLES[trouble]}`)} tone="warn">
      {props.children}
    </Notice>
  );
}

/** What the learner must know about their work, for as long as it holds. */
export function Warnings({ session }: { session: Session }): JSX.Element {
  const { project } = session;
  const { clashed, deleted } = project.current.value;
  return (
    <>
      <StorageWarning store={session.shelf.store}>
        <button class="button small" onClick={() => downloadWork(session)}>
          {t("workspace.downloadWork")}
        </button>
      </StorageWarning>
      {clashed && (
        <Notice text={t("workspace.clashed")} tone="warn">
          <button class="button small" onClick={() => project.setDetails({ clashed: false })}>
            {t("workspace.understood")}
          </button>
        </Notice>
      )}
      {deleted && (
        <Notice text={t("workspace.projectDeleted")} tone="warn">
          <button class="button small" onClick={() => restoreProject(session.shelf, project.current.peek())}>
            {t("workspace.restore")}
          </button>
        </Notice>
      )}
      {!session.canRun && (
        <Notice text={t("workspace.engineMissing", { engine: session.engine.name })} tone="warn" />
      )}
    </>
  );
}
