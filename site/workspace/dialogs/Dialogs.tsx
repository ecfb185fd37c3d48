import type { JSX } from "preact";
import { FilesDialog } from "../../project-files/FilesDialog.tsx";
import { assetsOf } from "../../storage/site-files.ts";
import { addressOf, createProject } from "../../storage/projects.ts";
import { Confirm, Dialog } from "../../ui/Dialog.tsx";
import { lazy } from "../../ui/lazy.tsx";
import { NameDialog } from "../../ui/NameDialog.tsx";
import type { Session } from "../../session/session.ts";
import { t } from "../../../locales/translate.ts";
import "./dialogs.css";
import { HistoryDialog } from "./HistoryDialog.tsx";

const CompiledCode = lazy(async () => (await import("../../panels/console/CompiledCode.tsx")).CompiledCode);
const ShareLink = lazy(async () => (await import("./ShareLink.tsx")).ShareLink);

export type DialogName = "files" | "history" | "share" | "compiled" | "rename" | "copy" | "reset";

interface DialogsProps {
  readonly name: DialogName;
  readonly session: Session;
  onClose(): void;
}

function reset(session: Session): void {
  const { course, project, progress } = session;
  if (!course) return;
  session.runs.clear();
  project.change(
    { code: course.initialCode, assets: assetsOf(course) },
    { cause: "replaced", reason: t("workspace.beforeReset") },
  );
  progress?.forgetDoneSteps();
  session.announce(t("workspace.wasReset"));
}

async function copy(session: Session, name: string): Promise<void> {
  const made = await createProject(session.storage, { ...session.project.current.peek(), name });
  if (session.course) session.announce(t("workspace.copied", { name: made.name }));
  else location.hash = addressOf(made);
}

/** The dialogs that the toolbar opens. */
export function Dialogs({ name, session, onClose }: DialogsProps): JSX.Element {
  const { project } = session;
  const projectName = project.current.peek().name;
  switch (name) {
    case "files":
      return <FilesDialog session={session} onClose={onClose} />;
    case "history":
      return <HistoryDialog session={session} onClose={onClose} />;
    case "share":
      return (
        <Dialog title={t("workspace.shareLink")} onClose={onClose}>
          <ShareLink session={session} />
        </Dialog>
      );
    case "compiled":
      return (
        <Dialog large title={t("workspace.compiled")} onClose={onClose}>
          <div class="dialog-body">
            <CompiledCode workspace={session} />
          </div>
        </Dialog>
      );
    case "rename":
      return (
        <NameDialog
          title={t("workspace.renameProject")}
          action={t("workspace.rename")}
          name={projectName}
          onName={(typed) => project.setDetails({ name: typed })}
          onClose={onClose}
        />
      );
    case "copy":
      return (
        <NameDialog
          title={t(session.course ? "workspace.copyToProjects" : "workspace.makeCopy")}
          action={t("workspace.makeCopy")}
          name={t("workspace.copyName", { name: projectName })}
          onName={(typed) => void copy(session, typed)}
          onClose={onClose}
        />
      );
    case "reset":
      return (
        <Confirm
          title={t("workspace.reset")}
          text={t("workspace.resetExplained")}
          action={t("workspace.resetConfirm")}
          onConfirm={() => reset(session)}
          onClose={onClose}
        />
      );
  }
}
