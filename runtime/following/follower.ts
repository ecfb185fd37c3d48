import { compare, type Comparison } from "../steps/compare/compare.ts";
import { Timeline, type Change, type TutorialCode } from "../steps/compare/timeline.ts";
import type { Language } from "./languages.ts";
import type { OwnNames } from "./names/own-names.ts";
import { TutorialNames } from "./names/tutorial-names.ts";

/** A learner's code beside the tutorial. The comparison is made in the tutorial's names; the lines are the learner's. */
export interface Progress extends Comparison {
  readonly code: string;
  readonly names: OwnNames;
}

/** Follows a learner's code through one tutorial, whatever they call things. */
export class Follower {
  readonly timeline: Timeline;
  private readonly names: TutorialNames;

  constructor(
    tutorial: TutorialCode,
    readonly language: Language,
  ) {
    this.timeline = new Timeline(tutorial, language.grammar);
    this.names = new TutorialNames(this.timeline, language.readNames);
  }

  changeFor(slug: string): Change | undefined {
    return this.timeline.changes.find(({ step }) => step?.slug === slug);
  }

  /** `done` has the slugs of the steps that have been done at some time. */
  namesIn(code: string, done: ReadonlySet<string>): OwnNames {
    return this.names.of(code, done);
  }

  progress(code: string, done: ReadonlySet<string>): Progress {
    const names = this.namesIn(code, done);
    return { ...compare(this.timeline, names.code, done), code, names };
  }
}
