import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Icon, type IconName } from "../ui/Icon.tsx";
import { lazy } from "../ui/lazy.tsx";
import { Menu, type MenuItem } from "../ui/Menu.tsx";
import type { DialogName } from "./dialogs/Dialogs.tsx";
import { findPanel } from "../panels/registry.ts";
import { isReferenceOpen } from "../reference/state.ts";
import type { Session } from "../session/session.ts";
import { t } from "../../locales/translate.ts";
import "./toolbar.css";
import { runFinished } from "./tutorial/run-finished.tsx";
import { startFromChapter } from "./tutorial/StartOffer.tsx";
import { downloadWork } from "../sharing/download-work.ts";

const Dialogs = lazy(async () => (await import("./dialogs/Dialogs.tsx")).Dialogs);

function SaveState({ session: { storage } }: { session: Session }): JSX.Element {
  const state = storage.store.failure.value ? "notSaved" : storage.store.saving.value ? "saving" : "saved";
  return (
    <p class="save-state" data-state={state} title={t(`workspace.${state}`)}>
      <Icon name={state === "notSaved" ? "warning" : "saved"} />
      <span class="button-label">{t(`workspace.${state}`)}</span>
    </p>
  );
}

function menuOf(session: Session, open: (dialog: DialogName) => void): MenuItem[] {
  const chapter = session.progress?.chapter.value ?? 0;
  const items: (MenuItem | false)[] = [
    [t("workspace.shareLink"), () => open("share")],
    [t("workspace.downloadZip"), () => void downloadWork(session)],
    [t("printing.printCode"), async () => (await import("../printing/print-code.tsx")).printCode(session)],
    [t(session.course ? "workspace.copyToProjects" : "workspace.makeCopy"), () => open("copy")],
    !session.course && [t("workspace.rename"), () => open("rename")],
    !!session.engine.compilesTo && [t("workspace.showCompiled"), () => open("compiled")],
    !!session.course && [t("workspace.runFinished"), () => runFinished(session)],
    chapter > 0 && [t("workspace.startFromChapter", { chapter }), () => startFromChapter(session, chapter)],
    !!session.course && [t("workspace.reset"), () => open("reset")],
  ];
  return items.filter((item) => item !== false);
}

export function Toolbar({ session }: { session: Session }): JSX.Element {
  const [dialog, setDialog] = useState<DialogName>();
  const name = useComputed(() => session.project.current.value.name);
  // Pytch tutorials tell the learner to click the green flag.
  const isGame = useComputed(
    () => findPanel(session.course?.finalCode ?? session.code.value, session.engine)?.name === "stage",
  );
  const idle = session.runs.state.value === "idle";
  const opener = (target: "files" | "history", icon: IconName): JSX.Element => (
    <button class="button quiet" title={t(`workspace.${target}`)} onClick={() => setDialog(target)}>
      <Icon name={icon} />
      <span class="button-label">{t(`workspace.${target}`)}</span>
    </button>
  );
  return (
    <div class="toolbar">
      {!session.course && (
        <a
          class="button icon quiet"
          href="#"
          aria-label={t("workspace.allProjects")}
          title={t("workspace.allProjects")}
        >
          <Icon name="back" />
        </a>
      )}
      <button
        class="button primary"
        title={t("workspace.runHint")}
        aria-keyshortcuts="Control+Enter"
        onClick={() => session.run()}
      >
        <Icon name={isGame.value ? "flag" : "run"} />
        {t("workspace.run")}
      </button>
      {/* Not `disabled`, which would drop the focus when the program ends. */}
      <button class="button stop" aria-disabled={idle} onClick={() => session.runs.stop()}>
        <Icon name="stop" />
        <span class="button-label">{t("workspace.stop")}</span>
      </button>
      {!session.course && <h1 class="project-name">{name}</h1>}
      <SaveState session={session} />
      {session.engine.syntax === "python" && (
        <button
          id="reference-button"
          class="button quiet"
          title={t("reference.hint")}
          aria-expanded={isReferenceOpen.value}
          onClick={() => (isReferenceOpen.value = !isReferenceOpen.value)}
        >
          <Icon name="help" />
          <span class="button-label">{t("reference.title")}</span>
        </button>
      )}
      {opener("files", "image")}
      {opener("history", "history")}
      <Menu label={t("workspace.more")} items={menuOf(session, setDialog)} />
      {dialog && <Dialogs name={dialog} session={session} onClose={() => setDialog(undefined)} />}
    </div>
  );
}
