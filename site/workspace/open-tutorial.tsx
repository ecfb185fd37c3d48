import { render } from "preact";
import { fetchCourse } from "../storage/site-files.ts";
import { followTutorial } from "../following/follow-tutorial.ts";
import type { Shelf } from "../storage/projects.ts";
import { OpenProject } from "../storage/open-project.ts";
import { recoverProgress } from "../storage/progress.ts";
import { NewerVersionError, tutorialProjectId } from "../storage/records.ts";
import { Bench } from "./WorkspaceView.tsx";
import { CannotLoad } from "../ui/Notice.tsx";
import { Divider } from "./layout/Divider.tsx";
import { bringToFront } from "../ui/panes.ts";
import { addSkipToCode } from "../ui/skip-to-code.ts";
import { Opening } from "../project-list/Opening.tsx";
import { Session } from "../session/session.ts";
import { t } from "../../locales/translate.ts";
import { carryWork } from "./tutorial/carry-work.ts";
import { offerFinishedProject } from "./tutorial/run-finished.tsx";
import { startOf, updatedFor } from "./tutorial/tutorial-project.ts";

async function loadSession(shelf: Shelf, name: string): Promise<{ session: Session; note?: string }> {
  const [course] = await Promise.all([fetchCourse(shelf.page, name), recoverProgress(shelf.page)]);
  const { merged, unmoved } = await carryWork(shelf, name);
  // Read only now, so that it cannot have grown old while the network was slow.
  const saved = (await shelf.store.load(tutorialProjectId(name))) ?? unmoved;
  const project = new OpenProject(shelf.store, saved ?? startOf(course));
  const update = saved && updatedFor(course, saved);
  if (update) project.change(update, { cause: "replaced", reason: t("workspace.beforeUpdate") });
  if (saved && saved.name !== course.title) project.setDetails({ name: course.title });
  return {
    session: new Session(shelf, project, course),
    note: merged ? t("workspace.twoAddresses") : undefined,
  };
}

/** A tab of an earlier deployment goes on saving under the tutorial's former name. */
function followOldTabs(session: Session, name: string): void {
  const { store } = session.shelf;
  store.updates.subscribe(async () => {
    // Each attempt to save counts as an update, so trying while saves fail would never end.
    if (store.trouble.peek()) return;
    const carried = await carryWork(session.shelf, name).catch(() => undefined);
    if (carried?.merged) session.project.setDetails({ clashed: true });
  });
}

/** Puts the learner's work on a tutorial beside its text. */
export async function openTutorial(shelf: Shelf, name: string, root: HTMLElement): Promise<void> {
  bringToFront("text");
  render(<Opening store={shelf.store} />, root);
  let session: Session, note: string | undefined;
  try {
    ({ session, note } = await loadSession(shelf, name));
  } catch (error) {
    return render(
      <CannotLoad
        text={t(error instanceof NewerVersionError ? "workspace.storageNewer" : "workspace.cannotOpen")}
      />,
      root,
    );
  }
  render(
    <>
      <Divider
        name="reader"
        label={t("workspace.resizeText")}
        base={shelf.page.base}
        within={root.parentElement!}
      />
      <Bench session={session} note={note} />
    </>,
    root,
  );
  addSkipToCode();
  offerFinishedProject(session);
  followTutorial(session);
  followOldTabs(session, name);
}
