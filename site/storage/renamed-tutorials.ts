import { namesToClear, presentName, traitsOf } from "../../runtime/course-history/renames.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import type { SiteStorage } from "./projects.ts";
import { movedProject } from "./move-project.ts";
import { moveRenamedProgress, traitsOfProgress } from "./progress.ts";
import { tutorialProjectId, type Project } from "./records.ts";
import { t } from "../../locales/translate.ts";

/** The present name of the tutorial that some work belongs to. */
export function tutorialOf(page: PageData, { name: title, tutorial }: Project): string | undefined {
  if (!tutorial) return undefined;
  const traits = [
    ...traitsOf({ title, initialCode: tutorial.code }),
    ...traitsOfProgress(page, tutorial.name),
  ];
  return presentName(page.renames, tutorial.name, traits);
}

interface MoveResult {
  /** There was work under two names, and one version has gone into History. */
  readonly merged: boolean;
  /** The tutorial's work from a former name, if the browser refused to move it. */
  readonly unmoved?: Project;
}

/** Brings the work that was saved under a tutorial's former names to its present one. */
export async function moveRenamedWork({ page, store }: SiteStorage, name: string): Promise<MoveResult> {
  const names = namesToClear(page.renames, name);
  const destinationOf = (project: Project): string | undefined => {
    const to = tutorialOf(page, project);
    return to === project.tutorial?.name ? undefined : to;
  };
  const saved = await Promise.all(names.map((former) => store.load(tutorialProjectId(former))));
  const leaving = saved.flatMap((project) => (project && destinationOf(project) ? project : []));
  if (leaving.length === 0) return { merged: false };
  try {
    const merged = await store.move(names, destinationOf, t("workspace.otherAddress"));
    moveRenamedProgress(page, name);
    return { merged: merged.includes(name) };
  } catch {
    const [latest] = leaving
      .filter((project) => destinationOf(project) === name)
      .sort((a, b) => b.changedAt - a.changedAt);
    const unmoved = latest && movedProject(latest, { from: latest.tutorial!.name, to: name });
    return { merged: false, unmoved };
  }
}
