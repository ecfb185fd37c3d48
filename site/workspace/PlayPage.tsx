import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { OpenProject } from "../storage/open-project.ts";
import type { Project } from "../storage/records.ts";
import { WorkspaceView } from "./WorkspaceView.tsx";
import { bringToFront } from "../ui/panes.ts";
import { LoadingWork } from "../storage/StorageWarnings.tsx";
import { Session } from "../session/session.ts";
import type { OpenedLink } from "../sharing/share-links.ts";
import { ProjectList } from "../project-list/ProjectList.tsx";
import { errorMessageOf } from "../sharing/error-message.ts";
import { addressOf, type SiteStorage } from "../storage/projects.ts";
import { t } from "../../locales/translate.ts";
import { findPanel } from "../panels/registry.ts";
import { printCodeInsteadOfPage } from "../printing/print-code.tsx";
import { SmallButton } from "../ui/Button.tsx";

/** What a URL fragment opens: a project, or else the list. Either may come with a note for the learner. */
type Destination = Partial<OpenedLink>;

const ADDRESS = /^#(project|share)=(.*)$|^#?$/s;

async function destinationOf(storage: SiteStorage, address: string): Promise<Destination> {
  const [, kind, value = ""] = ADDRESS.exec(address) ?? [];
  if (!kind) return {};
  if (kind === "share") return (await import("../sharing/share-links.ts")).openLink(storage, value);
  const project = await storage.store.load(decodeURIComponent(value));
  return project ? { project } : { note: t("projects.notHere") };
}

/** The learner's own projects: the list, or the one that the address names. */
export function PlayPage({ storage }: { storage: SiteStorage }): JSX.Element {
  const [shown, setShown] = useState<Destination & { session?: Session }>();
  const [waiting, setWaiting] = useState(false);
  const visits = useRef(0);
  const settledAt = useRef("");

  async function show(finding: Promise<Destination>): Promise<void> {
    const visit = ++visits.current;
    setWaiting(true);
    const { project, ...said } = await finding.catch((error: unknown): Destination => ({
      note: errorMessageOf(error),
    }));
    if (visit !== visits.current) return;
    // Replace a share link with the project's own address, so that a reload opens the same copy.
    if (project) history.replaceState(null, "", addressOf(project));
    settledAt.current = location.href;
    bringToFront("code");
    setWaiting(false);
    setShown({
      ...said,
      session: project && new Session(storage, new OpenProject(storage.store, project), undefined, findPanel),
    });
    if (visit > 1) document.getElementById("main")?.focus();
  }

  useEffect(() => {
    function follow(): void {
      // The page's own anchors, such as its skip link, leave the project open.
      if (visits.current > 0 && !ADDRESS.test(location.hash))
        history.replaceState(null, "", settledAt.current);
      else void show(destinationOf(storage, location.hash));
    }
    follow();
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  const session = shown?.session;
  useEffect(() => {
    if (!session) return;
    const title = document.title;
    const stopNaming = session.project.current.subscribe(
      ({ name }) => (document.title = `${name} · ${title}`),
    );
    const printing = new AbortController();
    void printCodeInsteadOfPage(session, printing.signal);
    return () => {
      printing.abort();
      stopNaming();
      document.title = title;
      session.close();
    };
  }, [session]);

  if (!shown || (waiting && storage.store.stalled.value)) return <LoadingWork store={storage.store} />;
  const showImported = (project: Project, note?: string): void => {
    history.pushState(null, "", addressOf(project));
    void show(Promise.resolve({ project, note }));
  };
  if (!session) return <ProjectList storage={storage} refusal={shown.note} onImported={showImported} />;
  const { note, freshCopy } = shown;
  const offer = freshCopy && (
    <SmallButton label={t("projects.freshCopy")} onClick={() => waiting || show(freshCopy())} />
  );
  return <WorkspaceView key={session} session={session} note={note} offer={offer} />;
}
