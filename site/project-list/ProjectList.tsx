import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { forgetProgress, recoverProgress } from "../storage/progress.ts";
import type { Project } from "../storage/records.ts";
import { Confirm } from "../ui/Dialog.tsx";
import { FileButton } from "../ui/FileButton.tsx";
import { IconButton } from "../ui/Icon.tsx";
import { Notice } from "../ui/Notice.tsx";
import { Toast } from "../ui/Toast.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import { Opening } from "./Opening.tsx";
import { t } from "../../locales/translate.ts";
import { StorageWarning } from "./StorageWarnings.tsx";
import { ProjectRows } from "./ProjectRows.tsx";
import "./projects.css";
import { refusalOf } from "./refusal.ts";
import {
  addressOf,
  createProject,
  restoreProject,
  type ProjectStart,
  type Shelf,
} from "../storage/projects.ts";
import { templatesOf, withCostume } from "./templates.ts";

interface ProjectListProps {
  readonly shelf: Shelf;
  readonly refusal?: string;
  readonly onImported: (project: Project, note?: string) => void;
}

export function ProjectList({ shelf, refusal: given, onImported }: ProjectListProps): JSX.Element {
  const { page, store } = shelf;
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
    await act().catch((error: unknown) => setRefusal(refusalOf(error)));
    busy.current = false;
  }
  const begin = async (start: ProjectStart): Promise<void> => {
    location.hash = addressOf(await createProject(shelf, start));
  };
  const erase = ({ id, tutorial }: Project): void => {
    if (tutorial) forgetProgress(page, tutorial.name);
    void store.erase(id);
  };
  const openZip = async (file: File): Promise<void> => {
    const { project, note } = await (await import("./zips.ts")).importProject(shelf, file);
    onImported(project, note);
  };
  const saveZip = async (project: Project): Promise<void> =>
    setRefusal(await (await import("./zips.ts")).exportProject(shelf, project));

  function announce(message: string): void {
    announcement.value = { message };
    // The button that had the focus is about to go.
    heading.current?.focus({ preventScroll: true });
  }
  function remove(project: Project): void {
    store.save({ project, details: { deleted: true }, snapshots: [] });
    void store.flush();
    announce(t("projects.deleted", { name: project.name }));
  }
  const restore = async (project: Project): Promise<void> =>
    announce(t("projects.restored", { name: await restoreProject(shelf, project) }));
  const usual = (project: Project): JSX.Element => (
    <>
      <IconButton
        icon="copy"
        label={t("projects.copyOf", { name: project.name })}
        onClick={() => attempt(() => begin(project))}
      />
      <IconButton
        icon="download"
        label={t("projects.downloadOf", { name: project.name })}
        onClick={() => attempt(() => saveZip(project))}
      />
      <IconButton
        icon="delete"
        label={t("projects.deleteOf", { name: project.name })}
        onClick={() => remove(project)}
      />
    </>
  );
  const binned = (project: Project): JSX.Element => (
    <>
      <button class="button small" onClick={() => attempt(() => restore(project))}>
        {t("projects.restore")}
      </button>
      <button class="button small danger" onClick={() => setErasing(project)}>
        {t("projects.erase")}
      </button>
    </>
  );

  if (!loaded) return <Opening store={store} />;
  const kept = projects.filter(({ deleted }) => !deleted);
  const problem = loaded instanceof Error ? refusalOf(loaded) : refusal;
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
      {store.heldUp.value && <Notice text={t("workspace.storageHeldUp")} />}
      {problem && <Notice tone="bad" text={problem} />}
      <ProjectRows
        page={page}
        title={t("projects.own")}
        projects={kept.filter(({ tutorial }) => !tutorial)}
        actions={usual}
      />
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
      <ProjectRows
        page={page}
        title={t("projects.fromTutorials")}
        projects={kept.filter(({ tutorial }) => tutorial)}
        actions={usual}
      />
      <ProjectRows
        page={page}
        title={t("projects.bin")}
        projects={projects.filter(({ deleted }) => deleted)}
        actions={binned}
      />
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
