import { AssetLoader } from "./asset-loader.ts";
import type { PageData } from "../../runtime/contracts/page-data.ts";
import { newProject, type Project } from "./records.ts";
import { ProjectStore } from "./store.ts";
import { numbered } from "./project-names.ts";

/** What all the projects of a page share. */
export interface Shelf {
  readonly page: PageData;
  readonly store: ProjectStore;
  readonly loader: AssetLoader;
}

export function openShelf(page: PageData): Shelf {
  const store = new ProjectStore(page.base);
  return { page, store, loader: new AssetLoader(page, store.files) };
}

export type ProjectStart = Pick<Project, "name" | "engine" | "programKind" | "code" | "assets">;

/** Saves a new project of the learner's own, under a name that tells it from their others. */
export async function createProject({ store }: Shelf, start: ProjectStart, id?: string): Promise<Project> {
  const name = numbered(start.name, await store.list());
  const made = newProject({ ...start, name, tutorial: undefined });
  const project = { ...made, id: id ?? made.id };
  store.save({ project, snapshots: [] });
  void store.flush();
  return project;
}

/** Brings a deleted project back, and gives its name, which has a number if another has taken it meanwhile. */
export async function restoreProject({ store }: Shelf, project: Project): Promise<string> {
  const others = (await store.list()).filter(({ id, deleted }) => id !== project.id && !deleted);
  const name = project.tutorial ? project.name : numbered(project.name, others);
  store.save({ project, details: { name, deleted: false }, snapshots: [] });
  void store.flush();
  return name;
}

/** Its fragment on the projects page. */
export const addressOf = ({ id }: Project): string => `#project=${encodeURIComponent(id)}`;
