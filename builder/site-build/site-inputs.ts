import type { TutorialBundle } from "../bundle/bundle.ts";
import type { Cache } from "../cache/cache.ts";
import type { Config } from "../config/config.ts";
import type { PastVersionsByName } from "./past-versions.ts";
import type { ContentFolder, Files } from "./site-files.ts";

/** The part of a `TutorialCollection` that a site shows. */
export interface SiteCollection {
  readonly release?: string;
  readonly tutorials: readonly { readonly title: string; readonly bundle: TutorialBundle }[];
}

export interface SiteInputs {
  readonly collection: SiteCollection;
  readonly config: Config;
  readonly base: string;
  readonly id: string;
  /** Changes with anything in the collection. */
  readonly digest: string;
  readonly app: ContentFolder;
  readonly engines: ContentFolder;
  readonly media: () => Promise<Files>;
  readonly cache: Cache;
  /** Left out in a preview, which has no returning learners. */
  readonly pastVersions?: PastVersionsByName;
  /** For `stepbook dev`. */
  readonly live?: boolean;
}
