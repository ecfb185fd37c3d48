import { AssetLoader } from "../assets/asset-loader.ts";
import type { PageData } from "../page-data.ts";
import { newProject, type Project } from "../storage/records.ts";
import { ProjectStore } from "../storage/store.ts";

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

/** `name`, with a number after it if one of the learner's own projects has that name. */
export function numbered(name: string, projects: readonly Project[]): string {
  let candidate = name;
  for (let number = 2; projects.some((other) => !other.tutorial && other.name === candidate); number++)
    candidate = `${name} ${number}`;
  return candidate;
}

/** Saves a new project of the learner's own. */
export function createProject({ store }: Shelf, start: ProjectStart): Project {
  const project = newProject({ ...start, tutorial: undefined });
  store.save({ project, snapshots: [] });
  void store.flush();
  return project;
}

/** Its fragment on the projects page. */
export const addressOf = ({ id }: Project): string => `#project=${encodeURIComponent(id)}`;
