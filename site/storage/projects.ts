import { AssetLoader } from "./asset-loader.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import { newProject, type Project } from "./records.ts";
import { ProjectStore } from "./store.ts";
import { numbered } from "./project-names.ts";

/** The page's settings, its project store and its asset loader, which all its projects share. */
export interface SiteStorage {
  readonly page: PageData;
  readonly store: ProjectStore;
  readonly loader: AssetLoader;
}

export function openStorage(page: PageData): SiteStorage {
  const store = new ProjectStore(page.base);
  return { page, store, loader: new AssetLoader(page, store.files) };
}

export type ProjectStart = Pick<Project, "name" | "engine" | "programKind" | "code" | "assets">;

/** Saves a new project of the learner's own, numbering its name if another project has it. */
export async function createProject(
  { store }: SiteStorage,
  start: ProjectStart,
  id?: string,
): Promise<Project> {
  const name = numbered(start.name, await store.list());
  const made = newProject({ ...start, name, tutorial: undefined });
  const project = { ...made, id: id ?? made.id };
  store.save({ project, snapshots: [] });
  void store.flush();
  return project;
}

/** Brings a deleted project back, and gives its name, which has a number if another has taken it meanwhile. */
export async function restoreProject({ store }: SiteStorage, project: Project): Promise<string> {
  const others = (await store.list()).filter(({ id, deleted }) => id !== project.id && !deleted);
  const name = project.tutorial ? project.name : numbered(project.name, others);
  store.save({ project, details: { name, deleted: false }, snapshots: [] });
  void store.flush();
  return name;
}

/** The URL fragment that opens a project on the projects page. */
export const addressOf = ({ id }: Project): string => `#project=${encodeURIComponent(id)}`;
