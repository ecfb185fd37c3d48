import type { CourseListing, Redirect, Rename } from "./course-history.ts";
import type { EngineInfo } from "./engines.ts";

/** What a page tells its scripts, as JSON in `script#page-data`. Every URL is a path that ends in "/". */
export interface PageData {
  readonly base: string;
  readonly deploymentId: string;
  readonly language: string;
  /** Holds `<name>/course.json` and the rest of each bundle. */
  readonly tutorialsUrl: string;
  /** Holds `index.json` and `sounds.json`. */
  readonly medialibUrl: string;
  /** Holds `<name>/worker.js` and the files of each engine in `engines`, and `sandbox.html`. */
  readonly enginesUrl: string;
  /** Holds the built files of site/entries/. */
  readonly appUrl: string;
  /** Holds Pagefind's index. */
  readonly searchUrl: string;
  /** Holds an immutable copy of each page of this build, and what each needs offline. */
  readonly editionUrl: string;
  /** Set under `stepbook dev`. */
  readonly live?: boolean;
  readonly engines: readonly EngineInfo[];
  /** The site's own wording of friendly errors, by code. */
  readonly messages: Readonly<Record<string, string>>;
  /** Absent if no tutorial has had another name. */
  readonly renames?: readonly Rename[];
  /** On the pages that a former address can lead to. */
  readonly redirects?: readonly Redirect[];
  /** On the catalogue and the projects page. */
  readonly courses?: readonly CourseListing[];
  /** On a tutorial's pages. `tag` is its tag in the media library. */
  readonly tutorial?: { readonly name: string; readonly chapter: number; readonly tag: string };
}
