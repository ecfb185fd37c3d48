import type { Messages } from "../../locales/translate.ts";
import type { PageData } from "./page-data.ts";

/** What every page shows of the site. */
export interface SiteView {
  readonly translations: Messages;
  readonly title: string;
  readonly description: string | undefined;
  readonly logoUrl: string | undefined;
  /** Overrides the accent colours. */
  readonly themeCss: string | undefined;
  readonly contentSecurityPolicy: string;
  /** The names of the files at `data.appUrl`. */
  readonly appFiles: readonly string[];
  readonly data: PageData;
}

export interface ChapterView {
  readonly title: string;
  readonly url: string;
  readonly inTrail: boolean;
  /** The steps of the main line that it shows. */
  readonly slugs: readonly string[];
  /** Made on demand, since a preview shows one chapter at a time. `text` is for the search index. */
  content(): { readonly html: string; readonly text: string };
}

export interface TutorialView {
  readonly name: string;
  readonly title: string;
  readonly url: string;
  readonly difficulty: string | undefined;
  readonly card: {
    readonly title: string;
    readonly imageUrl: string | undefined;
    readonly html: string;
    readonly text: string;
  };
  /** The front matter is chapter 0. */
  readonly chapters: readonly ChapterView[];
  credits(): readonly { readonly files: readonly string[]; readonly html: string }[];
}

/** What each file in site/pages/ finds in `Astro.locals`. */
export interface Views {
  catalogue: { site: SiteView; tutorials: readonly TutorialView[] };
  chapter: { site: SiteView; tutorial: TutorialView; number: number };
  credits: { site: SiteView; tutorials: readonly TutorialView[] };
  play: { site: SiteView };
  moved: { site: SiteView; title: string; url: string };
  missing: { site: SiteView; offline: boolean };
}

export type RenderPage = <Page extends keyof Views>(page: Page, view: Views[Page]) => Promise<string>;
