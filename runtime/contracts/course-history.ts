/** What identifies a chapter when its number changes. */
export interface ChapterOutline {
  readonly title: string;
  /** The steps of the main line that it shows. */
  readonly slugs: readonly string[];
}

/** A tutorial's chapters. The front matter is chapter 0, and has the tutorial's title. */
export type Outline = readonly ChapterOutline[];

/** A text that a tutorial had at some time, for progress that was recorded without an outline. */
export interface TextVersion {
  /** The tutorial's name then. */
  readonly name: string;
  /** When it was committed, in milliseconds since 1970. */
  readonly since: number;
  readonly stepCount: number;
  /** What `matchChapters` gives from it to the present text. */
  readonly chapters: readonly number[];
}

/** What a page needs to link a learner's saved progress to the current chapters. */
export interface CourseListing {
  readonly name: string;
  readonly outline: Outline;
  /** Newest first. Empty if no chapter's number has changed. */
  readonly versions: readonly TextVersion[];
}

/** Work that was saved under the name `from` belongs to the tutorial `to`. */
export interface Rename {
  readonly from: string;
  readonly to: string;
  /** Set if other tutorials also had this name: `ours` are traits of `to` alone, `theirs` of the others alone. */
  readonly shared?: { readonly ours: readonly string[]; readonly theirs: readonly string[] };
}

/** The addresses of a former name. `chapters` has the present number of each of its chapters. */
export interface Redirect {
  readonly from: string;
  readonly to: string;
  readonly chapters: readonly number[];
}
