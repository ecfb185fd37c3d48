import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { OpenProject } from "../storage/open-project.ts";
import type { Project } from "../storage/records.ts";
import { Bench } from "../workspace/Bench.tsx";
import { bringToFront } from "../workspace/layout/panes.ts";
import { Session } from "../workspace/session.ts";
import { ProjectList } from "./ProjectList.tsx";
import { refusalOf } from "./refusal.ts";
import { addressOf, type Shelf } from "./shelf.ts";
import { t } from "./text.ts";

/** What an address leads to: a project, or else the list. Either may come with something to say. */
interface Destination {
  readonly project?: Project;
  readonly note?: string;
}

const ADDRESS = /^#(project|share)=(.*)$|^#?$/s;

async function destinationOf(shelf: Shelf, address: string): Promise<Destination> {
  const [, kind, value = ""] = ADDRESS.exec(address) ?? [];
  if (!kind) return {};
  try {
    if (kind === "share") return await (await import("./links.ts")).openLink(shelf, value);
    const project = await shelf.store.load(decodeURIComponent(value));
    return project ? { project } : { note: t("notHere") };
  } catch (error) {
    return { note: refusalOf(error, shelf.page) };
  }
}

/** The learner's own projects: the list, or the one that the address names. */
export function PlayPage({ shelf }: { shelf: Shelf }): JSX.Element {
  const [shown, setShown] = useState<{ session?: Session; note?: string }>();

  useEffect(() => {
    let settledAt = "";
    let visits = 0;
    async function follow(): Promise<void> {
      // The page's own anchors, such as its skip link, leave the project open.
      if (visits > 0 && !ADDRESS.test(location.hash)) return history.replaceState(null, "", settledAt);
      const [visit, address] = [++visits, location.hash];
      const { project, note } = await destinationOf(shelf, address);
      if (visit !== visits) return;
      // Reloading a share link would otherwise make another copy.
      if (project) history.replaceState(null, "", addressOf(project));
      settledAt = location.href;
      bringToFront("code");
      setShown({
        session: project && new Session(shelf, new OpenProject(shelf.store, project), undefined),
        note,
      });
      if (visit > 1) document.getElementById("desk")?.focus();
    }
    void follow();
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

  if (!shown) return <p class="placeholder">{t("loading")}</p>;
  if (!session) return <ProjectList shelf={shelf} refusal={shown.note} />;
  return <Bench key={session} session={session} note={shown.note} />;
}
