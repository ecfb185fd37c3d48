import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { forgetProgress, recoverProgress } from "../storage/progress.ts";
import type { Project } from "../storage/records.ts";
import { Confirm } from "../ui/Dialog.tsx";
import { FileButton } from "../ui/FileButton.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Toast } from "../ui/Toast.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import { StorageWarning, LoadingWork } from "../storage/StorageWarnings.tsx";
import { t } from "../../locales/translate.ts";
import { ProjectRows } from "./ProjectRows.tsx";
import "./project-list.css";
import { errorMessageOf } from "../sharing/error-message.ts";
import {
  addressOf,
  createProject,
  restoreProject,
  type ProjectStart,
  type SiteStorage,
} from "../storage/projects.ts";
import { templatesOf, withCostume } from "./templates.ts";
import { IconButton, SmallButton } from "../ui/Button.tsx";

interface ProjectListProps {
  readonly storage: SiteStorage;
  readonly refusal?: string;
  readonly onImported: (project: Project, note?: string) => void;
}

export function ProjectList({ storage, refusal: given, onImported }: ProjectListProps): JSX.Element {
  const { page, store } = storage;
  const loaded = useLoaded(
    async () => (await Promise.all([store.list(), recoverProgress(page)]))[0],
    [store.updates.value],
  );
  const projects = Array.isArray(loaded) ? loaded : [];
  const [refusal, setRefusal] = useState(given);
  const [erasing, setErasing] = useState<Project>();
  const announcement = useSignal<{ message: string } | undefined>(undefined);
  const heading = useRef<HTMLHeadingElement>(null);
  const busy = useRef(false);
  useEffect(() => setRefusal(given), [given]);

  async function attempt(act: () => Promise<void>): Promise<void> {
    // A double click must not make two projects.
    if (busy.current) return;
    busy.current = true;
    setRefusal(undefined);
    await act().catch((error: unknown) => setRefusal(errorMessageOf(error)));
    busy.current = false;
  }
  const begin = async (start: ProjectStart): Promise<void> => {
    location.hash = addressOf(await createProject(storage, start));
  };
  const erase = ({ id, tutorial }: Project): void => {
    if (tutorial) forgetProgress(page, tutorial.name);
    void store.erase(id);
  };
  const openZip = async (file: File): Promise<void> => {
    const { project, note } = await (await import("../sharing/zips.ts")).importProject(storage, file);
    onImported(project, note);
  };
  const saveZip = async (project: Project): Promise<void> =>
    setRefusal(await (await import("../sharing/zips.ts")).exportProject(storage, project));

  function announce(message: string): void {
    announcement.value = { message };
    // The focused button is about to be removed, so move the focus to the heading.
    heading.current?.focus({ preventScroll: true });
  }
  function remove(project: Project): void {
    store.save({ project, details: { deleted: true }, snapshots: [] });
    void store.flush();
    announce(t("projects.deleted", { name: project.name }));
  }
  const restore = async (project: Project): Promise<void> =>
    announce(t("projects.restored", { name: await restoreProject(storage, project) }));
  const actionButton = (icon: "copy" | "download" | "delete", { name }: Project, act: () => void) => (
    <IconButton icon={icon} label={t(`projects.${icon}Of`, { name })} onClick={act} />
  );
  const actions = (project: Project): JSX.Element => (
    <>
      {actionButton("copy", project, () => attempt(() => begin(project)))}
      {actionButton("download", project, () => attempt(() => saveZip(project)))}
      {actionButton("delete", project, () => remove(project))}
    </>
  );
  const binActions = (project: Project): JSX.Element => (
    <>
      <SmallButton label={t("projects.restore")} onClick={() => attempt(() => restore(project))} />
      <SmallButton variant="danger" label={t("projects.erase")} onClick={() => setErasing(project)} />
    </>
  );

  if (!loaded) return <LoadingWork store={store} />;
  const own = projects.filter((project) => !project.deleted && !project.tutorial);
  const started = projects.filter((project) => !project.deleted && project.tutorial);
  const deleted = projects.filter((project) => project.deleted);
  const problem = loaded instanceof Error ? errorMessageOf(loaded) : refusal;
  return (
    <div class="projects">
      <header>
        <h1 ref={heading} tabIndex={-1}>
          {t("projects.title")}
        </h1>
        <FileButton
          label={t("projects.openZip")}
          accept=".zip,application/zip"
          onFiles={([file]) => attempt(() => openZip(file!))}
        />
      </header>
      <StorageWarning store={store} />
      {store.stalled.value && <Notice text={t("workspace.storageHeldUp")} />}
      {problem && <Notice tone="bad" text={problem} />}
      <ProjectRows page={page} title={t("projects.own")} projects={own} actions={actions} />
      <h2>{t("projects.startNew")}</h2>
      <div class="templates">
        {templatesOf(page).map((template) => (
          <button
            key={template.name}
            class="template card"
            onClick={() => attempt(async () => begin(await withCostume(page, template)))}
          >
            <strong>{template.name}</strong> {template.about}
          </button>
        ))}
      </div>
      <ProjectRows page={page} title={t("projects.fromTutorials")} projects={started} actions={actions} />
      <ProjectRows page={page} title={t("projects.bin")} projects={deleted} actions={binActions} />
      <p class="aside">{t("projects.whereSaved")}</p>
      <Toast announcement={announcement} />
      {erasing && (
        <Confirm
          title={t("projects.erase")}
          text={t("projects.eraseExplained", { name: erasing.name })}
          action={t("projects.erase")}
          onConfirm={() => erase(erasing)}
          onClose={() => setErasing(undefined)}
        />
      )}
    </div>
  );
}
