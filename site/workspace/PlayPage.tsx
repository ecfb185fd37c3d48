import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { OpenProject } from "../storage/open-project.ts";
import type { Project } from "../storage/records.ts";
import { Bench } from "./WorkspaceView.tsx";
import { bringToFront } from "../ui/panes.ts";
import { Opening } from "../project-list/Opening.tsx";
import { Session } from "../session/session.ts";
import type { OpenedLink } from "../project-list/links.ts";
import { ProjectList } from "../project-list/ProjectList.tsx";
import { refusalOf } from "../project-list/refusal.ts";
import { addressOf, type Shelf } from "../storage/projects.ts";
import { t } from "../../locales/translate.ts";

/** What an address leads to: a project, or else the list. Either may come with something to say. */
type Destination = Partial<OpenedLink>;

const ADDRESS = /^#(project|share)=(.*)$|^#?$/s;

async function destinationOf(shelf: Shelf, address: string): Promise<Destination> {
  const [, kind, value = ""] = ADDRESS.exec(address) ?? [];
  if (!kind) return {};
  if (kind === "share") return (await import("../project-list/links.ts")).openLink(shelf, value);
  const project = await shelf.store.load(decodeURIComponent(value));
  return project ? { project } : { note: t("projects.notHere") };
}

/** The learner's own projects: the list, or the one that the address names. */
export function PlayPage({ shelf }: { shelf: Shelf }): JSX.Element {
  const [shown, setShown] = useState<Destination & { session?: Session }>();
  const [waiting, setWaiting] = useState(false);
  const visits = useRef(0);
  const settledAt = useRef("");

  async function show(finding: Promise<Destination>): Promise<void> {
    const visit = ++visits.current;
    setWaiting(true);
    const { project, ...said } = await finding.catch((error: unknown): Destination => ({
      note: refusalOf(error),
    }));
    if (visit !== visits.current) return;
    // A reload must show this very copy of a shared project.
    if (project) history.replaceState(null, "", addressOf(project));
    settledAt.current = location.href;
    bringToFront("code");
    setWaiting(false);
    setShown({
      ...said,
      session: project && new Session(shelf, new OpenProject(shelf.store, project), undefined),
    });
    if (visit > 1) document.getElementById("desk")?.focus();
  }

  useEffect(() => {
    function follow(): void {
      // The page's own anchors, such as its skip link, leave the project open.
      if (visits.current > 0 && !ADDRESS.test(location.hash))
        history.replaceState(null, "", settledAt.current);
      else void show(destinationOf(shelf, location.hash));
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
    return () => {
      stopNaming();
      document.title = title;
      session.close();
    };
  }, [session]);

  if (!shown || (waiting && shelf.store.heldUp.value)) return <Opening store={shelf.store} />;
  const showImported = (project: Project, note?: string): void => {
    history.pushState(null, "", addressOf(project));
    void show(Promise.resolve({ project, note }));
  };
  if (!session) return <ProjectList shelf={shelf} refusal={shown.note} onImported={showImported} />;
  const { note, freshCopy } = shown;
  const offer = freshCopy && (
    <button class="button small" onClick={() => waiting || show(freshCopy())}>
      {t("projects.freshCopy")}
    </button>
  );
  return <Bench key={session} session={session} note={note} offer={offer} />;
}
