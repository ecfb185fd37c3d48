import { render } from "preact";
import { fetchCourse } from "../storage/site-files.ts";
import { followTutorial } from "../following/follow-tutorial.ts";
import type { SiteStorage } from "../storage/projects.ts";
import { OpenProject } from "../storage/open-project.ts";
import { recoverProgress } from "../storage/progress.ts";
import { NewerVersionError, tutorialProjectId } from "../storage/records.ts";
import { WorkspaceView } from "./WorkspaceView.tsx";
import { CannotLoad } from "../ui/Notice.tsx";
import { Divider } from "./layout/Divider.tsx";
import { bringToFront } from "../ui/panes.ts";
import { addSkipToCode } from "./layout/skip-to-code.ts";
import { LoadingWork } from "../storage/StorageWarnings.tsx";
import { Session } from "../session/session.ts";
import { t } from "../../locales/translate.ts";
import { moveRenamedWork } from "../storage/renamed-tutorials.ts";
import { offerFinishedProject } from "./tutorial/run-finished.tsx";
import { startOf, updatedFor } from "./tutorial/tutorial-project.ts";
import { findPanel } from "../panels/registry.ts";

async function loadSession(storage: SiteStorage, name: string): Promise<{ session: Session; note?: string }> {
  const [course] = await Promise.all([fetchCourse(storage.page, name), recoverProgress(storage.page)]);
  const { merged, unmoved } = await moveRenamedWork(storage, name);
  // Load the work after the course, so that it cannot go stale during a slow download.
  const saved = (await storage.store.load(tutorialProjectId(name))) ?? unmoved;
  const project = new OpenProject(storage.store, saved ?? startOf(course));
  const update = saved && updatedFor(course, saved);
  if (update) project.change(update, { cause: "replaced", reason: t("workspace.beforeUpdate") });
  if (saved && saved.name !== course.title) project.setDetails({ name: course.title });
  const session = new Session(storage, project, course, findPanel);
  return { session, note: merged ? t("workspace.twoAddresses") : undefined };
}

/** Keeps moving over the work that a tab of an earlier deployment saves under the tutorial's former name. */
function followOldTabs(session: Session, name: string): void {
  const { store } = session.storage;
  store.updates.subscribe(async () => {
    // Each attempt to save counts as an update, so trying while saves fail would never end.
    if (store.failure.peek()) return;
    const result = await moveRenamedWork(session.storage, name).catch(() => undefined);
    if (result?.merged) session.project.setDetails({ clashed: true });
  });
}

/** Puts the learner's work on a tutorial beside its text. */
export async function openTutorial(storage: SiteStorage, name: string, root: HTMLElement): Promise<void> {
  bringToFront("text");
  render(<LoadingWork store={storage.store} />, root);
  let session: Session, note: string | undefined;
  try {
    ({ session, note } = await loadSession(storage, name));
  } catch (error) {
    const text = t(error instanceof NewerVersionError ? "workspace.storageNewer" : "workspace.cannotOpen");
    return render(<CannotLoad text={text} />, root);
  }
  render(
    <>
      <Divider
        name="reader"
        label={t("workspace.resizeText")}
        base={storage.page.base}
        within={root.parentElement!}
      />
      <WorkspaceView session={session} note={note} />
    </>,
    root,
  );
  addSkipToCode();
  offerFinishedProject(session);
  followTutorial(session);
  followOldTabs(session, name);
}
